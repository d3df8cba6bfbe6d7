package org.extremum.core.internal.proof;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Enclosure;
import org.extremum.core.formula.Interval;

/**
 * The enclosure of a problem without formulas: the rows that it calls linear. Each is checked at a second point, which
 * slopes from differences do not pass.
 */
final class MeasuredEnclosure implements Enclosure {
    private static final double ROUNDING = 64 * Math.ulp(1.0);
    private static final double GOLDEN_RATIO = 0.6180339887498949;

    private final Problem problem;
    private final RowTangents local;
    private final double[] probe;
    private final double[] probeValues;

    MeasuredEnclosure(Problem problem, RowTangents local) {
        this.problem = problem;
        this.local = local;
        probe = local.x.clone();
        Bounds box = box();
        for (int j = 0; j < probe.length; j++) {
            double step = (probe[j] == 0 ? 1 : Math.abs(probe[j])) * (1 + (j + 1) * GOLDEN_RATIO % 1);
            boolean upward = box.upper(j) - probe[j] >= probe[j] - box.lower(j);
            probe[j] = box.clamp(j, probe[j] + (upward ? step : -step));
        }
        probeValues = new double[problem.constraintCount()];
        problem.constraints(probe, probeValues);
    }

    @Override
    public Optional<Contradiction> contradiction() {
        return Optional.empty();
    }

    @Override
    public Bounds box() {
        return problem.variableBounds();
    }

    /** The constant is a difference of terms at the point, so only their rounding counts against it. */
    @Override
    public Row row(int constraint) {
        if (problem.isLinear(constraint)) {
            Row row = local.tangent(new int[] {constraint}, new double[] {1});
            double miss = probeValues[constraint] - row.remainder().lower();
            double size = row.remainderSize();
            for (int k = 0; k < row.slopes().length; k++) {
                miss -= row.slopes()[k] * probe[row.variables()[k]];
                size += Math.abs(row.slopes()[k] * probe[row.variables()[k]]);
            }
            if (Math.abs(miss) <= ROUNDING * size) {
                double error = ROUNDING * row.remainderSize();
                return new Row(row.variables(), row.slopes(), row.remainder().plus(new Interval(-error, error)), 0);
            }
        }
        return new Row(new int[0], new double[0], Interval.ALL, 0);
    }

    @Override
    public boolean isConvex(int[] constraints, double[] weights, boolean withinBounds) {
        return false;
    }

    @Override
    public Contradiction reasons(double[] remainders, double[] box) {
        return new Contradiction(
                List.of(),
                IntStream.range(0, box.length).filter(j -> box[j] != 0).boxed().toList());
    }
}
