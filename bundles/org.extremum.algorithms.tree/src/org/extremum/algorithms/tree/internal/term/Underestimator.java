package org.extremum.algorithms.tree.internal.term;

import java.util.Arrays;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Outward;

/**
 * Lines below {@code side} times a curve on an unbroken range. A slope may be chosen in plain arithmetic, since the
 * intercept that goes with it is found with intervals.
 */
final class Underestimator {
    /** Where the curve bends both ways, it is sampled and bounded on this many pieces. */
    private static final int PIECES = 12;

    /** How far a tangent that is too steep moves toward the gentlest one, in turn. */
    private static final double[] RETREATS = {1e-6, 1e-4, 1e-2, 0.1, 0.5, 0.9, 0.99, 0.999, 1};

    /** A tangent may be this much steeper than the sizes of its columns suggest. */
    private static final double STEEPEST = 1e8;

    private final CurveTerm term;
    private final int side;
    private final Box box;
    private final CutList cuts;
    private final int column;

    /** Where the operand lies and the curve is defined, rounded outward. */
    private final Interval range;

    private final double from;
    private final double to;
    private final double steepest;

    /** @param result the value that the relaxation gives the term's result */
    Underestimator(CurveTerm term, int side, Box box, CutList cuts, double result) {
        this.term = term;
        this.side = side;
        this.box = box;
        this.cuts = cuts;
        column = term.operands()[0];
        range = box.get(column).intersect(term.operand(term.curve().domain()));
        from = range.lower();
        to = range.upper();
        steepest = STEEPEST * Math.max(box.size(term.result()), Math.abs(result));
    }

    void offer(double wanted) {
        if (range.isEmpty()) {
            return;
        }
        double at = Math.max(from, Math.min(to, wanted));
        Interval curvature = curvature(range);
        if (from == to) {
            line(0, value(from).lower());
        } else if (curvature.isZero()) {
            through(at, slope(range));
        } else if (curvature.lower() >= 0) {
            if (!chord(at)) {
                tangent(at);
            }
        } else if (Double.isInfinite(to - from)) {
            ray();
        } else if (curvature.upper() <= 0) {
            secant();
        } else {
            envelope(at);
        }
    }

    private Interval value(double at) {
        return term.curve().image(term.argument(Interval.of(at))).times(side);
    }

    private Interval slope(Interval piece) {
        return term.curve().slope(term.argument(piece)).times(side * term.scale());
    }

    private Interval curvature(Interval piece) {
        return term.curve().curvature(term.argument(piece)).times(side);
    }

    private void line(double slope, double intercept) {
        cuts.estimate(side, term.result(), column, slope, intercept);
    }

    /** A convex curve on separate values lies above the line through two neighbours. */
    private boolean chord(double at) {
        Domains domains = box.domains();
        if (domains.isContinuous(column)) {
            return false;
        }
        double left = at < to ? domains.below(column, at) : domains.previous(column, at);
        double right = domains.next(column, left);
        Interval rise = value(right).minus(value(left));
        return through(left, rise.dividedBy(Interval.of(right).minus(Interval.of(left))));
    }

    private void tangent(double at) {
        Interval slopes = slope(Interval.of(at));
        if (through(at, slopes)) {
            return;
        }
        double end = slopes.isEmpty() ? (at - from < to - at ? to : from) : slopes.upper() > 0 ? from : to;
        double gentle = at * end < 0 ? 0 : Double.isFinite(end) ? end : at + Math.copySign(box.size(column), end);
        for (double share : RETREATS) {
            double nearer = box.clamp(column, at + share * (gentle - at));
            if (through(nearer, slope(Interval.of(nearer)))) {
                return;
            }
        }
    }

    /** Offers the line through a point with one of these slopes, all of which keep below the curve. */
    private boolean through(double at, Interval slopes) {
        double slope = slopes.lower() / 2 + slopes.upper() / 2;
        Interval value = value(at);
        double rise = Math.abs(slope) * Math.min(box.width(column), Math.max(box.size(column), Math.abs(at)));
        if (slopes.isEmpty() || value.isEmpty() || !(rise <= steepest)) {
            return false;
        }
        double intercept = Outward.addDown(value.lower(), -Outward.multiplyUp(slope, at));
        line(slope, Outward.addDown(intercept, -Reach.error(box, column, at, slopes, slope)));
        return true;
    }

