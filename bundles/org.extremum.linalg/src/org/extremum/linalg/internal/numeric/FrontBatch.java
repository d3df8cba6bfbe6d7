package org.extremum.linalg.internal.numeric;

import org.extremum.linalg.internal.symbolic.AssemblyTree;

/** Fronts that one thread factorises in turn, and what they leave behind. */
final class FrontBatch {
    final int[] fronts;
    final StoredFactor factor;
    final ContributionStack stack = new ContributionStack();
    /** In the units of {@link AssemblyTree#cost}, if no pivot is delayed. */
    final double plannedCost;

    final int largestFront;

    /** What the last factorisation cost, as far as it got. */
    double cost;

    /** Only the share {@code density} of the entries in the fronts' pivot columns is expected not to be zero. */
    FrontBatch(AssemblyTree tree, int[] fronts, double density) {
        this.fronts = fronts;
        int columns = 0;
        long entries = 0;
        double planned = 0;
        int largest = 0;
        for (int f : fronts) {
            columns += tree.pivotCount(f);
            largest = Math.max(largest, tree.pivotCount(f) + tree.borderSize(f));
            entries += tree.entries(f);
            planned += AssemblyTree.cost(tree.pivotCount(f), tree.borderSize(f));
        }
        plannedCost = planned;
        largestFront = largest;
        factor = new StoredFactor(columns, (long) (density * entries));
    }

    void clear() {
        factor.clear();
        stack.valueTop = 0;
        stack.rowTop = 0;
        cost = 0;
    }
}
