package org.extremum.algorithms.tree.internal.relax;

import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Outward;

/** Where a column lies while a binary column is 0, and where while it is 1. */
public record Implication(int binary, int column, Interval off, Interval on) {
    public Interval range(boolean isOn) {
        return isOn ? on : off;
    }

    /** The column's lower (side -1) or upper (side +1) bound is this plus the {@link #slope} times the binary. */
    public double base(int side) {
        return side > 0 ? off.upper() : off.lower();
    }

    public double slope(int side) {
        return side > 0 ? Outward.addUp(on.upper(), -off.upper()) : Outward.addDown(on.lower(), -off.lower());
    }

    /** Whether that bound is finite and depends on the binary. */
    public boolean bounds(int side) {
        double atOn = side > 0 ? on.upper() : on.lower();
        return atOn != base(side) && Double.isFinite(atOn - base(side));
    }
}
