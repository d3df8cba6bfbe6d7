package org.extremum.ampl.internal.run;

import java.util.BitSet;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.Slices;
import org.extremum.ampl.internal.value.TupleSet;

/** Binds the dummy indices of an indexing to each of its tuples in turn, like an odometer. */
public final class Walk {
    /** Below this size, trying each member of a set is quicker than looking for candidates. */
    private static final int WORTH_NARROWING = 32;

    private final ScalarEvaluator evaluator;
    private final Indexing indexing;
    private final Wheel[] wheels;
    private boolean started;
    private boolean finished;

    public Walk(ScalarEvaluator evaluator, Indexing indexing) {
        this.evaluator = evaluator;
        this.indexing = indexing;
        this.wheels = new Wheel[indexing.terms().length];
        for (int i = 0; i < wheels.length; i++) {
            wheels[i] = new Wheel(indexing.terms()[i]);
        }
    }

    /** Moves to the next tuple; false when there is none. */
    public boolean next() {
        Tree condition = indexing.condition();
        while (turn()) {
            if (condition == null || evaluator.holds(condition)) {
                return true;
            }
        }
        return false;
    }

    /** The current values of the free components. */
    public long[] tuple() {
        long[] tuple = new long[indexing.dimension()];
        for (int i = 0; i < tuple.length; i++) {
            tuple[i] = evaluator.frame()[indexing.slots()[i]];
        }
        return tuple;
    }

    private boolean turn() {
        int level = started ? wheels.length - 1 : 0;
        boolean rewind = !started;
        started = true;
        while (!finished && level >= 0 && level < wheels.length) {
            evaluator.budget().spend(1, indexing);
            if (rewind) {
                wheels[level].rewind(level);
            }
            rewind = wheels[level].advance();
            level += rewind ? 1 : -1;
        }
        finished |= level < 0;
        return !finished;
    }

    /** One term's place in its set. */
    private final class Wheel {
        private final Indexing.Term term;
        private final long[] tuple;
        private final long[] pattern;
        private final BitSet given = new BitSet();
        private TupleSet set = SetEvaluator.UNIT;
        private @Nullable Slices slices;
        private long @Nullable [] candidates;
        private long upcoming;

        /** How many tuples this wheel and those before it are certain to visit. */
        private double certain = 1;

        Wheel(Indexing.Term term) {
            this.term = term;
            tuple = new long[term.components().length];
            pattern = new long[tuple.length];
        }

        void rewind(int level) {
            if (set == SetEvaluator.UNIT || !term.independent()) {
                set = evaluator.sets().of(term.set(), tuple.length);
                StepBudget.requireWalkable(set.size(), term.set());
            }
            Tree condition = indexing.condition();
            boolean narrows = condition != null && set.size() >= WORTH_NARROWING && !term.isSlice();
            candidates = condition != null && narrows ? Candidates.of(condition, term, set, evaluator) : null;
            if (term.independent() && !term.isSlice() && candidates == null) {
                certain = set.size() * (level > 0 ? wheels[level - 1].certain : 1);
                StepBudget.requireWalkable((long) certain, indexing);
            }
            for (int i = 0; i < pattern.length; i++) {
                Tree value = term.components()[i].given();
                if (value != null) {
                    pattern[i] = evaluator.member(value);
                    given.set(i);
                }
            }
            Slices index = !given.isEmpty() && set instanceof ListedSet listed ? listed.slices(given) : null;
            slices = index;
            upcoming = index == null ? 0 : index.first(pattern);
        }

        boolean advance() {
            long[] chosen = candidates;
            if (chosen != null) {
                if (upcoming == chosen.length) {
                    return false;
                }
                set.get(chosen[(int) upcoming++], tuple, 0);
                return bind();
            }
            Slices index = slices;
            while (upcoming >= 0 && upcoming < set.size()) {
                set.get(upcoming, tuple, 0);
                upcoming = index == null ? upcoming + 1 : index.after(upcoming);
                if (bind()) {
                    return true;
                }
                evaluator.budget().spend(1, indexing);
            }
            return false;
        }

        private boolean bind() {
            for (int i = 0; i < tuple.length; i++) {
                int slot = term.components()[i].slot();
                if (slot >= 0) {
                    evaluator.frame()[slot] = tuple[i];
                } else if (tuple[i] != pattern[i]) {
                    return false;
                }
            }
            return true;
        }
    }
}
