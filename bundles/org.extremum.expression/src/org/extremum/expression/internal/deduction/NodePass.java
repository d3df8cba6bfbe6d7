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

    final void ensure(int wanted) {
        if (done[wanted]) {
            return;
        }
        pending.add(wanted);
        while (!pending.isEmpty()) {
            int node = pending.removeLast();
            if (node < 0) {
                compute(~node);
                done[~node] = true;
            } else if (!done[node]) {
                pending.add(~node);
                for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
                    pending.add(nodes.operand(node, k));
                }
            }
        }
    }
}
