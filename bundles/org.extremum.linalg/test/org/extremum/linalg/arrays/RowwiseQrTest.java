package org.extremum.linalg.arrays;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.linalg.SparsePattern;
import org.junit.jupiter.api.Test;

class RowwiseQrTest {
    @Property(tries = 50, seed = "1")
    void leavesResidualsThatAreOrthogonalToTheColumns(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int columns = random.nextInt(1, 8);
        SparsePattern pattern = SparsePattern.dense(columns + random.nextInt(2, 400), columns);
        double[] values = random.doubles(pattern.size(), -1, 1).toArray();
        double[] target = random.doubles(pattern.rowCount(), -1, 1).toArray();

        double[][] triangle = RowwiseQr.of(pattern, values, target);
        double[] residuals = new double[target.length];
        pattern.multiply(values, solution(triangle), residuals);
        Vectors.addScaled(-1, target, residuals);
        double[] products = new double[columns];
        pattern.addTransposedProduct(values, residuals, products);

        assertArrayEquals(new double[columns], products, 1e-11);
        assertEquals(Vectors.euclideanNorm(residuals), Math.abs(triangle[columns][columns]), 1e-12);
    }

    /** Läuchli's matrix, whose normal equations are singular in floating point. */
    @Test
    void keepsTheDigitsThatNormalEquationsLose() {
        double[] values = {1, 1, 1e-9, 0, 0, 1e-9};
        double[][] triangle = RowwiseQr.of(SparsePattern.dense(3, 2), values, new double[] {5, 2e-9, 3e-9});
        assertArrayEquals(new double[] {2, 3}, solution(triangle), 1e-6);
    }

    private static double[] solution(double[][] triangle) {
        double[] x = new double[triangle.length - 1];
        Arrays.setAll(x, i -> triangle[i][x.length]);
        RowwiseQr.solve(triangle, x);
        return x;
    }
}
