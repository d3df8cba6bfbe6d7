package org.extremum.algorithms.sqp.internal;

import org.extremum.algorithms.kit.FirstDerivatives;
import org.extremum.algorithms.kit.HessianModel;
import org.extremum.algorithms.sqp.internal.qp.ActiveSetSolver;
import org.extremum.algorithms.sqp.internal.qp.QuadraticProgram;
import org.extremum.algorithms.sqp.internal.qp.SparseRows;
import org.extremum.linalg.arrays.Vectors;

/** Writes the problem at the current point as a quadratic program, in scaled variables and with rows of unit length. */
final class QuadraticModel {
    /** The least shift of the Hessian, as the share of the slope that it falsifies at the edge of the trust region. */
    private static final double LEAST_SHIFT = 1e-10;

    /** The violations that count as none, relative to the radius. Bounds are clamped afterwards, so get less. */
    private static final double ROW_SLACK = 1e-12;

    private static final double BOUND_SLACK = 1e-14;

    /** Nor may a row's slack exceed this share of the tolerance of the solve. */
    private static final double TOLERANCE_SHARE = 1e-4;

    /** A weighted row counts as at least this steep, so that one that is level here does not outweigh all others. */
    private static final double LEAST_SLOPE = 1e-2;

    /** A constraint is reached when it is this close, in scaled variables. */
    private static final double REACHED = 1e-6;

    /** The tilt, relative to the size of the model's terms. It overcomes multipliers below a tenth of itself. */
    private static final double TILT = 1e-5;

    private static final double GOLDEN_SECTION = 0.618034;

    final QuadraticProgram program;

    /** The length of each row of the scaled Jacobian. */
    final double[] rowLengths;

    private final State state;
    private final ProblemValues functions;
    private final TrustRegion region;
    private final HessianModel curvature;
    private final boolean elastic;
    private final double[] hessianValues;
    private final int n;

    /** An elastic model ignores the objective. */
    QuadraticModel(State state, HessianModel curvature, boolean elastic) {
        this.state = state;
        this.curvature = curvature;
        this.elastic = elastic;
        functions = state.functions;
        region = state.region;
        n = functions.variableCount;
        program = new QuadraticProgram(
                SparseRows.symmetric(curvature.pattern()), SparseRows.of(state.linearisation.pattern));
        hessianValues = new double[curvature.pattern().size()];
        rowLengths = new double[functions.rowCount];
    }

    /** Fills in all but the bounds on the variables, with the given multipliers in the Hessian. */
    void load(double[] multipliers) {
        FirstDerivatives point = state.linearisation;
        double[] scales = region.scales;
        // Without an objective the multipliers vanish at every solution, and the shortest step is the best.
        if (elastic || !state.hasNoObjective()) {
            curvature.evaluate(point, scales, elastic ? 0 : 1, multipliers, hessianValues);
            program.hessian.load(hessianValues);
        }
        for (int j = 0; j < n; j++) {
            program.hessian.scale(j, scales[j], scales);
            program.gradient[j] = elastic ? 0 : point.gradient[j] * scales[j];
        }
        program.rows.load(point.jacobian);
        double[] values = state.current.constraints;
        for (int i = 0; i < rowLengths.length; i++) {
            program.rows.scale(i, 1, scales);
            double[] row = program.rows.values(i);
            double length = Math.sqrt(Vectors.quickDot(row, row));
            rowLengths[i] =
                    length > 0 && length < Double.POSITIVE_INFINITY ? length : Math.max(1, Vectors.maxNorm(row));
            Vectors.scale(1 / rowLengths[i], row);
            program.lower[n + i] = (functions.lower[i] - values[i]) / rowLengths[i];
            program.upper[n + i] = (functions.upper[i] - values[i]) / rowLengths[i];
            program.penalty[i] = functions.weights[i] * rowLengths[i];
        }
    }

    /** Bounds the variables by the trust region as it is now. */
    void confine() {
        double radius = region.radius;
        double unit = Math.min(1, radius);
        double[] x = state.current.x;
        for (int j = 0; j < n; j++) {
            program.lower[j] = Math.max(-radius, region.roomBelow(j, x[j]));
            program.upper[j] = Math.min(radius, region.roomAbove(j, x[j]));
            program.tolerance[j] = BOUND_SLACK * unit;
        }
        for (int i = 0; i < rowLengths.length; i++) {
            program.tolerance[n + i] = Math.min(ROW_SLACK * unit, TOLERANCE_SHARE * state.tolerance / rowLengths[i]);
        }
    }

    /** Shifts the Hessian by just enough to decide between equally good steps. */
    void shiftLeast() {
        double size = Vectors.maxNorm(elastic ? program.penalty : program.gradient) / Math.max(1, region.radius);
        size = size > 0 ? size : largestCurvature();
        program.shift = LEAST_SHIFT * (size > 0 ? size : 1);
    }

    /** Asks of each violated row only that it get no worse. */
    void tolerateViolation() {
        for (int k = n; k < program.lower.length; k++) {
            program.lower[k] = Math.min(program.lower[k], 0);
            program.upper[k] = Math.max(program.upper[k], 0);
        }
    }

    /** Tilts the model away from each inequality that is reached but exerts no force. Gives whether there is any. */
    boolean tiltOffWeakConstraints(ActiveSetSolver solution) {
        double size = Math.max(Vectors.maxNorm(program.gradient), largestCurvature());
        double tilt = TILT * (size > 0 ? size : 1);
        double[] x = state.current.x;
        boolean tilted = false;
        for (int k = 0; k < program.lower.length; k++) {
            double below = k < n ? region.roomBelow(k, x[k]) : program.lower[k];
            double above = k < n ? region.roomAbove(k, x[k]) : program.upper[k];
            int side = (below > -REACHED ? -1 : 0) + (above < REACHED ? 1 : 0);
            if (side != 0 && Math.abs(solution.multiplier(k)) < tilt / 10) {
                tilted = true;
                // Unequal pushes, which symmetry cannot cancel.
                double push = side * tilt * (1 + GOLDEN_SECTION * k % 1);
                if (k < n) {
                    program.gradient[k] += push;
                } else {
                    program.rows.add(push, k - n, program.gradient);
                }
            }
        }
        return tilted;
    }

    /** What a row changes by over a scaled step of one, for weighing its violation. */
    double rowSlope(int row) {
        return Math.max(rowLengths[row], LEAST_SLOPE / functions.weights[row]);
    }

    /** Gives false if the Hessian is no estimate that could have gone stale. */
    boolean forgetCurvature() {
        return curvature.forget();
    }

    private double largestCurvature() {
        double largest = 0;
        for (int j = 0; j < n; j++) {
            largest = Math.max(largest, Vectors.maxNorm(program.hessian.values(j)));
        }
        return largest;
    }
}
