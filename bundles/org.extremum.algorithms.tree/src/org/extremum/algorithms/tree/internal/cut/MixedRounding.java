package org.extremum.algorithms.tree.internal.cut;

import java.util.ArrayList;
import java.util.List;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.relax.Implication;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.core.formula.Outward;

/**
 * Complemented mixed-integer rounding of a sum of rows, after Marchand and Wolsey. The multipliers may be any numbers:
 * the cut is valid in spite of rounding, in the manner of Cook, Dash, Fukasawa and Goycoolea.
 */
final class MixedRounding {
    private static final double LEAST_FRACTION = 0.02;
    private static final double GREATEST_FRACTION = 0.98;
    private static final double GREATEST_LIMIT = 1e7;
    private static final int MOST_DIVISORS = 6;
    private static final int HALVINGS = 3;
    private static final int MOST_COMPLEMENTS = 10;

    /** Covers the rounding in the fraction of a coefficient. */
    private static final double MARGIN = 8 * Math.ulp(1.0);

    /** How far a computed limit of a whole activity may fall short of the whole number that it means. */
    private static final double SLACK = 1e-9;

    private final Gauge gauge;
    private final Box box;
    private final VariableBounds bounds;
    private final Selection selection;
    private final Combination sum;
    private final Combination cut;
    private final List<Part> wholes = new ArrayList<>();
    private final List<Part> others = new ArrayList<>();

    /** The whole columns that are at neither bound. */
    private final List<Part> inner = new ArrayList<>();

    private double limit;
    private double otherActivity;
    private double otherSquares;

    MixedRounding(Gauge gauge, VariableBounds bounds, Selection selection) {
        this.gauge = gauge;
        this.bounds = bounds;
        this.selection = selection;
        box = gauge.box();
        sum = new Combination(gauge);
        cut = new Combination(gauge);
    }

    void begin() {
        sum.clear();
        wholes.clear();
        others.clear();
        inner.clear();
        otherActivity = 0;
        otherSquares = 0;
    }

    /** Adds a multiple of the equation between a row, its nearer limit and its slack. */
    void add(double multiplier, LinearRow row) {
        sum.add(multiplier, row);
        if (row.lower() == row.upper()) {
            sum.addConstant(-multiplier * row.upper());
            return;
        }
        double activity = gauge.activity(row);
        Part slack = new Part();
        slack.row = row;
        slack.whole = isWhole(row);
        slack.sign = activity - row.lower() < row.upper() - activity ? 1 : -1;
        double most = slack.sign > 0 ? -row.lower() : row.upper();
        slack.base = -slack.sign * (slack.whole ? Math.floor(most + SLACK * (1 + Math.abs(most))) : most);
        slack.coefficient = -multiplier * slack.sign;
        slack.distance = slack.sign * (activity - slack.base);
        slack.unit = gauge.norm(row);
        sum.addConstant(-multiplier * slack.base);
        keep(slack);
    }

    private boolean isWhole(LinearRow row) {
        for (int k = 0; k < row.columns().length; k++) {
            if (!box.domains().isWhole(row.columns()[k]) || row.values()[k] != Math.rint(row.values()[k])) {
                return false;
            }
        }
        return true;
    }

    private void keep(Part part) {
        if (part.whole) {
            wholes.add(part);
        } else if (part.coefficient < 0) {
            others.add(part);
            otherActivity += part.coefficient * part.distance;
            otherSquares += part.coefficient * part.unit * part.coefficient * part.unit;
        }
    }

    /**
     * Offers the best cut that it finds. False if none is worth having.
     *
     * @param substituting whether bounds that depend on a binary are used, which yields flow covers
     * @param longest the most entries that the cut may have
     */
    boolean round(boolean substituting, int longest) {
        gauge.spend(30 + 12L * sum.count());
        for (int k = 0; k < sum.count(); k++) {
            if (!box.domains().isWhole(sum.column(k))) {
                shiftContinuous(sum.column(k), substituting);
            }
        }
        double shift = 0;
        for (int k = 0; k < sum.count(); k++) {
            shift += box.domains().isWhole(sum.column(k)) ? shiftWhole(sum.column(k)) : 0;
        }
        limit = sum.limit() - shift;
        double divisor = Double.isFinite(limit) ? chooseDivisor() : 0;
        return divisor > 0 && offer(divisor, longest);
    }

    private boolean isDropped(int column) {
        boolean dropped = box.isThin(column) || sum.hasCancelled(column);
        if (dropped) {
            sum.drop(column);
        }
        return dropped;
    }

