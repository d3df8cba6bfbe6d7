package org.extremum.expression.internal.deduction;

import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Jet;
import org.extremum.expression.interval.Powers;

/**
 * The rules of {@link Convexity} for products, quotients, powers and their logarithms. Most are in Boyd and
 * Vandenberghe, Convex Optimization, chapter 3.
 */
final class ProductRules {
    /** Exponents such as 0.1, 0.2 and 0.7 add up to one only so closely. */
    private static final double ROUNDING = 8 * Math.ulp(1.0);

    private final Convexity convexity;

    ProductRules(Convexity convexity) {
        this.convexity = convexity;
    }

    boolean isBent(int node, int direction) {
        Monomial product = monomial(node, Monomial.Place.OUTSIDE, true);
        if (isBent(product, direction) || isEntropy(product, direction)) {
            return true;
        }
        for (Monomial.Factor factor : product.factors) {
            if (factor.oddInRoot || factor.guarded || !Powers.isWhole(factor.exponent)) {
                return isBent(monomial(node, Monomial.Place.OUTSIDE, false), direction);
            }
        }
        return false;
    }

    /** Whether the logarithm of a node is bent. */
    boolean isLogarithmBent(int operand, int direction) {
        Monomial product = monomial(operand, Monomial.Place.ROOT, true);
        return isLogBent(product, direction) && sign(product) > 0;
    }

    /** Whether a node is the exponential of something bent. */
    boolean isExponential(int node, int direction) {
        Nodes nodes = convexity.nodes;
        if (nodes.operator(node) == Operator.EXP) {
            return convexity.isBent(nodes.operand(node, 0), direction);
        }
        if (nodes.operator(node) != Operator.POWER || !convexity.dependence.isConstant(nodes.operand(node, 0))) {
            return false;
        }
        double base = convexity.dependence.value(nodes.operand(node, 0));
        return base > 0 && convexity.isBent(nodes.operand(node, 1), base > 1 ? direction : -direction);
    }

    private Monomial monomial(int node, Monomial.Place place, boolean intoRoots) {
        return new Monomial(convexity.dependence, node, place, intoRoots);
    }

    /** Signs come last, since they need ranges. */
    private boolean isBent(Monomial product, int direction) {
        int outward = direction * product.sign;
        boolean mayFlip = false;
        for (Monomial.Factor factor : product.factors) {
            mayFlip |= factor.odd && !factor.guarded;
        }
        return (outward > 0 || mayFlip) && isMagnitudeConvex(product, 1) && sign(product) == direction
                || (outward < 0 || mayFlip) && isMagnitudeConcave(product) && sign(product) == -direction;
    }

    /** The sign of a product wherever it is defined, or 0 if that is unknown or may leave holes in its domain. */
    private int sign(Monomial product) {
        int sign = product.sign;
        for (Monomial.Factor factor : product.factors) {
            boolean matters = !factor.guarded && (factor.odd || factor.oddInRoot);
            if (matters && !convexity.hasSign(factor.node, 1)) {
                sign *= !factor.oddInRoot && convexity.hasSign(factor.node, -1) ? -1 : 0;
            }
        }
        return sign;
    }

    /** Positive exponents that add up to at most one, on concave factors. */
    private boolean isMagnitudeConcave(Monomial product) {
        double total = 0;
        for (Monomial.Factor factor : product.factors) {
            total += factor.exponent > 0 ? factor.exponent : Double.POSITIVE_INFINITY;
        }
        boolean concave = total <= 1 + ROUNDING;
        for (Monomial.Factor factor : product.factors) {
            concave = concave && isConcave(factor);
        }
        return concave;
    }

    private boolean isConcave(Monomial.Factor factor) {
        return factor.guarded ? convexity.isBent(factor.node, -1) : convexity.isMagnitudeConcave(factor.node);
    }

    /** Whether the magnitude of a product, to a positive power, is convex. */
    private boolean isMagnitudeConvex(Monomial product, double power) {
        return isConvexRatio(product, power) || isLogBent(product, 1);
    }

    /** One convex factor over concave ones, with exponents that add up to at least one. */
    private boolean isConvexRatio(Monomial product, double power) {
        Monomial.Factor top = null;
        double needed = 1;
        for (Monomial.Factor factor : product.factors) {
            if (factor.exponent < 0) {
                needed -= power * factor.exponent;
            } else if (top == null && factor.exponent > 0) {
                top = factor;
            } else {
                return false;
            }
        }
        if (top == null) {
            return false;
        }
        double share = power * top.exponent / needed;
        boolean convex = share >= 1 - ROUNDING ? convexity.isMagnitudeConvex(top.node) : isNorm(top.node, share);
        for (Monomial.Factor factor : product.factors) {
            convex = convex && (factor == top || isConcave(factor));
        }
        return convex;
    }

    /** Whether a sum is not negative and this root of it is convex: a norm of convex functions. */
    private boolean isNorm(int node, double root) {
        if (!convexity.dependence.isCombination(node) || !convexity.enter()) {
            return root >= 0.5 - ROUNDING && convexity.isNonnegativeQuadratic(node);
        }
        LinearCombination sum = convexity.distributor.expand(node);
        boolean norm = isPositive(sum);
        for (int k = 0; k < sum.size() && norm; k++) {
            Monomial term = monomial(sum.terms()[k], Monomial.Place.OUTSIDE, true);
            norm = isMagnitudeConvex(term, root) && sign(term) > 0;
        }
        return convexity.leave(norm || root >= 0.5 - ROUNDING && convexity.isNonnegativeQuadratic(node));
    }

    private static boolean isPositive(LinearCombination sum) {
        boolean positive = sum.constant() >= 0;
        for (double coefficient : sum.coefficients()) {
            positive &= coefficient > 0;
        }
        return positive;
    }

