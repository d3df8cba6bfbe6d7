package org.extremum.algorithms.tree.internal.search;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Relaxation;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.linalg.arrays.Vectors;

/** Chooses a range to split, so that the terms that the relaxation gets wrong are estimated better. */
final class SpatialBranching {
    /** How far a split is drawn from the relaxation's point to the middle. */
    private static final double PULL = 0.25;

    /** The power of its remaining range by which an operand is favoured. One factor of a product may be enough. */
    private static final double EVENNESS = 0.3;

    /** What a column's errors count for if splitting it has never gained anything. */
    private static final double LEAST_TRUST = 0.002;

    /** A range that is this many times its nearer end's size is split by ratio, and not by length. */
    private static final double WIDE = 1e3;

    /** The search does not follow a column that has no bound beyond this many times its size. */
    private static final double HORIZON = 1e9;

    private final Groundwork ground;
    private final Box box;
    private final Relaxation relaxation;
    private final Pseudocosts pseudocosts;
    private final double[] scores;
    private final double[] edges;
    private final double[] errors;

    SpatialBranching(Groundwork ground, Box box, Relaxation relaxation, Pseudocosts pseudocosts) {
        this.ground = ground;
        this.box = box;
        this.relaxation = relaxation;
        this.pseudocosts = pseudocosts;
        scores = new double[box.columnCount()];
        edges = new double[box.columnCount()];
        errors = new double[ground.form().terms().length];
    }

    /** Whether some term is wrong in a way that no cut can mend. */
    boolean isCalledFor() {
        for (Term term : ground.form().terms()) {
            if (error(term, false) > 0) {
                return true;
            }
        }
        return false;
    }

    private double error(Term term, boolean convexToo) {
        double shortfall = relaxation.shortfall(term);
        int side = shortfall > 0 ? 1 : -1;
        if (Double.isNaN(shortfall)) {
            return convexToo || ground.needs().callsForBranching(term, box) ? box.size(term.result()) : 0;
        }
        boolean counts = shortfall != 0
                && (convexToo || ground.needs().restsOnTerm(term.result(), side) && !term.isConvex(box, side));
        return counts ? Math.abs(shortfall) : 0;
    }

    /**
     * Null if no wrong term has an operand that can be split.
     *
     * @param convexToo whether to serve also the terms that cuts should have mended
     */
    @Nullable
    Split choose(boolean convexToo) {
        Term[] terms = ground.form().terms();
        double priced = 0;
        double relative = 0;
        for (int k = 0; k < terms.length; k++) {
            errors[k] = error(terms[k], convexToo);
            priced += errors[k] * relaxation.price(terms[k].result());
            relative += errors[k] / scale(terms[k].result());
        }
        clear();
        for (int k = 0; k < terms.length; k++) {
            if (errors[k] > 0) {
                int result = terms[k].result();
                double byPrice = priced > 0 ? errors[k] * relaxation.price(result) / priced : 0;
                credit(terms[k], byPrice + errors[k] / scale(result) / relative);
            }
        }
        return best();
    }

    /** The operands of the wrong terms that can be split, the most to blame first. */
    int[] culprits() {
        choose(false);
        return IntStream.range(0, scores.length)
                .filter(j -> scores[j] > 0)
                .boxed()
                .sorted((one, other) -> Double.compare(scores[other], scores[one]))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    /**
     * For a box whose relaxation gives nothing to go by, as when it is wrong only within its tolerances. Null if no
     * operand of these terms can be split.
     */
    @Nullable
    Split widest(Predicate<Term> suspect) {
        clear();
        for (Term term : ground.form().terms()) {
            if (!(term instanceof SumTerm) && suspect.test(term)) {
                for (int operand : term.operands()) {
                    scores[operand] = canSplit(operand) ? share(operand) : 0;
                }
            }
        }
        return best();
    }

    private void clear() {
        Vectors.clear(scores);
        Arrays.fill(edges, Double.NaN);
    }

    private double scale(int column) {
        double width = ground.box().width(column);
        return width > 0 ? Math.min(width, 2 * box.size(column)) : box.size(column);
    }

    /** How much of a column's range is left. */
    private double share(int column) {
        return Math.pow(
                Math.min(box.width(column) / scale(column), Double.isInfinite(box.width(column)) ? 100 : 10), EVENNESS);
    }

    private void credit(Term term, double weight) {
        double total = 0;
        for (int operand : term.operands()) {
            total += canSplit(operand) ? share(operand) : 0;
        }
        for (int k = 0; k < term.operands().length; k++) {
            int operand = term.operands()[k];
            if (canSplit(operand)) {
                scores[operand] += weight * share(operand) / total;
                double edge = term.edge(box, k);
                edges[operand] = isWellInside(operand, edge) ? edge : edges[operand];
            }
        }
    }

    private boolean isWellInside(int column, double value) {
        double margin = 1e-9 * Math.abs(value);
        return value - margin > box.lower(column) && value + margin < box.upper(column);
    }

    private boolean canSplit(int column) {
        return !box.isThin(column) && !isBeyondHorizon(column);
    }

    private boolean isBeyondHorizon(int column) {
        return Double.isInfinite(box.width(column)) && Math.abs(box.clamp(column, 0)) > HORIZON * box.size(column);
    }

    private @Nullable Split best() {
        int best = -1;
        double highest = 0;
        for (int j = 0; j < scores.length; j++) {
            if (scores[j] > 0) {
                double learnt = Math.sqrt(pseudocosts.gain(j, false) * pseudocosts.gain(j, true));
                double merit = scores[j] * (LEAST_TRUST + learnt / pseudocosts.average());
                best = best < 0 || merit > highest ? j : best;
                highest = Math.max(highest, merit);
            }
        }
        if (best < 0) {
            return null;
        }
        double value = relaxation.point()[best];
        double at = Double.isNaN(edges[best]) ? place(best, value) : edges[best];
        if (box.domains().isContinuous(best)) {
            return new Split(best, at, at, value, scores[best]);
        }
        Split split = Split.beside(box, best, at, scores[best]);
        return new Split(best, split.below(), split.above(), value, scores[best]);
    }

    private double place(int column, double value) {
        double lower = box.lower(column);
        double upper = box.upper(column);
        double near = box.clamp(column, 0);
        double unit = Math.max(Math.abs(near), Math.min(1, box.size(column)));
        if (upper - lower <= WIDE * Math.max(unit, box.size(column))) {
            return value + PULL * (lower / 2 + upper / 2 - value);
        }
        if (lower < 0 && upper > 0) {
            return 0;
        }
        double step = Math.min(Math.max(2 * Math.abs(value - near), 9 * unit), 100 * Math.max(unit, box.size(column)));
        return upper > 0 ? near + step : near - step;
    }

    void learn(Split split, boolean up, double share, Harvest harvest) {
        Pseudocosts.Lesson lesson = new Pseudocosts.Lesson(split.column(), up, share / Math.max(split.promise(), 0.05));
        pseudocosts.learn(lesson);
        harvest.spatialLessons.add(lesson);
    }
}
