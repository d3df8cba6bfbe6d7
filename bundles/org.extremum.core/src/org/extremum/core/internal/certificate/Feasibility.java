package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.extremum.core.Bounds;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/**
 * How far the constraints are from holding, each relative to its own terms.
 *
 * <p>Where all the terms of a constraint vanish together, as in x y = 0, that measure never falls. Such a constraint is
 * excused if it holds once those variables are zero, and the other constraints do not mind.
 */
public final class Feasibility {
    /** A long sum collects more rounding error than a short one. */
    private static final double ROUNDING = 4 * Linearization.ROUNDING;

    private static final double SWALLOWED = 1e-2;

    /** The data themselves are rounded, and a proof must not rest on that. */
    private static final double LEAST_LEEWAY = 1e-13;

    /** A variable carries a constraint if it makes up this share of the terms. */
    static final double CARRYING = 0.1;

    private static final int MOST_ROUNDS = 4;

    private final Neighbourhood near;
    private final Linearization at;
    private final double tolerance;
    private final double[] violations;
    private boolean exact = true;

    Feasibility(Neighbourhood near) {
        this.near = near;
        at = near.at;
        tolerance = near.standard.tolerance();
        violations = new double[at.rows.length];
        boolean anyVanishing = false;
        for (int i = 0; i < violations.length; i++) {
            violations[i] = violation(at.rowBounds, i, at.rows[i], near.terms[i], tolerance);
            exact &= violation(at.rowBounds, i, at.rows[i], near.terms[i], Double.POSITIVE_INFINITY) <= tolerance;
            anyVanishing |= mayBeVanishing(i);
        }
        if (anyVanishing) {
            excuseVanishing();
        }
        if (violation() > tolerance) {
            excuseSquares();
        }
    }

    /**
     * A constraint's excess, relative to its terms or to its bound where that exceeds one, whichever is stricter. It
     * meets the tolerance if it is no more than rounding error.
     */
    public static double violation(Bounds bounds, int row, double value, double terms, double tolerance) {
        double bound = bounds.clamp(row, value);
        return violation(value - bound, bound, terms, 1, tolerance);
    }

    /** The same for a constraint that has been multiplied by {@code factor}. */
    public static double violation(double excess, double bound, double terms, double factor, double tolerance) {
        if (excess == 0) {
            return 0;
        }
        double size = Math.max(Double.isFinite(terms) ? terms : 0, Math.abs(bound));
        double scale = Math.max(Math.min(size, Math.max(factor, Math.abs(bound))), ROUNDING * size / tolerance);
        return Math.abs(excess) / scale;
    }

    /**
     * Whether an excess is too large a share of its constraint's data to be put down to rounding. Variables that have
     * drifted far enough turn any data into rounding error.
     *
     * @param data the size of the bound, and of the terms that the variables' bounds keep from zero
     */
    public static boolean swallows(double excess, double data, double tolerance) {
        return data > tolerance && Math.abs(excess) > Math.max(tolerance, SWALLOWED * data);
    }

    /** The size of each constraint's terms where the variables are as near to zero as their bounds allow. */
    public static double[] leastTerms(Linearization at, IntPredicate counts) {
        double[] least = new double[at.x.length];
        Arrays.setAll(least, j -> counts.test(j) ? at.variableBounds.clamp(j, 0) : 0);
        return at.rowTerms(least);
    }

    /** A bound other than zero is a term that does not vanish, however small it is. */
    private boolean mayBeVanishing(int row) {
        return violations[row] > tolerance
                && at.rowBounds.clamp(row, at.rows[row]) == 0
                && Math.abs(at.excess(row)) <= tolerance * typicalSize(row);
    }

    /** Where two factors vanish, so does the span. */
    private double typicalSize(int row) {
        return Math.min(1, Math.max(near.spans[row], near.standard.magnitudes().constraint(row)));
    }

    private void excuseVanishing() {
        double[] x = at.x.clone();
        for (int j = 0; j < x.length; j++) {
            boolean small = Math.abs(x[j]) <= Math.sqrt(tolerance) * near.sizes[j];
            x[j] = small && at.variableBounds.clamp(j, 0) == 0 ? 0 : x[j];
        }
        boolean[] holds = holdsAt(x);
        for (int round = 1; round < MOST_ROUNDS && restoreNeeded(x, holds); round++) {
            holds = holdsAt(x);
        }
        for (int i = 0; i < violations.length; i++) {
            if (holds[i] && mayBeVanishing(i)) {
                violations[i] = Math.abs(at.excess(i)) / typicalSize(i);
            }
        }
    }

    /** Written out, (a - b)^2 = 0 has terms of the size of a^2, which its curvature shows and its slope does not. */
    private void excuseSquares() {
        for (int i = 0; i < violations.length; i++) {
            if (Math.abs(at.excess(i)) > tolerance && violations[i] > tolerance) {
                return;
            }
        }
        double[] own = Points.sizes(at.x, j -> 0);
        double[] x = Points.shift(at.x, own, j -> Math.sqrt(tolerance), at.variableBounds);
        double[] rows = new double[violations.length];
        double[] linear = new double[violations.length];
        at.problem.constraints(x, rows);
        at.pattern.multiply(at.jacobian, near.towards(x), linear);
        for (int i = 0; i < violations.length; i++) {
            double quadratic = Math.abs(rows[i] - at.rows[i] - linear[i]) / tolerance;
            if (at.rowBounds.clamp(i, at.rows[i]) == 0 && quadratic > near.terms[i] && Double.isFinite(quadratic)) {
                violations[i] = Math.min(violations[i], violation(at.rowBounds, i, at.rows[i], quadratic, tolerance));
            }
        }
    }

    private boolean[] holdsAt(double[] x) {
        double[] rows = new double[violations.length];
        at.problem.constraints(x, rows);
        double[] terms = near.standard.knowledge().termSizes(at, x, rows, 0);
        boolean[] holds = new boolean[rows.length];
        for (int i = 0; i < rows.length; i++) {
            holds[i] = violation(at.rowBounds, i, rows[i], terms[i], tolerance) <= tolerance;
        }
        return holds;
    }

    /** Gives their values back to the variables that carry a constraint which held before. False if there are none. */
    private boolean restoreNeeded(double[] x, boolean[] holds) {
        boolean any = false;
        for (int k = 0; k < at.jacobian.length; k++) {
            int i = at.pattern.row(k);
            int j = at.pattern.column(k);
            boolean carries = Math.abs(at.jacobian[k] * at.x[j]) > CARRYING * near.terms[i];
            if (!holds[i] && violations[i] <= tolerance && carries && x[j] != at.x[j]) {
                x[j] = at.x[j];
                any = true;
            }
        }
        return any;
    }

    double violation() {
        return Vectors.maxNorm(violations);
    }

    double violation(int row) {
        return violations[row];
    }

    boolean holds() {
        return violation() <= tolerance;
    }

    /** Whether it holds with no excuse at all. */
    boolean holdsOutright() {
        return exact;
    }

    /** The least share of its terms by which a violated constraint may miss. A large offset makes that small. */
    double leeway() {
        double least = tolerance;
        for (int i = 0; i < violations.length; i++) {
            if (violations[i] > tolerance) {
                least = Math.min(least, tolerance * Math.abs(at.excess(i)) / violations[i] / near.terms[i]);
            }
        }
        return Math.max(least, Math.min(tolerance, LEAST_LEEWAY));
    }

    /** The constraint that is furthest from holding. */
    int worst() {
        int worst = 0;
        for (int i = 1; i < violations.length; i++) {
            worst = violations[i] > violations[worst] ? i : worst;
        }
        return worst;
    }
}
