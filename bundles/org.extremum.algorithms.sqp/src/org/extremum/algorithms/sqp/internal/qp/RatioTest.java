package org.extremum.algorithms.sqp.internal.qp;

import org.extremum.linalg.arrays.Vectors;

/**
 * Moves to the first minimum of the piecewise quadratic along a direction. It passes the bounds of elastic constraints
 * while the slope stays negative, and among bounds that are met almost together it stops at the one with the largest
 * pivot (Harris's test).
 */
final class RatioTest {
    /** A constraint that changes more slowly than this, relative to the direction, is taken to be parallel to it. */
    private static final double LEAST_RATE = 1e-11;

    /** A bound is passed only if this share of the slope is left beyond it. */
    private static final double SLOPE_LEFT = 1e-9;

    private final QuadraticProgram program;
    private final WorkingSet set;
    private final double[] rates;

    /** The constraints that move, with the distance of each to its next bound. */
    private final int[] moving;

    private final double[] distances;
    private int movingCount;
    private double length;
    private boolean passed;
    private boolean blocked;

    RatioTest(QuadraticProgram program, WorkingSet set) {
        this.program = program;
        this.set = set;
        rates = new double[set.values.length];
        moving = new int[rates.length];
        distances = new double[rates.length];
    }

    /** Takes the step, and adds the constraint that blocks it to the working set. */
    void advance(Phase phase, double[] direction, double startSlope, double curvature) {
        findMoving(direction);
        double slope = startSlope;
        length = 0;
        passed = false;
        int blocking;
        while (true) {
            double minimum = curvature > 0 ? -slope / curvature : Double.POSITIVE_INFINITY;
            int nearest = nearestBefore(minimum);
            if (nearest < 0) {
                blocking = -1;
                length = curvature > 0 ? Math.max(length, minimum) : length;
                break;
            }
            blocking = moving[nearest];
            length = Math.max(length, distances[nearest]);
            boolean violated = set.positions[blocking].violated;
            slope += phase.penalty(program, blocking) * Math.abs(rates[blocking]);
            boolean firm = !violated && blocking < direction.length;
            if (firm || !(slope + curvature * length < SLOPE_LEFT * startSlope)) {
                break;
            }
            passed = true;
            set.positions[blocking] =
                    violated ? Standing.INSIDE : rates[blocking] > 0 ? Standing.ABOVE : Standing.BELOW;
            distances[nearest] = distance(blocking);
        }
        Vectors.addScaled(length, direction, set.step);
        Vectors.addScaled(length, rates, set.values);
        blocked = blocking >= 0;
        if (blocked) {
            hold(blocking);
        }
    }

    private void findMoving(double[] direction) {
        double leastRate = LEAST_RATE * Vectors.maxNorm(direction);
        movingCount = 0;
        for (int k = 0; k < rates.length; k++) {
            double rate = set.positions[k].working ? 0 : program.normalDot(k, direction);
            rates[k] = rate;
            if (Math.abs(rate) > leastRate) {
                double distance = distance(k);
                if (distance < Double.POSITIVE_INFINITY) {
                    moving[movingCount] = k;
                    distances[movingCount++] = distance;
                }
            }
        }
    }

    private double distance(int constraint) {
        double rate = rates[constraint];
        if (set.positions[constraint].side * rate > 0) {
            return Double.POSITIVE_INFINITY;
        }
        double bound = meetsUpper(constraint) ? program.upper[constraint] : program.lower[constraint];
        return (bound - set.values[constraint]) / rate;
    }

    private boolean meetsUpper(int constraint) {
        Standing position = set.positions[constraint];
        return position == Standing.INSIDE ? rates[constraint] > 0 : position == Standing.ABOVE;
    }

    /** The index among the moving constraints of the next to meet a bound, or −1 if none does before the limit. */
    private int nearestBefore(double limit) {
        double reach = limit;
        for (int index = 0; index < movingCount; index++) {
            if (distances[index] < reach) {
                int k = moving[index];
                reach = Math.min(reach, distances[index] + program.tolerance[k] / Math.abs(rates[k]));
            }
        }
        if (!(reach < limit)) {
            return -1;
        }
        reach = Math.max(reach, length);
        int nearest = -1;
        double largestRate = 0;
        for (int index = 0; index < movingCount; index++) {
            if (distances[index] <= reach && Math.abs(rates[moving[index]]) > largestRate) {
                nearest = index;
                largestRate = Math.abs(rates[moving[index]]);
            }
        }
        return nearest;
    }

    private void hold(int constraint) {
        Standing position = meetsUpper(constraint) ? Standing.AT_UPPER : Standing.AT_LOWER;
        set.positions[constraint] = set.basis.hold(constraint, 0) ? position : Standing.INSIDE;
    }

    /** The multiple of the direction that the last step took. */
    double length() {
        return length;
    }

    /** Whether the last step ended on a constraint. */
    boolean wasBlocked() {
        return blocked;
    }

    /** Whether the last step changed which constraints are violated. */
    boolean passedBound() {
        return passed;
    }
}
