package org.extremum.expression.internal.kernel;

import java.util.ArrayList;
import java.util.List;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.IntList;

/**
 * The kernels of one shape. At each point they must run in order, value then gradient then Hessian, because each takes
 * costly results such as exponentials from the tape that the earlier ones wrote.
 */
public final class ShapeKernels {
    /**
     * A kernel for the second derivatives that are not always zero.
     *
     * @param firstSlots for each output, the slot of one of its two inputs
     * @param secondSlots for each output, the slot of the other
     */
    public record Curvature(Kernel kernel, int[] firstSlots, int[] secondSlots) {}

    private final Algebra algebra = new Algebra();
    private final Differentiator differentiator = new Differentiator(algebra);
    private final IntList tape = new IntList();
    private final int inputCount;
    private final int datumCount;
    private final long patience;
    private final ShapeFormula[] variables;
    private final ShapeFormula[] partials;
    private final Kernel value;
    private final Kernel gradient;

    /** @param patience the work after which each kernel is compiled; see {@link Kernel#PATIENCE} */
    public ShapeKernels(Shape shape, int inputCount, int datumCount, long patience) {
        this.inputCount = inputCount;
        this.datumCount = datumCount;
        this.patience = patience;
        ShapeFormula result = shape.toFormula(algebra);
        value = kernel(new ShapeFormula[] {result}, true);
        variables = new ShapeFormula[Long.bitCount(result.dependencies)];
        long remaining = result.dependencies;
        for (int k = 0; k < variables.length; k++, remaining &= remaining - 1) {
            variables[k] = algebra.input(Operator.VARIABLE, Long.numberOfTrailingZeros(remaining));
        }
        partials = differentiator.gradient(result, variables);
        gradient = kernel(partials, true);
    }

    public Kernel value() {
        return value;
    }

    /** One output for each input that is not a parameter. */
    public Kernel gradient() {
        return gradient;
    }

    /** The slot of the input to which an output of the gradient belongs. */
    public int gradientSlot(int output) {
        return (int) variables[output].argument;
    }

    /** The columns that the tape needs. */
    public int tapeWidth() {
        return tape.size();
    }

    /** Derives the second derivatives, anew at each call. */
    public synchronized Curvature deriveCurvature() {
        List<ShapeFormula> entries = new ArrayList<>();
        IntList firstSlots = new IntList();
        IntList secondSlots = new IntList();
        for (int column = 0; column < variables.length; column++) {
            ShapeFormula[] below = new ShapeFormula[variables.length - column];
            System.arraycopy(partials, column, below, 0, below.length);
            ShapeFormula[] tangents = differentiator.tangents(below, variables[column]);
            for (int k = 0; k < tangents.length; k++) {
                if (!tangents[k].is(0)) {
                    entries.add(tangents[k]);
                    firstSlots.add(gradientSlot(column + k));
                    secondSlots.add(gradientSlot(column));
                }
            }
        }
        ShapeFormula[] results = new ShapeFormula[entries.size()];
        for (int k = 0; k < results.length; k++) {
            results[k] = entries.get(k);
        }
        return new Curvature(kernel(results, false), firstSlots.toArray(), secondSlots.toArray());
    }

    private Kernel kernel(ShapeFormula[] results, boolean keep) {
        return new Kernel(new Scheduler(algebra, tape).schedule(results, keep, inputCount, datumCount), patience);
    }
}
