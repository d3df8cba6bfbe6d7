package org.extremum.ui.results.internal.contour;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.core.Bounds;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.run.history.Entry;

/** Reads the problem of a past run again, and makes sure that it still is that problem. */
public final class RecoveredProblem {
    private static final double AGREEMENT = 1e-9;

    private RecoveredProblem() {}

    /**
     * Empty if the run's texts were too large to keep, and its files have since gone or changed.
     *
     * @throws java.util.concurrent.CancellationException once {@code cancelled} is true
     */
    public static Optional<Problem> of(Entry entry, BooleanSupplier cancelled) {
        try {
            Model model = entry.run().request().read(entry.origin().texts());
            return Optional.of(model.instantiate(cancelled).problem())
                    .filter(problem -> reproduces(problem, entry.run().result().lastPoint()));
        } catch (ModelException unreadable) {
            return Optional.empty();
        }
    }

    private static boolean reproduces(Problem problem, Point point) {
        Quantities constraints = point.constraints();
        if (problem.variableCount() != point.variables().size() || problem.constraintCount() != constraints.size()) {
            return false;
        }
        double[] x = point.variables().values();
        double[] values = new double[constraints.size()];
        problem.constraints(x, values);
        Bounds bounds = problem.constraintBounds();
        for (int i = 0; i < values.length; i++) {
            if (!agree(values[i], constraints.value(i))
                    || !agree(bounds.lower(i), constraints.bounds().lower(i))
                    || !agree(bounds.upper(i), constraints.bounds().upper(i))) {
                return false;
            }
        }
        return agree(problem.objective(x), point.objective());
    }

    private static boolean agree(double now, double then) {
        return Double.compare(now, then) == 0
                || Double.isFinite(then) && Math.abs(now - then) <= AGREEMENT * Math.max(1, Math.abs(then));
    }
}
