package org.extremum.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.extremum.core.internal.CallPlan;
import org.extremum.core.internal.CallbackProblem;
import org.extremum.core.internal.FunctionBlock;
import org.extremum.core.internal.NumberedNames;
import org.extremum.core.internal.SecondDerivatives;
import org.extremum.core.internal.SharedRun;
import org.extremum.core.toolkit.ProblemWithPart;
import org.extremum.linalg.SparsePattern;

/**
 * Makes a problem from lambdas over {@code double[]}, for functions that only a simulation can compute.
 *
 * <pre>{@code
 * Problem problem = ProblemBuilder.startingAt(1, 1)
 *         .minimize(x -> drag(x[0], x[1]))
 *         .constraint("lift", 9.81, Double.POSITIVE_INFINITY, x -> lift(x[0], x[1]))
 *         .build();
 * }</pre>
 *
 * <p>Gradients are used if every function has one; otherwise all come from finite differences. Each lambda gets its own
 * copy of a point within the variables' bounds, and returns NaN where it is undefined. An exception ends the solve with
 * status failed. If the lambdas are safe to share between threads, so is the problem.
 */
public final class ProblemBuilder {
    /** Computes second derivatives. */
    @FunctionalInterface
    public interface Hessian {
        /** The entries of the Hessian of {@code objectiveWeight} f + λ<sup>T</sup>c, in the order of the pattern. */
        double[] at(double[] x, double objectiveWeight, double[] multipliers);
    }

    private final double[] start;
    private final List<FunctionBlock> constraints = new ArrayList<>();
    private final Set<String> constraintNames = new HashSet<>();
    private final Integrality.Builder integrality = Integrality.builder();
    private Bounds bounds;
    private List<String> names;
    private Sense sense = Sense.MINIMIZE;
    private FunctionBlock objective;
    private boolean joint;
    private int threads = 1;
    private SecondDerivatives second = new SecondDerivatives(Optional.empty(), Optional.empty());

    private ProblemBuilder(double[] start) {
        this.start = start.clone();
        bounds = Bounds.free(start.length);
        names = new NumberedNames("x", start.length);
        objective = FunctionBlock.zero(start.length);
    }

    /** Begins a problem with one variable for each number, named {@code x[0]} and so on, and with no objective. */
    public static ProblemBuilder startingAt(double... start) {
        return new ProblemBuilder(start);
    }

    /** Names the variables. */
    public ProblemBuilder names(String... variableNames) {
        requireCount("names", variableNames.length);
        if (new HashSet<>(List.of(variableNames)).size() < variableNames.length) {
            throw new IllegalArgumentException("Two variables have the same name.");
        }
        names = List.of(variableNames);
        return this;
    }

    /** Bounds the variables. A missing bound is infinite. */
    public ProblemBuilder bounds(double[] lower, double[] upper) {
        requireCount("bounds", lower.length);
        bounds = new Bounds(lower, upper);
        return this;
    }

    /**
     * Allows only whole numbers for the variables at these positions. With bounds of 0 and 1 they are binary. The
     * lambdas are still called with values in between.
     */
    public ProblemBuilder integer(int... variables) {
        for (int variable : variables) {
            integrality.integer(Objects.checkIndex(variable, start.length));
        }
        return this;
    }

    /** Allows only these values for the variable at a position. The lambdas are still called with values in between. */
    public ProblemBuilder oneOf(int variable, double... values) {
        integrality.oneOf(Objects.checkIndex(variable, start.length), values);
        return this;
    }

    public ProblemBuilder minimize(ToDoubleFunction<double[]> function) {
        return objective(Sense.MINIMIZE, function, Optional.empty());
    }

    public ProblemBuilder minimize(ToDoubleFunction<double[]> function, UnaryOperator<double[]> gradient) {
        return objective(Sense.MINIMIZE, function, Optional.of(gradient));
    }

    public ProblemBuilder maximize(ToDoubleFunction<double[]> function) {
        return objective(Sense.MAXIMIZE, function, Optional.empty());
    }

    public ProblemBuilder maximize(ToDoubleFunction<double[]> function, UnaryOperator<double[]> gradient) {
        return objective(Sense.MAXIMIZE, function, Optional.of(gradient));
    }

    private ProblemBuilder objective(
            Sense wanted, ToDoubleFunction<double[]> function, Optional<UnaryOperator<double[]>> gradient) {
        requireNoSimulation();
        sense = wanted;
        objective = FunctionBlock.objective(start.length, function, gradient);
        return this;
    }

    /**
     * Takes the objective and constraints from one run of a simulation.
     *
     * @param limits a pair of bounds for each constraint
     * @param outputs gives the objective, and then the constraints
     * @param constraints their names; if there are none, {@code c[0]} and so on
     */
    public ProblemBuilder simulation(
            Sense wanted, Bounds limits, UnaryOperator<double[]> outputs, String... constraints) {
        return simulation(wanted, limits, outputs, SparsePattern.dense(limits.size() + 1, start.length), constraints);
    }

    /**
     * The same where each output depends on few variables, which saves runs.
     *
     * @param pattern a row for each output, the objective's first, with the variables that it depends on
     */
    public ProblemBuilder simulation(
            Sense wanted,
            Bounds limits,
            UnaryOperator<double[]> outputs,
            SparsePattern pattern,
            String... constraints) {
        requireNoSimulation();
        requireShape("simulation", pattern, limits.size() + 1, false);
        if (constraints.length > 0 && constraints.length != limits.size()) {
            throw new IllegalArgumentException(
                    "There are " + limits.size() + " constraints but " + constraints.length + " names.");
        }
        List.of(constraints.length > 0 ? constraints : new String[] {"c"}).forEach(this::reserve);
        SharedRun run = new SharedRun(FunctionBlock.simulation(outputs, pattern));
        this.constraints.add(run.constraints(
                constraints.length > 0 ? List.of(constraints) : new NumberedNames("c", limits.size()), limits));
        sense = wanted;
        objective = run.objective();
        joint = true;
        return this;
    }

