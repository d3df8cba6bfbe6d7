package org.extremum.expression.internal.deduction;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.internal.DoubleList;
import org.extremum.expression.internal.IntList;

/** Multiplies out sums and constant factors. A node that several paths lead to is opened once. */
final class Distributor {
    /** A weight that is this small beside what it was added up from has cancelled, as in 0.1 x + 0.2 x - 0.3 x. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    private final Dependence dependence;
    private final Nodes nodes;
    private final Allowance allowance;
    private final double[] weights;
    private final double[] sizes;
    private final boolean[] reached;
    private final IntList pending = new IntList();
    private final IntList order = new IntList();
    private final IntList terms = new IntList();
    private final DoubleList coefficients = new DoubleList();

    Distributor(Dependence dependence, Allowance allowance) {
        this.dependence = dependence;
        this.allowance = allowance;
        nodes = dependence.nodes;
        weights = new double[nodes.size()];
        sizes = new double[nodes.size()];
        reached = new boolean[nodes.size()];
    }

    LinearCombination expand(int node) {
        add(node, 1);
        return finish(Dependence.CONSTANT);
    }

    /** Leaves the constants among the terms, for one who needs more than their values. */
    LinearCombination split(int node) {
        add(node, 1);
        return finish(Dependence.CONSTANT, false);
    }

    /** Adds to the sum that {@link #finish} expands. */
    void add(int node, double weight) {
        dependence.ensure(node);
        weights[node] += weight;
        sizes[node] += Math.abs(weight);
        pending.add(node);
    }

    /** @param leastDegree parts of a lower degree are left out */
    LinearCombination finish(int leastDegree) {
        return finish(leastDegree, true);
    }

    private LinearCombination finish(int leastDegree, boolean addsConstants) {
        orderNodes(leastDegree);
        allowance.spend(order.size());
        terms.clear();
        coefficients.clear();
        double constant = 0;
        while (!order.isEmpty()) {
            int node = order.removeLast();
            double weight = Math.abs(weights[node]) < ROUNDING * sizes[node] ? 0 : weights[node];
            weights[node] = 0;
            sizes[node] = 0;
            reached[node] = false;
            if (weight == 0 || dependence.degree(node) < leastDegree) {
                continue;
            }
            if (dependence.isCombination(node)) {
                distribute(node, weight);
            } else if (addsConstants && dependence.isConstant(node)) {
                constant += weight * dependence.value(node);
            } else {
                terms.add(node);
                coefficients.add(weight);
            }
        }
        return new LinearCombination(terms.toArray(), coefficients.toArray(), constant);
    }

    /** Lists each node after its terms. */
    private void orderNodes(int leastDegree) {
        while (!pending.isEmpty()) {
            int node = pending.removeLast();
            if (node < 0) {
                order.add(~node);
            } else if (!reached[node]) {
                reached[node] = true;
                pending.add(~node);
                if (dependence.isCombination(node) && dependence.degree(node) >= leastDegree) {
                    for (int k = 0, count = nodes.operandCount(node); k < count; k++) {
                        if (dependence.coefficient(node, k) != 0) {
                            pending.add(nodes.operand(node, k));
                        }
                    }
                }
            }
        }
    }

    private void distribute(int node, double weight) {
        for (int k = 0, count = nodes.operandCount(node); k < count; k++) {
            double coefficient = dependence.coefficient(node, k);
            if (coefficient != 0) {
                weights[nodes.operand(node, k)] += weight * coefficient;
                sizes[nodes.operand(node, k)] += Math.abs(weight * coefficient);
            }
        }
    }
}
