package org.extremum.algorithms.sqp.internal;

import org.extremum.algorithms.kit.HessianModel;
import org.extremum.algorithms.sqp.internal.qp.ActiveSetSolver;
import org.extremum.algorithms.sqp.internal.qp.Standing;
import org.extremum.linalg.arrays.Vectors;

/**
 * The step that minimises the quadratic model within the trust region. An elastic subproblem models the sum of the
 * violations instead of the objective, and so always has a solution.
 */
final class Subproblem {
    /** A variable that was held and is still this close to its bound, relative to its size, is guessed to stay. */
    private static final double NEAR = 1e-9;

    /** A step of this share of the radius has reached the edge of the trust region. */
    private static final double EDGE = 0.999;

    /** The share of the trust region's greatest force that a shift of the Hessian takes over in a rounded step. */
    private static final double ROUNDING = 0.8;

    final boolean elastic;
    final QuadraticModel model;

    /** Of the latest solution, unscaled. */
    final double[] multipliers;

    /** The constraint values that the linearisation predicts after the step. */
    final double[] predicted;

    private final State state;
    private final ProblemValues functions;
    private final TrustRegion region;
    private final Trial current;
    private final ActiveSetSolver solver;
    private final int n;

    private double slope;
    private double bend;
    private boolean confined;
    private boolean rounded;

    Subproblem(State state, HessianModel curvature, boolean elastic) {
        this.state = state;
        this.elastic = elastic;
        functions = state.functions;
        region = state.region;
        current = state.current;
        n = functions.variableCount;
        model = new QuadraticModel(state, curvature, elastic);
        solver = new ActiveSetSolver(model.program, state);
        multipliers = new double[functions.rowCount];
        predicted = new double[multipliers.length];
    }

    /** Builds the model at the current point. The estimates go into its Hessian and suggest the working set. */
    void load(double[] estimates) {
        model.load(estimates);
        model.shiftLeast();
        rounded = false;
        for (int j = 0; j < n; j++) {
            solver.guess(j, guessBound(j));
        }
        for (int i = 0; i < estimates.length; i++) {
            solver.guess(n + i, guessRow(i, estimates[i]));
        }
        solver.restart();
    }

    private Standing guessBound(int j) {
        double near = solver.position(j).isWorking() ? NEAR : 0;
        if (region.roomBelow(j, current.x[j]) >= -near) {
            return Standing.AT_LOWER;
        }
        return region.roomAbove(j, current.x[j]) <= near ? Standing.AT_UPPER : Standing.INSIDE;
    }

    private Standing guessRow(int i, double multiplier) {
        if (staysViolated(i, multiplier)) {
            return Standing.INSIDE;
        }
        if (multiplier > 0 && functions.upper[i] < Double.POSITIVE_INFINITY) {
            return Standing.AT_UPPER;
        }
        boolean onLower = multiplier < 0 && functions.lower[i] > Double.NEGATIVE_INFINITY;
        return onLower || functions.lower[i] == functions.upper[i] ? Standing.AT_LOWER : Standing.INSIDE;
    }

    /** Whether an elastic multiplier has reached its row's weight. */
    boolean staysViolated(int row, double multiplier) {
        return elastic && Math.abs(multiplier) >= (1 - NEAR) * functions.weights[row];
    }

    /** Finds the step within the present trust region. Gives false if the linearised constraints admit none. */
    boolean solve() {
        prepare();
        boolean consistent = runSolver();
        if (consistent && isUphill()) {
            // A local minimum near the guessed working set may be worse than standing still.
            solver.restartFromZero();
            consistent = runSolver();
        }
        if (!consistent && state.isFeasible(current)) {
            // Redundant constraints may disagree by less than the tolerance.
            model.tolerateViolation();
            solver.restartFromZero();
            consistent = runSolver();
        }
        confined = stepLength() >= EDGE * region.radius;
        return consistent && (elastic || !confined || !solver.metNegativeCurvature() || round());
    }

    private void prepare() {
        model.confine();
        if (rounded) {
            rounded = false;
            model.shiftLeast();
            solver.restartFromZero();
        } else if (stepLength() > region.radius) {
            Vectors.scale(region.radius / stepLength(), solver.step());
        }
    }

