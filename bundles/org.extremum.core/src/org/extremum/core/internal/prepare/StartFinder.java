package org.extremum.core.internal.prepare;

import java.util.Optional;
import java.util.SplittableRandom;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Looks for a point where the problem is defined, as near as it can to one where it is not. */
public final class StartFinder {
    /** Moves of all variables together, relative to their size. Most domains are left through zero. */
    private static final double[] SHIFTS = {1e-2, 1, -1e-2, -1, 10, -10, 1e3, -1e3, 1e6, -1e6};

    private static final int RANDOM_TRIALS = 210;
    private static final double[] RADII = {1e-2, 0.1, 1, 3, 10, 100, 1e4};
    private static final double[] SHRINKS = {0.1, 1e-3, 0};

    private final Problem problem;
    private final Bounds bounds;
    private final boolean withDerivatives;

    /** @param withDerivatives whether first derivatives must be finite too */
    public StartFinder(Problem problem, Bounds bounds, boolean withDerivatives) {
        this.bounds = bounds;
        this.problem = problem;
        this.withDerivatives = withDerivatives;
    }

    public boolean isDefined(double[] x) {
        double[] values = new double[problem.constraintCount()];
        problem.constraints(x, values);
        if (!Double.isFinite(problem.objective(x)) || !Vectors.isFinite(values)) {
            return false;
        }
        if (!withDerivatives) {
            return true;
        }
        double[] gradient = new double[x.length];
        double[] jacobian = new double[problem.jacobianPattern().size()];
        problem.gradient(x, gradient);
        problem.jacobian(x, jacobian);
        return Vectors.isFinite(gradient) && Vectors.isFinite(jacobian);
    }

    /** A point within the bounds where the problem is defined. The same on every call. */
    public Optional<double[]> near(double[] origin) {
        double[] sizes = Points.sizes(origin, j -> 1);
        for (double shift : SHIFTS) {
            double[] x = Points.shift(origin, sizes, j -> shift, bounds);
            if (isDefined(x)) {
                return Optional.of(x);
            }
        }
        // An overflow is cured by smaller values.
        for (double shrink : SHRINKS) {
            double[] x = origin.clone();
            Vectors.scale(shrink, x);
            if (isDefined(Points.clamp(x, bounds))) {
                return Optional.of(x);
            }
        }
        SplittableRandom random = new SplittableRandom(Points.SEED);
        for (int trial = 0; trial < RANDOM_TRIALS; trial++) {
            double radius = RADII[trial % RADII.length];
            double least = trial % 2 == 0 ? 0 : -1;
            double[] x = Points.shift(origin, sizes, j -> radius * random.nextDouble(least, 1), bounds);
            if (isDefined(x)) {
                return Optional.of(x);
            }
        }
        return Optional.empty();
    }
}
