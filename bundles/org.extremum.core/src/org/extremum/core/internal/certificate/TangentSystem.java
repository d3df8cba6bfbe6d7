package org.extremum.core.internal.certificate;

import java.util.Arrays;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.internal.prepare.Submatrix;
import org.extremum.core.internal.prepare.Subset;
import org.extremum.core.toolkit.KktMatrix;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * The matrix [H + shift, A<sup>T</sup>; A, 0] of the free variables and the held constraints, scaled so that H and the
 * rows of A have entries of size one. Solving with it keeps a step in the tangent space, and its inertia tells whether
 * H + shift is positive definite there (Gould 1985).
 */
final class TangentSystem {
    /** Lets constraints be redundant. */
    private static final double ROW_REGULARIZATION = 1e-12;

    /** Curvature below this share of the largest is not scaled up to size one, since it may be rounding error. */
    private static final double LEAST_CURVATURE = 1e-10;

    private final Subset free;
    private final Subset held;
    private final int variableCount;
    private final int rowCount;
    private final double[] columnScales;
    private final double[] rowScales;
    private final SparsePattern hessianPattern;
    private final double[] hessian;
    private final KktMatrix matrix;

    /** With no Hessian: at shift one, solving projects onto the tangent space. */
    TangentSystem(Neighbourhood near, ActiveSet active) {
        this(
                near,
                active,
                new SparsePattern(near.sizes.length, near.sizes.length, new int[0], new int[0]),
                new double[0]);
    }

    TangentSystem(Neighbourhood near, ActiveSet active, LocalHessian hessian) {
        this(near, active, hessian.pattern(), hessian.values());
    }

    private TangentSystem(Neighbourhood near, ActiveSet active, SparsePattern pattern, double[] entries) {
        Linearization at = near.at;
        free = active.freeVariables();
        held = active.heldRows();
        variableCount = at.x.length;
        rowCount = at.rows.length;
        Submatrix hessianPart = new Submatrix(pattern, free, free);
        hessianPattern = hessianPart.pattern();
        hessian = hessianPart.entries().gather(entries);
        Submatrix jacobianPart = new Submatrix(at.pattern, held, free);
        double[] jacobian = jacobianPart.entries().gather(at.jacobian);
        columnScales = scaleHessian(free.gather(near.sizes), entries.length == 0 ? 0 : near.variation);
        rowScales = scaleJacobian(jacobianPart.pattern(), jacobian);
        matrix = new KktMatrix(hessianPattern, jacobianPart.pattern(), near.standard.checkpoint());
        matrix.setJacobian(jacobian);
    }

    private double[] scaleHessian(double[] sizes, double variation) {
        double[] scales = new double[free.size()];
        for (int k = 0; k < hessian.length; k++) {
            int row = hessianPattern.row(k);
            int column = hessianPattern.column(k);
            double size = Math.abs(hessian[k]) * sizes[row] * sizes[column];
            scales[row] = Math.max(scales[row], size);
            scales[column] = Math.max(scales[column], size);
        }
        double largest = Vectors.maxNorm(scales);
        double reference = largest > LEAST_CURVATURE * variation ? largest : variation;
        for (int j = 0; j < scales.length; j++) {
            double curvature = scales[j] == 0 ? reference : Math.max(scales[j], LEAST_CURVATURE * reference);
            scales[j] = sizes[j] / Math.sqrt(curvature > 0 && Double.isFinite(curvature) ? curvature : 1);
        }
        for (int k = 0; k < hessian.length; k++) {
            hessian[k] = hessian[k] * scales[hessianPattern.row(k)] * scales[hessianPattern.column(k)];
        }
        return scales;
    }

    private double[] scaleJacobian(SparsePattern pattern, double[] jacobian) {
        double[] scales = new double[held.size()];
        for (int k = 0; k < jacobian.length; k++) {
            jacobian[k] *= columnScales[pattern.column(k)];
            scales[pattern.row(k)] = Math.max(scales[pattern.row(k)], Math.abs(jacobian[k]));
        }
        for (int i = 0; i < scales.length; i++) {
            scales[i] = scales[i] < Double.MIN_NORMAL ? 1 : 1 / scales[i];
        }
        for (int k = 0; k < jacobian.length; k++) {
            jacobian[k] *= scales[pattern.row(k)];
        }
        return scales;
    }

    int freeCount() {
        return free.size();
    }

    /** Factors with {@code sign} H + shift, and says whether that is positive definite on the tangent space. */
    boolean factor(double sign, double shift) {
        matrix.setHessian(sign, hessian);
        matrix.setDiagonals(shift, -ROW_REGULARIZATION);
        return matrix.factor().positive() >= free.size();
    }

    /** Solves, in place, for a scaled vector of the free variables. */
    void solveScaled(double[] vector) {
        double[] both = Arrays.copyOf(vector, free.size() + held.size());
        matrix.factors().solve(both);
        System.arraycopy(both, 0, vector, 0, vector.length);
    }

    /** v<sup>T</sup>Hv for a scaled vector of the free variables. */
    double curvature(double[] vector) {
        double sum = 0;
        for (int k = 0; k < hessian.length; k++) {
            int row = hessianPattern.row(k);
            int column = hessianPattern.column(k);
            sum += (row == column ? 1 : 2) * hessian[k] * vector[row] * vector[column];
        }
        return sum;
    }

    /** A scaled vector of the free variables as a step in all the variables. */
    double[] unscale(double[] vector) {
        double[] step = new double[variableCount];
        for (int j = 0; j < free.size(); j++) {
            step[free.inWhole(j)] = vector[j] * columnScales[j];
        }
        return step;
    }

    /** The step in the tangent space that minimises the quadratic model with this gradient. */
    double[] descent(double[] gradient) {
        return unscale(solveAgainst(gradient));
    }

    /** The multipliers that go with {@link #descent}. */
    double[] multipliers(double[] gradient) {
        double[] both = solveAgainst(gradient);
        double[] multipliers = new double[rowCount];
        for (int i = 0; i < held.size(); i++) {
            multipliers[held.inWhole(i)] = both[free.size() + i] * rowScales[i];
        }
        return multipliers;
    }

    private double[] solveAgainst(double[] gradient) {
        double[] both = new double[free.size() + held.size()];
        for (int j = 0; j < free.size(); j++) {
            both[j] = -gradient[free.inWhole(j)] * columnScales[j];
        }
        matrix.factors().solve(both);
        return both;
    }

    /** A short step that undoes, to first order, this drift in the held constraints. */
    double[] correction(double[] drift) {
        double[] both = new double[free.size() + held.size()];
        for (int i = 0; i < held.size(); i++) {
            both[free.size() + i] = -drift[held.inWhole(i)] * rowScales[i];
        }
        matrix.factors().solve(both);
        return unscale(both);
    }
}
