package org.extremum.core.internal.solve;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Diagnosis;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;
import org.extremum.core.toolkit.Linearity;
import org.extremum.core.toolkit.Points;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/** What can be said against a problem before anything is evaluated. */
final class Admission {
    private Admission() {}

    /** Why the problem's parts do not fit together, if they do not. */
    static Optional<Diagnosis> malformed(Problem problem, Derivatives allowed) {
        int n = problem.variableCount();
        int m = problem.constraintCount();
        SparsePattern jacobian = problem.jacobianPattern();
        double[] start = problem.start();
        String fault = "";
        if (start.length != n || problem.variableNames().size() != n) {
            fault = "The problem has " + n + " variables, but " + start.length + " starting values and "
                    + problem.variableNames().size() + " names for them.";
        } else if (problem.startMultipliers().length != m
                || problem.constraintNames().size() != m) {
            fault = "The problem has " + m + " constraints, but " + problem.startMultipliers().length
                    + " starting multipliers and " + problem.constraintNames().size() + " names for them.";
        } else if (jacobian.rowCount() != m || jacobian.columnCount() != n) {
            fault = "The Jacobian's pattern is " + jacobian.rowCount() + " by " + jacobian.columnCount() + ", not " + m
                    + " by " + n + ".";
        } else if (allowed == Derivatives.SECOND
                && problem.hessianPattern().map(SparsePattern::rowCount).orElse(-1) != n) {
            fault = "The problem offers second derivatives, but no " + n + " by " + n + " pattern for them.";
        } else if (!Vectors.isFinite(Points.clamp(start.clone(), problem.variableBounds()))) {
            fault = notFinite(problem, start);
        }
        return fault.isEmpty() ? Optional.empty() : Optional.of(new Diagnosis(Status.ERROR, fault));
    }

    private static String notFinite(Problem problem, double[] start) {
        int j = 0;
        while (Double.isFinite(problem.variableBounds().clamp(j, start[j]))) {
            j++;
        }
        return "Variable " + problem.variableNames().get(j) + " would start at "
                + problem.variableBounds().clamp(j, start[j]) + ".";
    }

    /** Bounds that no number satisfies, if there are any. */
    static Optional<Diagnosis> contradictory(Problem problem) {
        Bounds declared = problem.variableBounds();
        Optional<Integrality> discrete = problem.part(Integrality.class);
        List<Integer> variables =
                emptyRanges(discrete.isPresent() ? discrete.get().hull(declared) : declared);
        List<Integer> constraints = emptyRanges(problem.constraintBounds());
        if (variables.isEmpty() && constraints.isEmpty()) {
            return Optional.empty();
        }
        List<Integer> culprits = variables.isEmpty() ? constraints : variables;
        List<String> names = variables.isEmpty() ? problem.constraintNames() : problem.variableNames();
        Bounds bounds = variables.isEmpty() ? problem.constraintBounds() : problem.variableBounds();
        int first = culprits.get(0);
        String message = "No feasible point exists: no "
                + (bounds.lower(first) <= bounds.upper(first) && discrete.isPresent() ? "allowed " : "")
                + "value satisfies the bounds on " + Prose.names(names, culprits)
                + " (" + Numbers.exact(bounds.lower(first)) + " <= " + names.get(first) + " <= "
                + Numbers.exact(bounds.upper(first)) + ").";
        boolean undefined = Double.isNaN(bounds.lower(first)) || Double.isNaN(bounds.upper(first));
        return Optional.of(
                undefined
                        ? new Diagnosis(Status.ERROR, "A bound on " + names.get(first) + " is not a number.")
                        : new Diagnosis(Status.INFEASIBLE, message, variables, constraints, Scope.GLOBAL));
    }

    private static List<Integer> emptyRanges(Bounds bounds) {
        List<Integer> empty = new ArrayList<>();
        for (int i = 0; i < bounds.size(); i++) {
            if (!(bounds.lower(i) <= bounds.upper(i)) || Double.isInfinite(bounds.clamp(i, 0))) {
                empty.add(i);
            }
        }
        return empty;
    }

    /** The abilities without which an algorithm cannot take the problem. */
    static Set<Ability> needs(Problem problem) {
        Set<Ability> needs = EnumSet.noneOf(Ability.class);
        Bounds variables = problem.variableBounds();
        for (int j = 0; j < variables.size(); j++) {
            if (!variables.isFree(j) && !variables.isFixed(j)) {
                needs.add(Ability.BOUNDS);
            }
        }
        if (problem.part(Integrality.class).isPresent()) {
            needs.add(Ability.INTEGERS);
        }
        Bounds constraints = problem.constraintBounds();
        for (int i = 0; i < constraints.size(); i++) {
            if (!constraints.isFree(i)) {
                needs.add(constraints.isFixed(i) ? Ability.EQUALITIES : Ability.INEQUALITIES);
            }
        }
        return needs;
    }

    /** The kind of problem that an algorithm is confined to, if this one is not of it. */
    static Optional<String> unmetConfinement(Problem problem, AlgorithmDescriptor algorithm) {
        if (algorithm.abilities().contains(Ability.ONLY_SQUARES)
                && problem.part(SumOfSquares.class).isEmpty()) {
            return Optional.of("an objective that is not written as a sum of squares");
        }
        if (algorithm.abilities().contains(Ability.ONLY_LINEAR) && !Linearity.isLinear(problem)) {
            return Optional.of(problem.isObjectiveLinear() ? "nonlinear constraints" : "a nonlinear objective");
        }
        return Optional.empty();
    }

    /** The algorithms that can take the problem. */
    static List<AlgorithmDescriptor> able(Problem problem, List<? extends AlgorithmDescriptor> installed) {
        Set<Ability> needs = needs(problem);
        List<AlgorithmDescriptor> able = new ArrayList<>();
        for (AlgorithmDescriptor algorithm : installed) {
            if (algorithm.abilities().containsAll(needs)
                    && unmetConfinement(problem, algorithm).isEmpty()) {
                able.add(algorithm);
            }
        }
        return able;
    }

    /** Why the algorithm cannot take the problem and which can, if it cannot. */
    static Optional<Diagnosis> refusal(
            Problem problem, AlgorithmDescriptor algorithm, List<? extends AlgorithmDescriptor> installed) {
        Set<Ability> needs = needs(problem);
        List<String> missing = new ArrayList<>();
        for (Ability need : needs) {
            if (!algorithm.abilities().contains(need)) {
                missing.add(
                        switch (need) {
                            case BOUNDS -> "bounds on variables";
                            case EQUALITIES -> "equality constraints";
                            case INTEGERS -> "integer variables";
                            default -> "inequality constraints";
                        });
            }
        }
        unmetConfinement(problem, algorithm).ifPresent(missing::add);
        if (missing.isEmpty()) {
            return Optional.empty();
        }
        List<String> able =
                able(problem, installed).stream().map(AlgorithmDescriptor::id).toList();
        String advice = able.isEmpty() ? "No installed algorithm can." : "These can: " + String.join(", ", able) + ".";
        return Optional.of(new Diagnosis(
                Status.ERROR,
                "Algorithm '" + algorithm.id() + "' cannot take " + String.join(" or ", missing)
                        + ", which this model has. " + advice));
    }
}
