package org.extremum.linalg.internal.ordering;

import java.util.Arrays;

/**
 * Two sides of a graph with no edge between them, and the separator that parts them. Refinement moves separator
 * vertices to one side at a time and draws their neighbours from the other, going uphill for a while to leave local
 * minima (Fiduccia and Mattheyses 1982; Ashcraft and Liu 1994).
 */
final class Bisection {
    static final byte SEPARATOR = 2;

    private static final double HEAVIEST_SIDE = 0.62;
    private static final int MOST_PASSES = 12;
    private static final int MOST_UPHILL_MOVES = 300;

    final byte[] side;

    private final Adjacency graph;
    private final GainHeap heap;
    private final int[] weightOf = new int[3];
    private final int limit;
    /** Every vertex that has changed its side in this pass, in order. */
    private int[] journal = new int[64];

    private int changes;

    Bisection(Adjacency graph, byte[] side, GainHeap heap) {
        this.graph = graph;
        this.side = side;
        this.heap = heap;
        for (int v = 0; v < side.length; v++) {
            weightOf[side[v]] += graph.weight()[v];
        }
        limit = (int) (HEAVIEST_SIDE * (weightOf[0] + weightOf[1] + weightOf[SEPARATOR]));
    }

    /** Grows side 0 breadth first from a seed until it is as heavy as side 1. */
    static Bisection grown(Adjacency graph, int seed, GainHeap heap) {
        byte[] side = new byte[graph.size()];
        Arrays.fill(side, (byte) 1);
        Bisection result = new Bisection(graph, side, heap);
        int unvisited = seed;
        for (int next = 0; result.weightOf[0] < result.weightOf[1]; next++) {
            if (next == result.changes) {
                while (side[unvisited] != 1) {
                    unvisited = (unvisited + 1) % side.length;
                }
                result.change(unvisited, SEPARATOR);
            }
            int v = result.journal[next];
            if (side[v] == SEPARATOR) {
                result.move(v, (byte) 0);
            }
        }
        return result;
    }

    /** The weight of the separator, raised a little for uneven sides. */
    double cost() {
        double total = weightOf[0] + weightOf[1] + weightOf[SEPARATOR];
        double imbalance = Math.abs(weightOf[0] - weightOf[1]) / total;
        return (weightOf[SEPARATOR] + 1) * (1 + imbalance * imbalance);
    }

    void refine() {
        byte target = (byte) (weightOf[0] < weightOf[1] ? 0 : 1);
        for (int pass = 0, failures = 0; pass < MOST_PASSES && failures < 2; pass++) {
            failures = improveTowards(target) ? 0 : failures + 1;
            target ^= 1;
        }
    }

    private boolean improveTowards(byte target) {
        int candidates = queueSeparator(target);
        int patience = Math.min(3 * candidates, MOST_UPHILL_MOVES);
        double best = cost();
        int changesAtBest = 0;
        changes = 0;
        for (int uphill = 0; uphill < patience && !heap.isEmpty(); uphill++) {
            int v = heap.removeBest();
            if (weightOf[target] + graph.weight()[v] > limit) {
                break;
            }
            move(v, target);
            if (cost() < best) {
                best = cost();
                changesAtBest = changes;
                uphill = 0;
            }
        }
        while (changes > changesAtBest) {
            int v = journal[--changes];
            assign(v, side[v] == target ? SEPARATOR : (byte) (target ^ 1));
        }
        return changesAtBest > 0;
    }

    private int queueSeparator(byte target) {
        heap.clear();
        int count = 0;
        for (int v = 0; v < side.length; v++) {
            if (side[v] == SEPARATOR) {
                heap.add(v, gain(v, target ^ 1));
                count++;
            }
        }
        return count;
    }

    private int gain(int v, int other) {
        int gain = graph.weight()[v];
        for (int p = graph.start()[v], end = graph.start()[v + 1]; p < end; p++) {
            int u = graph.neighbours()[p];
            if (side[u] == other) {
                gain -= graph.weight()[u];
            }
        }
        return gain;
    }

    private void move(int v, byte target) {
        change(v, target);
        for (int p = graph.start()[v], end = graph.start()[v + 1]; p < end; p++) {
            int u = graph.neighbours()[p];
            if (side[u] == (target ^ 1)) {
                drawIntoSeparator(u);
            }
        }
    }

    private void drawIntoSeparator(int v) {
        int other = side[v];
        int weight = graph.weight()[v];
        int gain = weight;
        change(v, SEPARATOR);
        for (int p = graph.start()[v], end = graph.start()[v + 1]; p < end; p++) {
            int u = graph.neighbours()[p];
            if (side[u] == other) {
                gain -= graph.weight()[u];
            } else if (side[u] == SEPARATOR) {
                heap.increase(u, weight);
            }
        }
        heap.add(v, gain);
    }

    private void change(int v, byte newSide) {
        if (changes == journal.length) {
            journal = Arrays.copyOf(journal, 2 * changes);
        }
        journal[changes++] = v;
        assign(v, newSide);
    }

    private void assign(int v, byte newSide) {
        weightOf[side[v]] -= graph.weight()[v];
        weightOf[newSide] += graph.weight()[v];
        side[v] = newSide;
    }
}
