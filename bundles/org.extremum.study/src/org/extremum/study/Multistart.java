package org.extremum.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.core.Bounds;
import org.extremum.core.Integrality;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Sense;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.study.internal.OrderedBlocks;
import org.extremum.study.internal.Task;
import org.extremum.study.internal.Workforce;
import org.extremum.study.internal.multistart.Census;
import org.extremum.study.internal.multistart.Halton;
import org.extremum.study.internal.multistart.Likeness;
import org.extremum.study.internal.multistart.Sighting;
import org.extremum.study.internal.multistart.StartBox;
import org.extremum.study.internal.multistart.Tally;
import org.extremum.study.internal.stationary.RootSearch;
import org.extremum.study.internal.stationary.Territory;

/**
 * Solves a problem from many starts, and lists the distinct solutions. The first start is the problem's own, and the
 * others fill a box evenly. The same seed gives the same survey for any number of threads. Immutable.
 *
 * <pre>{@code
 * Survey survey = Multistart.of(model).withStarts(200).run();
 * }</pre>
 */
public final class Multistart {
    private static final int DEFAULT_STARTS = 100;
    private static final long DEFAULT_SEED = 1;
    private static final long DEFAULT_BOXES = 200_000;

    private final Supplier<? extends Problem> problems;
    private final Workforce workforce;
    private final int starts;
    private final long seed;
    private final StartBox box;

    /** Zero if no proof is sought. */
    private final long mostBoxes;

    private Multistart(
            Supplier<? extends Problem> problems,
            Workforce workforce,
            int starts,
            long seed,
            StartBox box,
            long mostBoxes) {
        this.mostBoxes = mostBoxes;
        this.problems = problems;
        this.workforce = workforce;
        this.starts = starts;
        this.seed = seed;
        this.box = box;
    }

    /** @throws ModelException if the model cannot be expanded */
    public static Multistart of(Model model) {
        return of(model.instantiate()::problem);
    }

    /** @param problems makes the same problem anew on every call, on several threads at once */
    public static Multistart of(Supplier<? extends Problem> problems) {
        return new Multistart(problems, Workforce.standard(), DEFAULT_STARTS, DEFAULT_SEED, StartBox.AUTOMATIC, 0);
    }

    /**
     * Sets the algorithm and its options, which apply to each start. Naqvi's algorithms find maxima and saddles too.
     *
     * @throws OptionException if they are not valid
     */
    public Multistart withSolver(Solver solver) {
        return new Multistart(problems, workforce.withSolver(solver), starts, seed, box, mostBoxes);
    }

    /** The default is one for each processor. */
    public Multistart withThreads(int count) {
        return new Multistart(problems, workforce.withThreads(count), starts, seed, box, mostBoxes);
    }

    /** Adds a condition that ends the study early, as interrupting its caller does. It is asked on several threads. */
    public Multistart withCancellation(BooleanSupplier cancelled) {
        return new Multistart(problems, workforce.withCancellation(cancelled), starts, seed, box, mostBoxes);
    }

