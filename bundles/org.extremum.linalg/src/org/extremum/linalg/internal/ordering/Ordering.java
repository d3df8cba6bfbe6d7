package org.extremum.linalg.internal.ordering;

import java.util.Arrays;
import org.extremum.linalg.parallel.Team;

/**
 * Orders a graph with mates side by side and dense rows last. Those would fill anyway, and would make the search
 * quadratic.
 */
public final class Ordering {
    private static final int DENSE_PER_ROOT_OF_ORDER = 10;
    private static final int DENSE_PER_MEAN_DEGREE = 40;
    private static final int SMALLEST_DENSE_DEGREE = 200;

    private final int[] mate;
    /** The lower row of each vertex, where a pair is one vertex. */
    private final int[] rowOf;
    /** The sparse vertices, then the dense ones. */
    private final int[] vertices;

    private final Adjacency sparse;

    /** A row without a mate is its own. */
    public Ordering(Adjacency rows, int[] mate) {
        this.mate = mate;
        rowOf = new int[mate.length];
        int vertexCount = 0;
        for (int row = 0; row < mate.length; row++) {
            if (mate[row] >= row) {
                rowOf[vertexCount++] = row;
            }
        }
        Adjacency graph = vertexCount == mate.length
                ? rows
                : WeightedGraph.of(rows).contract(mate, new int[mate.length]).graph();
        int size = graph.size();
        double meanDegree = (double) graph.start()[size] / size;
        double unusual = Math.max(SMALLEST_DENSE_DEGREE, DENSE_PER_MEAN_DEGREE * meanDegree);
        double limit = Math.min(DENSE_PER_ROOT_OF_ORDER * Math.sqrt(size), unusual);
        vertices = new int[size];
        int count = 0;
        int firstDense = size;
        for (int v = 0; v < size; v++) {
            vertices[graph.degree(v) > limit ? --firstDense : count++] = v;
        }
        sparse = count == size ? graph : new Subgraphs(graph).induced(Arrays.copyOf(vertices, count));
    }

    public int[] byMinimumDegree(Team team) {
        return ofAllRows(MinimumDegree.order(sparse, sparse.size(), team.checkpointOf(Team.CALLER)));
    }

    public int[] byNestedDissection(Team team) {
        return ofAllRows(NestedDissection.order(sparse, team));
    }

    private int[] ofAllRows(int[] sparseOrder) {
        int[] order = new int[mate.length];
        int next = 0;
        for (int k = 0; k < vertices.length; k++) {
            int row = rowOf[vertices[k < sparseOrder.length ? sparseOrder[k] : k]];
            order[next++] = row;
            if (mate[row] != row) {
                order[next++] = mate[row];
            }
        }
        return order;
    }
}
