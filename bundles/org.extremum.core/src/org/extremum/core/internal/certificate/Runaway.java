package org.extremum.core.internal.certificate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Decides whether the objective falls without limit, and which variables run away with it. */
final class Runaway {
    /** As good as infinite. */
    static final double HUGE = 1e19;

    /** An objective needs more than a variable does, since powers and exponentials pass 1e19 on bounded sets. */
    private static final double HUGE_FALL = 1e80;

    /** A fall that keeps this share of its pace, as the distance multiplies, adds up to no finite sum in practice. */
    static final double UNDIMINISHED = 0.99;

    /** Far out, a constraint holds if its violation is this small beside its terms. */
    private static final double CANCELLATION = 1e-10;

    private static final double GROWTH = 10;
    private static final double FOLLOWER_SHARE = 1e-6;

    private Runaway() {}

    /** A feasible point as good as infinitely far downhill: this one, or one on the ray from the start. */
    static Optional<double[]> find(Linearization at, double[] start, double startObjective, Standard standard) {
        if (!isFeasible(at, at.x, at.rows, standard) || !(at.objective < startObjective)) {
            return Optional.empty();
        }
        double[] direction = at.x.clone();
        Vectors.addScaled(-1, start, direction);
        double fall = startObjective - at.objective;
        boolean stillFalling = !(-Vectors.dot(at.gradient, direction) < FOLLOWER_SHARE * fall);
        boolean farOut = Vectors.maxNorm(at.x) >= HUGE || fall >= HUGE_FALL * Math.max(1, Math.abs(startObjective));
        if (farOut && stillFalling && hasOpenRoad(at, direction)) {
            return Optional.of(at.x);
        }
        return stillFalling ? followRay(at, direction, standard) : Optional.empty();
    }

    /** However large the objective has grown, it is bounded if every variable that drives it is. */
    private static boolean hasOpenRoad(Linearization at, double[] direction) {
        double least = FOLLOWER_SHARE * Vectors.maxNorm(direction);
        for (int j = 0; j < direction.length; j++) {
            if (Math.abs(direction[j]) > least && at.room(j, -direction[j]) == Double.POSITIVE_INFINITY) {
                return true;
            }
        }
        return false;
    }

    /** The variables next to a bound, if the objective is minus infinity once they are on it, as a logarithm's is. */
    static List<Integer> towardsPole(Linearization at, Bounds bounds, Standard standard) {
        List<Integer> near = new ArrayList<>();
        double[] x = at.x.clone();
        for (int j = 0; j < x.length; j++) {
            double bound = at.gradient[j] > 0 ? bounds.lower(j) : bounds.upper(j);
            double room = Math.abs(x[j] - bound);
            // Differences span far more than the room that is left, so they miss how steep it is there.
            boolean steep = standard.differenced() || Math.abs(at.gradient[j]) * room > standard.tolerance();
            if (room > 0 && room <= standard.tolerance() && steep) {
                x[j] = bound;
                near.add(j);
            }
        }
        if (near.isEmpty() || at.problem.objective(x) != Double.NEGATIVE_INFINITY) {
            return List.of();
        }
        double[] values = new double[at.rows.length];
        at.problem.constraints(x, values);
        for (int i = 0; i < values.length; i++) {
            // Even a hair's violation may be what keeps the pole out of reach.
            double allowed = Math.abs(at.excess(i)) + Linearization.ROUNDING * at.rowTerms[i];
            if (!(Math.abs(at.excess(i, values[i])) <= allowed)) {
                return List.of();
            }
        }
        return near;
    }

    private static Optional<double[]> followRay(Linearization at, double[] direction, Standard standard) {
        double[] values = new double[at.rows.length];
        double objective = at.objective;
        double lastFall = 0;
        for (double length = 1; Double.isFinite(length); length *= GROWTH) {
            double[] x = at.x.clone();
            Vectors.addScaled(length, direction, x);
            at.problem.constraints(Points.clamp(x, at.variableBounds), values);
            double fall = objective - at.problem.objective(x);
            if (!(fall > 0 && Double.isFinite(fall) && isFeasible(at, x, values, standard))) {
                break;
            }
            if (Vectors.maxNorm(x) >= HUGE) {
                return fall >= UNDIMINISHED * lastFall ? Optional.of(x) : Optional.empty();
            }
            objective -= fall;
            lastFall = fall;
        }
        return Optional.empty();
    }

    private static boolean isFeasible(Linearization at, double[] x, double[] values, Standard standard) {
        double[] terms = new double[values.length];
        for (int k = 0; k < at.jacobian.length; k++) {
            double term = Math.abs(at.jacobian[k] * x[at.pattern.column(k)]);
            terms[at.pattern.row(k)] += Double.isFinite(term) ? term : 0;
        }
        for (int i = 0; i < values.length; i++) {
            double allowed =
                    standard.tolerance() * at.rowScale(i, values[i], standard.units()) + CANCELLATION * terms[i];
            if (!(Math.abs(at.excess(i, values[i])) <= allowed)) {
                return false;
            }
        }
        return true;
    }

    /** The variables that have moved furthest, the furthest first. */
    static List<Integer> variables(double[] start, double[] far) {
        double[] moves = far.clone();
        Vectors.addScaled(-1, start, moves);
        double least = FOLLOWER_SHARE * Vectors.maxNorm(moves);
        return largestFirst(moves, least);
    }

    /** The positions of the elements whose size exceeds {@code least}, the largest first. */
    static List<Integer> largestFirst(double[] sizes, double least) {
        List<Integer> positions = new ArrayList<>();
        for (int k = 0; k < sizes.length; k++) {
            if (Math.abs(sizes[k]) > least) {
                positions.add(k);
            }
        }
        // Sizes equal but for rounding keep the model's order.
        positions.sort((a, b) -> Float.compare((float) Math.abs(sizes[b]), (float) Math.abs(sizes[a])));
        return positions;
    }
}
