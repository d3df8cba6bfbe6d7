package org.extremum.linalg.internal.symbolic;

import java.util.Arrays;
import org.extremum.linalg.parallel.Checkpoints;

/**
 * The rows of each front, and the place in it of everything it assembles. Places count from the front's first own
 * column; delayed pivots go before that, so they only shift the places.
 */
public final class FrontIndices {
    /** The border rows of all fronts, ascending within each. */
    public final int[] border;
    /** For each border row, its place in the parent. */
    public final int[] placeInParent;
    /** For each entry of the matrix, the place of its row. */
    public final int[] placeOfEntry;

    private final AssemblyTree tree;
    private final LowerTriangle matrix;

    FrontIndices(AssemblyTree tree, LowerTriangle matrix, Runnable checkpoint) {
        this.tree = tree;
        this.matrix = matrix;
        border = new int[tree.borderStart[tree.frontCount()]];
        placeInParent = new int[border.length];
        placeOfEntry = new int[matrix.size()];
        int[] seenBy = new int[matrix.order()];
        int[] place = new int[matrix.order()];
        for (int f = 0; f < tree.frontCount(); f++) {
            findBorder(f, seenBy);
            findPlaces(f, place);
            Checkpoints.atStep(f, checkpoint);
        }
    }

    private void findBorder(int f, int[] seenBy) {
        int from = matrix.start[tree.firstColumn[f]];
        int to = matrix.start[tree.firstColumn[f + 1]];
        int free = tree.borderStart[f];
        for (int child = tree.firstChild[f]; child != AssemblyTree.NONE; child = tree.nextSibling[child]) {
            free = addRows(f, border, tree.borderStart[child], tree.borderStart[child + 1], free, seenBy);
        }
        free = addRows(f, matrix.rows, from, to, free, seenBy);
        if (tree.borderSize(f) > 1) {
            Arrays.sort(border, tree.borderStart[f], free);
        }
    }

    private int addRows(int f, int[] rows, int from, int to, int firstFree, int[] seenBy) {
        int free = firstFree;
        int firstOutside = tree.firstColumn[f + 1];
        for (int p = from; p < to; p++) {
            int row = rows[p];
            if (row >= firstOutside && seenBy[row] != f + 1) {
                seenBy[row] = f + 1;
                border[free++] = row;
            }
        }
        return free;
    }

    private void findPlaces(int f, int[] place) {
        int next = 0;
        for (int column = tree.firstColumn[f]; column < tree.firstColumn[f + 1]; column++) {
            place[column] = next++;
        }
        for (int p = tree.borderStart[f]; p < tree.borderStart[f + 1]; p++) {
            place[border[p]] = next++;
        }
        for (int p = matrix.start[tree.firstColumn[f]]; p < matrix.start[tree.firstColumn[f + 1]]; p++) {
            placeOfEntry[p] = place[matrix.rows[p]];
        }
        for (int child = tree.firstChild[f]; child != AssemblyTree.NONE; child = tree.nextSibling[child]) {
            for (int p = tree.borderStart[child]; p < tree.borderStart[child + 1]; p++) {
                placeInParent[p] = place[border[p]];
            }
        }
    }
}
