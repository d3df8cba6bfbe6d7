package org.extremum.algorithms.interior.internal;

import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.GivenMultipliers;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Moves the given start strictly inside the bounds, and chooses the first slacks and multipliers. */
final class StartingPoint {

    /** With the factor below, these bring the push from its default down to rounding error. */
    private static final int ATTEMPTS = 8;

    private static final double RETREAT = 30;

    /** Its multiples move no two variables alike, which breaks any symmetry. */
    private static final double GOLDEN_RATIO = 1.618033988749895;

    /** Keeps a very distant bound from dominating the average complementarity. */
    private static final double MOST_PRODUCT = 1e3;
    /** How far above the central path a warm start may put a bound multiplier, as a factor. */
    private static final double WARM_SPREAD = 1e3;

    private StartingPoint() {}

    /**
     * Variables inside the bounds where the functions and their first derivatives are finite. Where they are not, it
     * retreats towards the given start, and steps a little aside in case that is itself a singular point.
     */
    static Optional<double[]> variables(Problem problem, double[] given, double push) {
        Bounds bounds = problem.variableBounds();
        double[] x = new double[given.length];
        for (int attempt = 0; attempt < 2 * ATTEMPTS; attempt++) {
            double reach = push / Math.pow(RETREAT, attempt / 2);
            for (int j = 0; j < x.length; j++) {
                double aside = attempt % 2 * (((j + attempt) * GOLDEN_RATIO) % 1 - 0.5) * reach;
                double value = given[j] + aside * Math.max(1, Math.abs(given[j]));
                x[j] = Points.inside(value, bounds.lower(j), bounds.upper(j), reach);
            }
            if (isSmooth(problem, x)) {
                return Optional.of(x);
            }
        }
        return Optional.empty();
    }

    private static boolean isSmooth(Problem problem, double[] x) {
        double[] values = new double[problem.constraintCount()];
        double[] gradient = new double[x.length];
        double[] jacobian = new double[problem.jacobianPattern().size()];
        if (values.length > 0) {
            problem.constraints(x, values);
        }
        if (!Double.isFinite(problem.objective(x)) || !Vectors.isFinite(values)) {
            return false;
        }
        problem.gradient(x, gradient);
        if (values.length > 0) {
            problem.jacobian(x, jacobian);
        }
        return Vectors.isFinite(gradient) && Vectors.isFinite(jacobian);
    }

    /** The point at these variables, with each slack as near to its constraint as the push allows. */
    static PrimalDual at(StandardForm form, double[] x, double push) {
        PrimalDual point = new PrimalDual(form);
        System.arraycopy(x, 0, point.primal, 0, x.length);
        form.evaluateFunctions(point);
        form.evaluateDerivatives(point);
        for (int k = 0; k < form.slackRows.length; k++) {
            int j = form.variableCount + k;
            point.primal[j] = Points.inside(point.constraints[form.slackRows[k]], form.lower[j], form.upper[j], push);
        }
        form.updateResidual(point);
        point.measureDistances();
        for (int k = 0; k < point.distances.length; k++) {
            point.boundMultipliers[k] = Math.min(1, MOST_PRODUCT / point.distances[k]);
        }
        return point;
    }

    /** Frees a point that is jammed against its bounds. False if it did not move or the problem is undefined there. */
    static boolean loosen(StandardForm form, PrimalDual point, double push) {
        boolean moved = false;
        for (int j = 0; j < form.primalCount; j++) {
            double value = Points.inside(point.primal[j], form.lower[j], form.upper[j], push);
            moved |= value != point.primal[j];
            point.primal[j] = value;
        }
        point.measureDistances();
        return moved && form.evaluateFunctions(point) && form.evaluateDerivatives(point);
    }

    /** Takes over unscaled multipliers. A bound without a given one gets what balances the Lagrangian's gradient. */
    static void adoptMultipliers(StandardForm form, PrimalDual point, double[] given, double mu) {
        for (int i = 0; i < given.length; i++) {
            point.multipliers[i] = given[i] * form.problem.objectiveFactor() / form.problem.rowFactor(i);
        }
        double[] gradient = new double[form.primalCount];
        form.lagrangianGradient(point, 1, gradient);
        Optional<GivenMultipliers> known = form.problem.part(GivenMultipliers.class);
        for (int j = 0; known.isPresent() && j < form.variableCount; j++) {
            gradient[j] =
                    known.get().bounds()[j] == 0 ? gradient[j] : known.get().bounds()[j];
        }
        BoundList bounds = form.bounds;
        for (int k = 0; k < bounds.count; k++) {
            double central = mu / point.distances[k];
            double balancing = bounds.sign[k] * gradient[bounds.index[k]];
            point.boundMultipliers[k] = Math.max(central, Math.min(balancing, WARM_SPREAD * central));
        }
    }
}
