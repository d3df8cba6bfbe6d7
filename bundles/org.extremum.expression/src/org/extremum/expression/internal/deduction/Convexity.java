package org.extremum.expression.internal.deduction;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.internal.DoubleList;
import org.extremum.expression.internal.IntList;
import org.extremum.expression.interval.Images;
import org.extremum.expression.interval.Slopes;

/**
 * Proves functions convex on the part of a box where they are defined, and that part convex too. A direction is 1 for
 * convex and -1 for concave. False means only that no rule applies.
 */
final class Convexity {
    /** The deepest nest of nonlinear functions. Sums, and chains of min or max, do not count. */
    private static final int MOST_DEPTH = 100;

    final Dependence dependence;
    final Nodes nodes;
    final Distributor distributor;
    final SecondDerivative secondDerivative;
    private final Outline outline;
    private final double[] parameters;
    private final Bounds box;
    private final Allowance allowance;
    private final ProductRules products = new ProductRules(this);

    /** For each node and direction: 1 if proved, -1 if not, 0 if not yet tried. */
    private final byte[] verdicts;

    private @Nullable Ranges ranges;
    private int depth;
    private boolean wantsNarrowerBox;

    Convexity(Outline outline, double[] parameters, Bounds box) {
        this.outline = outline;
        this.parameters = parameters;
        this.box = box;
        dependence = new Dependence(outline, parameters, box);
        nodes = dependence.nodes;
        allowance = new Allowance(nodes);
        distributor = new Distributor(dependence, allowance);
        secondDerivative = new SecondDerivative(dependence, allowance);
        verdicts = new byte[2 * nodes.size()];
    }

    /** Whether the sum of the nodes, each times its weight, is convex. */
    boolean isConvex(int[] roots, double[] weights) {
        for (int k = 0; k < roots.length; k++) {
            distributor.add(roots[k], weights[k]);
        }
        return isSumBent(distributor.finish(Dependence.QUADRATIC), 1);
    }

    /** Whether a rule failed for want of a sign. */
    boolean wantsNarrowerBox() {
        return wantsNarrowerBox;
    }

    boolean isBent(int node, int direction) {
        if (dependence.isAffine(node)) {
            return true;
        }
        int slot = 2 * node + (direction > 0 ? 1 : 0);
        if (verdicts[slot] == 0 && enter()) {
            verdicts[slot] = (byte) (leave(followsRule(node, direction)) ? 1 : -1);
        }
        return verdicts[slot] > 0;
    }

    /** Whether a rule may go one level deeper, after which it must {@link #leave}. */
    boolean enter() {
        boolean allowed = depth < MOST_DEPTH && allowance.spend(1);
        depth += allowed ? 1 : 0;
        return allowed;
    }

    boolean leave(boolean verdict) {
        depth--;
        return verdict;
    }

    private boolean followsRule(int node, int direction) {
        if (dependence.isCombination(node)) {
            distributor.add(node, 1);
            return isSumBent(distributor.finish(Dependence.QUADRATIC), direction);
        }
        if (dependence.degree(node) == Dependence.QUADRATIC) {
            return isSumBent(new LinearCombination(new int[] {node}, new double[] {1}, 0), direction);
        }
        return isComposition(node, direction)
                || dependence.argument(node) >= 0 && hasCurvature(new int[] {node}, new double[] {direction});
    }

    private boolean isComposition(int node, int direction) {
        Operator operator = nodes.operator(node);
        int first = nodes.operand(node, 0);
        return switch (operator) {
            case EXP -> direction > 0 && isBent(first, 1);
            case LOG, LOG10 -> direction < 0 && isBent(first, -1) || products.isLogarithmBent(first, direction);
            case ABS -> direction > 0 ? isMagnitudeConvex(first) : isAbsConcave(first);
            case COSH -> direction > 0 && isMagnitudeConvex(first);
            case MAX -> direction > 0 && areAllBent(node, 1);
            case MIN -> direction < 0 && areAllBent(node, -1);
            case POWER ->
                dependence.isConstant(first)
                        ? direction > 0 && products.isExponential(node, 1)
                        : products.isBent(node, direction);
            case MULTIPLY, DIVIDE, SQRT -> products.isBent(node, direction);
            case IF -> isTakenBranchBent(node, direction);
            default -> Slopes.isSmooth(operator) && isMonotoneComposition(operator, first, direction);
        };
    }

