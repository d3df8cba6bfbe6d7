package org.extremum.algorithms.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/** Splits each nonlinear function's variables into the groups that the Hessian's pattern, if known, keeps apart. */
final class Partition {
    /** The number of the objective among the functions. */
    static final int OBJECTIVE = -1;

    private static final int ABSENT = -1;

    /** A group of one function's variables, in ascending order, with the places of their first derivatives. */
    record VariableGroup(int function, int[] variables, int[] entries) {}

    private final List<VariableGroup> groups = new ArrayList<>();
    private final CompressedRows couplings;

    /** For each variable of the present function that is in no group yet, the place of its first derivative. */
    private final int[] pending;

    private final int[] queue;
    private final int[] places;

    private Partition(Problem problem) {
        int n = problem.variableCount();
        Optional<SparsePattern> known = problem.hessianPattern();
        couplings = CompressedRows.mirrored(known.isPresent() ? known.get() : SparsePattern.lowerTriangle(n));
        pending = new int[n];
        queue = new int[n];
        places = new int[n];
    }

    static List<VariableGroup> of(Problem problem) {
        Partition partition = new Partition(problem);
        int[] pending = partition.pending;
        int[] all = new int[pending.length];
        for (int j = 0; j < all.length; j++) {
            all[j] = j;
            pending[j] = j;
        }
        if (!problem.isObjectiveLinear()) {
            partition.split(OBJECTIVE, all);
        }
        Arrays.fill(pending, ABSENT);
        SparsePattern pattern = problem.jacobianPattern();
        CompressedRows entries = CompressedRows.entriesOf(pattern);
        for (int row = 0; row < pattern.rowCount(); row++) {
            if (!problem.isLinear(row)) {
                int[] columns = new int[entries.length(row)];
                for (int k = 0; k < columns.length; k++) {
                    columns[k] = pattern.column(entries.get(row, k));
                    pending[columns[k]] = entries.get(row, k);
                }
                partition.split(row, columns);
            }
        }
        return partition.groups;
    }

    private void split(int function, int[] variables) {
        for (int variable : variables) {
            if (pending[variable] != ABSENT) {
                collect(function, variable, variables.length);
            }
        }
    }

    /** A breadth-first search from one variable. A variable that is coupled to none, not even itself, is linear. */
    private void collect(int function, int first, int most) {
        int size = visit(first, 0);
        boolean curved = false;
        for (int next = 0; next < size && (size < most || !curved); next++) {
            for (int k = 0; k < couplings.length(queue[next]); k++) {
                int neighbour = couplings.get(queue[next], k);
                if (pending[neighbour] != ABSENT) {
                    size = visit(neighbour, size);
                }
                curved |= neighbour == first || size > 1;
            }
        }
        if (curved) {
            int[] variables = Arrays.copyOf(queue, size);
            Arrays.sort(variables);
            int[] entries = new int[size];
            for (int k = 0; k < size; k++) {
                entries[k] = places[variables[k]];
            }
            groups.add(new VariableGroup(function, variables, entries));
        }
    }

    private int visit(int variable, int size) {
        places[variable] = pending[variable];
        pending[variable] = ABSENT;
        queue[size] = variable;
        return size + 1;
    }
}
