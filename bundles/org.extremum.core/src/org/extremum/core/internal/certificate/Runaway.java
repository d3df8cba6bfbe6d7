package org.extremum.core.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.extremum.core.Problem;
import org.extremum.core.internal.certificate.Improvement.Ending;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Linearity;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** Decides whether the objective falls without limit from a feasible point, and which variables run away with it. */
final class Runaway {
    /** A variable that moves by less than this share of another's move, each relative to its size, only follows. */
    private static final double FOLLOWER_SHARE = 1e-3;

    /** A bound this near, relative to the variable's size, may be a pole. */
    private static final double BESIDE = 1e-4;

    /** A value within this multiple of its rounding error has no digit to trust. */
    private static final double LOST = 1e3;

    /** Each trial towards a pole keeps this share of the distance. */
    private static final double CLOSING = 1e-30;

    /** Along a ray, the objective must fall by this share of its terms. */
    private static final double CLEAR_FALL = 1e-9;

    private Runaway() {}

    /** Goes on the way that the algorithm came. A curved way is for the algorithm itself to follow. */
    static Optional<Improvement> follow(Candidate candidate, double[] start) {
        Neighbourhood near = candidate.near;
        Linearization at = near.at;
        double[] travel = near.towards(start);
        Vectors.scale(-1, travel);
        double fall = at.problem.objective(start) - at.objective;
        if (Linearity.isLinear(at.problem) && !near.standard.differenced() && isRay(at, travel, typical(near))) {
            return Optional.of(new Improvement(at.x, fall, 0, Ending.ENDLESS));
        }
        double reach = Math.max(Vectors.maxNorm(at.x), Math.sqrt(fall));
        if (reach > LineProbe.END_OF_RANGE && !candidate.passes() && isOpen(at, travel, typical(near))) {
            // The pace for each e-fold of distance, against its average so far.
            double pace = -Vectors.dot(at.gradient, mainPart(travel, typical(near)));
            if (!(pace * Math.log(reach) < fall / 2)) {
                return Optional.of(new Improvement(at.x, fall, 0, Ending.ENDLESS));
            }
        }
        if (!candidate.isDifferentiable() || !(fall > 0 || near.isFarOut())) {
            return Optional.empty();
        }
        LineProbe probe = candidate.face().probe;
        return probe.walk(travel, 1, near.noise).or(() -> probe.walk(mainPart(travel, typical(near)), 1, near.noise));
    }

    static double[] typical(Neighbourhood near) {
        double[] typical = new double[near.sizes.length];
        Arrays.setAll(typical, near.standard.magnitudes()::variable);
        return typical;
    }

    /** A direction without the variables that only follow. */
    static double[] mainPart(double[] direction, double[] sizes) {
        double[] main = new double[direction.length];
        Arrays.setAll(main, j -> direction[j] / sizes[j]);
        double least = Math.min(FOLLOWER_SHARE * Vectors.maxNorm(main), 1 / FOLLOWER_SHARE);
        Arrays.setAll(main, j -> Math.abs(main[j]) > least ? direction[j] : 0);
        return main;
    }

    /** Whether a linear objective falls along a way that approaches no bound or constraint, to rounding error. */
    private static boolean isRay(Linearization at, double[] travel, double[] sizes) {
        double[] ray = new double[travel.length];
        Arrays.setAll(ray, j -> travel[j] / sizes[j]);
        double lost = Linearization.ROUNDING * Vectors.maxNorm(ray);
        Arrays.setAll(ray, j -> Math.abs(ray[j]) > lost ? travel[j] : 0);
        double costTerms = 0;
        for (int j = 0; j < ray.length; j++) {
            if (ray[j] != 0 && at.room(j, -ray[j]) < Double.POSITIVE_INFINITY) {
                return false;
            }
            costTerms += Math.abs(at.gradient[j] * ray[j]);
        }
        double[] changes = new double[at.rows.length];
        at.pattern.multiply(at.jacobian, ray, changes);
        double[] terms = at.rowTerms(ray);
        for (int i = 0; i < changes.length; i++) {
            if (Math.abs(changes[i]) > Linearization.ROUNDING * terms[i] && Double.isFinite(at.side(i, changes[i]))) {
                return false;
            }
        }
        return Vectors.dot(at.gradient, ray) < -CLEAR_FALL * costTerms;
    }

    /** However large the objective has grown, it is bounded if a bound or a linear constraint lies in the way. */
    private static boolean isOpen(Linearization at, double[] direction, double[] sizes) {
        double[] main = mainPart(direction, sizes);
        double[] changes = new double[at.rows.length];
        at.pattern.multiply(at.jacobian, main, changes);
        double[] terms = at.rowTerms(main);
        for (int i = 0; i < changes.length; i++) {
            boolean approaches =
                    Math.abs(changes[i]) > FOLLOWER_SHARE * terms[i] && Double.isFinite(at.side(i, changes[i]));
            if (approaches && at.problem.isLinear(i)) {
                return false;
            }
        }
        return IntStream.range(0, main.length)
                .anyMatch(j -> main[j] != 0 && at.room(j, -main[j]) == Double.POSITIVE_INFINITY);
    }

