package org.extremum.algorithms.naqvi.internal;

import org.extremum.linalg.arrays.Vectors;

/** The rules that update H from a step Δy, the change ΔG in the gradient, and its image HΔG. */
enum Update {
    /** Algorithm I (14). H may become indefinite, and the step size negative. */
    RANK_ONE {
        @Override
        void apply(double[][] metric, double[] step, double[] change, double[] image) {
            Vectors.scale(-1, image);
            Vectors.addScaled(1, step, image);
            addOuter(metric, 1 / Vectors.dot(image, change), image, image);
        }
    },

    /** Algorithm II (18). H loses a rank at each step, so it is zero after n + q of them. */
    PROJECTION {
        @Override
        void apply(double[][] metric, double[] step, double[] change, double[] image) {
            addOuter(metric, -1 / Vectors.dot(change, image), image, image);
        }
    },

    DFP {
        @Override
        void apply(double[][] metric, double[] step, double[] change, double[] image) {
            addOuter(metric, 1 / Vectors.dot(step, change), step, step);
            addOuter(metric, -1 / Vectors.dot(change, image), image, image);
        }
    },

    BFGS {
        @Override
        void apply(double[][] metric, double[] step, double[] change, double[] image) {
            double curvature = Vectors.dot(step, change);
            addOuter(metric, (1 + Vectors.dot(change, image) / curvature) / curvature, step, step);
            addOuter(metric, -1 / curvature, step, image);
            addOuter(metric, -1 / curvature, image, step);
        }
    };

    /** May overwrite {@code image}. */
    abstract void apply(double[][] metric, double[] step, double[] change, double[] image);

    private static void addOuter(double[][] matrix, double factor, double[] left, double[] right) {
        for (int i = 0; i < matrix.length; i++) {
            Vectors.addScaled(factor * left[i], right, matrix[i]);
        }
    }
}
