package org.extremum.core;

import java.util.List;

/**
 * The verdict on a solve.
 *
 * @param status the outcome
 * @param message the outcome and its cause, in words for the person who wrote the model
 * @param variables positions of the variables to blame: those that run away, or whose bounds are in conflict
 * @param constraints positions of the constraints in conflict, the most involved first
 * @param scope whether the status is proved for the whole model
 */
public record Diagnosis(
        Status status, String message, List<Integer> variables, List<Integer> constraints, Scope scope) {
    public Diagnosis {
        variables = List.copyOf(variables);
        constraints = List.copyOf(constraints);
    }

    /** A verdict that claims nothing of the whole model. */
    public Diagnosis(Status status, String message, List<Integer> variables, List<Integer> constraints) {
        this(status, message, variables, constraints, Scope.LOCAL);
    }

    /** A verdict that blames nothing in particular. */
    public Diagnosis(Status status, String message) {
        this(status, message, List.of(), List.of());
    }
}