    /** Whether every function is linear in the variables that make a far move. */
    static boolean isLinearAlong(Candidate candidate, double[] move) {
        Problem problem = candidate.at.problem;
        if (Linearity.isLinear(problem)) {
            return true;
        }
        Optional<SparsePattern> curved = problem.hessianPattern();
        IntPredicate moves =
                j -> Math.abs(move[j]) > candidate.near.standard.magnitudes().variable(j) / FOLLOWER_SHARE;
        return candidate.near.standard.knowledge().isSmooth()
                && curved.isPresent()
                && IntStream.range(0, move.length).anyMatch(moves)
                && IntStream.range(0, curved.get().size())
                        .noneMatch(k -> moves.test(curved.get().row(k))
                                || moves.test(curved.get().column(k)));
    }

    /** Whether a nonlinear constraint holds at a far point only in that its bound is lost in rounding error. */
    static boolean losesConstant(Candidate candidate, double[] far) {
        Linearization at = candidate.at;
        double[] rows = new double[at.rows.length];
        at.problem.constraints(far, rows);
        double[] terms = candidate.near.standard.knowledge().termSizes(at, far, rows, 0);
        return losesConstant(at, rows, terms, 0);
    }

    /** The same at the point itself, for a bound that matters: losing a guard such as 1e-20 is within the tolerance. */
    static boolean losesConstant(Candidate candidate) {
        return losesConstant(candidate.at, candidate.at.rows, candidate.near.terms, candidate.near.standard.tolerance())
                || candidate.near.swallowsData();
    }

    private static boolean losesConstant(Linearization at, double[] rows, double[] terms, double negligible) {
        for (int i = 0; i < rows.length; i++) {
            double rounding = Linearization.ROUNDING * terms[i];
            for (double bound : new double[] {Math.abs(at.rowBounds.lower(i)), Math.abs(at.rowBounds.upper(i))}) {
                boolean lost = bound > negligible && bound < rounding && Math.abs(rows[i]) < LOST * rounding;
                if (lost && !at.problem.isLinear(i)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The variables next to a bound, if the objective is minus infinity once they are on it, as a logarithm's is. */
    static List<Integer> towardsPole(Candidate candidate) {
        Neighbourhood near = candidate.near;
        Linearization at = near.at;
        List<Integer> beside = new ArrayList<>();
        double[] x = at.x.clone();
        for (int j = 0; j < x.length; j++) {
            double room = at.room(j, at.gradient[j]);
            // Differences span far more than the room that is left, so they miss how steep it is there.
            boolean steep = near.standard.differenced()
                    || !(Math.abs(at.gradient[j]) * room < near.standard.tolerance() * near.variation);
            if (room > 0 && room <= BESIDE * near.standard.magnitudes().variable(j) && steep) {
                x[j] = at.gradient[j] > 0 ? at.variableBounds.lower(j) : at.variableBounds.upper(j);
                beside.add(j);
            }
        }
        if (beside.isEmpty() || !isPole(at, x)) {
            return List.of();
        }
        double[] values = new double[at.rows.length];
        at.problem.constraints(x, values);
        for (int i = 0; i < values.length; i++) {
            // Even a hair's violation may be what keeps the pole out of reach.
            double allowed = Math.abs(at.excess(i)) + Linearization.ROUNDING * near.terms[i];
            if (!(Math.abs(at.excess(i, values[i])) <= allowed)) {
                return List.of();
            }
        }
        return beside;
    }

    /** Whether the objective is minus infinity at a point, or undefined there and still falling towards it. */
    private static boolean isPole(Linearization at, double[] point) {
        double there = at.problem.objective(point);
        if (!Double.isNaN(there)) {
            return there == Double.NEGATIVE_INFINITY;
        }
        double[] falls = new double[2];
        for (int k = 0; k < falls.length; k++) {
            double share = Math.pow(CLOSING, k + 1);
            double[] x = new double[point.length];
            Arrays.setAll(x, j -> point[j] + share * (at.x[j] - point[j]));
            falls[k] = at.objective - at.problem.objective(x);
        }
        return falls[0] > 0 && falls[1] - falls[0] >= LineProbe.UNDIMINISHED * falls[0];
    }

    /** The variables that lead a move, the furthest first. */
    static List<Integer> leaders(double[] move, double[] sizes) {
        return largestFirst(mainPart(move, sizes), 0);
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
        double largest = Vectors.maxNorm(sizes);
        positions.sort(Comparator.comparing(k -> (float) -Math.abs(sizes[k] / largest)));
        return positions;
    }
}
