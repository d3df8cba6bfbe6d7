package org.extremum.algorithms.tree.internal.relax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.core.formula.Outward;

/** Narrows a box by the rows, the terms and the objective's cutoff, for as long as that gains enough. */
public final class Propagator {
    /** Each of a row's terms may be wrong by this share, from the data's rounding and from ours. */
    private static final double ROUNDING = 2 * Math.ulp(1.0);

    private static final int SPARE_ROUNDINGS = 16;

    /** How often each row and term may be visited, on average, in one call. */
    private static final int VISITS = 6;

    private static final int TERM_WORK = 40;

    private final LinearRow[] rows;
    private final Term[] terms;
    private final LinearRow objective;
    private final double constant;

    /** For each column, the rows and terms that it is in. The objective follows the rows, and the terms follow it. */
    private final Incidence watchers;

    private final int[] queue;
    private final boolean[] queued;
    private int head;
    private int waiting;
    private int latest;
    private long work;

    public Propagator(Form form, List<LinearRow> rows) {
        this.rows = rows.toArray(new LinearRow[0]);
        terms = Arrays.stream(form.terms())
                .filter(term -> !(term instanceof SumTerm))
                .toArray(Term[]::new);
        objective = form.objectiveDemand().row();
        constant = form.objective().constant();
        queue = new int[this.rows.length + 1 + terms.length];
        queued = new boolean[queue.length];
        watchers = Incidence.ofColumns(
                IntStream.range(0, queue.length)
                        .mapToObj(k -> columnsOf(k).toArray())
                        .toList(),
                form.columnCount());
    }

    /** For another thread. */
    public Propagator(Propagator other) {
        rows = other.rows;
        terms = other.terms;
        objective = other.objective;
        constant = other.constant;
        watchers = other.watchers;
        queue = new int[other.queue.length];
        queued = new boolean[queue.length];
    }

    private IntStream columnsOf(int index) {
        if (index <= rows.length) {
            return Arrays.stream((index < rows.length ? rows[index] : objective).columns());
        }
        Term term = terms[index - rows.length - 1];
        return IntStream.concat(IntStream.of(term.result()), Arrays.stream(term.operands()));
    }

    /** Since it was made, in the simplex method's unit. */
    public long work() {
        return work;
    }

    /** Visits everything, whether or not the box lists a change. */
    public boolean runAll(Box box, double cutoff) {
        for (int k = 0; k < queue.length; k++) {
            enqueue(k);
        }
        return run(box, cutoff);
    }

    /** Follows up the box's changes. False if no point is left whose objective is at most the cutoff. */
    public boolean run(Box box, double cutoff) {
        enqueue(rows.length);
        for (long visits = (long) VISITS * queue.length + 100; !box.isEmpty() && visits > 0; visits--) {
            while (box.hasChanges()) {
                int column = box.takeChange();
                for (int k = watchers.starts()[column]; k < watchers.starts()[column + 1]; k++) {
                    enqueue(watchers.rows()[k]);
                }
            }
            if (waiting == 0) {
                break;
            }
            latest = dequeue();
            visit(latest, box, cutoff);
        }
        while (waiting > 0) {
            dequeue();
        }
        box.forgetChanges();
        return !box.isEmpty();
    }

    /** Those of the row or term that was visited last, which after a failure is the one that failed. */
    public IntStream latestColumns() {
        return columnsOf(latest);
    }

    private void enqueue(int index) {
        if (!queued[index]) {
            queued[index] = true;
            int tail = head + waiting++;
            queue[tail < queue.length ? tail : tail - queue.length] = index;
        }
    }

    private int dequeue() {
        int index = queue[head];
        head = head + 1 < queue.length ? head + 1 : 0;
        waiting--;
        queued[index] = false;
        return index;
    }

    private void visit(int index, Box box, double cutoff) {
        if (index < rows.length) {
            LinearRow row = rows[index];
            atMost(row, 1, row.upper(), box);
            atMost(row, -1, -row.lower(), box);
        } else if (index == rows.length) {
            atMost(objective, 1, Outward.addUp(cutoff, -constant), box);
        } else {
            work += TERM_WORK;
            terms[index - rows.length - 1].narrow(box);
        }
    }

    /** Narrows by {@code sign * row <= limit}. */
    private void atMost(LinearRow row, int sign, double limit, Box box) {
        if (!(limit < Double.MAX_VALUE)) {
            return;
        }
        int[] columns = row.columns();
        double[] values = row.values();
        double[] lower = box.lowers();
        double[] upper = box.uppers();
        double slack = limit;
        double size = Math.abs(limit);
        double widest = 0;
        int unbounded = -1;
        work += 4 + columns.length;
        for (int k = 0; k < columns.length; k++) {
            double value = sign * values[k];
            double least = value * (value > 0 ? lower[columns[k]] : upper[columns[k]]);
            if (Double.isFinite(least)) {
                slack -= least;
                size += Math.abs(least);
                double span = Math.abs(value) * (upper[columns[k]] - lower[columns[k]]);
                widest = span > widest ? span : widest;
            } else if (unbounded >= 0) {
                return;
            } else {
                unbounded = k;
            }
        }
        slack += ROUNDING * (columns.length + SPARE_ROUNDINGS) * size;
        if (unbounded >= 0) {
            limit(box, columns[unbounded], sign * values[unbounded], 0, slack);
        } else if (slack < 0) {
            box.setEmpty();
        } else if (slack < widest) {
            for (int k = 0; k < columns.length; k++) {
                int j = columns[k];
                double value = sign * values[k];
                if (Math.abs(value) * (upper[j] - lower[j]) > slack) {
                    limit(box, j, value, value > 0 ? lower[j] : upper[j], slack);
                }
            }
        }
    }

    private static void limit(Box box, int column, double value, double from, double slack) {
        double bound = from + slack / value;
        if (Double.isFinite(bound)) {
            box.narrow(column, value > 0 ? Double.NaN : bound, value > 0 ? bound : Double.NaN);
        }
    }
}
