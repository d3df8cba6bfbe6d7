package org.extremum.expression.internal.deduction;

import org.extremum.expression.graph.Nodes;

/** The work left to a deduction, which keeps it linear in the size of the graph. It gives up when none is left. */
final class Allowance {
    private static final long BASE = 1_000_000;
    private static final long PER_NODE = 20;

    private long left;

    Allowance(Nodes nodes) {
        left = BASE + PER_NODE * nodes.size();
    }

    /** Returns whether the work was within the allowance. */
    boolean spend(long work) {
        left -= work;
        return left >= 0;
    }

    boolean covers(long work) {
        return work <= left;
    }
}