    /** From the one end that there may be, with the slope that the curve never falls below. */
    private void ray() {
        Interval slopes = slope(range);
        if (Double.isFinite(from) && Double.isFinite(slopes.lower())) {
            through(from, Interval.of(slopes.lower()));
        } else if (Double.isFinite(to) && Double.isFinite(slopes.upper())) {
            through(to, Interval.of(slopes.upper()));
        }
    }

    private void secant() {
        Interval left = endValue(from);
        Interval right = endValue(to);
        double slope = (right.lower() - left.lower()) / (to - from);
        if (Double.isFinite(slope)) {
            line(slope, Math.min(gap(left, slope, from), gap(right, slope, to)));
        }
    }

    /** Rounding may leave an end of the range just outside the domain. */
    private Interval endValue(double end) {
        Interval argument = term.argument(Interval.of(end));
        Interval domain = term.curve().domain();
        Interval moved = new Interval(
                Math.min(Math.max(argument.lower(), domain.lower()), domain.upper()),
                Math.max(Math.min(argument.upper(), domain.upper()), domain.lower()));
        return term.curve().image(moved).times(side);
    }

    /** The height above a line through the origin, allowing for an end that was moved by rounding. */
    private static double gap(Interval value, double slope, double at) {
        return Outward.addDown(value.lower(), -Outward.multiplyUp(slope, at) - 8 * Math.ulp(slope * at));
    }

    private void envelope(double at) {
        double slope = hullSlope(at);
        if (!Double.isFinite(slope)) {
            return;
        }
        double intercept = Double.POSITIVE_INFINITY;
        for (int k = 0; k < PIECES; k++) {
            intercept = Math.min(intercept, least(new Interval(knot(k), knot(k + 1)), slope));
        }
        line(slope, intercept);
    }

    private double knot(int k) {
        return k == PIECES ? to : Math.min(to, from + (to - from) * k / PIECES);
    }

    /** The slope at a point of the convex hull of the samples. */
    private double hullSlope(double at) {
        double[] heights = new double[PIECES + 1];
        Arrays.setAll(heights, k -> side * term.curve().value(term.scale() * knot(k) + term.shift()));
        int left = 0;
        while (true) {
            int best = left + 1;
            double least = Double.POSITIVE_INFINITY;
            for (int k = left + 1; k <= PIECES; k++) {
                double slope = (heights[k] - heights[left]) / (knot(k) - knot(left));
                if (slope <= least) {
                    least = slope;
                    best = k;
                }
            }
            if (best == PIECES || knot(best) >= at) {
                Interval there = Interval.of(at);
                return best == left + 1 && curvature(there).lower() > 0
                        ? slope(there).lower()
                        : least;
            }
            left = best;
        }
    }

    /** A lower bound on the curve less a line through the origin. */
    private double least(Interval piece, double slope) {
        double atLeft = gap(endValue(piece.lower()), slope, piece.lower());
        double atRight = gap(endValue(piece.upper()), slope, piece.upper());
        Interval curvature = curvature(piece);
        Interval slopes = slope(piece).minus(Interval.of(slope));
        if (curvature.upper() <= 0 || !slopes.changesSign()) {
            return Math.min(atLeft, atRight);
        }
        Interval width = Interval.of(piece.upper()).minus(Interval.of(piece.lower()));
        // A curve sags below its chord by at most an eighth of its curvature times the square of the width.
        Interval sag = width.times(term.scale()).square().times(curvature.upper() / 8);
        Interval values = term.curve().image(term.argument(piece)).times(side);
        return Math.max(
                Outward.addDown(Math.min(atLeft, atRight), -sag.upper()),
                values.minus(piece.times(slope)).lower());
    }
}
