package org.extremum.linalg.internal.symbolic;

import java.util.Arrays;
import org.extremum.linalg.internal.ordering.Adjacency;
import org.extremum.linalg.parallel.Checkpoints;

/**
 * The elimination tree of a graph under an order (Liu 1990), and the length of each column of the factor (Gilbert, Ng
 * and Peyton 1994), in almost linear time. Nodes are numbered in postorder, which leaves the fill as it was.
 */
final class EliminationTree {
    static final int NONE = -1;

    /** The vertex eliminated at each node. */
    final int[] vertex;

    final int[] parent;
    /** Entries below the diagonal in each column of the factor. */
    final int[] below;

    private final Adjacency graph;
    private final int[] node;

    EliminationTree(Adjacency graph, int[] order, Runnable checkpoint) {
        int size = order.length;
        this.graph = graph;
        vertex = new int[size];
        parent = new int[size];
        below = new int[size];
        node = new int[size];
        for (int k = 0; k < size; k++) {
            node[order[k]] = k;
        }
        int[] unsorted = new int[size];
        int[] ancestor = new int[size];
        for (int k = 0; k < size; k++) {
            link(k, order[k], unsorted, ancestor);
            Checkpoints.atStep(k, checkpoint);
        }
        int[] first = numberInPostorder(order, unsorted);
        checkpoint.run();
        countColumns(first, ancestor, checkpoint);
    }

    /** Multiplications and additions of a factorisation with no delayed pivot. */
    double operationCount() {
        double sum = 0;
        for (int length : below) {
            sum += length * (length + 2.0);
        }
        return sum;
    }

    long factorSize() {
        long sum = below.length;
        for (int length : below) {
            sum += length;
        }
        return sum;
    }

    private void link(int k, int v, int[] parents, int[] ancestor) {
        int[] neighbours = graph.neighbours();
        parents[k] = NONE;
        ancestor[k] = NONE;
        for (int p = graph.start()[v], end = graph.start()[v + 1]; p < end; p++) {
            int i = node[neighbours[p]];
            while (i != NONE && i < k) {
                int next = ancestor[i];
                ancestor[i] = k;
                if (next == NONE) {
                    parents[i] = k;
                }
                i = next;
            }
        }
    }

    /** Returns the first descendant of each node. Siblings keep their order. */
    private int[] numberInPostorder(int[] order, int[] parents) {
        int size = order.length;
        int[] descendants = new int[size];
        for (int k = 0; k < size; k++) {
            if (parents[k] != NONE) {
                descendants[parents[k]] += descendants[k] + 1;
            }
        }
        int[] first = new int[size];
        int[] free = new int[size];
        int freeForRoots = size - 1;
        for (int k = size - 1; k >= 0; k--) {
            int up = parents[k];
            int place = up == NONE ? freeForRoots : free[up];
            if (up == NONE) {
                freeForRoots -= descendants[k] + 1;
            } else {
                free[up] -= descendants[k] + 1;
            }
            free[k] = place - 1;
            first[place] = place - descendants[k];
            vertex[place] = order[k];
            node[order[k]] = place;
            parent[place] = up == NONE ? NONE : node[order[up]];
        }
        return first;
    }

    private void countColumns(int[] first, int[] ancestor, Runnable checkpoint) {
        int size = vertex.length;
        int[] previousLeaf = new int[size];
        Arrays.fill(previousLeaf, NONE);
        for (int k = 0; k < size; k++) {
            ancestor[k] = k;
        }
        for (int k = 0; k < size; k++) {
            countLeavesAt(k, first[k], previousLeaf, ancestor);
            Checkpoints.atStep(k, checkpoint);
        }
        for (int k = 0; k < size; k++) {
            if (parent[k] != NONE) {
                below[parent[k]] += below[k];
            }
            below[k]--;
        }
    }

    /** Each row subtree adds one at its leaves, and takes one off where two of them meet and above its root. */
    private void countLeavesAt(int k, int firstDescendant, int[] previousLeaf, int[] ancestor) {
        int[] neighbours = graph.neighbours();
        if (firstDescendant == k) {
            below[k]++;
        }
        for (int p = graph.start()[vertex[k]], end = graph.start()[vertex[k] + 1]; p < end; p++) {
            int row = node[neighbours[p]];
            if (row > k && previousLeaf[row] < firstDescendant) {
                below[k]++;
                if (previousLeaf[row] != NONE) {
                    below[find(ancestor, previousLeaf[row])]--;
                }
                previousLeaf[row] = k;
            }
        }
        if (parent[k] != NONE) {
            below[parent[k]]--;
            ancestor[k] = parent[k];
        }
    }

    private static int find(int[] ancestor, int from) {
        int k = from;
        while (ancestor[k] != k) {
            ancestor[k] = ancestor[ancestor[k]];
            k = ancestor[k];
        }
        return k;
    }
}
