package org.extremum.algorithms.tree.internal.form;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.extremum.algorithms.tree.internal.term.GuardedTerm;
import org.extremum.algorithms.tree.internal.term.Univariate;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Powers;

/** Turns polynomials into sums of columns, choosing for each monomial the terms that relax it best. */
final class Lowering {
    private final ColumnMaker columns;
    private final Map<PowerProduct, Integer> known = new HashMap<>();
    private boolean exactBetweenIntegers = true;

    Lowering(ColumnMaker columns) {
        this.columns = columns;
    }

    /** False once a power of a binary column has been replaced by the column. */
    boolean isExactBetweenIntegers() {
        return exactBetweenIntegers;
    }

    Affine affine(Polynomial polynomial) {
        SortedMap<Integer, Double> factors = new TreeMap<>();
        polynomial.terms.forEach((monomial, value) -> factors.merge(column(monomial), value, Double::sum));
        return Affine.of(factors, polynomial.constant);
    }

    int column(Polynomial polynomial) {
        return columns.sum(affine(polynomial));
    }

    /** The polynomial as a multiple of one column, which its other multiples share where no rounding hides that. */
    Polynomial factored(Polynomial polynomial) {
        Affine affine = affine(polynomial);
        double lead = affine.columns().length == 0 ? 1 : affine.factors()[0];
        boolean alike = Arrays.stream(affine.factors()).allMatch(factor -> Math.abs(factor) == Math.abs(lead));
        double scale = alike && affine.constant() == 0 ? lead : Math.signum(lead);
        double[] factors =
                Arrays.stream(affine.factors()).map(factor -> factor / scale).toArray();
        int column = columns.sum(new Affine(affine.columns(), factors, affine.constant() / scale));
        return new Polynomial().add(scale, PowerProduct.of(column));
    }

    int curve(Univariate curve, Polynomial argument, boolean guarded) {
        Polynomial line = argument.size() == 1 ? argument : factored(argument);
        return columns.curve(curve, column(line.first()), line.coefficient(line.first()), line.constant, guarded);
    }

    int column(PowerProduct monomial) {
        if (monomial.isLinear()) {
            return monomial.columns[0];
        }
        int found = known.getOrDefault(monomial, -1);
        int column = found < 0 ? lower(monomial) : found;
        known.put(monomial, column);
        return column;
    }

    private int lower(PowerProduct monomial) {
        if (monomial.size() == 1) {
            return power(monomial.columns[0], monomial.exponents[0]);
        }
        PowerProduct merged = withEntropy(monomial);
        if (!merged.equals(monomial)) {
            return column(merged);
        }
        PowerProduct above = monomial.part(k -> monomial.exponents[k] > 0);
        PowerProduct below = monomial.part(k -> monomial.exponents[k] < 0).power(-1);
        PowerProduct switches = above.part(k -> columns.isBinary(above.columns[k]));
        if (switches.size() > 0 && switches.size() < monomial.size()) {
            return columns.product(column(switches), column(monomial.times(switches.power(-1))));
        }
        if (suitsLogarithms(monomial, above.size() == 0)) {
            Polynomial sum = new Polynomial();
            for (int k = 0; k < monomial.size(); k++) {
                sum.add(
                        monomial.exponents[k],
                        PowerProduct.of(columns.curve(Univariate.LOG, monomial.columns[k], 1, 0, false)));
            }
            return curve(new Univariate.Elementary(Operator.EXP), sum, false);
        }
        if (below.size() > 0) {
            return above.size() == 0 ? power(column(below), -1) : columns.quotient(column(above), column(below), false);
        }
        int last = monomial.size() - 1;
        return columns.product(column(monomial.part(k -> k < last)), column(monomial.part(k -> k == last)));
    }

    private int power(int column, double exponent) {
        if (exponent > 0 && exponent != 1 && columns.isBinary(column)) {
            exactBetweenIntegers = false;
            return column;
        }
        return exponent == 1 ? column : columns.curve(new Univariate.Power(exponent), column, 1, 0, false);
    }

    /** Logarithms keep a convex monomial convex, and leave one concave term for each factor of any other. */
    private boolean suitsLogarithms(PowerProduct monomial, boolean allNegative) {
        return (allNegative || !Arrays.stream(monomial.exponents).allMatch(Powers::isWhole))
                && Arrays.stream(monomial.columns)
                        .allMatch(j -> columns.range(j).lower() > 0);
    }

    /** With a column times its own logarithm made one factor. */
    private PowerProduct withEntropy(PowerProduct monomial) {
        for (int k = 0; k < monomial.size(); k++) {
            int factor = monomial.columns[k];
            int argument = monomial.exponents[k] == 1 ? columns.antilogarithm(factor) : -1;
            if (argument >= 0 && monomial.exponent(argument) == 1) {
                boolean guarded = columns.term(factor) instanceof GuardedTerm;
                int entropy = columns.curve(new Univariate.Entropy(), argument, 1, 0, guarded);
                return monomial.times(PowerProduct.of(factor, -1))
                        .times(PowerProduct.of(argument, -1))
                        .times(PowerProduct.of(entropy));
            }
        }
        return monomial;
    }
}
