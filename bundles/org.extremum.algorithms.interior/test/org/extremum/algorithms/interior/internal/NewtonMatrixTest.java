package org.extremum.algorithms.interior.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.extremum.algorithms.interior.internal.NewtonMatrix.Condition;
import org.extremum.linalg.SparsePattern;
import org.junit.jupiter.api.Test;

class NewtonMatrixTest {
    /** Two variables with a diagonal Hessian, and equalities with these rows. */
    private static NewtonMatrix matrix(double first, double second, double... jacobian) {
        NewtonMatrix matrix = new NewtonMatrix(
                SparsePattern.lowerTriangle(2),
                SparsePattern.dense(jacobian.length / 2, 2),
                jacobian,
                new int[0],
                () -> {});
        matrix.hessian[0] = first;
        matrix.hessian[2] = second;
        return matrix;
    }

    @Test
    void onlyCurvatureAlongTheConstraintsCounts() {
        assertEquals(Condition.REGULAR, matrix(-1, 1, 1, 0).factor());
        assertEquals(Condition.NONCONVEX, matrix(-1, 1, 0, 1).factor());
    }

    @Test
    void aFlatDirectionIsToldFromDependentConstraints() {
        assertEquals(Condition.NONCONVEX, matrix(0, 1, 0, 1).factor());
        assertEquals(Condition.DEPENDENT, matrix(1, 1, 1, 1, 2, 2).factor());
    }

    @Test
    void aDualShiftMendsDependentConstraints() {
        NewtonMatrix matrix = matrix(1, 1, 1, 1, 2, 2);
        Arrays.fill(matrix.dualDiagonal, 1e-8);
        assertEquals(Condition.REGULAR, matrix.factor());
    }

    @Property(tries = 20, seed = "7")
    void condensingLeavesTheSolutionAsItIs(@ForAll @IntRange(min = 2, max = 6) int variables, @ForAll long seed) {
        int rows = 150;
        int[] allButTheThird = IntStream.range(0, rows).filter(row -> row != 2).toArray();
        assertArrayEquals(
                solveRandom(variables, rows, new int[0], seed),
                solveRandom(variables, rows, allButTheThird, seed),
                1e-8);
    }

    private static double[] solveRandom(int variables, int rows, int[] inequalities, long seed) {
        Random random = new Random(seed);
        double[] jacobian = random.doubles(rows * variables, -1, 1).toArray();
        NewtonMatrix matrix = new NewtonMatrix(
                SparsePattern.lowerTriangle(variables),
                SparsePattern.dense(rows, variables),
                jacobian,
                inequalities,
                () -> {});
        Arrays.setAll(matrix.hessian, k -> random.nextDouble() - 0.5);
        Arrays.fill(matrix.primalDiagonal, variables);
        Arrays.setAll(matrix.dualDiagonal, row -> row == 2 ? 0 : 0.1 + random.nextDouble());
        assertEquals(Condition.REGULAR, matrix.factor());
        double[] solution = new double[matrix.order];
        assertEquals(0, matrix.solve(random.doubles(matrix.order).toArray(), solution), 1e-10);
        return solution;
    }
}
