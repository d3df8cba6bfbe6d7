package org.extremum.algorithms.tree.internal.relax;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.CurveTerm;
import org.extremum.algorithms.tree.internal.term.CutList;
import org.extremum.algorithms.tree.internal.term.ProductTerm;
import org.extremum.algorithms.tree.internal.term.QuotientTerm;
import org.extremum.algorithms.tree.internal.term.Reach;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.algorithms.tree.internal.term.Univariate;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Outward;
import org.extremum.linalg.arrays.Vectors;

/** The nonlinear part of a demand, times its side, as one convex function of the variables. Immutable. */
final class Compound {
    /** Off a point where there is no gradient, such as a norm's tip, by these shares of the variables' sizes. */
    private static final double[] NUDGES = {0, 1e-6, 1e-3};

    private final Form form;
    private final int[] tops;
    private final double[] factors;

    /** In rising order, and so first the variables. */
    private final int[] beneath;

    private final int variableCount;

    Compound(Form form, LinearRow row, int side, int[] beneath) {
        this.form = form;
        this.beneath = beneath;
        int[] entries = IntStream.range(0, row.columns().length)
                .filter(k -> row.columns()[k] >= form.variableCount())
                .toArray();
        tops = Arrays.stream(entries).map(k -> row.columns()[k]).toArray();
        factors =
                Arrays.stream(entries).mapToDouble(k -> side * row.values()[k]).toArray();
        variableCount = (int)
                Arrays.stream(beneath).filter(j -> j < form.variableCount()).count();
    }

    /** The columns of a row's terms, and all that those are made of, in rising order. */
    static int[] columnsBeneath(Form form, LinearRow row) {
        SortedSet<Integer> found = new TreeSet<>();
        Deque<Integer> open = new ArrayDeque<>();
        Arrays.stream(row.columns()).filter(j -> j >= form.variableCount()).forEach(open::push);
        while (!open.isEmpty()) {
            int column = open.pop();
            if (found.add(column) && column >= form.variableCount()) {
                Arrays.stream(form.term(column).operands()).forEach(open::push);
            }
        }
        return found.stream().mapToInt(Integer::intValue).toArray();
    }

    /** Whether the chain rule on the terms gives the gradient of the function as the model has it. */
    boolean isDifferentiable(Box box) {
        for (int column : beneath) {
            boolean fits = column < form.variableCount()
                    || hasSlopes(form.term(column))
                            && !(form.term(column) instanceof CurveTerm curved
                                    && curved.curve() instanceof Univariate.Bend);
            boolean mayBeBinary = !box.domains().isContinuous(column) && box.width(column) <= 1;
            if (!fits || mayBeBinary && !form.source().exactBetweenIntegers()) {
                return false;
            }
        }
        return true;
    }

    static boolean hasSlopes(Term term) {
        return term instanceof SumTerm
                || term instanceof ProductTerm
                || term instanceof QuotientTerm
                || term instanceof CurveTerm;
    }

    int size() {
        return beneath.length;
    }

    /** @param ranges work space, as is {@code adjoints}, with a place for each column */
    void offerTangent(Box box, double[] point, CutList cuts, Interval[] ranges, Interval[] adjoints) {
        for (double nudge : NUDGES) {
            for (int k = 0; k < variableCount; k++) {
                int j = beneath[k];
                double step = nudge * Math.min(box.width(j), box.size(j));
                double moved = point[j] + (point[j] + step <= box.upper(j) ? step : -step);
                ranges[j] = Interval.of(form.source().box().clamp(j, moved));
            }
            Interval value = differentiate(ranges, adjoints);
            if (!value.isEmpty() && offer(box, value, cuts, ranges, adjoints)) {
                return;
            }
        }
    }

    private Interval differentiate(Interval[] ranges, Interval[] adjoints) {
        IntFunction<Interval> known = j -> ranges[j];
        for (int k = 0; k < beneath.length; k++) {
            adjoints[beneath[k]] = Interval.ZERO;
            if (k >= variableCount) {
                ranges[beneath[k]] = form.term(beneath[k]).image(known);
                if (ranges[beneath[k]].isEmpty()) {
                    return Interval.EMPTY;
                }
            }
        }
        Interval value = Interval.ZERO;
        for (int k = 0; k < tops.length; k++) {
            value = value.plus(ranges[tops[k]].times(factors[k]));
            adjoints[tops[k]] = Interval.of(factors[k]);
        }
        for (int k = beneath.length - 1; k >= variableCount; k--) {
            Term term = form.term(beneath[k]);
            for (int position = 0; position < term.operands().length; position++) {
                Interval slope = term.slope(position, known);
                if (slope.isEmpty() || Double.isInfinite(slope.greatestMagnitude())) {
                    return Interval.EMPTY;
                }
                int operand = term.operands()[position];
                adjoints[operand] = adjoints[operand].plus(slope.times(adjoints[beneath[k]]));
            }
        }
        return value;
    }

    private boolean offer(Box box, Interval value, CutList cuts, Interval[] ranges, Interval[] adjoints) {
        int[] columns = Arrays.copyOf(tops, tops.length + variableCount);
        double[] values = Arrays.copyOf(factors, columns.length);
        double limit = value.lower();
        for (int k = 0; k < variableCount; k++) {
            int j = beneath[k];
            double at = ranges[j].lower();
            double slope = adjoints[j].lower() / 2 + adjoints[j].upper() / 2;
            columns[tops.length + k] = j;
            values[tops.length + k] = -slope;
            limit = Outward.addDown(limit, -Outward.multiplyUp(slope, at));
            limit = Outward.addDown(limit, -Reach.error(box, j, at, adjoints[j], slope));
        }
        if (!Double.isFinite(limit) || !Vectors.isFinite(values)) {
            return false;
        }
        cuts.atLeast(columns, values, limit);
        return true;
    }
}