    /** Whether the logarithm of a product's magnitude is bent. */
    private boolean isLogBent(Monomial product, int direction) {
        for (Monomial.Factor factor : product.factors) {
            int inner = factor.exponent > 0 ? direction : -direction;
            boolean bent = isExponential(factor.node, inner)
                    || (inner > 0 ? isLogConvex(factor.node) : isLogisticComplement(factor.node) || isConcave(factor));
            if (factor.exponent == 0 || !bent) {
                return false;
            }
        }
        return true;
    }

    private boolean isLogConvex(int node) {
        if (convexity.nodes.operator(node) == Operator.COSH) {
            return convexity.isMagnitudeConvex(convexity.nodes.operand(node, 0));
        }
        Dependence dependence = convexity.dependence;
        if (dependence.degree(node) != Dependence.OTHER || !dependence.isCombination(node) || !convexity.enter()) {
            return false;
        }
        LinearCombination sum = convexity.distributor.expand(node);
        boolean convex = isPositive(sum);
        for (int k = 0; k < sum.size() && convex; k++) {
            Monomial term = monomial(sum.terms()[k], Monomial.Place.OUTSIDE, true);
            convex = isLogBent(term, 1) && sign(term) > 0;
        }
        return convexity.leave(convex);
    }

    /** 1 - 1 / (1 + e) or 1 - e / (1 + e), for e the exponential of an affine node. Each is the other's quotient. */
    private boolean isLogisticComplement(int node) {
        Nodes nodes = convexity.nodes;
        if (convexity.dependence.degree(node) != Dependence.OTHER || nodes.operator(node) != Operator.SUBTRACT) {
            return false;
        }
        int quotient = nodes.operand(node, 1);
        if (!isOne(nodes.operand(node, 0))
                || nodes.operator(quotient) != Operator.DIVIDE
                || nodes.operator(nodes.operand(quotient, 1)) != Operator.ADD) {
            return false;
        }
        int top = nodes.operand(quotient, 0);
        int left = nodes.operand(nodes.operand(quotient, 1), 0);
        int right = nodes.operand(nodes.operand(quotient, 1), 1);
        int exponential = isOne(left) ? right : left;
        return (isOne(left) || isOne(right))
                && (isOne(top) || Repeats.isSame(nodes, top, exponential))
                && isExponential(exponential, 1)
                && isExponential(exponential, -1);
    }

    private boolean isOne(int node) {
        return convexity.dependence.isConstant(node) && convexity.dependence.value(node) == 1;
    }

    /** u times a sum of logarithms, as in u log u and u (c + log(u / v)), for an affine u and concave v. */
    private boolean isEntropy(Monomial product, int direction) {
        if (product.factors.size() != 2) {
            return false;
        }
        boolean affineFirst = convexity.dependence.isAffine(product.factors.get(0).node);
        Monomial.Factor amount = product.factors.get(affineFirst ? 0 : 1);
        Monomial.Factor logarithms = product.factors.get(affineFirst ? 1 : 0);
        return isPlain(amount)
                && isPlain(logarithms)
                && convexity.dependence.isAffine(amount.node)
                && !convexity.dependence.isAffine(logarithms.node)
                && isEntropy(amount.node, convexity.distributor.expand(logarithms.node), direction * product.sign);
    }

    private static boolean isPlain(Monomial.Factor factor) {
        return factor.exponent == 1 && factor.odd && !factor.oddInRoot && !factor.guarded;
    }

    /** The weight on log u must be at least the sum of the negative weights on the other logarithms. */
    private boolean isEntropy(int amount, LinearCombination logarithms, int direction) {
        Nodes nodes = convexity.nodes;
        double balance = 0;
        double size = 0;
        boolean guarded = false;
        for (int k = 0; k < logarithms.size(); k++) {
            int term = logarithms.terms()[k];
            Operator operator = nodes.operator(term);
            if (operator != Operator.LOG && operator != Operator.LOG10) {
                return false;
            }
            double scale = direction * logarithms.coefficients()[k] / (operator == Operator.LOG ? 1 : Math.log(10));
            Monomial product = monomial(nodes.operand(term, 0), Monomial.Place.ROOT, true);
            boolean alone = logarithms.size() == 1 && product.factors.size() == 1;
            for (Monomial.Factor factor : product.factors) {
                double weight = scale * factor.exponent;
                if (Repeats.isSame(nodes, factor.node, amount) || alone && isShifted(factor, amount)) {
                    guarded |= factor.guarded;
                } else if (!(weight < 0 && isConcave(factor))) {
                    return false;
                }
                balance += weight;
                size += Math.abs(weight);
            }
            if (sign(product) <= 0) {
                return false;
            }
        }
        return balance >= -ROUNDING * size && (guarded || convexity.hasSign(amount, 1));
    }

    /** Whether a factor is v = k u + d with k &gt; 0 and d &ge; 0, so that k u log v = v log v - d log v. */
    private boolean isShifted(Monomial.Factor factor, int amount) {
        Dependence dependence = convexity.dependence;
        if (!factor.guarded
                || !dependence.isAffine(factor.node)
                || !Repeats.isSame(convexity.nodes, dependence.argument(factor.node), dependence.argument(amount))) {
            return false;
        }
        Jet v = convexity.secondDerivative.line(factor.node);
        Jet u = convexity.secondDerivative.line(amount);
        if (v == null || u == null) {
            return false;
        }
        Interval multiple = v.slope().dividedBy(u.slope());
        return multiple.lower() > 0
                && v.value().minus(multiple.times(u.value())).lower() >= 0;
    }
}