    /** At zero abs is given the slope 1, which is no tangent if its operand is never positive. */
    private boolean isAbsConcave(int operand) {
        return isBent(operand, -1) && hasSign(operand, 1)
                || isBent(operand, 1) && range(operand).upper() < 0;
    }

    private boolean areAllBent(int chain, int direction) {
        IntList pending = new IntList();
        pending.add(chain);
        while (!pending.isEmpty() && allowance.spend(1)) {
            int node = pending.removeLast();
            if (nodes.operator(node) == nodes.operator(chain)) {
                pending.add(nodes.operand(node, 0));
                pending.add(nodes.operand(node, 1));
            } else if (!isBent(node, direction)) {
                return false;
            }
        }
        return pending.isEmpty();
    }

    private boolean isTakenBranchBent(int choice, int direction) {
        Interval condition = range(nodes.operand(choice, 0));
        return holdsOnBox(!condition.isEmpty() && (condition.isZero() || !condition.contains(0)))
                && isBent(nodes.operand(choice, condition.isZero() ? 2 : 1), direction);
    }

    private boolean isMonotoneComposition(Operator operator, int operand, int direction) {
        if (dependence.isAffine(operand) || !isBent(operand, 1) && !isBent(operand, -1)) {
            // The second derivative settles a function of an affine operand.
            return false;
        }
        Interval range = range(operand);
        Interval domain = Images.domain(operator);
        Interval slope = Slopes.first(operator, range);
        return holdsOnBox(domain.contains(range.lower())
                        && domain.contains(range.upper())
                        && Slopes.second(operator, range).times(direction).lower() >= 0
                        && !slope.changesSign())
                && isBent(operand, slope.lower() >= 0 ? direction : -direction);
    }

    boolean isMagnitudeConvex(int node) {
        return dependence.isAffine(node)
                || isBent(node, 1) && hasSign(node, 1)
                || isBent(node, -1) && hasSign(node, -1);
    }

    boolean isMagnitudeConcave(int node) {
        return isBent(node, -1) && hasSign(node, 1) || isBent(node, 1) && hasSign(node, -1);
    }

    /** Whether the node has this sign or is zero, wherever it is defined. */
    boolean hasSign(int node, int sign) {
        Interval range = range(node);
        return (sign > 0 ? range.lower() >= 0 : range.upper() <= 0)
                || range.changesSign() && holdsOnBox(sign > 0 && isNonnegativeQuadratic(node));
    }

    boolean isNonnegativeQuadratic(int node) {
        if (dependence.degree(node) != Dependence.QUADRATIC || !allowance.covers(1)) {
            return false;
        }
        LinearCombination sum = distributor.expand(node);
        QuadraticForm form = new QuadraticForm(nodes, distributor, allowance, true);
        form.addConstant(sum.constant());
        for (int k = 0; k < sum.size(); k++) {
            if (!form.addTerm(sum.terms()[k], sum.coefficients()[k])) {
                return false;
            }
        }
        return form.isSemidefinite();
    }

    /**
     * Terms that are not convex by themselves may be so with the other functions of their argument, or with the other
     * quadratic terms.
     */
    private boolean isSumBent(LinearCombination sum, int direction) {
        int[] terms = sum.terms();
        double[] weights = new double[terms.length];
        boolean[] doubtful = new boolean[terms.length];
        boolean settled = true;
        boolean grouped = false;
        for (int k = 0; k < terms.length; k++) {
            weights[k] = direction * sum.coefficients()[k];
            if (!Double.isFinite(weights[k])) {
                return false;
            }
            boolean quadratic = dependence.degree(terms[k]) == Dependence.QUADRATIC;
            doubtful[k] =
                    quadratic ? weights[k] < 0 || !isSquare(terms[k]) : !isBent(terms[k], weights[k] > 0 ? 1 : -1);
            if (doubtful[k] && !quadratic) {
                // The first such term is tried with its group at once, since that is where most sums fail.
                int argument = dependence.argument(terms[k]);
                if (argument < 0 || !grouped && !isGroupBent(sum, argument, direction)) {
                    return false;
                }
                grouped = true;
            }
            settled &= !doubtful[k];
        }
        return settled || settleByArgument(terms, weights, doubtful) && settleQuadratics(terms, weights, doubtful);
    }

