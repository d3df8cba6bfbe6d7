package org.extremum.algorithms.tree.internal.form;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import org.extremum.algorithms.tree.internal.term.ChoiceTerm;
import org.extremum.algorithms.tree.internal.term.CurveTerm;
import org.extremum.algorithms.tree.internal.term.Domains.Kind;
import org.extremum.algorithms.tree.internal.term.FloorTerm;
import org.extremum.algorithms.tree.internal.term.GuardedTerm;
import org.extremum.algorithms.tree.internal.term.OperationTerm;
import org.extremum.algorithms.tree.internal.term.ProductTerm;
import org.extremum.algorithms.tree.internal.term.QuotientTerm;
import org.extremum.algorithms.tree.internal.term.SignTerm;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.algorithms.tree.internal.term.Univariate;
import org.extremum.core.Bounds;
import org.extremum.core.Integrality;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Powers;

/** Makes the columns that stand for terms, each only once, and knows roughly where each lies. */
final class ColumnMaker {
    private final int variableCount;
    private final List<Kind> kinds = new ArrayList<>();
    private final List<Interval> ranges = new ArrayList<>();
    private final List<Term> terms = new ArrayList<>();
    private final Map<List<?>, Integer> known = new HashMap<>();
    private final BitSet operands = new BitSet();

    /** @param box holds every feasible point */
    ColumnMaker(Bounds box, Integrality discrete) {
        variableCount = box.size();
        for (int j = 0; j < variableCount; j++) {
            kinds.add(!discrete.isDiscrete(j) ? Kind.CONTINUOUS : discrete.isListed(j) ? Kind.LISTED : Kind.WHOLE);
            ranges.add(new Interval(box.lower(j), box.upper(j)));
        }
    }

    int count() {
        return kinds.size();
    }

    Kind[] kinds() {
        return kinds.toArray(new Kind[0]);
    }

    List<Term> terms() {
        return terms;
    }

    boolean isVariable(int column) {
        return column < variableCount;
    }

    /** The term of a column that is no variable. */
    Term term(int column) {
        return terms.get(column - variableCount);
    }

    /** The column of which this one is the logarithm, or -1. */
    int antilogarithm(int column) {
        if (isVariable(column)) {
            return -1;
        }
        Term term = term(column) instanceof GuardedTerm guarded ? guarded.inner() : term(column);
        return term instanceof CurveTerm log
                        && log.curve().equals(Univariate.LOG)
                        && log.scale() == 1
                        && log.shift() == 0
                ? log.operands()[0]
                : -1;
    }

    boolean isOperand(int column) {
        return operands.get(column);
    }

    Interval range(int column) {
        return ranges.get(column);
    }

    boolean isContinuous(int column) {
        return kinds.get(column) == Kind.CONTINUOUS;
    }

    boolean isWhole(int column) {
        return kinds.get(column) == Kind.WHOLE || kinds.get(column) == Kind.IMPLIED;
    }

    boolean isBinary(int column) {
        return isWhole(column) && range(column).lower() >= 0 && range(column).upper() <= 1;
    }

    private int define(List<?> key, Kind kind, IntFunction<Term> maker) {
        int found = known.getOrDefault(key, -1);
        if (found >= 0) {
            return found;
        }
        int column = count();
        Term term = maker.apply(column);
        Interval range = term.image(ranges::get);
        known.put(key, column);
        kinds.add(kind);
        ranges.add(range.isEmpty() ? Interval.ALL : range);
        terms.add(term);
        Arrays.stream(term.operands()).forEach(operands::set);
        return column;
    }

    private int partial(List<?> key, boolean guarded, Kind kind, IntFunction<Term> maker) {
        return guarded
                ? define(List.of(key), Kind.CONTINUOUS, column -> new GuardedTerm(maker.apply(column)))
                : define(key, kind, maker);
    }

    private static Kind impliedIf(boolean whole) {
        return whole ? Kind.IMPLIED : Kind.CONTINUOUS;
    }

    int sum(Affine affine) {
        if (affine.columns().length == 1 && affine.factors()[0] == 1 && affine.constant() == 0) {
            return affine.columns()[0];
        }
        boolean whole = Powers.isWhole(affine.constant())
                && Arrays.stream(affine.columns()).allMatch(this::isWhole)
                && Arrays.stream(affine.factors()).allMatch(Powers::isWhole);
        return define(
                List.of(IntBuffer.wrap(affine.columns()), DoubleBuffer.wrap(affine.factors()), affine.constant() + 0.0),
                impliedIf(whole),
                column -> new SumTerm(column, affine.columns(), affine.factors(), affine.constant()));
    }

    int product(int left, int right) {
        if (left == right) {
            return curve(new Univariate.Power(2), left, 1, 0, false);
        }
        int[] pair = {Math.min(left, right), Math.max(left, right)};
        return define(
                List.of("*", pair[0], pair[1]),
                impliedIf(isWhole(left) && isWhole(right)),
                column -> new ProductTerm(column, pair));
    }

    /** @param guarded whether it may be undefined at a feasible point */
    int quotient(int dividend, int divisor, boolean guarded) {
        return partial(
                List.of("/", dividend, divisor),
                guarded,
                Kind.CONTINUOUS,
                column -> new QuotientTerm(column, new int[] {dividend, divisor}));
    }

    int curve(Univariate curve, int operand, double scale, double shift, boolean guarded) {
        boolean keepsWhole = curve instanceof Univariate.Bend
                || curve instanceof Univariate.Power power && power.exponent() > 0 && Powers.isWhole(power.exponent());
        return partial(
                List.of(curve, operand, scale, shift + 0.0),
                guarded && !keepsWhole,
                impliedIf(keepsWhole && isWhole(operand) && Powers.isWhole(scale) && Powers.isWhole(shift)),
                column -> new CurveTerm(column, new int[] {operand}, curve, scale, shift));
    }

    int operation(Operator operator, int left, int right, boolean guarded) {
        return partial(
                List.of(operator, left, right),
                guarded,
                Kind.CONTINUOUS,
                column -> new OperationTerm(column, new int[] {left, right}, operator));
    }

    int notPositive(int operand) {
        return define(List.of("<=", operand), Kind.WHOLE, column -> new SignTerm(column, new int[] {operand}));
    }

    int floor(int operand, double divisor) {
        return isWhole(operand) && divisor == 1
                ? operand
                : define(
                        List.of("floor", operand, divisor),
                        Kind.WHOLE,
                        column -> new FloorTerm(column, new int[] {operand}, divisor));
    }

    int choice(int truth, int whenTrue, int whenFalse) {
        return whenTrue == whenFalse
                ? whenTrue
                : define(
                        List.of("if", truth, whenTrue, whenFalse),
                        impliedIf(isWhole(whenTrue) && isWhole(whenFalse)),
                        column -> new ChoiceTerm(column, new int[] {truth, whenTrue, whenFalse}));
    }

    /** A column for a constant that has no value. */
    int undefined() {
        int zero = sum(new Affine(new int[0], new double[0], 0));
        return curve(new Univariate.Power(-1), zero, 1, 0, true);
    }
}
