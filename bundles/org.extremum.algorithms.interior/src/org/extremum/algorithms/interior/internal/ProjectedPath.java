package org.extremum.algorithms.interior.internal;

/**
 * A search beyond the Newton step, for a problem with no constraints but bounds. The path bends at each bound instead
 * of ending there, so one iteration can reach many bounds. It also goes further where the objective keeps falling.
 */
final class ProjectedPath {
    /** At the minimum of a parabola the fall is half of what the slope promises. More suggests going further. */
    private static final double STEEP_FALL = 0.55;

    /** A fall of less than this part of the objective may be rounding error. */
    private static final double NOISE = 1e-10;

    /** Newton's step covers a third of the way to a quartic minimum, and this reaches that. */
    private static final double LONGEST = 4;

    private final PrimalDual point;
    private final PrimalDual trial;

    ProjectedPath(PrimalDual point, PrimalDual trial) {
        this.point = point;
        this.trial = trial;
    }

    /**
     * Looks for a better point than the end of the step.
     *
     * @param limit the length at which the step ends
     * @param bent receives the step to the better point, which the trial point then is
     * @return the length along the path, or zero if there is no better point
     */
    double search(Direction step, double limit, double mu, double slope, Direction bent) {
        double start = point.barrierObjective(mu);
        double best = valueAt(step, limit, mu, bent);
        if (!(best < start + Math.min(STEEP_FALL * limit * slope, -NOISE * Math.abs(start)))) {
            return 0;
        }
        double bestLength = 0;
        for (double length = longer(limit); length <= LONGEST; length = longer(length)) {
            double value = valueAt(step, length, mu, bent);
            if (!(value < best)) {
                if (bestLength > 0) {
                    valueAt(step, bestLength, mu, bent);
                }
                break;
            }
            best = value;
            bestLength = length;
        }
        return bestLength;
    }

    private static double longer(double length) {
        return Math.max(2 * length, Math.sqrt(length / 2));
    }

    private double valueAt(Direction step, double length, double mu, Direction bent) {
        bent.project(step, length, point, Barrier.LEAST_FRACTION);
        return trial.stepPrimal(point, bent, 1) ? trial.barrierObjective(mu) : Double.NaN;
    }
}
