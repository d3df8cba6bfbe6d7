package org.extremum.algorithms.tree.internal.search;

import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Domains;

/**
 * A choice of branch: a column is at most {@code below}, or at least {@code above}.
 *
 * @param value where the relaxation had it
 * @param promise for a split that serves a term, how much was thought to ride on it; otherwise zero
 */
record Split(int column, double below, double above, double value, double promise) {
    static Split between(Domains domains, int column, double value) {
        return new Split(column, domains.below(column, value), domains.above(column, value), value, 0);
    }

    /** Of a range of separate values, next to one of them. */
    static Split beside(Box box, int column, double value, double promise) {
        Domains domains = box.domains();
        double below = domains.below(column, box.clamp(column, value));
        below = below >= box.upper(column) ? domains.previous(column, below) : below;
        return new Split(column, below, domains.next(column, below), value, promise);
    }

    /** The unit in which a branch's gain is remembered. */
    double distance(boolean up) {
        return promise > 0 ? promise : Math.abs((up ? above : below) - value) / (above - below);
    }

    void apply(Box box, boolean up) {
        box.restrict(column, up ? above : Double.NaN, up ? Double.NaN : below);
    }
}
