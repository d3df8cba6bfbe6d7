package org.extremum.core.toolkit;

import org.extremum.core.Bounds;
import org.extremum.core.Quantities;

/** Where a variable or a constraint stands in relation to its bounds. */
public enum Activity {
    /** It has no bounds. */
    FREE(""),
    /** It is clear of its bounds. */
    INACTIVE(""),
    LOWER("active at lower"),
    UPPER("active at upper"),
    /** An equality that holds, or a fixed variable. */
    EQUAL("active"),
    VIOLATED("violated"),
    /** It could not be evaluated. */
    UNDEFINED("undefined");

    private final String label;

    Activity(String label) {
        this.label = label;
    }

    /** The mark that a table shows; empty where there is nothing to point out. */
    public String label() {
        return label;
    }

    public boolean isActive() {
        return this == LOWER || this == UPPER || this == EQUAL;
    }

    /** Whether it keeps the point from being feasible. */
    public boolean isFault() {
        return this == VIOLATED || this == UNDEFINED;
    }

    /** @param tolerance the violation allowed, relative to the size of the bound where that exceeds one */
    public static Activity of(Quantities quantities, int index, double tolerance) {
        Bounds bounds = quantities.bounds();
        double value = quantities.value(index);
        if (!Double.isFinite(value)) {
            return UNDEFINED;
        }
        if (bounds.isFree(index)) {
            return FREE;
        }
        boolean nearerLower = value - bounds.lower(index) <= bounds.upper(index) - value;
        double bound = nearerLower ? bounds.lower(index) : bounds.upper(index);
        double slack = quantities.slack(index);
        if (!(BoundDistances.relative(slack, bound) >= -tolerance)) {
            return VIOLATED;
        }
        if (bounds.isFixed(index)) {
            return EQUAL;
        }
        // A narrow range shows that the quantity is small by nature.
        double width = bounds.upper(index) - bounds.lower(index);
        double relativeSlack = Math.max(BoundDistances.relative(slack, bound), slack > 0 ? slack / width : 0);
        // An interior method stops just short of an active bound, and shows it by a dual larger than the gap.
        boolean pressed = relativeSlack <= Math.sqrt(tolerance) && Math.abs(quantities.dual(index)) > slack;
        // A bound in nanofarads is no zero.
        boolean clear = relativeSlack > tolerance || (bound != 0 && slack > Math.abs(bound) / 2);
        if (clear && !pressed) {
            return INACTIVE;
        }
        return nearerLower ? LOWER : UPPER;
    }
}
