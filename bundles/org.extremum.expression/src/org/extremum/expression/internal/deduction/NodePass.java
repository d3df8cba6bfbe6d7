package org.extremum.expression.internal.deduction;

import org.extremum.expression.graph.Nodes;
import org.extremum.expression.internal.IntList;

/** Finds something for each node from what was found for its operands: on demand, once, and at any depth. */
abstract class NodePass {
    final Nodes nodes;
    private final boolean[] done;
    private final IntList pending = new IntList();

    NodePass(Nodes nodes) {
        this.nodes = nodes;
        done = new boolean[nodes.size()];
    }

    /** Called when the node's operands are done. */
    abstract void compute(int node);

    /** Short enough to be inlined, as most calls find the node done. */
    final void ensure(int wanted) {
        if (!done[wanted]) {
            descend(wanted);
        }
    }

    private void descend(int wanted) {
        pending.add(wanted);
        while (!pending.isEmpty()) {
            int node = pending.removeLast();
            if (node < 0) {
                finish(~node);
            } else if (!done[node] && !awaitsOperands(node)) {
                finish(node);
            }
        }
    }

    /** Stacks the operands that are not done above the node, if there are any. */
    private boolean awaitsOperands(int node) {
        boolean waits = false;
        for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
            int operand = nodes.operand(node, k);
            if (!done[operand]) {
                if (!waits) {
                    pending.add(~node);
                    waits = true;
                }
                pending.add(operand);
            }
        }
        return waits;
    }

    private void finish(int node) {
        compute(node);
        done[node] = true;
    }
}
