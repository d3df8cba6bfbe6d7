package org.extremum.algorithms.tree.internal.search;

import org.extremum.algorithms.tree.internal.form.Affine;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Reach;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.core.toolkit.Searches;

/**
 * What the best point so far makes of a bound. Immutable.
 *
 * @param best its objective, or infinity
 * @param gap the relative gap that counts as closed
 * @param floor the size below which an objective counts as near zero
 * @param spread how much the objective varies over the whole box
 * @param step the objective's values are {@code offset} plus multiples of this, or it is zero
 */
record Goal(double best, double gap, double floor, double spread, double step, double offset) {
    /** The core measures the gap from a point that it has finished, and so may find it a little wider. */
    private static final double MARGIN = 0.95;

    private static final double LEAST_GAP = 1e-9;
    private static final double SLACK = 1e-6;

    static Goal of(Form form, double best, double gap) {
        Box box = form.box();
        for (Term term : form.terms()) {
            box.narrow(term.result(), term.image(box::get));
        }
        Affine objective = form.objective();
        double spread = 0;
        boolean whole = true;
        for (int k = 0; k < objective.columns().length; k++) {
            int j = objective.columns()[k];
            spread += Math.abs(objective.factors()[k]) * Math.min(box.width(j), Reach.of(box, j, 0));
            whole &= box.domains().isWhole(j);
        }
        return new Goal(
                best,
                gap,
                Searches.NEAR_ZERO * Math.min(1, spread),
                spread,
                whole ? objective.step() : 0,
                objective.constant());
    }

    Goal withBest(double objective) {
        return new Goal(Math.min(best, objective), gap, floor, spread, step, offset);
    }

    /** With a gap that is relative however small the objective is. */
    Goal strict(double relative) {
        return new Goal(best, relative, 0, spread, step, offset);
    }

    /** Whether the best objective is small, and yet more than the rounding error of a zero. */
    boolean isSmallButReal() {
        return Math.abs(best) < floor && Math.abs(best) > 1e-11 * floor;
    }

    boolean hasPoint() {
        return best < Double.POSITIVE_INFINITY;
    }

    /** A point whose objective is above this is no better than the best. */
    double cutoff() {
        if (step == 0 || !hasPoint()) {
            return best;
        }
        double steps = Math.ceil((best - offset) / step - slack(best)) - 1;
        return Math.min(best, offset + step * (steps + slack(best)));
    }

    private double slack(double value) {
        return SLACK + 1e-12 * (Math.abs(value) + Math.abs(offset)) / step;
    }

    /** A bound, raised to the next value that the objective can have. */
    double lift(double bound) {
        if (step == 0 || Double.isInfinite(bound)) {
            return bound;
        }
        return Math.max(bound, offset + step * Math.ceil((bound - offset) / step - slack(bound)));
    }

    /** How far below the best a bound may stay. Neither small units nor a large constant make it generous. */
    double tolerance() {
        double size = Math.max(Math.min(Math.abs(best), spread), floor);
        return MARGIN * Math.max(gap, LEAST_GAP) * size + 1e-13 * Math.abs(best);
    }

    boolean isMetBy(double bound) {
        return hasPoint() ? bound >= best - tolerance() : bound == Double.POSITIVE_INFINITY;
    }
}
