package org.extremum.algorithms.tree.internal.relax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.kit.simplex.Simplex;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.core.formula.Interval;
import org.extremum.linalg.arrays.Vectors;

/**
 * What all the nodes of a search share. Nothing in it is changed while they are explored.
 *
 * @param box holds every point that is still of interest
 * @param rows those that are in every linear program
 * @param pool those that are added where they are violated
 * @param scales of the columns, for the simplex method
 * @param propagator to be copied by each thread
 */
public record Groundwork(
        Form form,
        Needs needs,
        Box box,
        List<LinearRow> rows,
        List<LinearRow> pool,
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
        box = box.resized();
        double[] scales = new double[form.columnCount()];
        Groundwork first = new Groundwork(form, new Needs(form, box), box, rows, List.of(), scales, propagator);
        List<LinearRow> typical = new ArrayList<>(rows);
        typical.addAll(new Separator(first, box, box.middle()).all());
        Vectors.copy(Simplex.columnScales(typical, scales.length), scales);
        return Optional.of(first);
    }

    /** With a narrower box, and with other rows that hold in it. */
    public Groundwork with(Box narrower, List<LinearRow> always, List<LinearRow> whereViolated) {
        return new Groundwork(form, needs, narrower, always, whereViolated, scales, propagator);
    }
}
