package org.extremum.ampl.internal.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.run.Environment.Member;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleTable;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.toolkit.Linearity;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.model.ModelBuilder;
import org.extremum.linalg.SparsePattern;

/**
 * The ray that shows a linear problem to be unbounded or infeasible, as decompositions need it for their cuts. It comes
 * from a second linear problem, which is solved when a script first asks. So it does not matter which algorithm gave
 * the verdict.
 */
public final class Rays {
    private final Problem problem;
    private final Status status;
    private final List<Member> members;
    private final Function<Problem, Result> solver;
    private @Nullable Map<Symbol, TupleTable> ray;

    /** @param members the problem's variables if it is unbounded, and its constraints if it is infeasible */
    public Rays(Problem problem, Status status, List<Member> members, Function<Problem, Result> solver) {
        this.problem = problem;
        this.status = status;
        this.members = members;
        this.solver = solver;
    }

    /** A variable's part in a feasible direction along which the objective improves without end. NaN if unknown. */
    double primal(Member variable) {
        return status == Status.UNBOUNDED ? component(variable, Symbol.Kind.VARIABLE) : Double.NaN;
    }

    /** A constraint's weight in a sum that no point within the bounds satisfies, signed as a dual. NaN if unknown. */
    double dual(Member constraint) {
        return status == Status.INFEASIBLE ? component(constraint, Symbol.Kind.CONSTRAINT) : Double.NaN;
    }

    private double component(Member member, Symbol.Kind kind) {
        Map<Symbol, TupleTable> known = ray;
        if (known == null) {
            known = new HashMap<>();
            double[] values = find();
            for (int k = 0; k < values.length; k++) {
                known.computeIfAbsent(members.get(k).symbol(), symbol -> new TupleTable(symbol.arity()))
                        .put(members.get(k).key(), Members.of(values[k]));
            }
            ray = known;
        }
        if (known.isEmpty() || member.symbol().kind() != kind) {
            return Double.NaN;
        }
        long value =
                known.containsKey(member.symbol()) ? known.get(member.symbol()).get(member.key()) : TupleTable.ABSENT;
        return value == TupleTable.ABSENT ? 0 : Members.number(value);
    }

    /** Empty if there is none, as when only its integers make a problem infeasible. */
    private double[] find() {
        boolean unbounded = status == Status.UNBOUNDED;
        if (!(unbounded ? Linearity.isLinear(problem) : Linearity.hasLinearConstraints(problem))) {
            return new double[0];
        }
        Graph graph = new Graph();
        ModelBuilder builder = new ModelBuilder(graph);
        if (unbounded) {
            describeSteepestRay(graph, builder);
        } else {
            describeLeastViolation(graph, builder);
        }
        Result result = solver.apply(builder.build().problem());
        // Both objectives have the problem's sense. A ray improves on zero, and a violation falls short of it.
        double sign = (problem.sense() == Sense.MAXIMIZE) == unbounded ? 1 : -1;
        if (!result.isOptimal() || !(sign * result.objective() > 0)) {
            return new double[0];
        }
        return unbounded
                ? result.solution().variables().values()
                : result.solution().constraints().duals();
    }

    /** The directions within the unit box that keep every limit. */
    private void describeSteepestRay(Graph graph, ModelBuilder builder) {
        Bounds bounds = problem.variableBounds();
        double[] gradient = new double[bounds.size()];
        problem.gradient(new double[bounds.size()], gradient);
        int[] steps = new int[bounds.size()];
        int[] gains = new int[bounds.size()];
        for (int j = 0; j < steps.length; j++) {
            steps[j] = graph.variable();
            int lower = graph.constant(Math.max(-1, recession(bounds.lower(j))));
            int upper = graph.constant(Math.min(1, recession(bounds.upper(j))));
            builder.addVariable(steps[j], lower, upper, graph.constant(0));
            gains[j] = graph.apply(Operator.MULTIPLY, graph.constant(gradient[j]), steps[j]);
        }
        Bounds limits = problem.constraintBounds();
        int[] rows = rows(graph, steps);
        for (int i = 0; i < rows.length; i++) {
            builder.addConstraint(
                    rows[i], graph.constant(recession(limits.lower(i))), graph.constant(recession(limits.upper(i))));
        }
        builder.setObjective(problem.sense(), graph.sum(gains));
    }

    private static double recession(double limit) {
        return Double.isFinite(limit) ? 0 : limit;
    }

    /** The duals of the least sum of violations are the multipliers of Farkas's lemma. */
    private void describeLeastViolation(Graph graph, ModelBuilder builder) {
        Bounds bounds = problem.variableBounds();
        int zero = graph.constant(0);
        int[] variables = new int[bounds.size()];
        for (int j = 0; j < variables.length; j++) {
            variables[j] = graph.variable();
            builder.addVariable(variables[j], graph.constant(bounds.lower(j)), graph.constant(bounds.upper(j)), zero);
        }
        Bounds limits = problem.constraintBounds();
        double[] offsets = new double[limits.size()];
        problem.constraints(new double[variables.length], offsets);
        int[] rows = rows(graph, variables);
        int[] violations = new int[2 * rows.length];
        for (int k = 0; k < violations.length; k++) {
            violations[k] = graph.variable();
            builder.addVariable(violations[k], zero, graph.constant(Double.POSITIVE_INFINITY), zero);
        }
        for (int i = 0; i < rows.length; i++) {
            int relief = graph.apply(Operator.SUBTRACT, violations[2 * i], violations[2 * i + 1]);
            builder.addConstraint(
                    graph.apply(Operator.ADD, rows[i], relief),
                    graph.constant(limits.lower(i) - offsets[i]),
                    graph.constant(limits.upper(i) - offsets[i]));
        }
        int total = graph.sum(violations);
        builder.setObjective(
                problem.sense(), problem.sense() == Sense.MAXIMIZE ? graph.apply(Operator.NEGATE, total) : total);
    }

    /** The constraints' linear parts in other variables. */
    private int[] rows(Graph graph, int[] variables) {
        SparsePattern pattern = problem.jacobianPattern();
        double[] coefficients = new double[pattern.size()];
        problem.jacobian(new double[variables.length], coefficients);
        int[] rows = new int[problem.constraintCount()];
        Arrays.fill(rows, graph.constant(0));
        for (int k = 0; k < coefficients.length; k++) {
            int term = graph.apply(Operator.MULTIPLY, graph.constant(coefficients[k]), variables[pattern.column(k)]);
            rows[pattern.row(k)] = graph.apply(Operator.ADD, rows[pattern.row(k)], term);
        }
        return rows;
    }
}