    /** The default is 100. More starts with the same seed begin with the same ones. */
    public Multistart withStarts(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A multistart needs at least one start, not " + count + ".");
        }
        return new Multistart(problems, workforce, count, seed, box, mostBoxes);
    }

    /** The default is 1. */
    public Multistart withSeed(long value) {
        return new Multistart(problems, workforce, starts, value, box, mostBoxes);
    }

    /**
     * Spreads a variable's starts over a range. By default that is its bounds, and where it has none a neighbourhood
     * that holds the problem's own start and the solution found from there.
     *
     * @param variable a name without its subscripts stands for all its elements
     * @throws IllegalArgumentException if there is no such variable, or the range is empty or outside its bounds
     */
    public Multistart withRange(String variable, double from, double to) {
        return new Multistart(
                problems, workforce, starts, seed, box.with(problems.get(), variable, from, to), mostBoxes);
    }

    /**
     * After the starts, searches for all stationary points by interval Newton's method, and adds those that no start
     * reached. {@link Survey#completeness()} tells whether the list is proved complete, and in what box: a variable
     * keeps to its {@linkplain #withRange range} if it was given one. The search has the solver's time limit, as one
     * more solve would, and examines at most 200,000 boxes.
     */
    public Multistart withCompleteness() {
        return withCompleteness(DEFAULT_BOXES);
    }

    /** The same with another limit on the boxes. */
    public Multistart withCompleteness(long boxes) {
        if (boxes < 1) {
            throw new IllegalArgumentException("A proof needs at least one box, not " + boxes + ".");
        }
        return new Multistart(problems, workforce, starts, seed, box, boxes);
    }

    /** @throws IllegalArgumentException as {@link #run(Consumer)} does */
    public Survey run() {
        return run(result -> {});
    }

    /**
     * @param results hears of each start's result, in order and on the calling thread
     * @throws IllegalArgumentException if a proof is sought for a problem without formulas, with integers, or with more
     *     than 64 variables
     */
    public Survey run(Consumer<Result> results) {
        List<Result> ends = new ArrayList<>();
        if (mostBoxes > 0) {
            Territory.admit(problems.get(), workforce.solver().settings());
        }
        // A result without a point clears any warm start, which would override ours.
        Solver solver = workforce.solver().withStart(Result.error("", ""));
        Result first = solver.withCancellation(workforce.cancelled()).solve(problems.get());
        Problem problem = problems.get();
        Bounds ranges = box.around(problem, first);
        Halton sequence = new Halton(ranges, seed);
        Likeness likeness = new Likeness(problem, sequence, solver.settings().get(Options.TOLERANCE));
        Tally tally = new Tally(likeness);
        Task<Result> solve = (start, ended, stopped) -> {
            Result result = start == 0
                    ? first
                    : solver.withCancellation(stopped).solve(sequence.started(problems.get(), start));
            if (result.status() == Status.CANCELLED) {
                return false;
            }
            ended.accept(result);
            return !stopped.getAsBoolean();
        };
        boolean settled = mostBoxes == 0
                && first.scope() == Scope.GLOBAL
                && problem.part(Integrality.class).isPresent()
                && !solver.settings().get(Options.RELAX_INTEGRALITY);
        Consumer<Result> counted = ((Consumer<Result>) tally::add).andThen(results);
        OrderedBlocks.run(
                0, settled ? 1 : starts, workforce, solve, mostBoxes > 0 ? counted.andThen(ends::add) : counted);
        if (mostBoxes == 0) {
            return new Survey(
                    bestFirst(problem, tally.sightings()),
                    tally.counts(),
                    tally.failures(),
                    ranges,
                    settled,
                    Optional.empty());
        }
        Territory territory = new Territory(problem, ranges, box::isChosen);
        RootSearch search = search(territory, ends.size() < starts);
        Completeness proof = new Completeness(problem.variableNames(), territory, search);
        Census census = new Census(likeness, search.points(), proof, point -> solver.withStart(point)
                .withCancellation(workforce.cancelled())
                .solve(problems.get()));
        ends.forEach(census::add);
        return new Survey(
                bestFirst(problem, census.sightings()),
                tally.counts(),
                tally.failures(),
                ranges,
                false,
                Optional.of(proof));
    }

    private RootSearch search(Territory territory, boolean cancelled) {
        RootSearch search = new RootSearch(territory);
        search.run(
                mostBoxes,
                workforce.solver().settings().get(Options.TIME_LIMIT),
                () -> cancelled
                        || workforce.cancelled().getAsBoolean()
                        || Thread.currentThread().isInterrupted());
        return search;
    }

    private static List<Solution> bestFirst(Problem problem, List<Sighting> sightings) {
        double sign = problem.sense() == Sense.MAXIMIZE ? -1 : 1;
        return sightings.stream()
                .map(Solution::new)
                .sorted(Comparator.comparingDouble(found -> sign * found.point().objective()))
                .toList();
    }
}
