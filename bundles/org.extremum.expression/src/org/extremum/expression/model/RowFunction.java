package org.extremum.expression.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.IntPredicate;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.IntList;
import org.extremum.expression.internal.kernel.Kernel;
import org.extremum.expression.internal.kernel.Shape;
import org.extremum.expression.internal.kernel.ShapeKernels;

/**
 * One short expression and its derivatives, evaluated for every row of a table. The graph's parameters stand for the
 * columns, by their ordinals. No node is made for any row, so a long table costs only its arithmetic. Threads take
 * turns.
 */
public final class RowFunction {
    public static final int MOST_VARIABLES = Shape.MOST_INPUTS;

    private static final Set<Operator> ROUGH = EnumSet.of(
            Operator.IF, Operator.ABS, Operator.MIN, Operator.MAX, Operator.FLOOR, Operator.CEIL, Operator.MOD);

    private final Nodes nodes;
    private final int root;
    private final int variableCount;

    /** The node behind each datum of the shape: a constant or a column. */
    private final IntList leaves = new IntList();

    private final ShapeKernels kernels;
    private final int[] inputs;
    private final double[] data;
    private final double[][] tape;
    private double[][] registers = {};
    private ShapeKernels.@Nullable Curvature curvature;
    private boolean smooth = true;

    /** The expression must be a tree, without sums of more than two terms. */
    public RowFunction(Nodes nodes, int root, int variableCount) {
        this.nodes = nodes;
        this.root = root;
        this.variableCount = variableCount;
        Shape shape = new Shape();
        write(root, shape);
        kernels = new ShapeKernels(shape, variableCount, leaves.size(), Kernel.PATIENCE);
        inputs = new int[Kernel.BLOCK * variableCount];
        Arrays.setAll(inputs, k -> k % variableCount);
        data = new double[Kernel.BLOCK * leaves.size()];
        for (int k = 0; k < data.length; k++) {
            int leaf = leaves.get(k % leaves.size());
            data[k] = nodes.operator(leaf) == Operator.CONSTANT ? nodes.constant(leaf) : 0;
        }
        tape = new double[kernels.tapeWidth()][Kernel.BLOCK];
    }

    private void write(int node, Shape shape) {
        Operator operator = nodes.operator(node);
        smooth &= !ROUGH.contains(operator) && !operator.isLogical();
        if (operator == Operator.VARIABLE) {
            shape.input(operator, nodes.ordinal(node));
        } else if (operator.arity() == 0) {
            shape.datum();
            leaves.add(node);
        } else {
            write(nodes.operand(node, 0), shape);
            int last = nodes.operand(node, nodes.operandCount(node) - 1);
            boolean constantPower = operator == Operator.POWER && nodes.operator(last) == Operator.CONSTANT;
            if (!constantPower || !shape.specialPower(nodes.constant(last))) {
                for (int k = 1; k < nodes.operandCount(node); k++) {
                    write(nodes.operand(node, k), shape);
                }
                shape.apply(operator);
            }
        }
    }

    /** Whether it has no operation with a kink or a jump. */
    public boolean isSmooth() {
        return smooth;
    }

    /** For each variable, the power of a column's unit that the formula suggests it has. */
    public double[] dimensions(int column) {
        return Dimensions.of(nodes, root, column, variableCount);
    }

    /** Whether it is linear in these variables together, whatever the others are. */
    public boolean isLinearIn(BitSet variables) {
        return degree(root, variables) <= 1;
    }

    /** Zero for a constant, one for a linear function, and more for any other. */
    private int degree(int node, BitSet variables) {
        Operator operator = nodes.operator(node);
        int[] degrees = new int[nodes.operandCount(node)];
        Arrays.setAll(degrees, k -> degree(nodes.operand(node, k), variables));
        int highest = Arrays.stream(degrees).max().orElse(0);
        return switch (operator) {
            case VARIABLE -> variables.get(nodes.ordinal(node)) ? 1 : 0;
            case ADD, SUBTRACT, NEGATE -> highest;
            case MULTIPLY -> Math.min(2, degrees[0] + degrees[1]);
            case DIVIDE -> degrees[1] == 0 ? highest : 2;
            case IF -> degrees[0] == 0 ? highest : 2;
            default -> highest == 0 ? 0 : 2;
        };
    }

