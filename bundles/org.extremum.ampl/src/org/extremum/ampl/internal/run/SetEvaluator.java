package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.IntervalSet;
import org.extremum.ampl.internal.value.ListedSet;
import org.extremum.ampl.internal.value.ProductSet;
import org.extremum.ampl.internal.value.RangeSet;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;

/** Works out set expressions. Ranges and products are never written out. */
public final class SetEvaluator {
    /** The set of the one empty tuple. */
    static final TupleSet UNIT = new ProductSet();

    /** What keeping a tuple costs, in steps. */
    private static final int STORING = 4;

    private final ScalarEvaluator evaluator;

    SetEvaluator(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    public TupleSet of(Tree expression) {
        return of(expression, Math.max(1, expression.dimension()));
    }

    /** The dimension is that of the context, which an empty set takes on. */
    public TupleSet of(Tree expression, int dimension) {
        TupleSet set = evaluate(expression, dimension);
        if (set.dimension() != dimension) {
            throw new Fault(
                    expression, "This set has dimension " + set.dimension() + ", where " + dimension + " is needed.");
        }
        return set;
    }

    private TupleSet evaluate(Tree expression, int dimension) {
        if (expression instanceof Tree.Reference reference) {
            return evaluator.store().set(reference.symbol(), evaluator.members(reference.subscripts()), reference);
        } else if (expression instanceof Tree.Range range) {
            return range(range);
        } else if (expression instanceof Indexing indexing) {
            return indexing(indexing);
        } else if (expression instanceof Tree.Enumeration enumeration) {
            ListedSet set = new ListedSet(dimension);
            for (Tree member : enumeration.members()) {
                add(set, evaluator.tuple(member), member);
            }
            return set;
        } else if (expression instanceof Tree.SetOperation operation) {
            return operation.operator() == Infix.CROSS
                    ? new ProductSet(of(operation.left()), of(operation.right()))
                    : combine(operation, dimension);
        } else if (expression instanceof Tree.Reduction reduction) {
            return reduce(reduction, dimension);
        } else if (expression instanceof Tree.Conditional choice) {
            return of(evaluator.holds(choice.condition()) ? choice.then() : choice.otherwise(), dimension);
        }
        return interval((Tree.Interval) expression);
    }

    /** Tests a tuple without working out more of the set than it must. */
    boolean contains(Tree set, long[] tuple) {
        if (!(set instanceof Tree.SetOperation operation) || operation.operator() == Infix.CROSS) {
            return of(set, tuple.length).contains(tuple);
        }
        boolean left = contains(operation.left(), tuple);
        return switch (operation.operator()) {
            case UNION -> left || contains(operation.right(), tuple);
            case INTER -> left && contains(operation.right(), tuple);
            case DIFF -> left && !contains(operation.right(), tuple);
            default -> left != contains(operation.right(), tuple);
        };
    }

    /** The position of the first member of a set that another lacks, or -1. */
    long firstOutside(TupleSet set, TupleSet superset, Located place) {
        StepBudget.requireWalkable(set.size(), place);
        for (long position = 0; position < set.size(); position++) {
            evaluator.budget().spend(1, place);
            if (!superset.contains(set.get(position))) {
                return position;
            }
        }
        return -1;
    }

    /** Sorts single members as another set has them; an interval, or none, sorts by value. */
    TupleSet sorted(TupleSet set, Tree order, boolean reversed) {
        TupleSet pattern = order == Indexing.NONE ? UNIT : of(order, 1);
        List<long[]> members = new ArrayList<>(StepBudget.requireStorable(set.size(), order));
        for (long position = 0; position < set.size(); position++) {
            members.add(set.get(position));
            if (pattern != UNIT && !pattern.contains(set.get(position))) {
                throw new Fault(order, evaluator.store().explanations().notIn(set.get(position), order, pattern));
            }
        }
        Comparator<long[]> comparator = pattern == UNIT || pattern instanceof IntervalSet
                ? (first, second) -> evaluator.strings().compare(first[0], second[0])
                : Comparator.comparingLong(member -> pattern.positionOf(member, 0));
        members.sort(reversed ? comparator.reversed() : comparator);
        ListedSet sorted = new ListedSet(1);
        for (long[] member : members) {
            add(sorted, member, order);
        }
        return sorted;
    }

    private TupleSet range(Tree.Range range) {
        double from = evaluator.number(range.from());
        double step = evaluator.number(range.step());
        if (step == 0 || Double.isInfinite(step) || Double.isInfinite(from)) {
            throw new Fault(range, "A range needs a finite start, and a finite step that is not zero.");
        }
        return RangeSet.of(from, evaluator.number(range.to()), step);
    }

    private TupleSet interval(Tree.Interval interval) {
        double low = evaluator.number(interval.low());
        double high = evaluator.number(interval.high());
        if (interval.whole() && Double.isFinite(low)) {
            double first = interval.openBelow() ? Math.floor(low) + 1 : Math.ceil(low);
            return RangeSet.of(first, interval.openAbove() ? Math.ceil(high) - 1 : high, 1);
        }
        return new IntervalSet(low, high, interval.openBelow(), interval.openAbove(), interval.whole());
    }

    private TupleSet indexing(Indexing indexing) {
        if (indexing.isProduct()) {
            TupleSet[] factors = new TupleSet[indexing.terms().length];
            for (int i = 0; i < factors.length; i++) {
                factors[i] = of(indexing.terms()[i].set(), indexing.terms()[i].components().length);
            }
            return factors.length == 0 ? UNIT : factors.length == 1 ? factors[0] : new ProductSet(factors);
        }
        ListedSet set = new ListedSet(indexing.dimension());
        for (Walk walk = new Walk(evaluator, indexing); walk.next(); ) {
            add(set, walk.tuple(), indexing);
        }
        return set;
    }

    private TupleSet combine(Tree.SetOperation operation, int dimension) {
        TupleSet left = of(operation.left(), dimension);
        TupleSet right = of(operation.right(), dimension);
        ListedSet result = new ListedSet(dimension);
        Infix operator = operation.operator();
        if (operator == Infix.INTER) {
            boolean swap = left.size() > Limits.MEMBERS;
            select(swap ? right : left, swap ? left : right, true, result, operation);
            return result;
        }
        select(left, operator == Infix.UNION ? new ListedSet(dimension) : right, false, result, operation);
        if (operator != Infix.DIFF) {
            select(right, left, false, result, operation);
        }
        return result;
    }

    /** Adds the members of a set that are in another, or those that are not. */
    private void select(TupleSet from, TupleSet other, boolean inOther, ListedSet into, Located place) {
        int size = StepBudget.requireStorable(from.size(), place);
        long[] tuple = new long[from.dimension()];
        evaluator.budget().spend(size, place);
        for (int position = 0; position < size; position++) {
            from.get(position, tuple, 0);
            if (other.contains(tuple) == inOther) {
                add(into, tuple, place);
            }
        }
    }

    private TupleSet reduce(Tree.Reduction reduction, int dimension) {
        TupleSet none = new ListedSet(dimension);
        ListedSet result = new ListedSet(dimension);
        boolean first = true;
        for (Walk walk = new Walk(evaluator, reduction.indexing()); walk.next(); first = false) {
            if (reduction.reducer() == Tree.Reducer.SETOF) {
                add(result, evaluator.tuple(reduction.body()), reduction);
            } else if (reduction.reducer() == Tree.Reducer.UNION || first) {
                select(of(reduction.body(), dimension), none, false, result, reduction);
            } else {
                TupleSet before = result;
                result = new ListedSet(dimension);
                select(before, of(reduction.body(), dimension), true, result, reduction);
            }
        }
        if (first && reduction.reducer() == Tree.Reducer.INTER) {
            throw new Fault(reduction, "An intersection of no sets is undefined.");
        }
        return result;
    }

    private void add(ListedSet set, long[] tuple, Located place) {
        evaluator.budget().spend(STORING * tuple.length, place);
        set.add(tuple);
        if (set.size() > Limits.MEMBERS) {
            throw Fault.limit(place, "This set has more than " + Numbers.count(Limits.MEMBERS) + " members.");
        }
    }
}
