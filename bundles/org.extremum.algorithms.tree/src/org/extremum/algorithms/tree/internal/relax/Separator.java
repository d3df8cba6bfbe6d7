package org.extremum.algorithms.tree.internal.relax;

import java.util.List;
import java.util.Optional;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.CutList;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.core.formula.Interval;
import org.extremum.linalg.arrays.Vectors;

/** Finds rows that hold in a box and that the solution of a relaxation violates. For one thread. */
final class Separator {
    /** A term is met if its column is within this share of its value. */
    private static final double MET = 1e-9;

    /** A discrete column with this many times the coefficient of a continuous one can hide its error. */
    private static final double LOPSIDED = 1e6;

    private static final int TERM_WORK = 6;
    private static final int ESTIMATE_WORK = 120;

    private final Groundwork ground;
    private final Box box;
    private final double[] point;
    private final CutList cuts;
    private final Interval[] ranges;
    private final Interval[] adjoints;
    private final List<LinearRow> lopsided;
    private final RowSum sum;
    private final Optional<Calculus> calculus;
    private long work;

    Separator(Groundwork ground, Box box, double[] point) {
        this.ground = ground;
        this.box = box;
        this.point = point;
        cuts = new CutList(box, point);
        lopsided = ground.rows().stream().filter(row -> isLopsided(row, box)).toList();
        sum = new RowSum(box, point);
        calculus = Calculus.of(ground, box);
        ranges = new Interval[point.length];
        adjoints = new Interval[point.length];
    }

    private static boolean isLopsided(LinearRow row, Box box) {
        double discrete = 0;
        double continuous = Double.POSITIVE_INFINITY;
        for (int k = 0; k < row.columns().length; k++) {
            double size = Math.abs(row.values()[k]);
            if (box.domains().isContinuous(row.columns()[k])) {
                continuous = Math.min(continuous, size);
            } else {
                discrete = Math.max(discrete, size);
            }
        }
        return discrete > LOPSIDED * continuous;
    }

    long work() {
        return work + (calculus.isPresent() ? calculus.get().work() : 0);
    }

    /** By how much a term's column falls short of its value: zero if that is harmless, and NaN if it has no value. */
    double shortfall(Term term) {
        int column = term.result();
        if (term instanceof SumTerm
                || !ground.needs().includes(column, 1) && !ground.needs().includes(column, -1)) {
            return 0;
        }
        double value = term.value(point);
        double shortfall = value - point[column];
        if (!Double.isFinite(value)) {
            return Double.NaN;
        }
        boolean met = Math.abs(shortfall) <= MET * (Math.abs(value) + 1e-3 * Math.min(1, box.size(column)));
        return met || !ground.needs().includes(column, shortfall > 0 ? 1 : -1) ? 0 : shortfall;
    }

    /** The list is reused by the next call. */
    List<LinearRow> violated() {
        cuts.begin(false);
        for (Term term : ground.form().terms()) {
            double shortfall = shortfall(term);
            work += TERM_WORK;
            if (Double.isNaN(shortfall)) {
                estimateAllSides(term);
            } else if (shortfall != 0) {
                work += ESTIMATE_WORK;
                term.estimate(box, point, shortfall > 0 ? 1 : -1, cuts);
            }
        }
        addTangents();
        work += ground.needs().rowProducts().offer(box, point, cuts, sum);
        // With its fixed columns moved into the limit, a row with a large coefficient shows what that hid.
        for (LinearRow row : lopsided) {
            work += 4L * row.columns().length;
            cuts.atLeast(row.columns().clone(), row.values().clone(), row.lower());
            double[] negated = row.values().clone();
            Vectors.scale(-1, negated);
            cuts.atLeast(row.columns().clone(), negated, -row.upper());
        }
        for (LinearRow row : ground.pool()) {
            work += row.columns().length;
            cuts.offer(row);
        }
        return cuts.rows();
    }

    /** Cuts from derivatives over the whole box, which may narrow the box too. The list is reused by the next call. */
    List<LinearRow> byCalculus() {
        cuts.begin(false);
        if (calculus.isPresent()) {
            calculus.get().apply(point, cuts, sum);
        }
        return cuts.rows();
    }

    /** Rows for every term at the point, violated or not. */
    List<LinearRow> all() {
        cuts.begin(true);
        for (Term term : ground.form().terms()) {
            estimateAllSides(term);
        }
        addTangents();
        return cuts.rows();
    }

    private void estimateAllSides(Term term) {
        for (int side = -1; side <= 1; side += 2) {
            if (ground.needs().includes(term.result(), side)) {
                work += ESTIMATE_WORK;
                term.estimate(box, point, side, cuts);
            }
        }
    }

    private void addTangents() {
        for (Compound compound : ground.needs().compounds()) {
            work += (long) ESTIMATE_WORK / 2 * compound.size();
            compound.offerTangent(box, point, cuts, ranges, adjoints);
        }
    }
}
