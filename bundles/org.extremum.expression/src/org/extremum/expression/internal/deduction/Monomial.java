package org.extremum.expression.internal.deduction;

import java.util.ArrayList;
import java.util.List;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Powers;

/** A node as a constant times a product of powers of factors. */
final class Monomial {
    /** The most nodes opened, which also limits the depth of the calls. */
    private static final int EFFORT = 200;

    /** The magnitude of the product is that of the factors' powers. The flags say what their signs do to it. */
    static final class Factor {
        final int node;
        double exponent;

        /** The product changes sign with the factor. */
        boolean odd;

        /** The factor's sign is part of that of something under a root or a logarithm. */
        boolean oddInRoot;

        /** The product is undefined wherever the factor is negative. */
        boolean guarded;

        private Factor(int node) {
            this.node = node;
        }
    }

    /** What the sign of a part decides. */
    enum Place {
        /** Nothing, since it is raised to an even power. */
        EVEN,
        /** The sign of the whole. */
        OUTSIDE,
        /** With other parts, whether a root or a logarithm is defined. */
        SHARED_ROOT,
        /** By itself, whether a root or a logarithm is defined. */
        ROOT
    }

    final List<Factor> factors = new ArrayList<>();

    /** The sign of the constant. */
    int sign = 1;

    private final Dependence dependence;
    private final Nodes nodes;
    private final boolean intoRoots;
    private int effort = EFFORT;

    /** @param intoRoots whether a product under a root is taken apart too */
    Monomial(Dependence dependence, int node, Place place, boolean intoRoots) {
        this.dependence = dependence;
        this.intoRoots = intoRoots;
        nodes = dependence.nodes;
        dependence.ensure(node);
        multiply(node, 1, place);
    }

    private void multiply(int node, double exponent, Place place) {
        boolean inRoot = place == Place.ROOT || place == Place.SHARED_ROOT;
        if (dependence.isConstant(node)) {
            sign *= place == Place.OUTSIDE && dependence.value(node) < 0 ? -1 : 1;
        } else if (effort-- < 0 || inRoot && !intoRoots || !open(node, exponent, place, inRoot)) {
            include(node, exponent, place);
        }
    }

    private boolean open(int node, double exponent, Place place, boolean inRoot) {
        Operator operator = nodes.operator(node);
        if (operator == Operator.SQRT) {
            multiply(nodes.operand(node, 0), exponent / 2, Place.ROOT);
        } else if (operator == Operator.NEGATE && !inRoot) {
            sign *= place == Place.OUTSIDE ? -1 : 1;
            multiply(nodes.operand(node, 0), exponent, place);
        } else if (operator == Operator.POWER && isNumber(nodes.operand(node, 1), false)) {
            double power = dependence.value(nodes.operand(node, 1));
            Place inner = !Powers.isWhole(power) ? Place.ROOT : Powers.isEven(power) ? Place.EVEN : place;
            multiply(nodes.operand(node, 0), exponent * power, inner);
        } else {
            return (operator == Operator.MULTIPLY || operator == Operator.DIVIDE)
                    && openProduct(node, exponent, place, inRoot);
        }
        return true;
    }

    private boolean openProduct(int node, double exponent, Place place, boolean inRoot) {
        int left = nodes.operand(node, 0);
        int right = nodes.operand(node, 1);
        boolean product = nodes.operator(node) == Operator.MULTIPLY;
        if (product && Repeats.isSame(nodes, left, right)) {
            multiply(left, 2 * exponent, Place.EVEN);
            return true;
        }
        int constant = dependence.isConstant(left) ? left : dependence.isConstant(right) ? right : -1;
        if (constant >= 0 && !isNumber(constant, inRoot)) {
            return false;
        }
        Place inner = inRoot && constant < 0 ? Place.SHARED_ROOT : place;
        multiply(left, exponent, inner);
        multiply(right, product ? exponent : -exponent, inner);
        return true;
    }

    /** Whether a node is a finite constant other than zero. */
    private boolean isNumber(int node, boolean positive) {
        double value = dependence.isConstant(node) ? dependence.value(node) : 0;
        return Double.isFinite(value) && (positive ? value > 0 : value != 0);
    }

    private void include(int node, double exponent, Place place) {
        Factor factor = factor(node);
        factor.exponent += exponent;
        factor.odd ^= place == Place.OUTSIDE;
        factor.oddInRoot |= place == Place.SHARED_ROOT;
        factor.guarded |= place == Place.ROOT;
    }

    private Factor factor(int node) {
        for (Factor factor : factors) {
            if (Repeats.isSame(nodes, factor.node, node)) {
                return factor;
            }
        }
        Factor added = new Factor(node);
        factors.add(added);
        return added;
    }
}
