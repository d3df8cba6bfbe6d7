package org.extremum.study.internal.stationary;

import java.util.Arrays;
import java.util.List;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.formula.Interval;
import org.extremum.core.toolkit.BoundDistances;
import org.extremum.core.toolkit.LagrangianGradient;
import org.extremum.expression.interval.Boxes;
import org.extremum.linalg.arrays.Vectors;

/**
 * A root as a solve would report it.
 *
 * @param enclosure holds the exact point
 * @param borderline whether rounding hides on which side of a limit it lies, or the sign of a multiplier
 */
public record ProvedPoint(Result result, Bounds enclosure, boolean borderline) {
    private static final String AUTHOR = "interval-newton";

    static ProvedPoint of(Root root) {
        PointKind found = root.kind();
        boolean maximising = root.conditions().territory.sign < 0;
        PointKind kind = !maximising
                ? found
                : found == PointKind.MINIMUM
                        ? PointKind.MAXIMUM
                        : found == PointKind.MAXIMUM ? PointKind.MINIMUM : found;
        String message = "Interval Newton's method isolated this point. "
                + (kind == PointKind.DEGENERATE
                        ? "It lies on a limit whose dual is zero, so its curvature does not tell its kind."
                        : "Its curvature makes it a " + (kind == PointKind.SADDLE ? "" : "local ") + kind.key() + ".");
        Diagnosis diagnosis = new Diagnosis(found == PointKind.MINIMUM ? Status.OPTIMAL : Status.STATIONARY, message);
        Result result = new Result(AUTHOR, diagnosis, point(root, kind), Effort.NONE, List.of());
        return new ProvedPoint(result, Boxes.bounds(root.box()), root.isBorderline());
    }

    private static Point point(Root root, PointKind kind) {
        ActiveCase conditions = root.conditions();
        Problem problem = conditions.territory.problem;
        double[] x = new double[root.box().length];
        Arrays.setAll(x, j -> problem.variableBounds().clamp(j, plainest(root.box()[j])));
        double[] multipliers = new double[problem.constraintCount()];
        for (int k = 0; k < conditions.active.length; k++) {
            multipliers[conditions.active[k]] = conditions.territory.sign * plainest(root.multipliers()[k]);
        }
        double[] values = new double[multipliers.length];
        problem.constraints(x, values);
        double[] slopes = new double[x.length];
        problem.gradient(x, slopes);
        double size = Math.max(1, Vectors.maxNorm(slopes));
        new LagrangianGradient(problem).evaluate(x, 1, multipliers, slopes);
        double error = 0;
        for (int j : conditions.free) {
            error = Math.max(error, Math.abs(slopes[j]));
            slopes[j] = 0;
        }
        double[] duals =
                Arrays.stream(multipliers).map(multiplier -> 0 - multiplier).toArray();
        return new Point(
                kind,
                problem.objective(x),
                BoundDistances.largestViolation(problem.constraintBounds(), values, row -> 1),
                error / size,
                new Quantities(problem.variableNames(), problem.variableBounds(), x, slopes),
                new Quantities(problem.constraintNames(), problem.constraintBounds(), values, duals));
    }

    private static double plainest(Interval side) {
        double middle = Boxes.middle(side);
        return side.contains(Math.rint(middle)) ? Math.rint(middle) + 0.0 : middle;
    }
}
