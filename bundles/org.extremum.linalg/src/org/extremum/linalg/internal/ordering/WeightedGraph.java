package org.extremum.linalg.internal.ordering;

import java.util.Arrays;
import java.util.Random;

/** One level of the multilevel scheme: a graph whose edges count the edges of the finest graph they stand for. */
record WeightedGraph(Adjacency graph, int[] edgeWeight) {
    private static final int NONE = -1;
    /** Vertices are shuffled only this far, which keeps the memory accesses of a large graph local. */
    private static final int SHUFFLE_WINDOW = 256;

    static WeightedGraph of(Adjacency graph) {
        int[] ones = new int[graph.start()[graph.size()]];
        Arrays.fill(ones, 1);
        return new WeightedGraph(graph, ones);
    }

    /** Gives each vertex a mate along its heaviest free edge, or itself. No pair weighs more than {@code heaviest}. */
    int[] matchHeavyEdges(int heaviest, Random random) {
        int size = graph.size();
        int[] visit = new int[size];
        for (int k = 0; k < size; k++) {
            int other = k - random.nextInt(Math.min(k + 1, SHUFFLE_WINDOW));
            visit[k] = visit[other];
            visit[other] = k;
        }
        int[] mate = new int[size];
        Arrays.fill(mate, NONE);
        for (int v : visit) {
            if (mate[v] == NONE) {
                int u = heaviestFreeNeighbour(v, mate, heaviest - graph.weight()[v]);
                mate[v] = u;
                mate[u] = v;
            }
        }
        return mate;
    }

    private int heaviestFreeNeighbour(int v, int[] mate, int room) {
        int best = v;
        int bestWeight = 0;
        for (int p = graph.start()[v], end = graph.start()[v + 1]; p < end; p++) {
            int u = graph.neighbours()[p];
            if (edgeWeight[p] > bestWeight && mate[u] == NONE && graph.weight()[u] <= room) {
                best = u;
                bestWeight = edgeWeight[p];
            }
        }
        return best;
    }

    /** Merges each vertex with its mate, and records in {@code coarse} what each vertex becomes. */
    WeightedGraph contract(int[] mate, int[] coarse) {
        int count = 0;
        for (int v = 0; v < mate.length; v++) {
            coarse[v] = mate[v] < v ? coarse[mate[v]] : count++;
        }
        Adjacency merged = new Adjacency(new int[count + 1], new int[graph.start()[mate.length]], new int[count]);
        WeightedGraph result = new WeightedGraph(merged, new int[merged.neighbours().length]);
        int[] slot = new int[count];
        Arrays.fill(slot, NONE);
        for (int v = 0; v < mate.length; v++) {
            if (mate[v] >= v) {
                merged.start()[coarse[v] + 1] = merged.start()[coarse[v]];
                addTo(result, v, coarse, slot);
                if (mate[v] != v) {
                    addTo(result, mate[v], coarse, slot);
                }
            }
        }
        return result;
    }

    private void addTo(WeightedGraph result, int v, int[] coarse, int[] slot) {
        Adjacency merged = result.graph;
        int c = coarse[v];
        int first = merged.start()[c];
        int free = merged.start()[c + 1];
        for (int p = graph.start()[v], end = graph.start()[v + 1]; p < end; p++) {
            int u = coarse[graph.neighbours()[p]];
            if (u != c) {
                if (slot[u] < first) {
                    slot[u] = free;
                    merged.neighbours()[free++] = u;
                }
                result.edgeWeight[slot[u]] += edgeWeight[p];
            }
        }
        merged.start()[c + 1] = free;
        merged.weight()[c] += graph.weight()[v];
    }
}
