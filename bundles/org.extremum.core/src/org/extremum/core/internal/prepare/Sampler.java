package org.extremum.core.internal.prepare;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;
import java.util.function.UnaryOperator;

/**
 * Evaluates a problem at many points, side by side where that is allowed. Values are those of the constraints and,
 * last, of the objective as it is minimised.
 */
public final class Sampler {
    private final CountedProblem gate;
    private final double sign;
    private final UnaryOperator<double[]> expansion;
    private final Subset rows;

    Sampler(CountedProblem gate, double sign, UnaryOperator<double[]> expansion, Subset rows) {
        this.gate = gate;
        this.sign = sign;
        this.expansion = expansion;
        this.rows = rows;
    }

    /** The same for what is left of the whole problem. */
    public Sampler reduced(Formulation formulation) {
        return new Sampler(gate, sign, formulation::expand, formulation.rows());
    }

    /** Hands over the values at each point, with its number, in order. */
    public void each(int count, IntFunction<double[]> points, ObjIntConsumer<double[]> receiver) {
        gate.sample(count, k -> FunctionCall.at(expansion.apply(points.apply(k))), (call, k) -> {
            double[] values = Arrays.copyOf(rows.gather(call.rows), rows.size() + 1);
            values[rows.size()] = sign * call.objective;
            receiver.accept(values, k);
        });
    }

    public double[][] at(List<double[]> points) {
        double[][] all = new double[points.size()][];
        each(all.length, points::get, (values, k) -> all[k] = values);
        return all;
    }

    public double[] at(double[] x) {
        return at(List.of(x))[0];
    }

    /** All evaluations through its channel. */
    public long spent() {
        return gate.counts().objective();
    }
}
