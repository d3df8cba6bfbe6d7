package org.extremum.core.toolkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.extremum.linalg.SparsePattern;
import org.junit.jupiter.api.Test;

class KktMatrixTest {
    /** One constraint, on the sum of two variables. */
    private static final SparsePattern SUM = SparsePattern.dense(1, 2);

    @Test
    void solvesWithEveryBlockInItsPlace() {
        KktMatrix matrix = new KktMatrix(SparsePattern.lowerTriangle(2), SUM, () -> {});
        matrix.setHessian(2, new double[] {1, 0.5, 2});
        matrix.setJacobian(new double[] {5, 7});
        matrix.setDiagonals(10, -3);
        matrix.setVariableDiagonal(1, 20);
        double[] vector = new double[3];
        matrix.multiply(new double[] {1, 2, 3}, vector);
        assertArrayEquals(new double[] {12 + 2 + 15, 1 + 48 + 21, 5 + 14 - 9}, vector);
        matrix.factor();
        matrix.factors().solve(vector);
        assertArrayEquals(new double[] {1, 2, 3}, vector, 1e-13);
    }

    @Test
    void theRowsComeAfterABorder() {
        KktMatrix matrix = new KktMatrix(new SparsePattern(3, 3, new int[] {2}, new int[] {2}), SUM, () -> {});
        matrix.setHessian(1, new double[] {4});
        matrix.setJacobian(new double[] {1, 1});
        matrix.setDiagonals(2, 0);
        double[] product = new double[4];
        matrix.multiply(new double[] {1, 1, 1, 10}, product);
        assertArrayEquals(new double[] {12, 12, 4, 2}, product);
    }

    @Test
    void dependentRowsShowInTheInertiaUntilOneIsSwitchedOff() {
        KktMatrix matrix = new KktMatrix(SparsePattern.dense(2, 2), () -> {});
        matrix.setJacobian(new double[] {1, 1, 2, 2});
        matrix.setDiagonals(1, 0);
        assertEquals(1, matrix.factor().zero());
        matrix.setRowDiagonal(1, -1);
        assertEquals(0, matrix.factor().zero());
    }
}
