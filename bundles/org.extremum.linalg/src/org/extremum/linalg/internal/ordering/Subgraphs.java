package org.extremum.linalg.internal.ordering;

import java.util.Arrays;

/** Cuts parts out of one graph, each in time proportional to its own size. */
final class Subgraphs {
    private final Adjacency graph;
    /** The number of each vertex in the part being cut, counted from one; otherwise zero. */
    private final int[] local;

    Subgraphs(Adjacency graph) {
        this.graph = graph;
        local = new int[graph.size()];
    }

    /** The graph on these vertices, numbered as they are listed. */
    Adjacency induced(int[] vertices) {
        return cut(vertices, false);
    }

    /** As {@link #induced}, followed by the neighbours outside, which have no edges among themselves. */
    Adjacency withHalo(int[] vertices) {
        return cut(vertices, true);
    }

    private Adjacency cut(int[] vertices, boolean halo) {
        int edges = 0;
        for (int k = 0; k < vertices.length; k++) {
            local[vertices[k]] = k + 1;
            edges += graph.degree(vertices[k]);
        }
        int[] members = halo ? addHalo(vertices, edges) : vertices;
        int[] start = new int[members.length + 1];
        int[] weight = new int[members.length];
        int[] neighbours = new int[halo ? 2 * edges : edges];
        for (int k = 0; k < vertices.length; k++) {
            start[k + 1] = copyEdges(vertices[k], neighbours, start[k]);
        }
        if (halo) {
            mirrorIntoHalo(vertices.length, start, neighbours);
        }
        for (int k = 0; k < members.length; k++) {
            weight[k] = graph.weight()[members[k]];
            local[members[k]] = 0;
        }
        return new Adjacency(start, neighbours, weight);
    }

    private int[] addHalo(int[] vertices, int edges) {
        int[] members = Arrays.copyOf(vertices, Math.min(local.length, vertices.length + edges));
        int count = vertices.length;
        for (int v : vertices) {
            for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
                int u = graph.neighbours()[p];
                if (local[u] == 0) {
                    members[count++] = u;
                    local[u] = count;
                }
            }
        }
        return Arrays.copyOf(members, count);
    }

    private int copyEdges(int v, int[] neighbours, int firstFree) {
        int free = firstFree;
        for (int p = graph.start()[v], end = graph.start()[v + 1]; p < end; p++) {
            int u = local[graph.neighbours()[p]];
            if (u != 0) {
                neighbours[free++] = u - 1;
            }
        }
        return free;
    }

    private static void mirrorIntoHalo(int inner, int[] start, int[] neighbours) {
        for (int p = 0; p < start[inner]; p++) {
            if (neighbours[p] >= inner) {
                start[neighbours[p] + 1]++;
            }
        }
        for (int k = inner; k + 1 < start.length; k++) {
            start[k + 1] += start[k];
        }
        int[] free = start.clone();
        for (int k = 0; k < inner; k++) {
            for (int p = start[k]; p < start[k + 1]; p++) {
                if (neighbours[p] >= inner) {
                    neighbours[free[neighbours[p]]++] = k;
                }
            }
        }
    }
}
