package org.extremum.linalg.internal.symbolic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits the fronts into parts. All but the last are sets of whole subtrees and can be factorised side by side; the
 * last is the top of the tree. The split ignores the number of processors, so that results do too. Costs are roughly in
 * nanoseconds.
 */
final class TreePartition {
    private static final double LEAST_PARALLEL_COST = 600_000;
    private static final double LEAST_PART_COST = 50_000;
    private static final int FINEST_SPLIT = 32;
    /** The top is not all serial, since large fronts share out their updates. */
    private static final double SERIAL_SHARE_OF_TOP = 0.85;

    /** The fronts from {@code first} up to {@code end}. */
    private record FrontRange(int first, int end, double cost) implements Comparable<FrontRange> {
        @Override
        public int compareTo(FrontRange other) {
            return Double.compare(other.cost, cost);
        }
    }

    private final AssemblyTree tree;
    private final double[] subtreeCost;
    private final int[] firstDescendant;
    private double total;

    private TreePartition(AssemblyTree tree) {
        this.tree = tree;
        subtreeCost = new double[tree.frontCount()];
        firstDescendant = new int[tree.frontCount()];
        for (int f = 0; f < tree.frontCount(); f++) {
            double cost = AssemblyTree.cost(tree.pivotCount(f), tree.borderSize(f));
            total += cost;
            subtreeCost[f] += cost;
            firstDescendant[f] = tree.firstChild[f] == AssemblyTree.NONE ? f : firstDescendant[tree.firstChild[f]];
            if (tree.parent[f] != AssemblyTree.NONE) {
                subtreeCost[tree.parent[f]] += subtreeCost[f];
            }
        }
    }

    /** The fronts of each part, in postorder. The costliest parts come first. */
    static int[][] of(AssemblyTree tree) {
        TreePartition schedule = new TreePartition(tree);
        return schedule.total < LEAST_PARALLEL_COST ? schedule.parts(List.of()) : schedule.parts(schedule.bestSplit());
    }

    private List<FrontRange> bestSplit() {
        List<FrontRange> best = List.of();
        double shortest = SERIAL_SHARE_OF_TOP * total;
        for (int pieces = 1; pieces <= FINEST_SPLIT; pieces *= 2) {
            List<FrontRange> ranges = subtreesBelow(0.6 * total / pieces);
            double shared = 0;
            for (FrontRange range : ranges) {
                shared += range.cost;
            }
            // Graham's bound for two processors.
            double time = SERIAL_SHARE_OF_TOP * (total - shared) + shared / 2;
            if (ranges.size() > 1 && time + ranges.get(0).cost / 4 < shortest) {
                shortest = time + ranges.get(0).cost / 4;
                best = ranges;
            }
        }
        return best;
    }

    /** The largest subtrees within the limit, with neighbours joined. */
    private List<FrontRange> subtreesBelow(double limit) {
        List<FrontRange> ranges = new ArrayList<>();
        int f = tree.frontCount() - 1;
        while (f >= 0) {
            int end = f + 1;
            double cost = 0;
            while (f >= 0 && cost + subtreeCost[f] <= limit) {
                cost += subtreeCost[f];
                f = firstDescendant[f] - 1;
            }
            if (cost == 0) {
                f--;
            } else if (cost >= Math.max(LEAST_PART_COST, limit / FINEST_SPLIT)) {
                ranges.add(new FrontRange(f + 1, end, cost));
            }
        }
        ranges.sort(null);
        return ranges;
    }

    private int[][] parts(List<FrontRange> ranges) {
        int[][] parts = new int[ranges.size() + 1][];
        boolean[] taken = new boolean[tree.frontCount()];
        for (int k = 0; k < ranges.size(); k++) {
            FrontRange range = ranges.get(k);
            parts[k] = new int[range.end - range.first];
            for (int f = range.first; f < range.end; f++) {
                parts[k][f - range.first] = f;
                taken[f] = true;
            }
        }
        int[] top = new int[taken.length];
        int count = 0;
        for (int f = 0; f < taken.length; f++) {
            if (!taken[f]) {
                top[count++] = f;
            }
        }
        parts[ranges.size()] = Arrays.copyOf(top, count);
        return parts;
    }
}
