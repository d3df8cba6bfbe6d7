package org.extremum.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Solver;
import org.extremum.study.internal.OrderedBlocks;
import org.extremum.study.internal.Workforce;
import org.extremum.study.internal.sweep.Blocks;
import org.extremum.study.internal.sweep.CaseSolver;
import org.extremum.study.internal.sweep.Fingerprint;
import org.extremum.study.internal.sweep.Outcomes;
import org.extremum.study.internal.sweep.Recheck;
import org.extremum.study.internal.sweep.Source;
import org.extremum.study.job.RowFile;

/**
 * Solves a model for many values of its parameters, in parallel, each case from the solution of a neighbour. The rows
 * are the same for any number of threads, and however the sweep is divided or interrupted. Immutable.
 *
 * <pre>{@code
 * Sweep.of(model, Cases.range("load", 1, 20, 96)).run(row -> System.out.println(row.objective()));
 * }</pre>
 */
public final class Sweep {
    private final Source source;
    private final Cases cases;
    private final Workforce workforce;
    private final boolean warm;
    private final List<String> outcomes;

    private Sweep(Source source, Cases cases, Workforce workforce, boolean warm, List<String> outcomes) {
        this.source = source;
        this.cases = cases;
        this.workforce = workforce;
        this.warm = warm;
        this.outcomes = outcomes;
    }

    private Sweep(Source source, Cases cases) {
        this(source, cases, Workforce.standard(), true, Outcomes.resolve(List.of(), source, cases));
    }

    /** @throws ModelException if the model lacks one of the cases' parameters */
    public static Sweep of(Model model, Cases cases) {
        return new Sweep(Source.of(model, cases.parameters()), cases);
    }

    /**
     * @param problems makes a new problem from values in the order of the cases' parameters. It is called on any
     *     thread, one call at a time, and perhaps more than once for a case. If it throws, the case's row says so.
     */
    public static Sweep of(Function<double[], ? extends Problem> problems, Cases cases) {
        return new Sweep(new Source.OfFunction(problems), cases);
    }

    /**
     * Sets the algorithm and its options, which apply to each case.
     *
     * @throws OptionException if they are not valid
     */
    public Sweep withSolver(Solver solver) {
        return new Sweep(source, cases, workforce.withSolver(solver), warm, outcomes);
    }

    /** The default is one for each processor. */
    public Sweep withThreads(int count) {
        return new Sweep(source, cases, workforce.withThreads(count), warm, outcomes);
    }

    /** Adds a condition that ends the sweep early, as interrupting its caller does. It is asked on several threads. */
    public Sweep withCancellation(BooleanSupplier cancelled) {
        return new Sweep(source, cases, workforce.withCancellation(cancelled), warm, outcomes);
    }

    /** Without warm starts, every case begins at the model's own start, as a single solve would. */
    public Sweep withWarmStarts(boolean enabled) {
        return new Sweep(source, cases, workforce, enabled, outcomes);
    }

    /**
     * Chooses what rows record. By default, or if there are no names, that is the first hundred variables.
     *
     * @param names of variables and constraints, with {@code .dual} after one for its dual. A name without its
     *     subscripts stands for all its elements.
     * @throws IllegalArgumentException if the model has no such name
     */
    public Sweep withOutcomes(List<String> names) {
        return new Sweep(source, cases, workforce, warm, Outcomes.resolve(names, source, cases));
    }

    public Cases cases() {
        return cases;
    }

    /** The names of the outcomes in each row. */
    public List<String> outcomes() {
        return outcomes;
    }

    /**
     * Text that changes with the model, the cases, the outcomes, the solver's settings and the use of warm starts. A
     * model written in Java is known only by its names, bounds and values at a few points.
     */
    public String fingerprint() {
        return Fingerprint.of(source, cases, workforce.solver(), warm, outcomes);
    }

    /** Solves every case, and passes on the rows in order and on the calling thread. None is kept. */
    public void run(Consumer<Row> rows) {
        run(0, cases.size(), rows);
    }

    /** Gives just the rows from one index up to but not including another, so that machines can share a sweep. */
    public void run(long from, long to, Consumer<Row> rows) {
        Objects.checkFromToIndex(from, to, cases.size());
        if (from < to) {
            Blocks blocks = new Blocks(cases.size());
            CaseSolver task = new CaseSolver(source, cases, workforce.solver(), warm, outcomes, from, to);
            OrderedBlocks.run(blocks.containing(from), blocks.containing(to - 1) + 1, workforce, task, rows);
        }
    }

    /**
     * Writes the rows to a CSV file as they come. If the file holds the first rows already, only the rest are solved.
     *
     * @param rows hears of every row in order, those found in the file included
     * @throws CannotResumeException if the file holds anything else, such as the rows of a model since changed
     */
    public void write(Path file, Consumer<Row> rows) throws IOException {
        Predicate<Row> holds = source instanceof Source.OfModel
                ? row -> true
                : new Recheck(source, this, workforce.solver().settings().get(Options.TOLERANCE));
        try (RowFile store = RowFile.resume(file, this, holds, rows)) {
            run(store.size(), cases.size(), ((Consumer<Row>) store::append).andThen(rows));
        } catch (UncheckedIOException unwritable) {
            throw unwritable.getCause();
        }
    }
}