    private void requireNoSimulation() {
        if (joint) {
            throw new IllegalStateException("A simulation already gives the objective.");
        }
    }

    /**
     * Says that the lambdas may run on this many threads at once. Differences are then taken side by side, with the
     * same result as one after the other.
     */
    public ProblemBuilder parallel(int mostThreads) {
        if (mostThreads < 1) {
            throw new IllegalArgumentException("At least one thread is needed, not " + mostThreads + ".");
        }
        threads = mostThreads;
        return this;
    }

    /** Adds {@code lower <= function <= upper}. An equality has the same number twice. */
    public ProblemBuilder constraint(String name, double lower, double upper, ToDoubleFunction<double[]> function) {
        return add(name, FunctionBlock.scalar(name, start.length, lower, upper, function, Optional.empty()));
    }

    public ProblemBuilder constraint(
            String name,
            double lower,
            double upper,
            ToDoubleFunction<double[]> function,
            UnaryOperator<double[]> gradient) {
        return add(name, FunctionBlock.scalar(name, start.length, lower, upper, function, Optional.of(gradient)));
    }

    /** Adds constraints that one call computes together, named {@code name[0]} and so on. */
    public ProblemBuilder constraints(String name, Bounds limits, UnaryOperator<double[]> functions) {
        return constraints(name, limits, functions, SparsePattern.dense(limits.size(), start.length));
    }

    /**
     * The same where each depends on few variables, which saves calls for differences.
     *
     * @param pattern a row for each of these constraints, with the variables that it depends on
     */
    public ProblemBuilder constraints(
            String name, Bounds limits, UnaryOperator<double[]> functions, SparsePattern pattern) {
        requireShape("Jacobian of " + name, pattern, limits.size(), false);
        return add(name, FunctionBlock.vector(name, limits, functions, pattern, Optional.empty()));
    }

    /**
     * The same with their Jacobian.
     *
     * @param pattern a row for each of these constraints; {@link SparsePattern#dense} lists all entries, row by row
     * @param jacobian gives one value for each entry of the pattern
     */
    public ProblemBuilder constraints(
            String name,
            Bounds limits,
            UnaryOperator<double[]> functions,
            SparsePattern pattern,
            UnaryOperator<double[]> jacobian) {
        requireShape("Jacobian of " + name, pattern, limits.size(), false);
        return add(name, FunctionBlock.vector(name, limits, functions, pattern, Optional.of(jacobian)));
    }

    /**
     * Says where the Lagrangian's Hessian has entries, on or below the diagonal. A few gradients can then stand in for
     * the second derivatives of a large problem.
     */
    public ProblemBuilder hessianPattern(SparsePattern pattern) {
        requireShape("Hessian", pattern, start.length, true);
        second = new SecondDerivatives(Optional.of(pattern), Optional.empty());
        return this;
    }

    /** Gives second derivatives; {@link SparsePattern#lowerTriangle} is the pattern of dense ones. */
    public ProblemBuilder hessian(SparsePattern pattern, Hessian hessian) {
        requireShape("Hessian", pattern, start.length, true);
        second = new SecondDerivatives(Optional.of(pattern), Optional.of(hessian));
        return this;
    }

    /** The problem as it stands. Later calls on this builder do not affect it. */
    public Problem build() {
        Integrality discrete = integrality.build();
        Problem problem = new ProblemWithPart(
                new CallbackProblem(
                        start, boundsWithin(discrete), names, sense, objective, List.copyOf(constraints), second),
                new CallPlan(joint, threads, objective.variables()));
        return discrete.variables().length == 0 ? problem : new ProblemWithPart(problem, discrete);
    }

    /** A list of values bounds its variable, also when integrality is relaxed. */
    private Bounds boundsWithin(Integrality discrete) {
        double[] lower = new double[start.length];
        double[] upper = new double[start.length];
        Arrays.setAll(lower, j -> Math.max(bounds.lower(j), discrete.above(j, Double.NEGATIVE_INFINITY)));
        Arrays.setAll(upper, j -> Math.min(bounds.upper(j), discrete.below(j, Double.POSITIVE_INFINITY)));
        return new Bounds(lower, upper);
    }

    private ProblemBuilder add(String name, FunctionBlock block) {
        reserve(name);
        constraints.add(block);
        return this;
    }

    private void reserve(String name) {
        if (!constraintNames.add(name)) {
            throw new IllegalArgumentException("The name '" + name + "' is already in use.");
        }
    }

    private void requireCount(String what, int count) {
        if (count != start.length) {
            throw new IllegalArgumentException(
                    "There are " + start.length + " variables but " + count + " " + what + ".");
        }
    }

    private void requireShape(String matrix, SparsePattern pattern, int rows, boolean lowerTriangle) {
        String subject = "The pattern of the " + matrix;
        if (pattern.rowCount() != rows || pattern.columnCount() != start.length) {
            throw new IllegalArgumentException(subject + " is " + pattern.rowCount() + " by " + pattern.columnCount()
                    + ", not " + rows + " by " + start.length + ".");
        }
        for (int k = 0; k < pattern.size() && lowerTriangle; k++) {
            if (pattern.column(k) > pattern.row(k)) {
                throw new IllegalArgumentException(
                        subject + " has (" + pattern.row(k) + ", " + pattern.column(k) + "), above the diagonal.");
            }
        }
    }
}
