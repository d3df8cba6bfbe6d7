package org.extremum.expression.internal.kinks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A constant plus multiples of nodes. A coefficient that has cancelled to rounding error is zero. */
final class Linear {
    /** Stands in place of a node for the constant. */
    static final int ONE = -1;

    static final double ROUNDING = 1e-14;

    /** The last bits of a coefficient, in which two ways of writing it may differ. */
    private static final int NOISY_BITS = 6;

    private static final Coefficient NONE = new Coefficient(0, 0);

    private final Map<Integer, Coefficient> terms = new TreeMap<>();

    /** A sum, and the size of what was added up. */
    private record Coefficient(double value, double size) {}

    Linear add(int node, double coefficient) {
        return add(node, coefficient, Math.abs(coefficient));
    }

    Linear add(Linear other, double factor) {
        for (Map.Entry<Integer, Coefficient> term : other.terms.entrySet()) {
            Coefficient coefficient = term.getValue();
            add(term.getKey(), factor * coefficient.value(), Math.abs(factor) * coefficient.size());
        }
        return this;
    }

    private Linear add(int node, double value, double size) {
        Coefficient before = terms.getOrDefault(node, NONE);
        terms.put(node, new Coefficient(before.value() + value, before.size() + size));
        return this;
    }

    Linear minus(Linear other) {
        return new Linear().add(this, 1).add(other, -1);
    }

    double coefficient(int node) {
        Coefficient sum = terms.getOrDefault(node, NONE);
        return Double.isFinite(sum.size()) && Math.abs(sum.value()) <= ROUNDING * sum.size() ? 0 : sum.value();
    }

    double constant() {
        return coefficient(ONE);
    }

    /** The nodes with a coefficient, in order. */
    List<Integer> nodes() {
        List<Integer> nodes = new ArrayList<>();
        for (int node : terms.keySet()) {
            if (node != ONE && coefficient(node) != 0) {
                nodes.add(node);
            }
        }
        return nodes;
    }

    boolean isConstant() {
        return nodes().isEmpty();
    }

    /** The coefficient of the first node, or one if there is none. */
    double leading() {
        List<Integer> nodes = nodes();
        return nodes.isEmpty() ? 1 : coefficient(nodes.get(0));
    }

    /** The part that varies, with a leading coefficient of one. */
    Linear direction() {
        Linear direction = new Linear().add(this, 1 / leading());
        direction.terms.remove(ONE);
        return direction;
    }

    /** The multiple of a {@link #direction()} that this is, but for its constant; NaN if it is none. */
    double multipleOf(Linear direction) {
        double factor = coefficient(direction.nodes().get(0));
        return new Linear().add(this, 1).add(direction, -factor).isConstant() ? factor : Double.NaN;
    }

    /** Equal, but for bad luck in rounding, for two forms of which one is a multiple of the other. */
    List<Long> key() {
        double leading = leading();
        List<Long> key = new ArrayList<>();
        key.add(rounded(constant() / leading));
        for (int node : nodes()) {
            key.add((long) node);
            key.add(rounded(coefficient(node) / leading));
        }
        return key;
    }

    private static long rounded(double value) {
        return Double.doubleToLongBits(value + 0.0) + (1L << NOISY_BITS - 1) >> NOISY_BITS;
    }
}
