package org.extremum.linalg.internal.ordering;

import java.util.Random;

/** Finds a small separator on a coarsened graph and refines it on the way back (Karypis and Kumar 1998). */
final class MultilevelSeparator {
    private static final int COARSEST_SIZE = 60;
    private static final double LEAST_SHRINKAGE = 0.9;
    private static final int SEEDS = 4;
    /** A large graph is coarsened this many times over, then split several times from there. */
    private static final int SHRINKAGE_BEFORE_ATTEMPTS = 16;

    private static final int SMALLEST_FOR_ATTEMPTS = 2000;
    private static final int ATTEMPTS = 4;

    private final Random random;
    private final GainHeap heap;
    private final Runnable checkpoint;
    private final int heaviestVertex;

    private MultilevelSeparator(Adjacency graph, Runnable checkpoint) {
        this.checkpoint = checkpoint;
        random = new Random(graph.size());
        heap = new GainHeap(graph.size());
        heaviestVertex = 2 * graph.totalWeight() / COARSEST_SIZE;
    }

    /** The side of each vertex: 0, 1 or {@link Bisection#SEPARATOR}. */
    static byte[] of(Adjacency graph, Runnable checkpoint) {
        int attemptSize = graph.size() < SMALLEST_FOR_ATTEMPTS ? 0 : graph.size() / SHRINKAGE_BEFORE_ATTEMPTS;
        MultilevelSeparator search = new MultilevelSeparator(graph, checkpoint);
        Bisection multilevel = search.bisect(WeightedGraph.of(graph), attemptSize);
        // Coarsening hides the diagonal cuts of a regular stencil, which are its smallest. A wave from a corner has
        // them.
        return better(multilevel, search.grown(graph, farthestFrom(graph, farthestFrom(graph, 0)))).side;
    }

    private static int farthestFrom(Adjacency graph, int origin) {
        int[] queue = new int[graph.size()];
        boolean[] seen = new boolean[graph.size()];
        int count = 1;
        queue[0] = origin;
        seen[origin] = true;
        for (int next = 0; next < count; next++) {
            for (int p = graph.start()[queue[next]], end = graph.start()[queue[next] + 1]; p < end; p++) {
                int u = graph.neighbours()[p];
                if (!seen[u]) {
                    seen[u] = true;
                    queue[count++] = u;
                }
            }
        }
        return queue[count - 1];
    }

    private Bisection bisect(WeightedGraph level, int attemptSize) {
        Adjacency graph = level.graph();
        if (graph.size() <= COARSEST_SIZE) {
            return bestGrown(graph);
        }
        if (graph.size() <= attemptSize) {
            Bisection best = bisect(level, 0);
            for (int attempt = 1; attempt < ATTEMPTS; attempt++) {
                best = better(best, bisect(level, 0));
            }
            return best;
        }
        int[] mate = level.matchHeavyEdges(heaviestVertex, random);
        checkpoint.run();
        int[] coarse = new int[graph.size()];
        WeightedGraph contracted = level.contract(mate, coarse);
        checkpoint.run();
        boolean stalled = contracted.graph().size() > LEAST_SHRINKAGE * graph.size();
        Bisection rough = stalled ? bestGrown(contracted.graph()) : bisect(contracted, attemptSize);
        byte[] side = new byte[coarse.length];
        for (int v = 0; v < side.length; v++) {
            side[v] = rough.side[coarse[v]];
        }
        return refined(new Bisection(graph, side, heap));
    }

    private Bisection bestGrown(Adjacency graph) {
        Bisection best = grown(graph, random.nextInt(graph.size()));
        for (int seed = 1; seed < SEEDS; seed++) {
            best = better(best, grown(graph, random.nextInt(graph.size())));
        }
        return best;
    }

    private Bisection grown(Adjacency graph, int seed) {
        heap.clear();
        return refined(Bisection.grown(graph, seed, heap));
    }

    private Bisection refined(Bisection bisection) {
        bisection.refine();
        checkpoint.run();
        return bisection;
    }

    private static Bisection better(Bisection a, Bisection b) {
        return b.cost() < a.cost() ? b : a;
    }
}