    private void shiftContinuous(int column, boolean substituting) {
        if (isDropped(column)) {
            return;
        }
        double value = sum.value(column);
        double below = substituting ? bounds.distance(column, -1) : gauge.point()[column] - box.lower(column);
        double above = substituting ? bounds.distance(column, 1) : box.upper(column) - gauge.point()[column];
        boolean tie = Math.abs(below - above) <= Gauge.NEAR * gauge.unit(column);
        Part part = measured(column, tie ? value > 0 : below < above);
        Implication implication = substituting ? bounds.tightest(column, -part.sign) : null;
        if (implication != null) {
            part.binary = implication.binary();
            part.base = implication.base(-part.sign);
            part.slope = implication.slope(-part.sign);
            part.distance = bounds.distance(column, -part.sign);
            sum.add(part.binary, value * part.slope);
        }
        sum.addConstant(value * part.base);
        keep(part);
    }

    /** Returns what the column contributes at the bound from which it is measured. */
    private double shiftWhole(int column) {
        if (isDropped(column)) {
            return 0;
        }
        double at = gauge.point()[column];
        Part part = measured(column, at - box.lower(column) <= box.upper(column) - at);
        part.whole = true;
        keep(part);
        if (part.distance > Gauge.NEAR) {
            inner.add(part);
        }
        return sum.value(column) * part.base;
    }

    private Part measured(int column, boolean fromLower) {
        Part part = new Part();
        part.column = column;
        part.sign = fromLower ? 1 : -1;
        part.base = fromLower ? box.lower(column) : box.upper(column);
        part.coefficient = part.sign * sum.value(column);
        part.distance = part.sign * (gauge.point()[column] - part.base);
        part.unit = gauge.unit(column);
        return part;
    }

    /** Zero if none gives a violated cut. It also complements the columns for which that is better. */
    private double chooseDivisor() {
        inner.sort((one, other) -> Double.compare(other.distance, one.distance));
        double[] tried = new double[MOST_DIVISORS];
        double best = 0;
        double divisor = 0;
        for (int k = 0, count = 0; k < inner.size() && count < MOST_DIVISORS; k++) {
            double trial = Math.abs(inner.get(k).coefficient);
            if (!isAmong(trial, tried)) {
                tried[count++] = trial;
                double efficacy = efficacy(trial);
                divisor = efficacy > best ? trial : divisor;
                best = Math.max(best, efficacy);
            }
        }
        double trial = divisor;
        for (int k = 0; k < HALVINGS && divisor > 0; k++) {
            trial /= 2;
            double efficacy = efficacy(trial);
            divisor = efficacy > best ? trial : divisor;
            best = Math.max(best, efficacy);
        }
        for (int k = 0; k < Math.min(inner.size(), MOST_COMPLEMENTS) && divisor > 0; k++) {
            best = complementIfBetter(inner.get(k), divisor, best);
        }
        return divisor;
    }

    private static boolean isAmong(double value, double[] list) {
        for (double other : list) {
            if (Math.abs(other - value) <= Gauge.NEAR * value) {
                return true;
            }
        }
        return false;
    }

    private double complementIfBetter(Part part, double divisor, double best) {
        if (box.width(part.column) > GREATEST_LIMIT) {
            return best;
        }
        limit += part.complement(box);
        double efficacy = efficacy(divisor);
        if (efficacy <= best) {
            limit += part.complement(box);
        }
        return Math.max(best, efficacy);
    }

    private double efficacy(double divisor) {
        double scaled = limit / divisor;
        double fraction = scaled - Math.floor(scaled);
        if (!isUsable(scaled, fraction)) {
            return 0;
        }
        double factor = 1 / (divisor * (1 - fraction));
        double excess = factor * otherActivity - Math.floor(scaled);
        double squares = factor * factor * otherSquares;
        for (Part part : wholes) {
            double value = rounded(part.coefficient / divisor, fraction);
            excess += value * part.distance;
            squares += value * value;
        }
        gauge.spend(10 + 3L * wholes.size());
        return excess > Gauge.NEAR && squares > 0 ? excess / Math.sqrt(squares) : 0;
    }

    private static boolean isUsable(double scaled, double fraction) {
        return fraction >= LEAST_FRACTION && fraction <= GREATEST_FRACTION && Math.abs(scaled) < GREATEST_LIMIT;
    }

    private static double rounded(double coefficient, double fraction) {
        double floor = Math.floor(coefficient);
        double surplus = coefficient - floor - fraction - MARGIN;
        return surplus > 0 ? floor + surplus / (1 - fraction) : floor;
    }

    private boolean offer(double divisor, int longest) {
        for (Part part : wholes) {
            sum.addConstant(part.row == null ? part.coefficient * part.sign * part.base : 0);
        }
        double scaled = Math.nextUp(sum.limit() / divisor);
        double fraction = Outward.addUp(scaled, -Math.floor(scaled));
        if (!isUsable(scaled, fraction)) {
            return false;
        }
        cut.clear();
        cut.addConstant(-Math.floor(scaled));
        for (Part part : wholes) {
            part.addTo(cut, rounded(part.coefficient / divisor, fraction));
        }
        for (Part part : others) {
            part.addTo(cut, part.coefficient / divisor / (1 - fraction));
        }
        LinearRow row = cut.toRow();
        return row.columns().length <= longest && selection.offer(row);
    }
}
