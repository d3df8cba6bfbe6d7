package org.extremum.algorithms.tree.internal.form;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.CurveTerm;
import org.extremum.algorithms.tree.internal.term.ProductTerm;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.algorithms.tree.internal.term.Univariate;
import org.extremum.core.formula.Interval;
import org.extremum.expression.interval.Powers;

/**
 * Derives bounds from a polynomial whose highest powers outgrow the rest, as x^4 does 3 x^3 y, where intervals see only
 * infinity less infinity. Let t be the largest of those powers. Each other term is at most a multiple of a power of t
 * that is no higher than the first, so beyond some t the sum exceeds its limit.
 */
public final class Growth {
    private static final int MOST_TERMS = 400;
    private static final int HIGHEST_POWER = 16;
    private static final int DEEPEST = 30;

    /** The share of t that must be left over, which is far more than all rounding. */
    private static final double MARGIN = 1e-3;

    private final Form form;
    private final Box box;
    private final Map<Integer, Polynomial> expansions = new HashMap<>();

    private Growth(Form form, Box box) {
        this.form = form;
        this.box = box;
    }

    /** Bounds what variables it can, by the constraints and by the objective's cutoff. */
    public static void narrow(Form form, Box box, double cutoff) {
        Growth growth = new Growth(form, box);
        growth.narrow(form.objective().within(Double.NEGATIVE_INFINITY, cutoff), 1);
        for (Demand demand : form.demands()) {
            growth.narrow(demand.row(), 1);
            growth.narrow(demand.row(), -1);
        }
    }

    private boolean isUnbounded(int column) {
        return Double.isInfinite(box.width(column));
    }

    private void narrow(LinearRow row, int sign) {
        double limit = sign > 0 ? row.upper() : -row.lower();
        if (Double.isInfinite(limit)
                || Arrays.stream(row.columns()).noneMatch(j -> j >= form.variableCount() && isUnbounded(j))) {
            return;
        }
        Polynomial excess = Polynomial.constant(-limit);
        for (int k = 0; k < row.columns().length; k++) {
            excess.add(sign * row.values()[k], expand(row.columns()[k], 0));
        }
        Map<Integer, PowerProduct> leaders = new LinkedHashMap<>();
        excess.terms.forEach((monomial, factor) -> {
            int j = monomial.columns[0];
            if (monomial.size() == 1
                    && (monomial.exponents[0] > 1 ? isUnbounded(j) : monomial.exponents[0] < 0 && box.lower(j) == 0)
                    && range(monomial).times(factor).lower() >= 0) {
                leaders.merge(
                        direction(monomial, 0),
                        monomial,
                        (one, other) -> one.exponents[0] / other.exponents[0] > 1 ? one : other);
            }
        });
        for (double level = 1e-12; level < 1e100 && !leaders.isEmpty(); level *= 4) {
            if (rest(excess, leaders, level) < (1 - MARGIN) * level) {
                for (PowerProduct leader : leaders.values()) {
                    double reach = reach(excess, leader, level);
                    boolean pole = leader.exponents[0] < 0;
                    box.restrict(leader.columns[0], pole ? reach : -reach, pole ? Double.NaN : reach);
                }
                return;
            }
        }
    }

    /** A column may run away to infinity, or to a pole at zero, which has the complement for its key. */
    private static int direction(PowerProduct monomial, int position) {
        return monomial.exponents[position] > 0 ? monomial.columns[position] : ~monomial.columns[position];
    }

    /** The size at which a variable's leading term has this value. */
    private static double reach(Polynomial excess, PowerProduct leader, double level) {
        return Math.pow((1 + 1e-9) * level / Math.abs(excess.coefficient(leader)), 1 / leader.exponents[0]);
    }

    /** The most that the other terms can take away, or infinity if that grows faster than the level. */
    private double rest(Polynomial excess, Map<Integer, PowerProduct> leaders, double level) {
        double sum = Math.max(0, -excess.constant);
        for (Map.Entry<PowerProduct, Double> term : excess.terms.entrySet()) {
            PowerProduct monomial = term.getKey();
            double least = range(monomial).times(term.getValue()).lower();
            double size = Math.abs(term.getValue());
            double degree = 0;
            for (int k = 0; k < monomial.size() && Double.isInfinite(least); k++) {
                int j = monomial.columns[k];
                int key = direction(monomial, k);
                boolean led = leaders.containsKey(key);
                size *= led
                        ? Math.pow(reach(excess, leaders.get(key), level), monomial.exponents[k])
                        : Powers.of(box.get(j), Interval.of(monomial.exponents[k]))
                                .greatestMagnitude();
                degree += led ? monomial.exponents[k] / leaders.get(key).exponents[0] : 0;
            }
            sum += Double.isFinite(least) ? Math.max(0, -least) : degree <= 1 ? size : Double.POSITIVE_INFINITY;
        }
        return sum;
    }

    private Interval range(PowerProduct monomial) {
        Interval range = Interval.ONE;
        for (int k = 0; k < monomial.size(); k++) {
            range = range.times(Powers.of(box.get(monomial.columns[k]), Interval.of(monomial.exponents[k])));
        }
        return range.isEmpty() ? Interval.ALL : range;
    }

    /** The column multiplied out, down to variables, bounded columns, and functions that are no polynomials. */
    private Polynomial expand(int column, int depth) {
        if (!expansions.containsKey(column)) {
            boolean leaf = column < form.variableCount() || !isUnbounded(column) || depth > DEEPEST;
            Polynomial expanded = leaf ? Polynomial.of(column) : expand(form.term(column), depth + 1);
            expansions.put(column, expanded.size() <= MOST_TERMS ? expanded : Polynomial.of(column));
        }
        return expansions.getOrDefault(column, Polynomial.of(column));
    }

    private Polynomial expand(Term term, int depth) {
        int[] operands = term.operands();
        if (term instanceof SumTerm sum) {
            Polynomial total = Polynomial.constant(sum.constant());
            for (int k = 0; k < operands.length; k++) {
                total.add(sum.factors()[k], expand(operands[k], depth));
            }
            return total;
        }
        if (term instanceof ProductTerm) {
            return expand(operands[0], depth).times(expand(operands[1], depth));
        }
        if (term instanceof CurveTerm curved && curved.curve() instanceof Univariate.Power power) {
            double exponent = power.exponent();
            Polynomial base = expand(operands[0], depth).times(curved.scale()).add(curved.shift());
            if (base.isSingle() && base.first().isLinear() && base.coefficient(base.first()) == 1) {
                return new Polynomial().add(1, base.first().power(exponent));
            }
            Polynomial product = base;
            int factors = 1;
            for (; factors < Math.min(exponent, HIGHEST_POWER) && product.size() <= MOST_TERMS; factors++) {
                product = product.times(base);
            }
            return factors == exponent ? product : Polynomial.of(term.result());
        }
        return Polynomial.of(term.result());
    }
}
