package org.extremum.algorithms.sqp.internal.qp;

import org.extremum.linalg.arrays.Vectors;

/**
 * The data of: minimise g<sup>T</sup>d + ½ d<sup>T</sup>(H + shift I)d within bounds on d and on A d. The owner fills
 * the arrays in place.
 *
 * <p>Constraint k is the bound on d<sub>k</sub> for k &lt; n, and row k − n of A after that. The bounds on d are
 * finite and admit zero. The rows should be of about unit length.
 */
public final class QuadraticProgram {
    public final int variableCount;
    public final int rowCount;
    public final double[] gradient;
    public final SparseRows hessian;
    public final SparseRows rows;
    public final double[] lower;
    public final double[] upper;

    /** For each constraint, the violation that counts as none. */
    public final double[] tolerance;

    /** For each row, the cost of a unit of violation in the elastic program. */
    public final double[] penalty;

    /** Positive. However small, it picks the shortest of equally good solutions. */
    public double shift;

    public QuadraticProgram(SparseRows hessian, SparseRows rows) {
        this.hessian = hessian;
        this.rows = rows;
        variableCount = rows.columnCount();
        rowCount = rows.rowCount();
        gradient = new double[variableCount];
        lower = new double[variableCount + rowCount];
        upper = new double[lower.length];
        tolerance = new double[lower.length];
        penalty = new double[rowCount];
    }

    /** Sets {@code product} to (H + shift I) d. */
    void multiplyHessian(double[] d, double[] product) {
        Vectors.clear(product);
        for (int j = 0; j < product.length; j++) {
            if (d[j] != 0) {
                hessian.add(d[j], j, product);
                product[j] += shift * d[j];
            }
        }
    }

    /** The inner product of a constraint's normal with d. */
    double normalDot(int constraint, double[] d) {
        return constraint < variableCount ? d[constraint] : rows.dot(constraint - variableCount, d);
    }
}