    /** Fills one value for each row. */
    public synchronized void values(double[] x, double[][] columns, double[] values) {
        for (int from = 0; from < values.length; from += Kernel.BLOCK) {
            int count = begin(x, columns, from, values.length);
            System.arraycopy(registers[kernels.value().register(0)], 0, values, from, count);
        }
    }

    /** The same, and row by row the derivative with respect to each variable. */
    public synchronized void slopes(double[] x, double[][] columns, double[] values, double[] slopes) {
        Kernel gradient = kernels.gradient();
        if (gradient.outputCount() < variableCount) {
            Arrays.fill(slopes, 0);
        }
        for (int from = 0; from < values.length; from += Kernel.BLOCK) {
            int count = begin(x, columns, from, values.length);
            System.arraycopy(registers[kernels.value().register(0)], 0, values, from, count);
            run(gradient, x, count);
            for (int output = 0; output < gradient.outputCount(); output++) {
                double[] results = registers[gradient.register(output)];
                int variable = kernels.gradientSlot(output);
                for (int i = 0; i < count; i++) {
                    boolean cutOff = !Double.isFinite(results[i]) && ignores(variable, x, columns, from + i);
                    slopes[(from + i) * variableCount + variable] = cutOff ? 0 : results[i];
                }
            }
        }
    }

    private boolean ignores(int variable, double[] x, double[][] columns, int row) {
        return RowReach.of(nodes, root, x, columns, row).ignores(variable);
    }

    /** Adds the rows' Hessians, each times its weight, to a lower triangle that is stored row by row. */
    public synchronized void addCurvature(double[] x, double[][] columns, double[] weights, double[] triangle) {
        ShapeKernels.Curvature second = curvature;
        if (second == null) {
            second = kernels.deriveCurvature();
            curvature = second;
        }
        for (int from = 0; from < weights.length && second.kernel().outputCount() > 0; from += Kernel.BLOCK) {
            int count = begin(x, columns, from, weights.length);
            run(kernels.gradient(), x, count);
            run(second.kernel(), x, count);
            for (int output = 0; output < second.kernel().outputCount(); output++) {
                int row = second.firstSlots()[output];
                int column = second.secondSlots()[output];
                double[] results = registers[second.kernel().register(output)];
                IntPredicate cutOff = i -> ignores(row, x, columns, i) || ignores(column, x, columns, i);
                triangle[row * (row + 1) / 2 + column] += weighted(results, count, weights, from, cutOff);
            }
        }
    }

    private static double weighted(double[] results, int count, double[] weights, int from, IntPredicate cutOff) {
        double sum = 0;
        for (int i = 0; i < count; i++) {
            boolean counts = weights[from + i] != 0 && (Double.isFinite(results[i]) || !cutOff.test(from + i));
            sum += counts ? weights[from + i] * results[i] : 0;
        }
        return sum;
    }

    /** Loads a block of rows and computes its values. Returns its length. */
    private int begin(double[] x, double[][] columns, int from, int rows) {
        int count = Math.min(Kernel.BLOCK, rows - from);
        int stride = leaves.size();
        for (int datum = 0; datum < stride; datum++) {
            if (nodes.operator(leaves.get(datum)) == Operator.PARAMETER) {
                double[] column = columns[nodes.ordinal(leaves.get(datum))];
                for (int i = 0; i < count; i++) {
                    data[i * stride + datum] = column[from + i];
                }
            }
        }
        run(kernels.value(), x, count);
        return count;
    }

    private void run(Kernel kernel, double[] x, int count) {
        if (registers.length < kernel.registerCount()) {
            registers = new double[kernel.registerCount()][Kernel.BLOCK];
        }
        kernel.run(inputs, data, x, tape, registers, 0, count);
    }
}
