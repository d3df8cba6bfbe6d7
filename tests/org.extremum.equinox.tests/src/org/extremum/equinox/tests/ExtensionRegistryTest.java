package org.extremum.equinox.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.junit.jupiter.api.Test;

/** The core's class loader cannot see the algorithm bundles here, so only the extension registry can find them. */
class ExtensionRegistryTest {
    private final Solver solver = Solver.standard();

    @Test
    void listsExactlyWhatTheRegistryHolds() {
        List<String> declared = Arrays.stream(
                        Platform.getExtensionRegistry().getConfigurationElementsFor("org.extremum.core.algorithms"))
                .map(element -> element.getAttribute("id"))
                .sorted()
                .toList();

        assertTrue(declared.containsAll(List.of("auto", "interior", "naqvi-1", "naqvi-2", "naqvi-3", "sqp")));
        assertEquals(
                declared,
                solver.algorithms().stream()
                        .map(AlgorithmDescriptor::id)
                        .sorted()
                        .toList());
        assertEquals(List.of(), solver.registryProblems());
    }

    @Test
    void everyAlgorithmLoadsFromItsBundleAndSolves() {
        for (AlgorithmDescriptor algorithm : solver.algorithms()) {
            if (algorithm.abilities().contains(Ability.ONLY_LINEAR)) {
                Result linear = solver.withAlgorithm(algorithm.id()).solve(new LowestPoint());
                assertEquals(Status.OPTIMAL, linear.status(), algorithm.id() + ": " + linear.message());
                continue;
            }
            Result result = solver.withAlgorithm(algorithm.id()).solve(new NearestPointOnLine());

            assertEquals(Status.OPTIMAL, result.status(), algorithm.id() + ": " + result.message());
            assertEquals(0.5, result.objective(), 1e-5, algorithm.id());
        }
    }

    /** The least x between 1 and 2. */
    private static final class LowestPoint implements Problem {
        @Override
        public Bounds variableBounds() {
            return new Bounds(new double[] {1}, new double[] {2});
        }

        @Override
        public Bounds constraintBounds() {
            return Bounds.free(0);
        }

        @Override
        public double[] start() {
            return new double[] {2};
        }

        @Override
        public double objective(double[] x) {
            return x[0];
        }

        @Override
        public void constraints(double[] x, double[] values) {}

        @Override
        public boolean isObjectiveLinear() {
            return true;
        }
    }

    /** The point on x + y = 1 that is nearest to the origin. */
    private static final class NearestPointOnLine implements Problem {
        @Override
        public Bounds variableBounds() {
            return Bounds.free(2);
        }

        @Override
        public Bounds constraintBounds() {
            return new Bounds(new double[] {1}, new double[] {1});
        }

        @Override
        public double[] start() {
            return new double[] {3, -1};
        }

        @Override
        public double objective(double[] x) {
            return x[0] * x[0] + x[1] * x[1];
        }

        @Override
        public void constraints(double[] x, double[] values) {
            values[0] = x[0] + x[1];
        }
    }
}
