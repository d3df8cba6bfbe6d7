package org.extremum.linalg.internal.ordering;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * An undirected graph without loops or repeated edges. The neighbours of {@code v} are {@code neighbours[start[v]]} up
 * to {@code neighbours[start[v + 1] - 1]}, and {@code v} stands for {@code weight[v]} rows of the matrix.
 */
public record Adjacency(int[] start, int[] neighbours, int[] weight) {
    /** The graph with an edge for each entry off the diagonal. */
    public static Adjacency of(SparsePattern pattern, Runnable checkpoint) {
        CompressedRows rows = CompressedRows.mirrored(pattern);
        checkpoint.run();
        removeLoopsAndRepeats(rows.starts(), rows.columns());
        int[] weight = new int[pattern.rowCount()];
        Arrays.fill(weight, 1);
        return new Adjacency(rows.starts(), rows.columns(), weight);
    }

    private static void removeLoopsAndRepeats(int[] start, int[] neighbours) {
        int order = start.length - 1;
        int[] seenFrom = new int[order];
        int kept = 0;
        for (int v = 0; v < order; v++) {
            int from = start[v];
            start[v] = kept;
            seenFrom[v] = v + 1;
            for (int p = from; p < start[v + 1]; p++) {
                int u = neighbours[p];
                if (seenFrom[u] != v + 1) {
                    seenFrom[u] = v + 1;
                    neighbours[kept++] = u;
                }
            }
        }
        start[order] = kept;
    }

    public int size() {
        return weight.length;
    }

    public int degree(int vertex) {
        return start[vertex + 1] - start[vertex];
    }

    int totalWeight() {
        int total = 0;
        for (int w : weight) {
            total += w;
        }
        return total;
    }
}
