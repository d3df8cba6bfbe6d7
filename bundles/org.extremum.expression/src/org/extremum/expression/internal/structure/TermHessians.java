package org.extremum.expression.internal.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.extremum.expression.internal.kernel.ShapeKernels.Curvature;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * The sum of the terms' own Hessians: a lower triangle over the variables and the intermediates.
 *
 * @param curvatures the kernel of each group
 * @param entries group by group, then output by output, then term by term, the entry of the pattern to add to
 */
public record TermHessians(List<Curvature> curvatures, CompressedRows pattern, int[] entries) {
    static TermHessians of(Decomposition model) {
        List<Curvature> curvatures = new ArrayList<>();
        int count = 0;
        for (TermGroup group : model.groups()) {
            Curvature curvature = group.kernels().deriveCurvature();
            curvatures.add(curvature);
            count = Math.addExact(count, Math.multiplyExact(group.size(), curvature.firstSlots().length));
        }
        int[] rows = new int[count];
        int[] columns = new int[count];
        int offset = 0;
        for (int g = 0; g < curvatures.size(); g++) {
            TermGroup group = model.groups().get(g);
            Curvature curvature = curvatures.get(g);
            for (int output = 0; output < curvature.firstSlots().length; output++, offset += group.size()) {
                list(group, curvature.firstSlots()[output], curvature.secondSlots()[output], rows, columns, offset);
            }
        }
        return new TermHessians(curvatures, merge(rows, columns, model.activeCount()), rows);
    }

    private static void list(TermGroup group, int firstSlot, int secondSlot, int[] rows, int[] columns, int offset) {
        int[] inputs = group.inputs();
        int stride = group.inputCount();
        for (int term = 0; term < group.size(); term++) {
            int first = inputs[term * stride + firstSlot];
            int second = inputs[term * stride + secondSlot];
            rows[offset + term] = Math.max(first, second);
            columns[offset + term] = Math.min(first, second);
        }
    }

    /** Finds the distinct positions. Each row number is replaced by its entry, and the columns are overwritten. */
    private static CompressedRows merge(int[] rows, int[] columns, int order) {
        int[] ends = CompressedRows.starts(rows, order);
        int[] sorted = new int[rows.length];
        for (int k = 0; k < rows.length; k++) {
            rows[k] = ends[rows[k]]++;
            sorted[rows[k]] = columns[k];
        }
        int[] starts = new int[order + 1];
        int[] latestEntries = new int[order];
        Arrays.fill(latestEntries, -1);
        int size = 0;
        for (int row = 0, k = 0; row < order; row++) {
            for (; k < ends[row]; k++) {
                int column = sorted[k];
                if (latestEntries[column] < starts[row]) {
                    latestEntries[column] = size;
                    columns[size++] = column;
                }
                sorted[k] = latestEntries[column];
            }
            starts[row + 1] = size;
        }
        for (int k = 0; k < rows.length; k++) {
            rows[k] = sorted[rows[k]];
        }
        return new CompressedRows(starts, Arrays.copyOf(columns, size));
    }
}
