package org.extremum.algorithms.tree.internal.form;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.CurveTerm;
import org.extremum.algorithms.tree.internal.term.ProductTerm;
import org.extremum.algorithms.tree.internal.term.QuotientTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.algorithms.tree.internal.term.Univariate;
import org.extremum.core.formula.Interval;
import org.extremum.expression.interval.Powers;

/**
 * Bounds a variable by the ratio of two products of positive variables: if x y z is at least 8 and x y at most 2, z
 * is at least 4. Propagation misses that wherever the factors were paired in another way.
 */
public final class Ratios {
    private static final int MOST_PRODUCTS = 300;

    private Ratios() {}

    public static void narrow(Form form, Box box) {
        Map<Integer, PowerProduct> products = new LinkedHashMap<>();
        IntFunction<Optional<PowerProduct>> of = j -> j < form.variableCount() && box.lower(j) >= 0
                ? Optional.of(PowerProduct.of(j))
                : products.containsKey(j) ? Optional.of(products.get(j)) : Optional.empty();
        for (int k = 0; k < form.terms().length && products.size() < MOST_PRODUCTS; k++) {
            Term term = form.terms()[k];
            product(term, of).ifPresent(product -> products.put(term.result(), product));
        }
        products.forEach((above, dividend) -> products.forEach((below, divisor) -> {
            PowerProduct ratio = dividend.times(divisor.power(-1));
            if (ratio.size() == 1 && box.lower(above) > 0) {
                Interval range = box.get(above).dividedBy(box.get(below));
                box.narrow(ratio.columns[0], Powers.root(range, ratio.exponents[0]));
            }
        }));
    }

    private static Optional<PowerProduct> product(Term term, IntFunction<Optional<PowerProduct>> of) {
        if (term instanceof CurveTerm curved && curved.curve() instanceof Univariate.Power power) {
            boolean plain = curved.scale() == 1 && curved.shift() == 0 && Powers.isWhole(power.exponent());
            return of.apply(term.operands()[0]).filter(base -> plain).map(base -> base.power(power.exponent()));
        }
        if (!(term instanceof ProductTerm || term instanceof QuotientTerm)) {
            return Optional.empty();
        }
        Optional<PowerProduct> left = of.apply(term.operands()[0]);
        Optional<PowerProduct> right = of.apply(term.operands()[1]);
        return left.isPresent() && right.isPresent()
                ? Optional.of(left.get().times(right.get().power(term instanceof ProductTerm ? 1 : -1)))
                : Optional.empty();
    }
}
