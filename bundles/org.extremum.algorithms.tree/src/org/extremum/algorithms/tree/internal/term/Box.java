package org.extremum.algorithms.tree.internal.term;

import java.util.Arrays;
import org.extremum.core.formula.Interval;

/** Bounds on every column, with a list of those that have changed since they were last propagated. */
public final class Box {
    /** Narrowing by less than this share of the width, or of the bound's size, is not worth following up. */
    private static final double WORTHWHILE = 0.01;

    /** Bounds that cross by this share of their size differ by the rounding of the data. */
    private static final double ROUNDING = 1e-12;

    /** A range that is this narrow for its column is left alone. */
    private static final double GRAIN = 1e-10;

    private static final double LARGEST_GUESS = 1e3;

    private final Domains domains;
    private final double[] lower;
    private final double[] upper;
    private final double[] sizes;
    private final int[] changed;
    private final boolean[] isChanged;
    private int changedCount;
    private boolean empty;

    /** @param sizes the order of magnitude of each column */
    public Box(Domains domains, double[] sizes) {
        this.domains = domains;
        this.sizes = sizes;
        lower = new double[domains.size()];
        upper = new double[domains.size()];
        changed = new int[domains.size()];
        isChanged = new boolean[domains.size()];
        Arrays.fill(lower, Double.NEGATIVE_INFINITY);
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
    }

    /** The order of magnitude of a column that lies in a range. Far bounds say little of it. */
    public static double sizeOf(Interval range) {
        double size = Math.min(range.greatestMagnitude(), LARGEST_GUESS * Math.max(1, range.leastMagnitude()));
        return Double.isInfinite(range.greatestMagnitude()) || size == 0 ? Math.max(1, range.leastMagnitude()) : size;
    }

    public Box copy() {
        Box copy = new Box(domains, sizes);
        copy.become(this);
        return copy;
    }

    /** A copy whose columns' sizes are taken from these bounds. */
    public Box resized() {
        double[] fitting = new double[sizes.length];
        Arrays.setAll(fitting, j -> sizeOf(get(j)));
        Box copy = new Box(domains, fitting);
        copy.become(this);
        return copy;
    }

    /** A point well inside, which keeps near zero where a bound is far. */
    public double[] middle() {
        double[] middle = new double[lower.length];
        for (int j = 0; j < middle.length; j++) {
            double nearest = clamp(j, 0);
            double reach = 2 * (sizes[j] + Math.abs(nearest));
            middle[j] = clamp(j, nearest - reach) / 2 + clamp(j, nearest + reach) / 2;
        }
        return middle;
    }

    /** Sets bounds as they are, wider ones too, and lists no change. */
    public void suppose(int column, double from, double to) {
        lower[column] = from;
        upper[column] = to;
    }

    /** Takes another box's bounds, which count as propagated. */
    public void become(Box other) {
        System.arraycopy(other.lower, 0, lower, 0, lower.length);
        System.arraycopy(other.upper, 0, upper, 0, upper.length);
        empty = other.empty;
        forgetChanges();
    }

    public Domains domains() {
        return domains;
    }

    public int columnCount() {
        return lower.length;
    }

    public double lower(int column) {
        return lower[column];
    }

    public double upper(int column) {
        return upper[column];
    }

    /** The lower bounds themselves, to be read only. */
    public double[] lowers() {
        return lower;
    }

    /** The upper bounds themselves, to be read only. */
    public double[] uppers() {
        return upper;
    }

    public Interval get(int column) {
        return new Interval(lower[column], upper[column]);
    }

    public double width(int column) {
        return upper[column] - lower[column];
    }

    public double size(int column) {
        return sizes[column];
    }

    public double clamp(int column, double value) {
        return value < lower[column] ? lower[column] : value > upper[column] ? upper[column] : value;
    }

    public boolean isFixed(int column) {
        return lower[column] == upper[column];
    }

    public boolean isBinary(int column) {
        return lower[column] == 0 && upper[column] == 1 && domains.isWhole(column);
    }

    /** Whether the range is too narrow to be split. */
    public boolean isThin(int column) {
        double magnitude = Math.max(-lower[column], upper[column]);
        return domains.isContinuous(column)
                ? magnitude < Double.POSITIVE_INFINITY && width(column) <= GRAIN * (magnitude + 1e-6 * sizes[column])
                : isFixed(column);
    }

    public boolean isEmpty() {
        return empty;
    }

    public void setEmpty() {
        empty = true;
    }

    public void narrow(int column, Interval range) {
        if (range.isEmpty()) {
            empty = true;
        } else {
            narrow(column, range.lower(), range.upper());
        }
    }

    /** Takes the bounds that are worth it. A limit that is NaN says nothing. */
    public void narrow(int column, double from, double to) {
        double least = from > lower[column] && isGain(column, lower[column], from) ? from : Double.NaN;
        double most = to < upper[column] && isGain(column, upper[column], to) ? to : Double.NaN;
        restrict(column, least, most);
    }

    private boolean isGain(int column, double old, double bound) {
        double step = Math.abs(bound - old);
        return !domains.isContinuous(column)
                || step > width(column)
                || step >= WORTHWHILE * Math.min(width(column), old == 0 ? sizes[column] : Math.abs(old))
                        && !isThin(column);
    }

    /** Takes the bounds, however little they gain. */
    public void restrict(int column, double from, double to) {
        if (from > lower[column]) {
            double bound = domains.roundLower(column, from);
            empty |= crosses(column, bound, upper[column]);
            if (bound > lower[column] && !isFixed(column)) {
                lower[column] = Math.min(bound, upper[column]);
                touch(column);
            }
        }
        if (to < upper[column]) {
            double bound = domains.roundUpper(column, to);
            empty |= crosses(column, lower[column], bound);
            if (bound < upper[column] && !isFixed(column)) {
                upper[column] = Math.max(bound, lower[column]);
                touch(column);
            }
        }
    }

    private boolean crosses(int column, double from, double to) {
        double excess = from - to;
        return from == Double.POSITIVE_INFINITY
                || to == Double.NEGATIVE_INFINITY
                || excess > (domains.isContinuous(column) ? ROUNDING * Math.min(Math.abs(from), Math.abs(to)) : 0);
    }

    /** Lists a column as changed. */
    public void touch(int column) {
        if (!isChanged[column]) {
            isChanged[column] = true;
            changed[changedCount++] = column;
        }
    }

    public boolean hasChanges() {
        return changedCount > 0;
    }

    /** Takes a column off the list of those that have changed. */
    public int takeChange() {
        int column = changed[--changedCount];
        isChanged[column] = false;
        return column;
    }

    public void forgetChanges() {
        while (hasChanges()) {
            takeChange();
        }
    }
}
