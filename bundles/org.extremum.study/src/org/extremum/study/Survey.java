package org.extremum.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Result;
import org.extremum.core.Status;

/** What a {@link Multistart} found. Immutable. */
public final class Survey {
    private final List<Solution> solutions;
    private final Map<Status, Integer> counts;
    private final List<Result> failures;
    private final Bounds ranges;
    private final Optional<Completeness> completeness;
    private final boolean settled;

    Survey(
            List<Solution> solutions,
            Map<Status, Integer> counts,
            List<Result> failures,
            Bounds ranges,
            boolean settled,
            Optional<Completeness> completeness) {
        this.completeness = completeness;
        this.solutions = List.copyOf(solutions);
        this.counts = Map.copyOf(counts);
        this.failures = List.copyOf(failures);
        this.ranges = ranges;
        this.settled = settled;
    }

    /** Whether the model has discrete variables and the first search proved its verdict, so that no other was made. */
    public boolean isSettled() {
        return settled;
    }

    /** The distinct solutions of every kind, with the best objective first. */
    public List<Solution> solutions() {
        return solutions;
    }

    /** The best solution that is optimal, as opposed to merely stationary. */
    public Optional<Solution> best() {
        return solutions.stream().filter(found -> found.result().isOptimal()).findFirst();
    }

    /** How many starts were solved: fewer than were asked for if the study was cancelled or settled. */
    public int starts() {
        return counts.values().stream().mapToInt(Integer::intValue).sum();
    }

    /** How many starts ended with a status. */
    public int count(Status status) {
        return counts.getOrDefault(status, 0);
    }

    /** For each status that is neither optimal nor stationary, the first solve that ended with it. */
    public List<Result> failures() {
        return failures;
    }

    /** For each variable, the range over which the starts were spread. */
    public Bounds ranges() {
        return ranges;
    }

    /** Present if a proof {@linkplain Multistart#withCompleteness() was sought} that no solution is missing. */
    public Optional<Completeness> completeness() {
        return completeness;
    }
}
