package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/**
 * The factors L and U of a basis, with the updates of Forrest and Tomlin (1972). Rows and columns are both numbered by
 * the step of their pivot.
 *
 * <p>An update only appends: a spike, and the combination of rows that makes U triangular again. The row and column
 * that it replaces stay where they are, with zero for the inverse of their pivot. So updates are undone by forgetting
 * them.
 */
final class BasisFactor {
    private static final int MOST_UPDATES = 500;
    private static final int FEWEST_UPDATES = 12;

    final PackedVectors lower = new PackedVectors();
    final PackedVectors upper = new PackedVectors();
    int[] stepOfRow = new int[0];
    int[] rowOfStep = new int[0];
    int slackCount;
    int updates;

    private final PackedVectors lowerByRow = new PackedVectors();
    private final PackedVectors upperByRow = new PackedVectors();
    private final PackedVectors spikes = new PackedVectors();
    private final PackedVectors combinations = new PackedVectors();
    private double[] inversePivot = new double[0];
    private double[] ones = new double[0];

    /** The latest update of each step, or -1. */
    private int[] latest = new int[0];

    private final int[] replacedStep = new int[MOST_UPDATES];
    private final int[] replacedUpdate = new int[MOST_UPDATES];
    private final double[] replacedInverse = new double[MOST_UPDATES];
    private final double[] spikeInverse = new double[MOST_UPDATES];
    private final double[] held = new double[MOST_UPDATES];

    /** What the updates so far have added to the work of solving. */
    private final long[] burden = new long[MOST_UPDATES + 1];

    private long price;
    private int size;

    void clear(int rowCount) {
        size = rowCount;
        if (size > stepOfRow.length) {
            stepOfRow = new int[2 * size];
            rowOfStep = new int[2 * size];
            latest = new int[2 * size];
            inversePivot = new double[2 * size];
            ones = new double[2 * size];
            Arrays.fill(ones, 1);
            lower.start = new int[2 * size + 2];
            upper.start = new int[2 * size + 2];
        }
        updates = 0;
        spikes.truncate(0);
        combinations.truncate(0);
    }

    void skipSlacks() {
        Arrays.fill(lower.start, 0, slackCount + 1, 0);
        Arrays.fill(upper.start, 0, slackCount + 1, 0);
        Arrays.fill(inversePivot, 0, slackCount, 1);
        lower.truncate(slackCount);
        upper.truncate(slackCount);
    }

    void put(int row, int column, double entry) {
        if (row < column) {
            upper.put(row, entry);
        } else if (row > column) {
            lower.put(row, entry);
        } else {
            inversePivot[column] = 1 / entry;
        }
    }

    void finishColumn(int column) {
        for (int k = lower.start[column]; k < lower.end; k++) {
            lower.value[k] *= inversePivot[column];
        }
        lower.finishVector();
        upper.finishVector();
    }

    void finish(long workOfFactorising) {
        price = workOfFactorising;
        if (lower.end > 0) {
            lowerByRow.transpose(lower, size);
        }
        upperByRow.transpose(upper, size);
        Arrays.fill(latest, 0, size, -1);
    }

    /** Whether the updates have cost more than this share of what new factors would. */
    boolean isWorn(double share) {
        return updates >= share * MOST_UPDATES || updates >= share * FEWEST_UPDATES && burden[updates] > share * price;
    }

    /** Multiplies by the inverse of the basis, and returns the work. An entering column leaves its spike behind. */
    int solve(WorkVector vector, boolean entering) {
        double[] x = vector.value;
        int work = combinations.start[updates] + 4 * updates;
        if (lower.end > 0) {
            work += vector.solveForward(lower, ones, slackCount);
        }
        for (int u = 0; u < updates; u++) {
            double sum = combinations.dot(u, x);
            if (sum != 0) {
                vector.set(replacedStep[u], sum);
            } else {
                x[replacedStep[u]] = 0;
            }
        }
        if (entering) {
            work += vector.gather();
            spikes.truncate(updates);
            spikes.append(vector);
        }
        for (int u = updates - 1; u >= 0; u--) {
            if (latest[replacedStep[u]] == u) {
                held[u] = x[replacedStep[u]] * spikeInverse[u];
                if (held[u] != 0) {
                    work += vector.add(spikes, u, -held[u]);
                }
            }
        }
        work += vector.solveBackward(upper, inversePivot, slackCount);
        for (int u = 0; u < updates; u++) {
            // A later update of the same step overwrites this. What is not zero was marked before it was held.
            x[replacedStep[u]] = held[u];
        }
        return work + vector.gather();
    }

    /** The same with the transpose. The unit vector of a leaving variable leaves its combination of rows behind. */
    int solveTransposed(WorkVector vector, boolean leaving) {
        double[] y = vector.value;
        int work = spikes.start[updates] + 4 * updates;
        for (int u = 0; u < updates; u++) {
            held[u] = y[replacedStep[u]];
        }
        work += vector.solveForward(upperByRow, inversePivot, 0);
        for (int u = 0; u < updates; u++) {
            if (latest[replacedStep[u]] == u) {
                double rest = held[u] - spikes.dot(u, y);
                if (rest != 0) {
                    vector.set(replacedStep[u], rest * spikeInverse[u]);
                }
            }
        }
        if (leaving) {
            work += vector.gather();
            combinations.truncate(updates);
            combinations.append(vector);
        }
        for (int u = updates - 1; u >= 0; u--) {
            double entry = y[replacedStep[u]];
            if (entry != 0) {
                y[replacedStep[u]] = 0;
                work += vector.add(combinations, u, entry);
            }
        }
        if (lower.end > 0) {
            work += vector.solveBackward(lowerByRow, ones, slackCount);
        }
        return work + vector.gather();
    }

    /** Exchanges the latest leaving variable, at this step, for the latest entering one. */
    void update(int step, double pivot) {
        replacedStep[updates] = step;
        replacedUpdate[updates] = latest[step];
        replacedInverse[updates] = inversePivot[step];
        spikeInverse[updates] = 1 / pivot;
        latest[step] = updates;
        inversePivot[step] = 0;
        burden[updates + 1] = burden[updates] + spikes.end + 2L * combinations.end + 8L * updates;
        updates++;
    }

    void undoUpdates(int kept) {
        while (updates > kept) {
            updates--;
            latest[replacedStep[updates]] = replacedUpdate[updates];
            inversePivot[replacedStep[updates]] = replacedInverse[updates];
        }
    }
}
