package org.extremum.core.toolkit;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;
import org.extremum.linalg.arrays.Vectors;

/** A problem whose patterns hold each position once. Where the given ones repeat a position, its values add up. */
public final class SummedProblem extends ForwardingProblem {
    private final DistinctEntries jacobian;
    private final Optional<DistinctEntries> hessian;

    private SummedProblem(Problem inner) {
        super(inner);
        jacobian = new DistinctEntries(inner.jacobianPattern());
        hessian = inner.hessianPattern().map(DistinctEntries::new);
    }

    /** The problem itself, if it repeats no position. */
    public static Problem of(Problem problem) {
        boolean repeats = repeats(problem.jacobianPattern())
                || problem.hessianPattern().filter(SummedProblem::repeats).isPresent();
        return repeats ? new SummedProblem(problem) : problem;
    }

    private static boolean repeats(SparsePattern pattern) {
        int[] first = firstAtSamePosition(pattern);
        for (int k = 0; k < first.length; k++) {
            if (first[k] != k) {
                return true;
            }
        }
        return false;
    }

    private static int[] firstAtSamePosition(SparsePattern pattern) {
        CompressedRows entries = CompressedRows.entriesOf(pattern);
        int[] first = new int[pattern.size()];
        int[] latestInColumn = new int[pattern.columnCount()];
        Arrays.fill(latestInColumn, -1);
        for (int entry : entries.columns()) {
            int latest = latestInColumn[pattern.column(entry)];
            first[entry] = latest >= 0 && pattern.row(latest) == pattern.row(entry) ? latest : entry;
            latestInColumn[pattern.column(entry)] = first[entry];
        }
        return first;
    }

    @Override
    public SparsePattern jacobianPattern() {
        return jacobian.pattern;
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        inner.jacobian(x, jacobian.given);
        jacobian.sum(values);
    }

    @Override
    public Optional<SparsePattern> hessianPattern() {
        return hessian.map(entries -> entries.pattern);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        DistinctEntries entries = hessian.orElseThrow();
        inner.hessian(x, objectiveWeight, multipliers, entries.given);
        entries.sum(values);
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        return inner.part(type);
    }

    private static final class DistinctEntries {
        private final SparsePattern pattern;
        private final double[] given;
        /** Where each given entry goes. */
        private final int[] targets;

        DistinctEntries(SparsePattern repeating) {
            given = new double[repeating.size()];
            targets = new int[given.length];
            int[] first = firstAtSamePosition(repeating);
            int[] rows = new int[given.length];
            int[] columns = new int[given.length];
            int size = 0;
            for (int k = 0; k < given.length; k++) {
                targets[k] = first[k] == k ? size++ : targets[first[k]];
                rows[targets[k]] = repeating.row(k);
                columns[targets[k]] = repeating.column(k);
            }
            pattern = new SparsePattern(
                    repeating.rowCount(),
                    repeating.columnCount(),
                    Arrays.copyOf(rows, size),
                    Arrays.copyOf(columns, size));
        }

        void sum(double[] values) {
            Vectors.clear(values);
            for (int k = 0; k < given.length; k++) {
                values[targets[k]] += given[k];
            }
        }
    }
}
