package org.extremum.ampl.internal.syntax;

import org.eclipse.jdt.annotation.Nullable;

/**
 * An expression in braces such as <code>{i in S, (i, j) in ARCS: i != j}</code>. As a set, it holds the tuples of its
 * free components.
 *
 * @param slots where the values of the free components are kept, in order
 */
public record Indexing(Term[] terms, @Nullable Tree condition, int[] slots, int start, int end) implements Tree {
    /** The indexing of whatever has no subscripts: one empty tuple. */
    public static final Indexing NONE = new Indexing(new Term[0], null, new int[0], -1, -1);

    /**
     * One set to run over.
     *
     * @param components for each component of the set's tuples, the dummy that takes it or the value it must have
     * @param independent whether the set stays the same while the terms before it run
     */
    public record Term(Tree set, Component[] components, boolean independent) {
        /** Whether some component is given, so that only a slice of the set is visited. */
        public boolean isSlice() {
            for (Component component : components) {
                if (component.given() != null) {
                    return true;
                }
            }
            return false;
        }
    }

    /** Either a given value, or a slot with the name of its dummy, which is empty if it has none. */
    public record Component(@Nullable Tree given, int slot, String name) {}

    @Override
    public int dimension() {
        return slots.length;
    }

    /** Whether it is simply the Cartesian product of its sets. */
    public boolean isProduct() {
        for (Term term : terms) {
            if (!term.independent() || term.isSlice()) {
                return false;
            }
        }
        return condition == null;
    }
}
