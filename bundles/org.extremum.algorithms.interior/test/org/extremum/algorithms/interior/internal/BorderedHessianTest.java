package org.extremum.algorithms.interior.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.algorithms.kit.DenseBfgs;
import org.extremum.algorithms.kit.FirstDerivatives;
import org.extremum.algorithms.kit.HessianModel;
import org.extremum.algorithms.kit.LimitedMemoryBfgs;
import org.extremum.linalg.SparsePattern;

/** Each estimate is seen through the linear system, as the method sees it. */
class BorderedHessianTest {
    private static final int ORDER = 6;
    private static final double[] ONES = {1, 1, 1, 1, 1, 1};
    private static final SparsePattern NO_ROWS = SparsePattern.dense(0, ORDER);

    private static HessianModel model(boolean dense) {
        return dense ? new DenseBfgs(NO_ROWS) : new LimitedMemoryBfgs(NO_ROWS, 3);
    }

    /** Shows the model random points, and returns the last step. */
    private static double[] teach(
            HessianModel model, NewtonMatrix matrix, UnaryOperator<double[]> gradient, long seed) {
        Random random = new Random(seed);
        double[] x = new double[ORDER];
        double[] step = new double[ORDER];
        for (int k = 0; k < 8; k++) {
            Arrays.setAll(step, j -> random.nextGaussian());
            Arrays.setAll(x, j -> x[j] + step[j]);
            double[] none = new double[0];
            model.evaluate(new FirstDerivatives(x, gradient.apply(x), NO_ROWS, none), ONES, 1, none, matrix.hessian);
        }
        return step;
    }

    private static NewtonMatrix matrixFor(HessianModel model) {
        return new NewtonMatrix(model.pattern(), NO_ROWS, new double[0], new int[0], () -> {});
    }

    private static UnaryOperator<double[]> diagonal(double... entries) {
        return x -> {
            double[] product = new double[ORDER];
            Arrays.setAll(product, j -> entries[j] * x[j]);
            return product;
        };
    }

    private static double[] solve(NewtonMatrix matrix, double[] rightHandSide) {
        assertEquals(NewtonMatrix.Condition.REGULAR, matrix.factor());
        double[] solution = new double[matrix.order];
        matrix.solve(Arrays.copyOf(rightHandSide, matrix.order), solution);
        return Arrays.copyOf(solution, ORDER);
    }

    @Property(tries = 40, seed = "1")
    void theLastSecantIsMet(@ForAll boolean dense, @ForAll long seed) {
        HessianModel model = model(dense);
        NewtonMatrix matrix = matrixFor(model);
        UnaryOperator<double[]> gradient = diagonal(2, 2.2, 2.4, 2.6, 2.8, 3);
        double[] step = teach(model, matrix, gradient, seed);
        assertArrayEquals(step, solve(matrix, gradient.apply(step)), 1e-9);
    }

    @Property(tries = 40, seed = "2")
    void negativeCurvatureLeavesItPositiveDefinite(@ForAll boolean dense, @ForAll long seed) {
        HessianModel model = model(dense);
        NewtonMatrix matrix = matrixFor(model);
        teach(model, matrix, diagonal(-3, -1, 1, 2, -2, 1), seed);
        assertEquals(NewtonMatrix.Condition.REGULAR, matrix.factor());
    }

    @Property(tries = 10, seed = "3")
    void aClearedHessianLeavesOnlyTheDiagonal(@ForAll boolean dense, @ForAll long seed) {
        HessianModel model = model(dense);
        NewtonMatrix matrix = matrixFor(model);
        teach(model, matrix, diagonal(1, 2, 3, 4, 5, 6), seed);
        matrix.clearHessian();
        Arrays.fill(matrix.primalDiagonal, 2);
        assertArrayEquals(new double[] {1, 2, 3, 4, 5, 6}, solve(matrix, new double[] {2, 4, 6, 8, 10, 12}), 1e-12);
    }
}
