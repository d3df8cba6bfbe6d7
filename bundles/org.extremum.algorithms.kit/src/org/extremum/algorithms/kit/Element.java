package org.extremum.algorithms.kit;

import org.extremum.linalg.arrays.Vectors;

/**
 * The Hessian of one function in one group of its variables, estimated by symmetric rank-one updates. These may be
 * indefinite, as the function may be, and they reproduce a quadratic after one step for each variable. Lengths and
 * angles are taken in scaled variables.
 */
final class Element {
    /** The rank-one update is unstable if the cosine of the angle between step and residual is less than this. */
    private static final double LEAST_COSINE = 1e-8;

    /** A stricter limit while the estimate shows no curvature along the step, as when a product is first seen. */
    private static final double LEAST_FIRST_COSINE = 0.1;

    /** The relative rounding error assumed in a variable and in a derivative. */
    private static final double NOISE = 1e-14;

    /** The row, or {@link Partition#OBJECTIVE}. */
    final int function;

    final int[] variables;

    /** Where each entry of the lower triangle, row by row, lies in the Lagrangian's Hessian. */
    final int[] targets;

    /** Where each variable's derivative lies in the gradient or the Jacobian. */
    private final int[] entries;

    private final double[][] matrix;
    private final double[] step;
    private final double[] residual;
    private boolean started;

    Element(Partition.VariableGroup group) {
        function = group.function();
        variables = group.variables();
        entries = group.entries();
        int size = variables.length;
        targets = new int[size * (size + 1) / 2];
        matrix = new double[size][size];
        step = new double[size];
        residual = new double[size];
    }

    /** Learns from the change in the first derivatives between two points. */
    void update(FirstDerivatives from, FirstDerivatives to, double[] scales) {
        double[] before = function == Partition.OBJECTIVE ? from.gradient : from.jacobian;
        double[] after = function == Partition.OBJECTIVE ? to.gradient : to.jacobian;
        double stepSquares = 0;
        double noiseSquares = 0;
        boolean moved = false;
        for (int a = 0; a < step.length; a++) {
            int variable = variables[a];
            step[a] = to.x[variable] - from.x[variable];
            residual[a] = after[entries[a]] - before[entries[a]];
            moved |= Math.abs(step[a]) > NOISE * Math.abs(to.x[variable]);
            stepSquares += square(step[a] / scales[variable]);
            noiseSquares += square(NOISE * after[entries[a]] * scales[variable]);
        }
        if (!moved || !(stepSquares > 0)) {
            return;
        }
        if (!started && function == Partition.OBJECTIVE) {
            startFromDiagonal(Vectors.quickDot(step, residual) / stepSquares, scales);
        }
        double expected = 0;
        double residualSquares = 0;
        for (int a = 0; a < step.length; a++) {
            double product = Vectors.quickDot(matrix[a], step);
            expected += product * step[a];
            residual[a] -= product;
            residualSquares += square(residual[a] * scales[variables[a]]);
        }
        if (residualSquares > noiseSquares) {
            double along = Vectors.quickDot(residual, step);
            double leastCosine = expected == 0 ? LEAST_FIRST_COSINE : LEAST_COSINE;
            if (Math.abs(along) >= leastCosine * Math.sqrt(stepSquares * residualSquares)) {
                addOuterProduct(1 / along, residual, residual);
            } else {
                changeLeast(along, stepSquares, scales);
            }
            started = true;
        }
    }

    /** Supposes the curvature of the first step in every variable that has not shown itself to be linear. */
    private void startFromDiagonal(double curvature, double[] scales) {
        for (int a = 0; a < step.length; a++) {
            boolean linear = residual[a] == 0 && step[a] != 0;
            matrix[a][a] = linear ? 0 : Math.abs(curvature) / square(scales[variables[a]]);
        }
        started = curvature != 0;
    }

    /** Powell's symmetric Broyden update, the least change that meets the secant equation. */
    private void changeLeast(double along, double stepSquares, double[] scales) {
        for (int a = 0; a < step.length; a++) {
            step[a] /= square(scales[variables[a]]) * stepSquares;
        }
        Vectors.addScaled(-along / 2, step, residual);
        addOuterProduct(1, residual, step);
        addOuterProduct(1, step, residual);
    }

    private void addOuterProduct(double factor, double[] left, double[] right) {
        for (int a = 0; a < left.length; a++) {
            if (left[a] != 0) {
                Vectors.addScaled(factor * left[a], right, matrix[a]);
            }
        }
    }

    /** Adds a multiple of the estimate to the Lagrangian's Hessian. */
    void addTo(double weight, double[] values) {
        if (!started || weight == 0) {
            return;
        }
        for (int a = 0, k = 0; a < step.length; a++) {
            double[] row = matrix[a];
            for (int b = 0; b <= a; b++) {
                values[targets[k++]] += weight * row[b];
            }
        }
    }

    void forget() {
        started = false;
        for (double[] row : matrix) {
            Vectors.clear(row);
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
