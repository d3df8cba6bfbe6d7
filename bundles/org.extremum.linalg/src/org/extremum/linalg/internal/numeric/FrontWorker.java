package org.extremum.linalg.internal.numeric;

import static org.extremum.linalg.internal.symbolic.AssemblyTree.NONE;

import org.extremum.linalg.internal.symbolic.AssemblyTree;
import org.extremum.linalg.internal.symbolic.FrontIndices;
import org.extremum.linalg.internal.symbolic.SymbolicFactor;
import org.extremum.linalg.parallel.Team;

/** One thread's workspace. It assembles each front of a part, eliminates in it and stores the results. */
final class FrontWorker {
    private static final double COST_BETWEEN_CHECKPOINTS = 200_000;

    private final AssemblyTree tree;
    private final FrontIndices indices;
    private final int[] entryStart;
    private final double[] entries;
    private final Contributions contributions;
    private final Runnable checkpoint;
    private final Front front = new Front();
    private final FrontElimination elimination;
    private int[] places = new int[0];
    private double unchecked;

    FrontWorker(SymbolicFactor analysis, ScaledMatrix matrix, Contributions contributions, Team team, int member) {
        this.contributions = contributions;
        tree = analysis.tree();
        indices = analysis.indices();
        entryStart = analysis.matrix().start;
        entries = matrix.entries;
        checkpoint = team.checkpointOf(member);
        elimination = new FrontElimination(front, matrix, new TrailingUpdate(front, team, member), checkpoint);
    }

    /** Stops before the front that would take the part's cost beyond the budget. */
    void factor(FrontBatch part, PivotRule rule, double budget, boolean teamIsFree) {
        front.reserve(part.largestFront);
        elimination.prepare(rule, teamIsFree);
        for (int f : part.fronts) {
            if (!factorFront(f, part, budget)) {
                return;
            }
        }
    }

    private boolean factorFront(int f, FrontBatch part, double budget) {
        int delayed = 0;
        for (int child = tree.firstChild[f]; child != NONE; child = tree.nextSibling[child]) {
            delayed += contributions.delayed[child];
        }
        int summed = delayed + tree.pivotCount(f);
        double cost = AssemblyTree.cost(summed, tree.borderSize(f));
        part.cost += cost;
        if (part.cost > budget) {
            return false;
        }
        unchecked += cost;
        front.reset(summed + tree.borderSize(f), summed);
        checkIfDue();
        assembleEntries(f, delayed);
        assembleChildren(f, delayed);
        elimination.run();
        part.factor.append(front);
        contributions.push(f, front);
        return true;
    }

    private void checkIfDue() {
        if (unchecked > COST_BETWEEN_CHECKPOINTS) {
            unchecked = 0;
            checkpoint.run();
        }
    }

    private void assembleEntries(int f, int shift) {
        System.arraycopy(indices.border, tree.borderStart[f], front.rows, front.fullySummed, tree.borderSize(f));
        int[] placeOfEntry = indices.placeOfEntry;
        for (int j = shift, column = tree.firstColumn[f]; j < front.fullySummed; j++, column++) {
            double[] target = front.columns[j];
            for (int p = entryStart[column], end = entryStart[column + 1]; p < end; p++) {
                target[shift + placeOfEntry[p]] = entries[p];
            }
            front.rows[j] = column;
            front.formed[j] = Math.abs(target[j]);
        }
    }

    private void assembleChildren(int f, int shift) {
        if (places.length < front.size) {
            places = new int[front.rows.length];
        }
        int nextDelayed = 0;
        for (int child = tree.firstChild[f]; child != NONE; child = tree.nextSibling[child]) {
            assembleChild(child, nextDelayed, shift);
            nextDelayed += contributions.delayed[child];
            contributions.release(child);
            checkIfDue();
        }
    }

    private void assembleChild(int child, int firstDelayed, int shift) {
        ContributionStack stack = contributions.stackOf(child);
        int size = contributions.delayed[child];
        for (int k = 0; k < size; k++) {
            front.rows[firstDelayed + k] = stack.delayedRows[contributions.rowOffset[child] + k];
            places[k] = firstDelayed + k;
        }
        for (int p = tree.borderStart[child], end = tree.borderStart[child + 1]; p < end; p++) {
            places[size++] = shift + indices.placeInParent[p];
        }
        stack.addTo(front, contributions.valueOffset[child], places, size);
        unchecked += (double) size * size;
    }
}
