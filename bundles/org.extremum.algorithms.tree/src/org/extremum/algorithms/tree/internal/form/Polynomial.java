package org.extremum.algorithms.tree.internal.form;

import java.util.LinkedHashMap;
import java.util.Map;

/** A constant plus multiples of monomials, in the order in which they were added. */
final class Polynomial {
    /** Like terms that cancel to this share of their size are meant to cancel. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    final Map<PowerProduct, Double> terms = new LinkedHashMap<>();
    double constant;

    static Polynomial constant(double value) {
        Polynomial polynomial = new Polynomial();
        polynomial.constant = value;
        return polynomial;
    }

    static Polynomial of(int column) {
        return new Polynomial().add(1, PowerProduct.of(column));
    }

    /** A new polynomial. */
    static Polynomial difference(Polynomial left, Polynomial right) {
        return left.times(1).add(-1, right);
    }

    Polynomial add(double factor, PowerProduct monomial) {
        if (monomial.size() == 0) {
            return add(factor);
        }
        double sum = sum(coefficient(monomial), factor);
        if (sum == 0) {
            terms.remove(monomial);
        } else {
            terms.put(monomial, sum);
        }
        return this;
    }

    Polynomial add(double value) {
        constant = sum(constant, value);
        return this;
    }

    private static double sum(double a, double b) {
        return Math.abs(a + b) < ROUNDING * Math.abs(a) ? 0 : a + b;
    }

    Polynomial add(double factor, Polynomial other) {
        other.terms.forEach((monomial, value) -> add(factor * value, monomial));
        return add(factor * other.constant);
    }

    /** A new polynomial. */
    Polynomial times(double factor) {
        return new Polynomial().add(factor, this);
    }

    /** A new polynomial, multiplied out. */
    Polynomial times(Polynomial other) {
        Polynomial product = other.times(constant);
        terms.forEach((monomial, value) -> {
            other.terms.forEach((factor, multiple) -> product.add(value * multiple, monomial.times(factor)));
            product.add(value * other.constant, monomial);
        });
        return product;
    }

    double coefficient(PowerProduct monomial) {
        return terms.getOrDefault(monomial, 0.0);
    }

    int size() {
        return terms.size();
    }

    boolean isConstant() {
        return terms.isEmpty();
    }

    /** Whether it is a multiple of one monomial. */
    boolean isSingle() {
        return size() == 1 && constant == 0;
    }

    boolean isLinear() {
        return terms.keySet().stream().allMatch(PowerProduct::isLinear);
    }

    PowerProduct first() {
        return terms.keySet().iterator().next();
    }

    /** The number by which the other's monomials must be multiplied to give these. NaN if there is none. */
    double ratioTo(Polynomial other) {
        if (size() != other.size() || isConstant()) {
            return Double.NaN;
        }
        double ratio = coefficient(other.first()) / other.coefficient(other.first());
        for (PowerProduct monomial : terms.keySet()) {
            if (sum(coefficient(monomial), -ratio * other.coefficient(monomial)) != 0) {
                return Double.NaN;
            }
        }
        return ratio;
    }

    double value(double[] point) {
        double sum = constant;
        for (Map.Entry<PowerProduct, Double> term : terms.entrySet()) {
            sum += term.getValue() * term.getKey().value(point);
        }
        return sum;
    }
}
