package org.extremum.algorithms.tree.internal.cut;

import java.util.Arrays;
import java.util.PriorityQueue;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.term.ProductTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * Padberg's odd-cycle inequalities for products of binaries. Each product is an edge, and {@code x + y - 2xy} says
 * whether its ends differ, which around a cycle happens an even number of times. A violated one is a short path between
 * the two copies of a column in a doubled graph, as Barahona and Mahjoub showed.
 */
final class OddCycles {
    private static final double LEAST_EXCESS = 0.02;
    private static final int CYCLES_FROM_EACH = 3;

    /** Added to each edge's length, so that of equal cycles the one with fewer edges is found. */
    private static final double STEP = 1e-3;

    private final Gauge gauge;
    private final Term[] edges;

    /** For each column, twice the number of each of its edges, plus its position among the operands. */
    private final CompressedRows ends;

    private final double[] differences;

    /** These are by node, which is twice a column plus the parity of the path to it. */
    private final double[] distances;

    private final int[] previous;
    private final int[] arrivals;

    private record Visit(int node, double distance) implements Comparable<Visit> {
        @Override
        public int compareTo(Visit other) {
            return Double.compare(distance, other.distance);
        }
    }

    OddCycles(Gauge gauge, Groundwork ground) {
        this.gauge = gauge;
        edges = Arrays.stream(ground.form().terms())
                .filter(term -> term instanceof ProductTerm
                        && Arrays.stream(term.operands()).allMatch(ground.box()::isBinary))
                .toArray(Term[]::new);
        ends = CompressedRows.group(
                2 * edges.length, gauge.point().length, k -> edges[k / 2].operands()[k % 2]);
        differences = new double[edges.length];
        distances = new double[2 * gauge.point().length];
        previous = new int[distances.length];
        arrivals = new int[distances.length];
    }

    boolean exist() {
        return edges.length > 2;
    }

    void run(Combination cut, Selection selection, long allowance) {
        long end = gauge.work() + allowance;
        double[] point = gauge.point();
        for (int e = 0; e < edges.length; e++) {
            int[] pair = edges[e].operands();
            differences[e] = Math.max(0, Math.min(1, point[pair[0]] + point[pair[1]] - 2 * point[edges[e].result()]));
        }
        for (int j = 0; j < point.length && gauge.work() < end; j++) {
            if (ends.length(j) > 1 && gauge.isFractionalBinary(j)) {
                search(j, cut, selection);
            }
        }
    }

    /** Each column that is reached by paths of both parities, short enough together, closes an odd cycle. */
    private void search(int start, Combination cut, Selection selection) {
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        gauge.spend(distances.length / 8);
        distances[2 * start] = 0;
        PriorityQueue<Visit> queue = new PriorityQueue<>();
        queue.add(new Visit(2 * start, 0));
        int found = 0;
        for (Visit visit = queue.poll(); visit != null && found < CYCLES_FROM_EACH; visit = queue.poll()) {
            int node = visit.node();
            if (visit.distance() > distances[node]) {
                continue;
            }
            if (distances[node] + distances[node ^ 1] < 1 - LEAST_EXCESS) {
                found++;
                offer(start, node, cut, selection);
            }
            if (2 * visit.distance() < 1) {
                expand(node, queue);
            }
        }
    }

    private void expand(int node, PriorityQueue<Visit> queue) {
        for (int k = 0; k < ends.length(node / 2); k++) {
            int end = ends.get(node / 2, k);
            int other = edges[end / 2].operands()[1 - end % 2];
            for (int flip = 0; flip <= 1; flip++) {
                int next = 2 * other + (node % 2 ^ flip);
                double distance =
                        distances[node] + STEP + (flip == 0 ? differences[end / 2] : 1 - differences[end / 2]);
                if (distance < Math.min(1, distances[next])) {
                    distances[next] = distance;
                    previous[next] = node;
                    arrivals[next] = end / 2;
                    queue.add(new Visit(next, distance));
                    gauge.spend(20);
                }
            }
        }
        gauge.spend(4L * ends.length(node / 2));
    }

    /** The lengths of the edges on both paths add up to at least one. */
    private void offer(int start, int meeting, Combination cut, Selection selection) {
        cut.clear();
        cut.addConstant(1);
        for (int parity = 0; parity <= 1; parity++) {
            for (int node = meeting ^ parity; node != 2 * start; node = previous[node]) {
                Term edge = edges[arrivals[node]];
                int sign = node % 2 == previous[node] % 2 ? -1 : 1;
                cut.add(edge.operands()[0], sign);
                cut.add(edge.operands()[1], sign);
                cut.add(edge.result(), -2 * sign);
                cut.addConstant(sign > 0 ? -1 : 0);
            }
        }
        selection.offer(cut.toRow());
    }
}
