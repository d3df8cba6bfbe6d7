package org.extremum.algorithms.tree.internal.term;

import org.extremum.core.Integrality;

/** The values that each column may take, apart from its bounds. */
public final class Domains {
    /** How far a bound that was computed may overshoot an allowed value, and still be taken to allow it. */
    private static final double SLACK = 1e-9;

    private final Kind[] kinds;
    private final Integrality lists;

    /** What a column's values are, and whether the search has to see to that. */
    public enum Kind {
        CONTINUOUS,
        /** Whole because its operands are. */
        IMPLIED,
        WHOLE,
        LISTED
    }

    /** @param lists the values of the listed columns */
    public Domains(Kind[] kinds, Integrality lists) {
        this.kinds = kinds;
        this.lists = lists;
    }

    public int size() {
        return kinds.length;
    }

    public boolean isContinuous(int column) {
        return kinds[column] == Kind.CONTINUOUS;
    }

    public boolean isWhole(int column) {
        return kinds[column] == Kind.WHOLE || kinds[column] == Kind.IMPLIED;
    }

    /** Whether a value between two allowed ones calls for a branch. */
    public boolean isDecision(int column) {
        return kinds[column] == Kind.WHOLE || kinds[column] == Kind.LISTED;
    }

    /** The greatest allowed value that is at most {@code value}. */
    public double below(int column, double value) {
        return switch (kinds[column]) {
            case CONTINUOUS -> value;
            case LISTED -> lists.below(column, value);
            default -> Math.floor(value);
        };
    }

    /** The least allowed value that is at least {@code value}. */
    public double above(int column, double value) {
        return switch (kinds[column]) {
            case CONTINUOUS -> value;
            case LISTED -> lists.above(column, value);
            default -> Math.ceil(value) + 0.0;
        };
    }

    public double nearest(int column, double value) {
        double below = below(column, value);
        double above = above(column, value);
        return value - below <= above - value ? below : above;
    }

    /** The least allowed value that is greater than {@code value}. */
    public double next(int column, double value) {
        return above(column, Math.nextUp(value));
    }

    /** The greatest allowed value that is less than {@code value}. */
    public double previous(int column, double value) {
        return below(column, Math.nextDown(value));
    }

    /** From 0 at the allowed value below to 1 at the one above. */
    public double fraction(int column, double value) {
        double below = below(column, value);
        double span = above(column, value) - below;
        return span > 0 && span < Double.POSITIVE_INFINITY ? (value - below) / span : 0;
    }

    double roundLower(int column, double bound) {
        return isContinuous(column) || Double.isInfinite(bound) ? bound : above(column, bound - slack(column, bound));
    }

    double roundUpper(int column, double bound) {
        return isContinuous(column) || Double.isInfinite(bound) ? bound : below(column, bound + slack(column, bound));
    }

    private double slack(int column, double bound) {
        double relative = SLACK * Math.abs(bound);
        return kinds[column] == Kind.LISTED ? relative : Math.min(0.25, SLACK + relative);
    }
}
