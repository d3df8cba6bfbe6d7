package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/**
 * Tries to show that a point is no minimum by finding a better one. It walks downhill from the point, bending each
 * step back onto the active constraints, and accepts no point that is less feasible. A suspicion that derivatives raise
 * counts only when function values bear it out.
 */
final class LineProbe {
    private static final double GROWTH = 4;
    private static final int MOST_CORRECTIONS = 8;
    private static final int MOST_RETREATS = 8;

    /** How much a constraint may worsen, relative to its scale. */
    private static final double DRIFT = 1e-10;

    /** The point is only nearly stationary, so a rise this far below a significant gain is no hill. */
    private static final double BUMP = 1e-3;

    /** How far a direction is followed, relative to the size of the variables. */
    private static final double REACH = 1.1;

    private static final double NOISE = 10 * Linearization.ROUNDING;

    /**
     * A better point.
     *
     * @param x the variables
     * @param gain by how much the objective is lower
     * @param endless whether it was still falling as fast as ever when the variables grew too large to follow
     */
    record Improvement(double[] x, double gain, boolean endless) {}

    private final Linearization at;
    private final double[] multipliers;
    private final ActiveSet active;
    private final TangentSystem system;
    private final Standard standard;
    private final double[] values;
    private final double[] drift;

    LineProbe(FirstOrder conditions, ActiveSet active, TangentSystem system, Standard standard) {
        at = conditions.at;
        multipliers = conditions.multipliers;
        this.active = active;
        this.system = system;
        this.standard = standard;
        values = new double[at.rows.length];
        drift = new double[at.rows.length];
    }

    /** The largest change in a variable, relative to its size where that exceeds one. */
    static double relativeLength(double[] direction, double[] x) {
        double largest = 0;
        for (int j = 0; j < x.length; j++) {
            largest = Math.max(largest, Math.abs(direction[j]) / Math.max(1, Math.abs(x[j])));
        }
        return largest;
    }

    /** Follows Newton's step, which promises to lower the objective by {@code promise}, as far as it leads. */
    Optional<Improvement> alongNewtonStep(double[] step, double promise, double significant) {
        double length = 1;
        for (int k = 0; k < MOST_RETREATS && promise * length > significant; k++) {
            if (gain(trial(step, length)) > 0) {
                break;
            }
            length /= GROWTH;
        }
        return walk(step, length, Double.POSITIVE_INFINITY, significant);
    }

    /** Follows a direction both ways, from {@code length} to about the size of the variables. */
    Optional<Improvement> bothWays(double[] direction, double length, double significant) {
        Optional<Improvement> forward = forwards(direction, length, significant);
        return forward.isPresent() ? forward : forwards(direction, -length, significant);
    }

    /** The same one way. */
    Optional<Improvement> forwards(double[] direction, double length, double significant) {
        double longest = 1 / relativeLength(direction, at.x);
        return Double.isFinite(longest) ? walk(direction, length, REACH * longest, significant) : Optional.empty();
    }

    private Optional<Improvement> walk(double[] direction, double firstLength, double longest, double significant) {
        double noise = NOISE * Math.abs(at.objective);
        double unitLength = 1 / relativeLength(direction, at.x);
        double[] best = at.x;
        double bestGain = 0;
        double lastRise = 0;
        for (double length = firstLength; Math.abs(length) <= longest && length != 0; length *= GROWTH) {
            double[] x = trial(direction, length);
            double rise = gain(x) - bestGain;
            boolean exhausted = rise <= noise && Math.abs(length) >= unitLength;
            if (!(rise >= -noise - BUMP * significant) || exhausted) {
                break;
            }
            if (rise > 0) {
                best = x;
                bestGain += rise;
            }
            if (Vectors.maxNorm(x) >= Runaway.HUGE) {
                return significant(best, bestGain, rise >= Runaway.UNDIMINISHED * lastRise, significant);
            }
            if (bestGain > significant && rise < significant / GROWTH && rise < lastRise) {
                break;
            }
            lastRise = rise;
        }
        return significant(best, bestGain, false, significant);
    }

    private static Optional<Improvement> significant(double[] x, double gain, boolean endless, double significant) {
        return gain > significant ? Optional.of(new Improvement(x, gain, endless)) : Optional.empty();
    }

    private double[] trial(double[] direction, double length) {
        double[] x = at.x.clone();
        Vectors.addScaled(length, direction, x);
        double previous = Double.POSITIVE_INFINITY;
        for (int k = 0; ; k++) {
            at.problem.constraints(Points.clamp(x, at.variableBounds), values);
            double worst = measureDrift();
            if (k == MOST_CORRECTIONS || worst <= DRIFT || !(worst < previous / 2)) {
                return x;
            }
            previous = worst;
            Vectors.addScaled(1, system.correction(drift), x);
        }
    }

    private double measureDrift() {
        double worst = 0;
        for (int i = 0; i < drift.length; i++) {
            drift[i] = active.isHeld(i) ? values[i] - at.rows[i] : 0;
            worst = Math.max(worst, Math.abs(drift[i]) / at.rowScale(i, at.rows[i], standard.units()));
        }
        return worst;
    }

    /** The fall in the objective at the latest trial, less what drift could explain. NaN if it is less feasible. */
    private double gain(double[] x) {
        double[] rounding = new double[values.length];
        for (int k = 0; k < at.jacobian.length; k++) {
            int j = at.pattern.column(k);
            rounding[at.pattern.row(k)] += at.variableBounds.isFixed(j) ? 0 : NOISE * Math.abs(at.jacobian[k] * x[j]);
        }
        double penalty = 0;
        for (int i = 0; i < values.length; i++) {
            double worsening = Math.abs(at.excess(i, values[i])) - Math.abs(at.excess(i));
            if (!(worsening <= DRIFT * at.rowScale(i, values[i], standard.units()) + rounding[i])) {
                return Double.NaN;
            }
            penalty += Math.abs(multipliers[i] * drift[i]);
        }
        double objective = Arrays.equals(x, at.x) ? at.objective : at.problem.objective(x);
        return Double.isFinite(objective) ? at.objective - objective - penalty : Double.NaN;
    }
}
