package org.extremum.expression.internal.deduction;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.internal.structure.ModelFunctions;

/** What deductions need to know of a model that no parameter or bound affects. Made on first use, by any thread. */
public final class Outline {
    private final ModelFunctions functions;
    private int @Nullable [] positions;
    private int @Nullable [] used;

    public Outline(ModelFunctions functions) {
        this.functions = functions;
    }

    public ModelFunctions functions() {
        return functions;
    }

    /** The position in x of each variable, by its ordinal; -1 for one that the model lacks. */
    synchronized int[] positions() {
        int[] made = positions;
        if (made == null) {
            Nodes nodes = functions.nodes();
            int count = 0;
            for (int variable : functions.variables()) {
                count = Math.max(count, nodes.ordinal(variable) + 1);
            }
            made = new int[count];
            Arrays.fill(made, -1);
            for (int j = 0; j < functions.variables().length; j++) {
                made[nodes.ordinal(functions.variables()[j])] = j;
            }
            positions = made;
        }
        return made;
    }

    /** The nodes that the objective and the constraints use, in order. */
    public synchronized int[] used() {
        int[] made = used;
        if (made == null) {
            made = reach(functions.nodes(), functions.roots());
            used = made;
        }
        return made;
    }

    private static int[] reach(Nodes nodes, int[] roots) {
        boolean[] reached = new boolean[nodes.size()];
        for (int root : roots) {
            reached[root] = true;
        }
        int count = 0;
        for (int node = reached.length - 1; node >= 0; node--) {
            if (reached[node]) {
                count++;
                for (int k = nodes.operandCount(node) - 1; k >= 0; k--) {
                    reached[nodes.operand(node, k)] = true;
                }
            }
        }
        int[] list = new int[count];
        for (int node = reached.length - 1; node >= 0; node--) {
            if (reached[node]) {
                list[--count] = node;
            }
        }
        return list;
    }
}
