package org.extremum.core;

import java.util.List;
import org.extremum.core.toolkit.Searches;

/**
 * The checked outcome of a solve. Immutable.
 *
 * <p>{@link #solution()} and its shortcuts throw {@link NotOptimalException} unless the status is optimal, so a failed
 * solve cannot pass for a good one. {@link #lastPoint()} gives the point whatever the status.
 */
public final class Result {
    private final String algorithm;
    private final Diagnosis diagnosis;
    private final Point lastPoint;
    private final Effort effort;
    private final List<String> notes;
    private final double bound;

    /** Puts a result together, as when reading a stored one. */
    public Result(String algorithm, Diagnosis diagnosis, Point lastPoint, Effort effort, List<String> notes) {
        this(algorithm, diagnosis, lastPoint, effort, notes, Double.NaN);
    }

    private Result(
            String algorithm, Diagnosis diagnosis, Point lastPoint, Effort effort, List<String> notes, double bound) {
        this.bound = bound;
        this.algorithm = algorithm;
        this.diagnosis = diagnosis;
        this.lastPoint = lastPoint;
        this.effort = effort;
        this.notes = List.copyOf(notes);
    }

    /** The result for a problem that could not be read or taken. */
    public static Result error(String algorithm, String message) {
        return new Result(algorithm, new Diagnosis(Status.ERROR, message), Point.NONE, Effort.NONE, List.of());
    }

    /** The same with a {@link #bound()}, as when reading a stored result. */
    public Result withBound(double proved) {
        return new Result(algorithm, diagnosis, lastPoint, effort, notes, proved);
    }

    /** The id of the algorithm that produced the point; under {@code auto}, the one that it chose. */
    public String algorithm() {
        return algorithm;
    }

    public Diagnosis diagnosis() {
        return diagnosis;
    }

    public Status status() {
        return diagnosis.status();
    }

    /** Whether the status is proved for the whole model, as the optimum of a convex one is. */
    public Scope scope() {
        return diagnosis.scope();
    }

    /** No feasible point has a better objective than this. NaN if no such number is known. */
    public double bound() {
        boolean exact = Double.isNaN(bound) && isOptimal() && scope() == Scope.GLOBAL;
        return exact ? lastPoint.objective() : bound;
    }

    /** How far the objective is from the {@link #bound()}, relative to the objective or to 0.01. NaN if unknown. */
    public double gap() {
        return Searches.gap(lastPoint.objective(), bound());
    }

    public String message() {
        return diagnosis.message();
    }

    public boolean isOptimal() {
        return status() == Status.OPTIMAL;
    }

    /** The point where the solve ended, which need not be feasible; {@link Point#NONE} if there is none. */
    public Point lastPoint() {
        return lastPoint;
    }

    /** @throws NotOptimalException unless the status is optimal */
    public Point solution() {
        if (!isOptimal()) {
            throw new NotOptimalException(diagnosis);
        }
        return lastPoint;
    }

    /** The optimal objective. */
    public double objective() {
        return solution().objective();
    }

    /** The optimal value of a variable. */
    public double value(String variable) {
        return solution().variables().value(variable);
    }

    /** The shadow price of a constraint at the solution. */
    public double dual(String constraint) {
        return solution().constraints().dual(constraint);
    }

    public Effort effort() {
        return effort;
    }

    /** What was done on the way, a sentence each: the choice of algorithm, fallbacks and restarts. */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return status().key() + ": " + message();
    }
}
