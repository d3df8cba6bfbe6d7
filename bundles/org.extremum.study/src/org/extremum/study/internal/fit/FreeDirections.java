package org.extremum.study.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.core.toolkit.KktMatrix;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * An orthonormal basis of the moves that keep the active constraints, in units that make the variables comparable. It
 * comes from sparse projections, so a model may have thousands of states beside its few parameters.
 */
final class FreeDirections {
    /** Beyond so many directions, their dense statistics would cost more than the fit. */
    static final int MOST = 500;

    private static final int EQUILIBRATIONS = 6;

    /** A projection that leaves less than this share of a vector has found nothing new. */
    private static final double SPANNED = 1e-7;

    /** One for each variable; zero for one that is held. */
    final double[] units;

    /** At most one more than {@link #MOST}. */
    final List<double[]> basis = new ArrayList<>();

    /**
     * @param norms those of the columns of the residuals' Jacobian
     * @param normals the constraints' Jacobian, with zeros in the rows that are not active
     */
    FreeDirections(double[] norms, boolean[] held, SparsePattern pattern, double[] normals) {
        units = new double[norms.length];
        Arrays.setAll(units, j -> held[j] ? 0 : norms[j] > 0 ? 1 / norms[j] : 1);
        if (Vectors.maxNorm(normals) == 0) {
            IntStream.range(0, units.length)
                    .filter(j -> !held[j])
                    .limit(MOST + 1)
                    .forEach(j -> {
                        basis.add(new double[units.length]);
                        basis.get(basis.size() - 1)[j] = 1;
                    });
        } else {
            project(pattern, equilibrate(norms, pattern, normals));
        }
    }

    /** Sets the units so that each variable matters to the residuals or to a constraint, and scales the normals. */
    private double[] equilibrate(double[] norms, SparsePattern pattern, double[] normals) {
        double[] scaled = new double[normals.length];
        for (int round = 0; round <= EQUILIBRATIONS; round++) {
            double[] rows = new double[pattern.rowCount()];
            for (int k = 0; k < scaled.length; k++) {
                scaled[k] = normals[k] * units[pattern.column(k)];
                rows[pattern.row(k)] = Math.max(rows[pattern.row(k)], Math.abs(scaled[k]));
            }
            double[] columns = new double[units.length];
            Arrays.setAll(columns, j -> norms[j] * units[j]);
            for (int k = 0; k < scaled.length; k++) {
                scaled[k] = scaled[k] == 0 ? 0 : scaled[k] / rows[pattern.row(k)];
                columns[pattern.column(k)] = Math.hypot(columns[pattern.column(k)], scaled[k]);
            }
            for (int j = 0; j < units.length && round < EQUILIBRATIONS; j++) {
                units[j] /= columns[j] > 0 ? columns[j] : 1;
            }
        }
        return scaled;
    }

    private void project(SparsePattern pattern, double[] normals) {
        KktMatrix matrix = new KktMatrix(pattern, () -> {});
        matrix.setJacobian(normals);
        matrix.setDiagonals(1, 0);
        matrix.factors().tightenPivoting();
        matrix.factor();
        SplittableRandom random = new SplittableRandom(Points.SEED);
        while (basis.size() <= MOST) {
            double[] vector = new double[units.length];
            Arrays.setAll(vector, j -> units[j] == 0 ? 0 : random.nextGaussian());
            double whole = Vectors.euclideanNorm(vector);
            // Each further pass removes the rounding error of the one before.
            for (int pass = 0; pass < 3; pass++) {
                double[] system = Arrays.copyOf(vector, units.length + pattern.rowCount());
                matrix.factors().solve(system);
                Vectors.copy(system, vector);
                basis.forEach(known -> Vectors.addScaled(-Vectors.dot(known, vector), known, vector));
            }
            double left = Vectors.euclideanNorm(vector);
            if (!(left > SPANNED * whole)) {
                return;
            }
            Vectors.scale(1 / left, vector);
            basis.add(vector);
        }
    }
}
