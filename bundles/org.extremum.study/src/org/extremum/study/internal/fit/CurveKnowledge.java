package org.extremum.study.internal.fit;

import java.util.BitSet;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Formula;
import org.extremum.core.formula.Interval;
import org.extremum.expression.model.RowFunction;
import org.extremum.study.Loss;

/**
 * What a curve's formula tells the certificate about the total loss, without a graph of all the rows.
 *
 * @param function the curve
 * @param impliedBounds those of its parameters
 * @param penalty the loss
 * @param termSize that of the objective at a point
 */
record CurveKnowledge(RowFunction function, Bounds impliedBounds, Penalty penalty, ToDoubleFunction<double[]> termSize)
        implements Formula {
    @Override
    public double[] termSizes(double[] x) {
        return new double[] {termSize.applyAsDouble(x)};
    }

    @Override
    public Interval objectiveRange() {
        return Interval.NONNEGATIVE;
    }

    @Override
    public boolean isConvex(double objectiveWeight, double[] weights) {
        BitSet free = new BitSet();
        IntStream.range(0, impliedBounds.size())
                .filter(j -> !impliedBounds.isFixed(j))
                .forEach(free::set);
        boolean convexLoss = penalty.loss() != Loss.CAUCHY && penalty.loss() != Loss.TUKEY;
        return objectiveWeight >= 0 && convexLoss && function.isLinearIn(free);
    }

    @Override
    public Optional<Contradiction> contradiction(double tolerance) {
        return Optional.empty();
    }

    @Override
    public boolean isSmooth() {
        return function.isSmooth() && penalty.loss() != Loss.TUKEY;
    }
}
