package org.extremum.study;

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
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.study.internal.OrderedBlocks;
import org.extremum.study.internal.Task;
import org.extremum.study.internal.Workforce;
import org.extremum.study.internal.multistart.Halton;
import org.extremum.study.internal.multistart.Likeness;
import org.extremum.study.internal.multistart.StartBox;
import org.extremum.study.internal.multistart.Tally;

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

    private final Supplier<? extends Problem> problems;
    private final Workforce workforce;
    private final int starts;
    private final long seed;
    private final StartBox box;

    private Multistart(Supplier<? extends Problem> problems, Workforce workforce, int starts, long seed, StartBox box) {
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
        return new Multistart(problems, Workforce.standard(), DEFAULT_STARTS, DEFAULT_SEED, StartBox.AUTOMATIC);
    }

    /**
     * Sets the algorithm and its options, which apply to each start. Naqvi's algorithms find maxima and saddles too.
     *
     * @throws OptionException if they are not valid
     */
    public Multistart withSolver(Solver solver) {
        return new Multistart(problems, workforce.withSolver(solver), starts, seed, box);
    }

    /** The default is one for each processor. */
    public Multistart withThreads(int count) {
        return new Multistart(problems, workforce.withThreads(count), starts, seed, box);
    }

    /** Adds a condition that ends the study early, as interrupting its caller does. It is asked on several threads. */
    public Multistart withCancellation(BooleanSupplier cancelled) {
        return new Multistart(problems, workforce.withCancellation(cancelled), starts, seed, box);
    }

    /** The default is 100. More starts with the same seed begin with the same ones. */
    public Multistart withStarts(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A multistart needs at least one start, not " + count + ".");
        }
        return new Multistart(problems, workforce, count, seed, box);
    }

    /** The default is 1. */
    public Multistart withSeed(long value) {
        return new Multistart(problems, workforce, starts, value, box);
    }

    /**
     * Spreads a variable's starts over a range. By default that is its bounds, and where it has none a neighbourhood
     * that holds the problem's own start and the solution found from there.
     *
     * @param variable a name without its subscripts stands for all its elements
     * @throws IllegalArgumentException if there is no such variable, or the range is empty or outside its bounds
     */
    public Multistart withRange(String variable, double from, double to) {
        return new Multistart(problems, workforce, starts, seed, box.with(problems.get(), variable, from, to));
    }

    public Survey run() {
        return run(result -> {});
    }

    /** @param results hears of each start's result, in order and on the calling thread */
    public Survey run(Consumer<Result> results) {
        // A result without a point clears any warm start, which would override ours.
        Solver solver = workforce.solver().withStart(Result.error("", ""));
        Result first = solver.withCancellation(workforce.cancelled()).solve(problems.get());
        Problem problem = problems.get();
        Bounds ranges = box.around(problem, first);
        Halton sequence = new Halton(ranges, seed);
        Tally tally =
                new Tally(new Likeness(problem, sequence, solver.settings().get(Options.TOLERANCE)));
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
        boolean settled = first.scope() == Scope.GLOBAL
                && problem.part(Integrality.class).isPresent()
                && !solver.settings().get(Options.RELAX_INTEGRALITY);
        OrderedBlocks.run(0, settled ? 1 : starts, workforce, solve, ((Consumer<Result>) tally::add).andThen(results));
        return new Survey(
                tally.bestFirst(problem.sense(), Solution::new), tally.counts(), tally.failures(), ranges, settled);
    }
}
