package org.extremum.expression.interval;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.formula.Interval;

/**
 * One step of Newton's method on a box, for a square system F(y) = 0. It is given F at a centre c and a matrix of
 * slopes: for each y of the box, F(y) - F(c) is some member of the matrix times y - c. The range of the Jacobian on a
 * box that holds c is such a matrix. Both are preconditioned by the inverse of the middle matrix, if there is one.
 */
public final class IntervalNewton {
    /** The step contracts if it multiplies errors by less than this in the long run. */
    private static final double CONTRACTION = 0.5;

    private static final int POWER_STEPS = 12;

    private final double[] centre;
    private final Interval[] residuals;
    private final Interval[][] slopes;

    /** The preconditioned system, which has no rows if the middle matrix is singular. */
    private final Interval[] steps;

    private final Interval[][] nearIdentity;

    /** The arrays are kept, and not changed. The centre must be finite, and no interval empty. */
    public IntervalNewton(double[] centre, Interval[] residuals, Interval[][] slopes) {
        this.centre = centre;
        this.residuals = residuals;
        this.slopes = slopes;
        double[][] inverse = inverseOfMiddle(slopes);
        steps = new Interval[inverse.length];
        nearIdentity = new Interval[inverse.length][inverse.length];
        for (int i = 0; i < inverse.length; i++) {
            steps[i] = Interval.ZERO;
            Arrays.fill(nearIdentity[i], Interval.ZERO);
            for (int k = 0; k < inverse.length; k++) {
                steps[i] = plusMultiple(steps[i], residuals[k], inverse[i][k]);
                for (int j = 0; j < inverse.length; j++) {
                    nearIdentity[i][j] = plusMultiple(nearIdentity[i][j], slopes[k][j], inverse[i][k]);
                }
            }
        }
    }

    /** The part of the box that can hold roots, by Hansen and Sengupta's Gauss-Seidel sweep. Empty if none can. */
    public Optional<Interval[]> narrow(Interval[] box) {
        Interval[] narrowed = box.clone();
        return sweep(residuals, slopes, narrowed) && sweep(steps, nearIdentity, narrowed)
                ? Optional.of(narrowed)
                : Optional.empty();
    }

    /** Whether repeating the step is likely to close in on a root, or on none. This proves nothing. */
    public boolean contracts() {
        if (steps.length < centre.length) {
            return false;
        }
        double[] error = new double[centre.length];
        Arrays.fill(error, 1);
        for (int step = 0; step < POWER_STEPS; step++) {
            double[] next = new double[error.length];
            boolean shrunk = true;
            for (int i = 0; i < next.length; i++) {
                for (int j = 0; j < next.length; j++) {
                    next[i] += deviation(i, j).greatestMagnitude() * error[j] / CONTRACTION;
                }
                shrunk &= next[i] < 1;
            }
            if (shrunk) {
                return true;
            }
            error = next;
        }
        return false;
    }

    /**
     * Krawczyk's image, which holds every root in the box. If it lies in the box's {@linkplain Boxes#isInterior
     * interior}, and the slopes are the range of the Jacobian, the box holds exactly one root and every member of the
     * matrix is regular.
     */
    public Interval[] image(Interval[] box) {
        Interval[] image = new Interval[box.length];
        Arrays.fill(image, Interval.ALL);
        for (int i = 0; i < steps.length; i++) {
            Interval move = steps[i];
            for (int j = 0; j < box.length; j++) {
                move = move.plus(deviation(i, j).times(offset(box, j)));
            }
            image[i] = Interval.of(centre[i]).minus(move);
        }
        return image;
    }

    /** Whether rounding error in F hides where in the box an unknown lies, so that cutting its side cannot help. */
    public boolean isBlurred(int unknown, Interval[] box) {
        if (steps.length == 0 || !Boxes.isFinite(steps[unknown])) {
            return false;
        }
        double change = 0;
        for (int j = 0; j < box.length; j++) {
            change += nearIdentity[unknown][j].greatestMagnitude() * Boxes.width(box[j]);
        }
        return change <= Boxes.width(steps[unknown]);
    }

    private Interval deviation(int i, int j) {
        return i == j ? nearIdentity[i][j].minus(Interval.ONE) : nearIdentity[i][j];
    }

    private Interval offset(Interval[] box, int j) {
        return box[j].minus(Interval.of(centre[j]));
    }

    /** Solves each row for each unknown in turn. Returns false if nothing is left. */
    private boolean sweep(Interval[] constants, Interval[][] matrix, Interval[] box) {
        Interval[] offsets = new Interval[box.length];
        Arrays.setAll(offsets, j -> offset(box, j));
        Interval[] later = new Interval[box.length + 1];
        for (int i = 0; i < matrix.length; i++) {
            later[box.length] = constants[i];
            for (int j = box.length - 1; j >= 0; j--) {
                later[j] = later[j + 1].plus(matrix[i][j].times(offsets[j]));
            }
            if (!later[0].contains(0)) {
                return false;
            }
            Interval earlier = Interval.ZERO;
            for (int j = 0; j < box.length; j++) {
                if (!matrix[i][j].isZero()) {
                    Interval term = earlier.plus(later[j + 1]).negate();
                    offsets[j] = offsets[j].intersect(Preimages.factor(term, matrix[i][j], offsets[j]));
                    earlier = earlier.plus(matrix[i][j].times(offsets[j]));
                }
            }
        }
        for (int j = 0; j < box.length; j++) {
            box[j] = box[j].intersect(offsets[j].plus(Interval.of(centre[j])));
            if (box[j].isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static Interval plusMultiple(Interval sum, Interval term, double factor) {
        return factor == 0 || term.isZero() ? sum : sum.plus(term.times(factor));
    }

    /** By Gauss and Jordan. No rows if there is none. Its errors cost sharpness, but never a root. */
    private static double[][] inverseOfMiddle(Interval[][] matrix) {
        int order = matrix.length;
        double[][] rows = new double[order][];
        for (int i = 0; i < order; i++) {
            rows[i] = Arrays.copyOf(Boxes.centre(matrix[i]), 2 * order);
            rows[i][order + i] = 1;
        }
        for (int k = 0; k < order; k++) {
            int largest = k;
            for (int i = k + 1; i < order; i++) {
                largest = Math.abs(rows[i][k]) > Math.abs(rows[largest][k]) ? i : largest;
            }
            double[] pivotRow = rows[largest];
            rows[largest] = rows[k];
            rows[k] = pivotRow;
            double pivot = pivotRow[k];
            for (int j = k; j < 2 * order; j++) {
                pivotRow[j] /= pivot;
            }
            for (double[] row : rows) {
                double factor = row == pivotRow ? 0 : row[k];
                for (int j = k; j < 2 * order && factor != 0; j++) {
                    row[j] -= factor * pivotRow[j];
                }
            }
        }
        for (int i = 0; i < order; i++) {
            for (double entry : rows[i]) {
                if (!Double.isFinite(entry)) {
                    return new double[0][];
                }
            }
            rows[i] = Arrays.copyOfRange(rows[i], order, 2 * order);
        }
        return rows;
    }
}