    private boolean isSquare(int term) {
        return nodes.operator(term) == Operator.POWER
                || Repeats.isSame(nodes, nodes.operand(term, 0), nodes.operand(term, 1));
    }

    private boolean isGroupBent(LinearCombination sum, int argument, int direction) {
        IntList members = new IntList();
        DoubleList coefficients = new DoubleList();
        for (int k = 0; k < sum.size(); k++) {
            if (dependence.argument(sum.terms()[k]) == argument) {
                members.add(sum.terms()[k]);
                coefficients.add(direction * sum.coefficients()[k]);
            }
        }
        return members.size() > 1 && hasCurvature(members.toArray(), coefficients.toArray());
    }

    /** Takes out, by a weight of zero, each group that it proves. Returns whether only quadratics stay in doubt. */
    private boolean settleByArgument(int[] terms, double[] weights, boolean[] doubtful) {
        Map<Integer, IntList> groups = new HashMap<>();
        for (int term : terms) {
            if (dependence.degree(term) == Dependence.OTHER && dependence.argument(term) >= 0) {
                groups.putIfAbsent(dependence.argument(term), new IntList());
            }
        }
        for (int k = 0; k < terms.length && !groups.isEmpty(); k++) {
            IntList group = groups.get(dependence.argument(terms[k]));
            if (group != null) {
                group.add(k);
            }
        }
        for (IntList group : groups.values()) {
            if (!settleGroup(group.toArray(), terms, weights, doubtful)) {
                return false;
            }
        }
        return true;
    }

    private boolean settleGroup(int[] group, int[] terms, double[] weights, boolean[] doubtful) {
        int[] members = new int[group.length];
        double[] coefficients = new double[group.length];
        int doubtfulDegree = Dependence.CONSTANT;
        for (int k = 0; k < group.length; k++) {
            members[k] = terms[group[k]];
            coefficients[k] = weights[group[k]];
            if (doubtful[group[k]]) {
                doubtfulDegree = Math.max(doubtfulDegree, dependence.degree(members[k]));
            }
        }
        if (doubtfulDegree == Dependence.CONSTANT || !hasCurvature(members, coefficients)) {
            return doubtfulDegree != Dependence.OTHER;
        }
        for (int k : group) {
            weights[k] = 0;
            doubtful[k] = false;
        }
        return true;
    }

    /** A square that would make the form too dense is left out, being convex by itself. */
    private boolean settleQuadratics(int[] terms, double[] weights, boolean[] doubtful) {
        QuadraticForm form = new QuadraticForm(nodes, distributor, allowance, false);
        boolean needed = false;
        for (int k = 0; k < terms.length; k++) {
            needed |= doubtful[k];
            if (doubtful[k] && !form.addTerm(terms[k], weights[k])) {
                return false;
            }
        }
        for (int k = 0; k < terms.length && needed; k++) {
            if (!doubtful[k] && weights[k] != 0 && dependence.degree(terms[k]) == Dependence.QUADRATIC) {
                form.addTerm(terms[k], weights[k]);
            }
        }
        return !needed || form.isSemidefinite();
    }

    private boolean hasCurvature(int[] terms, double[] coefficients) {
        Interval range = range(dependence.argument(terms[0]));
        return holdsOnBox(!range.isEmpty() && secondDerivative.isNonnegative(terms, coefficients, range));
    }

    private boolean holdsOnBox(boolean holds) {
        wantsNarrowerBox |= !holds;
        return holds;
    }

    private Interval range(int node) {
        Ranges made = ranges;
        if (made == null) {
            made = new Ranges(outline, parameters, box);
            ranges = made;
        }
        return made.of(node);
    }
}
