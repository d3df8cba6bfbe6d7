package org.extremum.algorithms.tree.internal.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.kit.simplex.Simplex;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.form.Growth;
import org.extremum.algorithms.tree.internal.form.Ratios;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.core.formula.Interval;

/**
 * What all the nodes of a search share. Nothing in it is changed while they are explored.
 *
 * @param box holds every point that is still of interest
 * @param rows those that are in every linear program
 * @param pool those that are added where they are violated
 * @param implications what probing has found
 * @param scales of the columns, for the simplex method
 * @param propagator to be copied by each thread
 */
public record Groundwork(
        Form form,
        Needs needs,
        Box box,
        List<LinearRow> rows,
        List<LinearRow> pool,
        List<Implication> implications,
        double[] scales,
        Propagator propagator) {
    /** Empty if propagation alone leaves no point within the cutoff. */
    public static Optional<Groundwork> lay(Form form, double cutoff) {
        Box box = form.box();
        Propagator propagator = new Propagator(form, form.rows());
        List<LinearRow> rows = new ArrayList<>();
        for (LinearRow row : form.rows()) {
            if (row.columns().length == 1) {
                Interval range = new Interval(row.lower(), row.upper()).dividedBy(Interval.of(row.values()[0]));
                box.restrict(row.columns()[0], range.lower(), range.upper());
            } else if (row.columns().length > 1) {
                rows.add(row);
            }
        }
        if (!propagator.runAll(box, cutoff)) {
            return Optional.empty();
        }
        Growth.narrow(form, box, cutoff);
        Ratios.narrow(form, box);
        if (!propagator.run(box, cutoff)) {
            return Optional.empty();
        }
        box = box.resized();
        Needs needs = new Needs(form, box);
        return Optional.of(
                new Groundwork(form, needs, box, rows, List.of(), List.of(), new double[0], propagator).scaled());
    }

    private Groundwork scaled() {
        List<LinearRow> typical = new ArrayList<>(rows);
        typical.addAll(new Separator(this, box, box.middle()).all());
        double[] fitting = Simplex.columnScales(typical, form.columnCount());
        return new Groundwork(form, needs, box, rows, pool, implications, fitting, propagator);
    }

    /** With a narrower box, and with rows that leave the same whole points in it. */
    public Groundwork presolved(Box narrower, List<LinearRow> stronger, List<Implication> found) {
        return new Groundwork(form, needs, narrower, stronger, pool, found, scales, new Propagator(form, stronger))
                .scaled();
    }

    /** With a narrower box, and with other rows that hold in it. */
    public Groundwork with(Box narrower, List<LinearRow> always, List<LinearRow> whereViolated) {
        return new Groundwork(form, needs, narrower, always, whereViolated, implications, scales, propagator);
    }
}
