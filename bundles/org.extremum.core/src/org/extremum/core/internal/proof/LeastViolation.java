package org.extremum.core.internal.proof;

import java.util.Arrays;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * Makes the sum of the squared excesses of a polyhedron's rows least, by Han's method: Newton steps on the violated
 * rows, with exact line searches. At the end the excesses are zero, or else they are Farkas weights.
 */
final class LeastViolation {
    private static final int MOST_STEPS = 500;
    private static final int LINE_STEPS = 60;
    private static final double DAMPING = 1e-13;

    /** An excess this small beside its terms is rounding error. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    /** The point is taken as least when a step takes no more than this share off the sum. */
    private static final double STALL = 1e-10;

    final double[] point;
    final double[] excesses;
    private final Polyhedron polyhedron;
    private final SparsePattern pattern;
    private final double[] rows;

    /** @param start in scaled units */
    LeastViolation(Polyhedron polyhedron, double[] start) {
        this.polyhedron = polyhedron;
        pattern = polyhedron.pattern;
        point = start.clone();
        rows = new double[pattern.rowCount()];
        excesses = new double[rows.length];
        measure();
    }

    boolean isInside() {
        return Vectors.maxNorm(excesses) == 0;
    }

    void minimise(Work work) {
        double before = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_STEPS && !isInside() && work.isLeft(); count++) {
            double norm = Vectors.euclideanNorm(excesses);
            if (!(norm < before * (1 - STALL))) {
                return;
            }
            before = norm;
            double[] step = newtonStep();
            Vectors.addScaled(bestLength(step), step, point);
            measure();
        }
    }

    private void measure() {
        pattern.multiply(polyhedron.values, point, rows);
        double[] terms = new double[rows.length];
        for (int k = 0; k < pattern.size(); k++) {
            terms[pattern.row(k)] += Math.abs(polyhedron.values[k] * point[pattern.column(k)]);
        }
        for (int i = 0; i < rows.length; i++) {
            double excess = excess(i, rows[i]);
            excesses[i] = Math.abs(excess) <= ROUNDING * terms[i] ? 0 : excess;
        }
    }

    private double excess(int row, double value) {
        return value - Math.max(polyhedron.lower[row], Math.min(polyhedron.upper[row], value));
    }

    private double[] newtonStep() {
        int n = point.length;
        double[] violated = new double[pattern.size()];
        for (int k = 0; k < violated.length; k++) {
            int i = pattern.row(k);
            violated[k] = rows[i] <= polyhedron.lower[i] || rows[i] >= polyhedron.upper[i] ? polyhedron.values[k] : 0;
        }
        double[] solution = new double[n + rows.length];
        for (int i = 0; i < rows.length; i++) {
            solution[n + i] = -excesses[i];
        }
        polyhedron.couplings.solveDamped(violated, DAMPING, solution);
        return Arrays.copyOf(solution, n);
    }

    /** The first zero of the slope along the step, which is piecewise linear and rises. */
    private double bestLength(double[] step) {
        double[] rates = new double[rows.length];
        pattern.multiply(polyhedron.values, step, rates);
        double below = 0;
        double above = Double.POSITIVE_INFINITY;
        double length = 1;
        for (int count = 0; count < LINE_STEPS; count++) {
            double slope = 0;
            double size = 0;
            double curvature = 0;
            for (int i = 0; i < rows.length; i++) {
                double excess = excess(i, rows[i] + length * rates[i]);
                slope += excess * rates[i];
                size += Math.abs(excess * rates[i]);
                curvature += excess == 0 ? 0 : rates[i] * rates[i];
            }
            if (Math.abs(slope) <= STALL * size) {
                break;
            }
            below = slope < 0 ? length : below;
            above = slope < 0 ? above : length;
            double next = length - slope / curvature;
            if (Math.abs(next - length) <= STALL * length || !Double.isFinite(next)) {
                break;
            }
            length = next > below && next < above ? next : (below + above) / 2;
        }
        return length;
    }
}
