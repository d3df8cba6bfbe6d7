package org.extremum.study.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.RowwiseQr;
import org.extremum.linalg.arrays.Vectors;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.SingularValueDecomposition;

/**
 * The covariance of the estimates for residuals of unit variance, from the singular values of the Jacobian along the
 * free directions. A direction without effect is left out, and marks the variables that move along it.
 */
final class Spread {
    /** A variable takes part in a direction if it has this share of it. */
    private static final double INVOLVED = 1e-5;

    /** A row for each variable, such that the covariance of two is the inner product of their rows. */
    private final double[][] factor;

    /** A row for each variable, with its share of each direction that has no effect. */
    private final double[][] idle;

    private final double[] units;
    private final int rank;

    /** @param precision the relative error of the Jacobian, below which a singular value is none */
    Spread(SparsePattern pattern, double[] jacobian, FreeDirections directions, double precision) {
        units = directions.units;
        int size = directions.basis.size();
        double[][] shares = new double[units.length][size];
        for (int j = 0; j < units.length; j++) {
            for (int k = 0; k < size; k++) {
                shares[j][k] = directions.basis.get(k)[j];
            }
        }
        double[] singular = {};
        double[][] axes = {};
        if (size > 0) {
            SingularValueDecomposition decomposition =
                    new SingularValueDecomposition(MatrixUtils.createRealMatrix(triangle(pattern, jacobian, shares)));
            singular = decomposition.getSingularValues();
            axes = decomposition.getVT().getData();
        }
        double least = precision * Vectors.maxNorm(singular);
        rank = (int) Arrays.stream(singular).filter(value -> value > least).count();
        factor = new double[units.length][rank];
        idle = new double[units.length][size - rank];
        for (int j = 0; j < units.length; j++) {
            for (int k = 0; k < size; k++) {
                double share = Vectors.dot(shares[j], axes[k]);
                if (k < rank) {
                    factor[j][k] = units[j] * share / singular[k];
                } else {
                    idle[j][k - rank] = share;
                }
            }
        }
    }

    private double[][] triangle(SparsePattern pattern, double[] jacobian, double[][] shares) {
        int size = shares[0].length;
        RowwiseQr qr = new RowwiseQr(pattern.rowCount(), size);
        for (int entry = 0; entry < pattern.size(); entry++) {
            int j = pattern.column(entry);
            for (int k = 0; k < size && units[j] > 0; k++) {
                qr.add(k, jacobian[entry] * units[j] * shares[j][k]);
            }
            if (entry + 1 == pattern.size() || pattern.row(entry + 1) != pattern.row(entry)) {
                qr.endRow();
            }
        }
        return qr.triangle();
    }

    /** The number of independent combinations of the variables that the data determine. */
    int rank() {
        return rank;
    }

    double covariance(int first, int second) {
        return Vectors.dot(factor[first], factor[second]);
    }

    double correlation(int first, int second) {
        return covariance(first, second) / Math.sqrt(covariance(first, first)) / Math.sqrt(covariance(second, second));
    }

    /** How many times the others widen a variable's variance, if there are no constraints. */
    double inflation(int variable) {
        return covariance(variable, variable) / (units[variable] * units[variable]);
    }

    /** The standard deviation of each function whose gradient is a row of a matrix. */
    double[] deviations(SparsePattern pattern, double[] gradients) {
        double[] deviations = new double[pattern.rowCount()];
        double[] sum = new double[rank];
        for (int entry = 0; entry < pattern.size(); entry++) {
            int j = pattern.column(entry);
            Vectors.addScaled(units[j] > 0 ? gradients[entry] : 0, factor[j], sum);
            if (entry + 1 == pattern.size() || pattern.row(entry + 1) != pattern.row(entry)) {
                deviations[pattern.row(entry)] = Vectors.euclideanNorm(sum);
                Vectors.clear(sum);
            }
        }
        return deviations;
    }

    boolean isUndetermined(int variable) {
        return Vectors.euclideanNorm(idle[variable]) > INVOLVED;
    }

    /** The variables that are undetermined, in groups that can make up for each other. */
    List<List<Integer>> undeterminedGroups() {
        List<Integer> open = new ArrayList<>(IntStream.range(0, idle.length)
                .filter(this::isUndetermined)
                .boxed()
                .toList());
        List<List<Integer>> groups = new ArrayList<>();
        while (!open.isEmpty()) {
            List<Integer> group = new ArrayList<>(List.of(open.remove(0)));
            for (int next = 0; next < group.size(); next++) {
                double[] member = idle[group.get(next)];
                open.removeIf(j -> areLinked(member, idle[j]) && group.add(j));
            }
            groups.add(group.stream().sorted().toList());
        }
        return groups;
    }

    private static boolean areLinked(double[] first, double[] second) {
        return Math.abs(Vectors.dot(first, second))
                > INVOLVED * Vectors.euclideanNorm(first) * Vectors.euclideanNorm(second);
    }
}
