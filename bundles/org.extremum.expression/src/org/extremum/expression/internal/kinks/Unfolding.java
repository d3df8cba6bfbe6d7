package org.extremum.expression.internal.kinks;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.internal.kinks.Roles.Role;

/**
 * Finds the lifted kinks that need no variable of their own. One that only a constraint or another lifted kink uses,
 * through a linear expression, can be written out there branch by branch: abs(r) ≤ t is r ≤ t and -r ≤ t, and nested
 * maxima are one.
 */
final class Unfolding {
    /** Each branch repeats the rest of a linear expression, so few may. */
    private static final int MOST_REPEATS = 8;

    private final Roles roles;
    private final Nodes nodes;

    /** The number of branches that a node could be written out as; zero if it cannot be. */
    private final int[] branches;

    private final boolean[] unfolded;

    Unfolding(Roles roles) {
        this.roles = roles;
        KinkedModel model = roles.model;
        nodes = model.nodes;
        branches = new int[nodes.size()];
        unfolded = new boolean[nodes.size()];
        for (int node : model.used) {
            branches[node] = roles.uses(node) == 1 ? countBranches(node) : 0;
        }
        for (int i = 0; i < model.roots.length - 1; i++) {
            int root = model.roots[i];
            unfolded[root] =
                    branches[root] > 0 && (roles.wish(root) & Wishes.BOTH) != Wishes.BOTH && root != model.objective();
        }
        for (int k = model.used.length - 1; k >= 0; k--) {
            passDown(model.used[k]);
        }
    }

    boolean isUnfolded(int node) {
        return unfolded[node];
    }

    private int countBranches(int node) {
        if (roles.of(node) == Role.LIFTED) {
            int first = Math.max(1, branches[nodes.operand(node, 0)]);
            return first + (nodes.operandCount(node) == 1 ? 1 : Math.max(1, branches[nodes.operand(node, 1)]));
        }
        int position = onlyBranching(node);
        boolean linear = position >= 0 && !Double.isNaN(LinearReader.factor(nodes, node, position));
        return linear && branches[nodes.operand(node, position)] <= MOST_REPEATS
                ? branches[nodes.operand(node, position)]
                : 0;
    }

    /** The position of the one operand that has branches, or -1. */
    private int onlyBranching(int node) {
        int found = -1;
        for (int k = 0; k < nodes.operandCount(node); k++) {
            if (branches[nodes.operand(node, k)] > 0) {
                if (found >= 0) {
                    return -1;
                }
                found = k;
            }
        }
        return found;
    }

    private void passDown(int node) {
        if (roles.of(node) == Role.LIFTED) {
            for (int k = 0; k < nodes.operandCount(node); k++) {
                unfolded[nodes.operand(node, k)] = branches[nodes.operand(node, k)] > 0;
            }
        } else if (unfolded[node] || nodes.operator(node).isLogical() && roles.makesSideConstraint(node)) {
            int position = onlyBranching(node);
            if (position >= 0) {
                unfolded[nodes.operand(node, position)] = true;
            }
        }
    }
}
