package org.extremum.algorithms.tree.internal.search;

import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.tree.internal.relax.Vertex;

/**
 * A part of the box that is still to be searched. Immutable.
 *
 * @param trail the bounds of its parent
 * @param split how the parent was split, unless it is the top of a tree
 * @param up which half it is
 * @param bound no point in it has a lower objective
 * @param estimate a guess at the objective of its best point
 * @param inherited the value of the parent's linear program
 */
record Node(
        Trail trail,
        Vertex vertex,
        @Nullable Split split,
        boolean up,
        int depth,
        double bound,
        double estimate,
        double inherited) {
    static Node top(Trail trail, Vertex vertex, double bound) {
        return new Node(trail, vertex, null, false, 0, bound, bound, bound);
    }

    long bytes() {
        return 128 + vertex.bytes() + 2 * trail.bytes();
    }
}
