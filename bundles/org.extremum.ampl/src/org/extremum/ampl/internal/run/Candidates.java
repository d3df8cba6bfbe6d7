package org.extremum.ampl.internal.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.Slices;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;

/**
 * Finds the members of a set that can meet an indexing's condition without trying them all, so that
 * <code>{j in N: (k,j) in A}</code> and <code>{(i,j) in A: i = k}</code> cost as much as they hold. The condition is
 * still tested on each, and they keep the order of their set.
 */
final class Candidates {
    private final ScalarEvaluator evaluator;
    private final Indexing.Term term;
    private final TupleSet set;

    /** The slot of the term's first dummy index. Those before it have their values. */
    private final int first;

    private Candidates(ScalarEvaluator evaluator, Indexing.Term term, TupleSet set) {
        this.evaluator = evaluator;
        this.term = term;
        this.set = set;
        this.first = term.components()[0].slot();
    }

    /** Positions in the set of a term that is no slice, in order; null if the condition does not narrow them. */
    static long @Nullable [] of(Tree condition, Indexing.Term term, TupleSet set, ScalarEvaluator evaluator) {
        try {
            Set<Long> positions = new Candidates(evaluator, term, set).meeting(condition);
            return positions == null
                    ? null
                    : positions.stream().mapToLong(Long::longValue).toArray();
        } catch (Fault guarded) {
            if (guarded.isFatal()) {
                throw guarded;
            }
            // Another part of the condition may keep this one from ever being asked.
            return null;
        }
    }

    private @Nullable Set<Long> meeting(Tree condition) {
        if (condition instanceof Tree.Bracketed bracketed) {
            return meeting(bracketed.inner());
        } else if (condition instanceof Tree.Chain chain) {
            return joined(chain.operators()[0], chain.operands());
        } else if (condition instanceof Tree.Binary binary) {
            return switch (binary.operator()) {
                case IN -> within(binary.left(), binary.right());
                case EQUAL ->
                    isSettled(binary.right())
                            ? equal(binary.left(), binary.right())
                            : isSettled(binary.left()) ? equal(binary.right(), binary.left()) : null;
                default -> joined(binary.operator(), new Tree[] {binary.left(), binary.right()});
            };
        }
        return null;
    }

    private @Nullable Set<Long> joined(Infix operator, Tree[] operands) {
        if (operator != Infix.AND && operator != Infix.OR) {
            return null;
        }
        Set<Long> union = new TreeSet<>();
        for (Tree operand : operands) {
            Set<Long> positions = meeting(operand);
            if ((operator == Infix.AND) == (positions != null)) {
                return positions;
            }
            if (positions != null) {
                union.addAll(positions);
            }
        }
        return operator == Infix.OR ? union : null;
    }

    private @Nullable Set<Long> equal(Tree dummy, Tree value) {
        int component = component(dummy);
        if (component < 0 || !(set.dimension() == 1 || set instanceof ListedSet)) {
            return null;
        }
        long[] pattern = new long[set.dimension()];
        pattern[component] = evaluator.member(value);
        Set<Long> positions = new TreeSet<>();
        if (set.dimension() == 1) {
            add(pattern, positions);
            return positions;
        }
        BitSet given = new BitSet();
        given.set(component);
        Slices slices = ((ListedSet) set).slices(given);
        for (long position = slices.first(pattern); position >= 0; position = slices.after(position)) {
            positions.add(position);
        }
        return positions;
    }

    private @Nullable Set<Long> within(Tree member, Tree written) {
        if (!(written instanceof Tree.Reference reference) || !areSettled(reference.subscripts())) {
            return null;
        }
        Tree[] components = member instanceof Tree.Tuple tuple ? tuple.components() : new Tree[] {member};
        long[] pattern = new long[components.length];
        BitSet given = new BitSet();
        int[] sources = new int[set.dimension()];
        Arrays.fill(sources, -1);
        for (int i = 0; i < components.length; i++) {
            if (component(components[i]) >= 0) {
                sources[component(components[i])] = i;
            } else if (isSettled(components[i])) {
                pattern[i] = evaluator.member(components[i]);
                given.set(i);
            }
        }
        if (Arrays.stream(sources).anyMatch(source -> source < 0)
                || !(evaluator.sets().of(written) instanceof ListedSet other)
                || (given.isEmpty() && other.size() >= set.size())) {
            return null;
        }

        Set<Long> positions = new TreeSet<>();
        Slices slices = other.slices(given);
        long[] tuple = new long[sources.length];
        for (long position = slices.first(pattern); position >= 0; position = slices.after(position)) {
            long[] found = other.get(position);
            Arrays.setAll(tuple, i -> found[sources[i]]);
            add(tuple, positions);
            evaluator.budget().spend(1, written);
        }
        return positions;
    }

    private void add(long[] tuple, Set<Long> positions) {
        long position = set.positionOf(tuple, 0);
        if (position >= 0) {
            positions.add(position);
        }
    }

    /** Which of the term's dummy indices an expression is, or -1. */
    private int component(Tree expression) {
        int component = expression instanceof Tree.Index index ? index.dummy().slot() - first : -1;
        return component >= 0 && component < term.components().length ? component : -1;
    }

    /** Whether an expression keeps its value while this term and those after it run. */
    private boolean isSettled(Tree expression) {
        if (expression instanceof Tree.Binary binary) {
            return isSettled(binary.left()) && isSettled(binary.right());
        } else if (expression instanceof Tree.Bracketed bracketed) {
            return isSettled(bracketed.inner());
        } else if (expression instanceof Tree.Reference reference) {
            return areSettled(reference.subscripts());
        }
        return expression instanceof Tree.Numeral
                || expression instanceof Tree.Text
                || (expression instanceof Tree.Index index && index.dummy().slot() < first);
    }

    private boolean areSettled(Tree[] expressions) {
        return Arrays.stream(expressions).allMatch(this::isSettled);
    }
}