    /**
     * Negative curvature drives a step into a corner of the box, even in variables that gain next to nothing there. A
     * shifted Hessian gives much the step that a round trust region would.
     */
    private boolean round() {
        double force = 0;
        for (int j = 0; j < n; j++) {
            if (Math.abs(solver.step()[j]) >= EDGE * region.radius) {
                force = Math.max(force, Math.abs(solver.multiplier(j)));
            }
        }
        rounded = true;
        model.program.shift += ROUNDING * force / region.radius;
        solver.restartFromZero();
        return runSolver();
    }

    private boolean runSolver() {
        if (elastic) {
            solver.solveElastic();
        } else if (!solver.solve()) {
            return false;
        }
        double[] step = solver.step();
        slope = 0;
        bend = 0;
        for (int j = 0; j < n; j++) {
            if (step[j] != 0) {
                slope += elastic ? 0 : step[j] * state.linearisation.gradient[j] * region.scales[j];
                bend += step[j] * model.program.hessian.dot(j, step);
            }
        }
        for (int i = 0; i < multipliers.length; i++) {
            double multiplier = solver.multiplier(n + i) / model.rowLengths[i];
            double side = multiplier > 0 ? functions.upper[i] : functions.lower[i];
            multipliers[i] = Double.isFinite(multiplier + side) ? multiplier : 0;
            predicted[i] = current.constraints[i] + model.rowLengths[i] * model.program.rows.dot(i, step);
        }
        return true;
    }

    /** Whether the model rises by more than regaining feasibility can account for. */
    private boolean isUphill() {
        if (elastic || bend >= 0) {
            return elastic && predictedChange() > 0;
        }
        double price = 0;
        for (int i = 0; i < multipliers.length; i++) {
            price += Math.abs(multipliers[i]) * functions.excess(i, current.constraints[i]);
        }
        return predictedChange() > 2 * price;
    }

    /** In scaled variables. Not a copy. */
    double[] step() {
        return solver.step();
    }

    double stepLength() {
        return Vectors.maxNorm(solver.step());
    }

    /** g<sup>T</sup>d. */
    double slope() {
        return slope;
    }

    /** d<sup>T</sup>H d. */
    double bend() {
        return bend;
    }

    /** Of the objective or, in an elastic subproblem, of the sum of violations. */
    double predictedChange() {
        return bend / 2 + (elastic ? functions.violation(predicted, functions.weights) - current.violation : slope);
    }

    /** Whether the trust region held back the latest solution, or the latest attempt at one. */
    boolean isConfined() {
        return confined;
    }

    /** Whether the step is that of a shifted Hessian. */
    boolean isRounded() {
        return rounded;
    }

    boolean holdsRow(int row) {
        return solver.position(n + row).isWorking();
    }

    /** How far the solution's multipliers are from the estimates, from zero to two. */
    double multiplierChange(double[] estimates) {
        double change = 0;
        double size = 0;
        for (int i = 0; i < estimates.length; i++) {
            change += Math.abs(estimates[i] - multipliers[i]) * model.rowLengths[i];
            size += Math.max(Math.abs(estimates[i]), Math.abs(multipliers[i])) * model.rowLengths[i];
        }
        return size > 0 ? change / size : 0;
    }

    /** The multipliers that balance the gradient itself on the working set, with no help from the Hessian. */
    void fitMultipliers(double[] fitted) {
        solver.fitMultipliers(fitted);
        for (int i = 0; i < fitted.length; i++) {
            fitted[i] /= model.rowLengths[i];
        }
    }

    boolean tiltOffWeakConstraints() {
        return model.tiltOffWeakConstraints(solver);
    }

    /** The largest multiple of the step that no linearised inequality outside the working set forbids. */
    double longestMultiple() {
        double longest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < predicted.length; i++) {
            double rate = predicted[i] - current.constraints[i];
            if (rate != 0 && solver.position(n + i) == Standing.INSIDE && functions.lower[i] < functions.upper[i]) {
                double bound = rate > 0 ? functions.upper[i] : functions.lower[i];
                longest = Math.min(longest, (bound - current.constraints[i]) / rate);
            }
        }
        return longest;
    }

    /** The scaled change of the step that alters the working rows as given. Overwrites {@code changes}. */
    void respond(double[] changes, double[] response) {
        for (int i = 0; i < changes.length; i++) {
            changes[i] /= model.rowLengths[i];
        }
        solver.respond(changes, response);
    }
}
