package org.extremum.algorithms.tree.internal.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Implication;
import org.extremum.algorithms.tree.internal.relax.Propagator;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Term;

/** Passes of probing and dual fixing, for as long as they change enough. At least one best point survives. */
public final class Presolver {
    private static final int MOST_PASSES = 4;
    private static final int SETUP_WORK = 20;

    /** Another pass follows one that changed this share of the columns or rows. */
    private static final double ENOUGH = 0.02;

    private final Runnable checkpoint;
    private long work;

    public Presolver(Runnable checkpoint) {
        this.checkpoint = checkpoint;
    }

    public long work() {
        return work;
    }

    /** Narrows the box, perhaps to nothing, and returns the groundwork that goes with it. */
    public Groundwork run(Groundwork ground, Box box, double cutoff, long allowance) {
        Form form = ground.form();
        List<LinearRow> rows = ground.rows();
        List<Implication> implications = List.of();
        long end = work + allowance;
        for (int pass = 0; pass < MOST_PASSES && !box.isEmpty(); pass++) {
            long began = work;
            long fixed = fixedCount(box);
            RowReducer reducer = new RowReducer(rows, box);
            rows = reducer.rows();
            fixUnopposed(form, rows, box);
            Propagator propagator = new Propagator(form, rows);
            propagator.runAll(box, cutoff);
            Probing probing = new Probing(box, propagator, reducer, cutoff);
            probing.run(end - work, checkpoint);
            implications = probing.implications();
            rows = reducer.rows();
            work += probing.work()
                    + SETUP_WORK
                            * rows.stream()
                                    .mapToLong(row -> row.columns().length)
                                    .sum();
            boolean changed =
                    fixedCount(box) - fixed > ENOUGH * box.columnCount() || reducer.changes() > ENOUGH * rows.size();
            if (!changed || work + (work - began) > end) {
                break;
            }
        }
        return box.isEmpty() ? ground : ground.presolved(box.resized(), rows, implications);
    }

    /** The rows that the box alone does not satisfy, without its fixed columns. */
    public List<LinearRow> reduced(List<LinearRow> rows, Box box) {
        RowReducer reducer = new RowReducer(rows, box);
        List<LinearRow> left = reducer.rows();
        work += reducer.work();
        return left;
    }

    private static long fixedCount(Box box) {
        return IntStream.range(0, box.columnCount()).filter(box::isFixed).count();
    }

    /** Dual fixing: a variable goes to its bound if no row, no term and no cost stands in the way. */
    private static void fixUnopposed(Form form, List<LinearRow> rows, Box box) {
        BitSet heldUp = new BitSet();
        BitSet heldDown = new BitSet();
        for (Term term : form.terms()) {
            Arrays.stream(term.operands()).forEach(heldUp::set);
        }
        heldDown.or(heldUp);
        List<LinearRow> all = new ArrayList<>(rows);
        all.add(form.objectiveDemand().row());
        for (LinearRow row : all) {
            for (int k = 0; k < row.columns().length; k++) {
                boolean positive = row.values()[k] > 0;
                if (Double.isFinite(row.upper())) {
                    (positive ? heldDown : heldUp).set(row.columns()[k]);
                }
                if (Double.isFinite(row.lower())) {
                    (positive ? heldUp : heldDown).set(row.columns()[k]);
                }
            }
        }
        for (int j = 0; j < form.variableCount(); j++) {
            double bound = heldUp.get(j) ? box.upper(j) : heldDown.get(j) ? box.lower(j) : box.clamp(j, 0);
            // A far bound would make a point that nobody wants, with rows that cannot be checked.
            if (!(heldUp.get(j) && heldDown.get(j)) && Math.abs(bound) <= box.size(j)) {
                double value = box.domains().nearest(j, bound);
                box.restrict(j, value, value);
            }
        }
    }
}
