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
    private static final double LEAST_DAMPING = 1e-13;
    private static final double DAMPING_FACTOR = 100;

    /** A step cut shorter than this ran into rows that it did not know of, so the next is damped more. */
    private static final double SHORT_STEP = 1e-2;

    /** An excess this small beside its terms is rounding error. */
    private static final double ROUNDING = 16 * Math.ulp(1.0);

    /** A gain or a slope that is this small beside what it belongs to counts as none. */
    private static final double STALL = 1e-10;

    private static final int MOST_STALLS = 3;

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
        double damping = LEAST_DAMPING;
        int stalls = 0;
        for (int count = 0; count < MOST_STEPS && stalls < MOST_STALLS && !isLeast() && work.isLeft(); count++) {
            double before = Vectors.euclideanNorm(excesses);
            double[] step = newtonStep(damping);
            double length = bestLength(step);
            Vectors.addScaled(length, step, point);
            measure();
            damping = length < SHORT_STEP
                    ? Math.min(damping * DAMPING_FACTOR, 1)
                    : Math.max(damping / DAMPING_FACTOR, LEAST_DAMPING);
            stalls = Vectors.euclideanNorm(excesses) < before * (1 - STALL) ? 0 : stalls + 1;
        }
    }

    private boolean isLeast() {
        double[] slopes = new double[point.length];
        pattern.addTransposedProduct(polyhedron.values, excesses, slopes);
        return !(Vectors.maxNorm(slopes) > STALL * Vectors.maxNorm(excesses));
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

    private double[] newtonStep(double damping) {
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
        polyhedron.couplings.solveDamped(violated, damping, solution);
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
