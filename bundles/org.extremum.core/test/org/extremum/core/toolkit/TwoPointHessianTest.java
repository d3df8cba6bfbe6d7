package org.extremum.core.toolkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;
import org.junit.jupiter.api.Test;

class TwoPointHessianTest {
    @Property(tries = 200, seed = "1971")
    void recoversEveryEntryWithoutLeavingTheBounds(
            @ForAll @IntRange(min = 1, max = 30) int order,
            @ForAll @IntRange(max = 3) int denseRows,
            @ForAll long seed) {
        Random random = new Random(seed);
        Quadratic problem = new Quadratic(order, (row, column) -> column < denseRows || random.nextInt(order) < 2);
        double[] x = new double[order];
        for (int j = 0; j < order; j++) {
            x[j] = random.nextInt(3) / 2.0;
        }
        double[] estimate = new double[problem.values.length];
        TwoPointHessian.of(problem).hessian(x, 2, new double[0], estimate);
        for (int k = 0; k < estimate.length; k++) {
            assertEquals(2 * problem.values[k], estimate[k], 1e-5);
        }
    }

    @Test
    void aBandCostsItsWidthAndADenseRowOneMore() {
        assertEquals(
                3,
                TwoPointHessian.of(new Quadratic(500, (row, column) -> row - column <= 1))
                        .gradientsPerHessian());
        Quadratic arrow = new Quadratic(500, (row, column) -> column == 0 || row == column);
        assertTrue(TwoPointHessian.of(arrow).gradientsPerHessian() <= 2);
    }

    /** Half of x'Ax on the unit box, for an A with entries at chosen places. */
    private static final class Quadratic implements Problem {
        private final int order;
        private final SparsePattern pattern;
        private final double[] values;

        Quadratic(int order, BiPredicate<Integer, Integer> hasEntry) {
            this.order = order;
            List<int[]> entries = new ArrayList<>();
            for (int row = 0; row < order; row++) {
                for (int column = 0; column <= row; column++) {
                    if (hasEntry.test(row, column)) {
                        entries.add(new int[] {row, column});
                    }
                }
            }
            int[] rows = entries.stream().mapToInt(entry -> entry[0]).toArray();
            pattern = new SparsePattern(
                    order,
                    order,
                    rows,
                    entries.stream().mapToInt(entry -> entry[1]).toArray());
            values = new Random(order).doubles(entries.size(), -1, 1).toArray();
        }

        @Override
        public Bounds variableBounds() {
            double[] ones = new double[order];
            Arrays.fill(ones, 1);
            return new Bounds(new double[order], ones);
        }

        @Override
        public Bounds constraintBounds() {
            return Bounds.free(0);
        }

        @Override
        public double[] start() {
            return new double[order];
        }

        @Override
        public double objective(double[] x) {
            double[] gradient = new double[order];
            gradient(x, gradient);
            return Vectors.dot(x, gradient) / 2;
        }

        @Override
        public void constraints(double[] x, double[] none) {}

        @Override
        public void gradient(double[] x, double[] gradient) {
            for (double value : x) {
                assertTrue(value >= 0 && value <= 1, "evaluated outside the bounds");
            }
            pattern.multiplySymmetric(values, x, gradient);
        }

        @Override
        public void jacobian(double[] x, double[] none) {}

        @Override
        public Optional<SparsePattern> hessianPattern() {
            return Optional.of(pattern);
        }
    }
}
