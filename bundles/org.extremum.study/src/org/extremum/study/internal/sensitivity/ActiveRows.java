package org.extremum.study.internal.sensitivity;

import java.util.Arrays;
import org.extremum.core.Bounds;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.Activity;

/**
 * The limits that hold with equality. Constraints and variable bounds are treated alike, as rows: first the
 * constraints, then one for each variable.
 */
final class ActiveRows {
    private final int constraints;
    private final Activity[] activities;

    ActiveRows(Point point) {
        constraints = point.constraints().size();
        activities = new Activity[constraints + point.variables().size()];
        double tolerance = Math.max(Options.TOLERANCE.defaultValue(), 2 * point.violation());
        Arrays.setAll(
                activities,
                row -> row < constraints
                        ? Activity.of(point.constraints(), row, tolerance)
                        : Activity.of(point.variables(), row - constraints, tolerance));
    }

    int rowCount() {
        return activities.length;
    }

    Activity activity(int row) {
        return activities[row];
    }

    boolean isActive(int row) {
        return activities[row].isActive();
    }

    void set(int row, Activity activity) {
        activities[row] = activity;
    }

    /** The limit that an active row rests on. */
    double limit(Problem problem, int row) {
        return limit(problem, row, activities[row]);
    }

    double limit(Problem problem, int row, Activity side) {
        Bounds bounds = row < constraints ? problem.constraintBounds() : problem.variableBounds();
        int index = row < constraints ? row : row - constraints;
        return side == Activity.UPPER ? bounds.upper(index) : bounds.lower(index);
    }

    /** The constraints' values, and then the variables'. */
    double[] values(Problem problem, double[] x) {
        double[] constraintValues = new double[constraints];
        problem.constraints(x, constraintValues);
        double[] values = Arrays.copyOf(constraintValues, rowCount());
        System.arraycopy(x, 0, values, constraints, x.length);
        return values;
    }
}
