package org.extremum.algorithms.tree.internal.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.form.Affine;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.relax.Incidence;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.linalg.arrays.Vectors;

/** A point whose variables change one at a time, with its terms, rows and objective kept up to date. */
final class Walker {
    private static final double TOLERANCE = 1e-9;

    private final Form form;
    private final double[] point;

    /** The constraints, and after them the objective. */
    private final LinearRow[] rows;

    private final Incidence entries;

    /** For each column, the terms that it is an operand of. */
    private final Incidence uses;

    private final double[] activities;
    private final double[] excesses;
    private final double[] units;
    private final double[] weights;
    private final int[] violated;
    private final int[] places;

    /** The values that the terms have last seen of their operands. */
    private final double[] seen;

    private final double[] sums;
    private final BitSet stale = new BitSet();
    private int violatedCount;
    private double violation;
    private long work;

    Walker(Form form) {
        this.form = form;
        List<LinearRow> all = new ArrayList<>();
        form.demands().forEach(demand -> all.add(demand.row()));
        all.add(form.objective().within(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        rows = all.toArray(new LinearRow[0]);
        point = new double[form.columnCount()];
        seen = new double[point.length];
        sums = new double[point.length];
        entries = Incidence.of(all, point.length);
        uses = Incidence.ofOperands(form.terms(), point.length);
        activities = new double[rows.length];
        excesses = new double[rows.length];
        weights = new double[rows.length];
        units = all.stream().mapToDouble(row -> Vectors.maxNorm(row.values())).toArray();
        violated = new int[rows.length];
        places = new int[rows.length];
    }

    long work() {
        return work;
    }

    /** The array is reused. */
    double[] point() {
        return point;
    }

    /** Works everything out anew from the variables, and forgets the weights. */
    void reset() {
        form.complete(point);
        Arrays.setAll(point, j -> Double.isFinite(point[j]) ? point[j] : 0);
        Vectors.copy(point, seen);
        Vectors.copy(point, sums);
        Vectors.clear(excesses);
        stale.clear();
        violatedCount = 0;
        violation = 0;
        for (int i = 0; i < rows.length; i++) {
            weights[i] = units[i] > 0 ? 1 / units[i] : 1;
            activities[i] = 0;
            shift(i, new Affine(rows[i].columns(), rows[i].values(), 0).value(point));
        }
        work += 4L * (point.length + entries.rows().length + uses.rows().length);
    }

    /** The terms lag behind until {@link #settle}. */
    void set(int column, double value) {
        double change = value - point[column];
        point[column] = value;
        for (int k = entries.start(column); k < entries.start(column + 1); k++) {
            int i = entries.rows()[k];
            shift(i, change * rows[i].values()[entries.positions()[k]]);
        }
        stale.set(column);
        work += 3 + 2L * (entries.start(column + 1) - entries.start(column));
    }

    private void shift(int row, double change) {
        double activity = activities[row] + change;
        activities[row] = activity;
        double excess = activity > rows[row].upper() ? activity - rows[row].upper() : rows[row].lower() - activity;
        excess = excess > TOLERANCE * units[row] ? excess : 0;
        if (excess > 0 && excesses[row] == 0) {
            places[row] = violatedCount;
            violated[violatedCount++] = row;
        } else if (excess == 0 && excesses[row] > 0) {
            violated[places[row]] = violated[--violatedCount];
            places[violated[violatedCount]] = places[row];
        }
        violation += weights[row] * (excess - excesses[row]);
        excesses[row] = excess;
    }

    void settle() {
        for (int j = stale.nextSetBit(0); j >= 0; j = stale.nextSetBit(j + 1)) {
            if (j >= form.variableCount()) {
                double value =
                        form.term(j) instanceof SumTerm ? sums[j] : form.term(j).value(point);
                if (value != point[j] && Double.isFinite(value)) {
                    set(j, value);
                }
            }
            if (point[j] != seen[j]) {
                passOn(j);
            }
            work += 2;
        }
        stale.clear();
    }

    private void passOn(int column) {
        for (int k = uses.start(column); k < uses.start(column + 1); k++) {
            int result = form.variableCount() + uses.rows()[k];
            if (form.term(result) instanceof SumTerm sum) {
                sums[result] += sum.factors()[uses.positions()[k]] * (point[column] - seen[column]);
            }
            stale.set(result);
        }
        seen[column] = point[column];
        work += uses.start(column + 1) - uses.start(column);
    }

    double objective() {
        return activities[rows.length - 1] + form.objective().constant();
    }

    /** The weighted sum of what the rows miss. */
    double violation() {
        return violation;
    }

    int violatedCount() {
        return violatedCount;
    }

    LinearRow violatedRow(int place) {
        return rows[violated[place]];
    }

    /** By how much the activity must change. */
    double shortfall(int place) {
        int row = violated[place];
        return activities[row] > rows[row].upper() ? -excesses[row] : excesses[row];
    }

    /** Makes the violated rows count for more. */
    void stress() {
        for (int place = 0; place < violatedCount; place++) {
            int row = violated[place];
            double step = units[row] > 0 ? 1 / units[row] : 1;
            weights[row] += step;
            violation += step * excesses[row];
        }
        work += violatedCount;
    }
}
