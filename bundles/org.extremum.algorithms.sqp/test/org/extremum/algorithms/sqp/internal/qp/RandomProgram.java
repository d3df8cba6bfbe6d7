package org.extremum.algorithms.sqp.internal.qp;

import java.util.Arrays;
import java.util.Random;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** Quadratic programs with small whole numbers, so that degeneracy, dependent rows and singular Hessians abound. */
final class RandomProgram {
    private RandomProgram() {}

    /** Feasible, though not at zero. */
    static QuadraticProgram of(Random random, boolean convex) {
        int n = 1 + random.nextInt(12);
        int m = random.nextInt(25);
        QuadraticProgram program = new QuadraticProgram(
                SparseRows.symmetric(SparsePattern.lowerTriangle(n)), SparseRows.of(SparsePattern.dense(m, n)));
        for (int term = random.nextInt(n + 2); term > 0; term--) {
            double[] vector = wholeNumbers(random, n);
            double sign = convex || random.nextBoolean() ? 1 : -1;
            for (int j = 0; j < n; j++) {
                Vectors.addScaled(sign * vector[j], vector, program.hessian.values(j));
            }
        }
        Vectors.copy(wholeNumbers(random, n), program.gradient);
        double[] feasible = wholeNumbers(random, n);
        for (int j = 0; j < n; j++) {
            program.lower[j] = Math.min(0, feasible[j]) - random.nextInt(3);
            program.upper[j] = Math.max(0, feasible[j]) + random.nextInt(3);
        }
        for (int i = 0; i < m; i++) {
            boolean repeated = i > 0 && random.nextInt(6) == 0;
            Vectors.copy(repeated ? program.rows.values(i - 1) : wholeNumbers(random, n), program.rows.values(i));
            double value = program.rows.dot(i, feasible);
            program.lower[n + i] = value - slack(random);
            program.upper[n + i] = value + slack(random);
            program.penalty[i] = 0.5 + random.nextInt(4);
        }
        Arrays.fill(program.tolerance, 1e-12);
        program.shift = 1e-10;
        return program;
    }

    private static double slack(Random random) {
        int kind = random.nextInt(4);
        return kind < 2 ? Double.POSITIVE_INFINITY : kind == 2 ? 0 : random.nextInt(3);
    }

    private static double[] wholeNumbers(Random random, int n) {
        double[] vector = new double[n];
        Arrays.setAll(vector, j -> random.nextInt(3) == 0 ? 0 : random.nextInt(5) - 2);
        return vector;
    }
}
