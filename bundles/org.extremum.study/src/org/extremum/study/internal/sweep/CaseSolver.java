package org.extremum.study.internal.sweep;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Prose;
import org.extremum.core.toolkit.Activity;
import org.extremum.study.Cases;
import org.extremum.study.Row;
import org.extremum.study.internal.Task;
import org.extremum.study.job.WarmStarts;

/** Solves the cases from one index up to another, a block at a time. Whatever goes wrong in a case becomes its row. */
public final class CaseSolver implements Task<Row> {
    private final Source source;
    private final Cases cases;
    private final Solver solver;
    private final double tolerance;
    private final boolean warm;
    private final List<String> outcomes;
    private final long from;
    private final long to;

    private record Attempts(Result result, int iterations) {}

    public CaseSolver(
            Source source, Cases cases, Solver solver, boolean warm, List<String> outcomes, long from, long to) {
        this.source = source;
        this.cases = cases;
        this.solver = solver;
        this.warm = warm;
        this.outcomes = outcomes;
        this.from = from;
        this.to = to;
        tolerance = solver.settings().get(Options.TOLERANCE);
    }

    @Override
    public boolean run(long block, Consumer<Row> rows, BooleanSupplier stopped) {
        Blocks blocks = new Blocks(cases.size());
        long first = blocks.start(block);
        List<double[]> values = LongStream.range(first, blocks.start(block + 1))
                .mapToObj(cases::get)
                .toList();
        Neighbours neighbours = new Neighbours(values);
        Solver stoppable = solver.withCancellation(stopped);
        // The cases before the first one wanted are solved again for the starts that they lend.
        long index = warm ? first : Math.max(first, from);
        for (; index < Math.min(to, first + values.size()); index++) {
            double[] tried = values.get((int) (index - first));
            Attempts attempts = solve(source, () -> stoppable, tried, neighbours.nearest(tried), stopped);
            if (stopped.getAsBoolean() || attempts.result().status() == Status.CANCELLED) {
                return false;
            }
            if (warm && WarmStarts.isSolved(attempts.result())) {
                neighbours.add(tried, attempts.result());
            }
            if (index >= from) {
                rows.accept(row(index, tried, attempts));
            }
        }
        return true;
    }

    /**
     * Solves one case of a block again as {@link #run} did, and before it those that lend it a start.
     *
     * @param solvers gives the solver for each attempt
     */
    public static Result repeat(
            Source source,
            List<double[]> block,
            int position,
            boolean warm,
            Supplier<Solver> solvers,
            BooleanSupplier stopped) {
        Neighbours neighbours = new Neighbours(block);
        for (int earlier = 0; warm && earlier < position && !stopped.getAsBoolean(); earlier++) {
            double[] tried = block.get(earlier);
            Result result = solve(source, solvers, tried, neighbours.nearest(tried), stopped)
                    .result();
            if (WarmStarts.isSolved(result)) {
                neighbours.add(tried, result);
            }
        }
        double[] wanted = block.get(position);
        return solve(source, solvers, wanted, neighbours.nearest(wanted), stopped)
                .result();
    }

    private static Attempts solve(
            Source source,
            Supplier<Solver> solvers,
            double[] values,
            Optional<Result> neighbour,
            BooleanSupplier stopped) {
        int spent = 0;
        try {
            if (neighbour.isPresent()) {
                Result result = solvers.get().withStart(neighbour.get()).solve(source.problem(values, stopped));
                spent = result.effort().iterations();
                if (WarmStarts.settles(result, neighbour.get())) {
                    return new Attempts(result, spent);
                }
            }
            // A warm start must never lose a case that the model's own start would solve.
            Result result = solvers.get().solve(source.problem(values, stopped));
            return new Attempts(result, spent + result.effort().iterations());
        } catch (Exception | StackOverflowError refused) {
            return new Attempts(Result.error(solvers.get().algorithm(), reason(refused)), spent);
        }
    }

    /** Without the file's path, which differs from one machine to another. */
    private static String reason(Throwable refused) {
        if (!(refused instanceof ModelException faults)) {
            return "Making the problem threw " + Prose.cause(refused) + ".";
        }
        return faults.diagnostics().stream()
                .filter(fault -> fault.severity() == Diagnostic.Severity.ERROR)
                .map(fault ->
                        (fault.range().line() > 0 ? "Line " + fault.range().line() + ": " : "") + fault.message())
                .collect(Collectors.joining(" "));
    }

    private Row row(long index, double[] values, Attempts attempts) {
        Result result = attempts.result();
        Point point = WarmStarts.isSolved(result) ? result.lastPoint() : Point.NONE;
        Map<String, Double> parameters = new LinkedHashMap<>();
        for (int p = 0; p < values.length; p++) {
            parameters.put(cases.parameters().get(p), values[p]);
        }
        List<String> active = new ArrayList<>();
        addActive(point.constraints(), active);
        addActive(point.variables(), active);
        return new Row(
                index,
                cases.label(index),
                parameters,
                result.status(),
                point.objective(),
                attempts.iterations(),
                Outcomes.at(point, result, outcomes),
                active,
                result.isOptimal() ? "" : Escapes.line(result.message().replace('\n', ' ')));
    }

    private void addActive(Quantities quantities, List<String> active) {
        for (int i = 0; i < quantities.size(); i++) {
            Activity activity = Activity.of(quantities, i, tolerance);
            if (activity == Activity.LOWER || activity == Activity.UPPER) {
                active.add(quantities.name(i) + (activity == Activity.LOWER ? ".lb" : ".ub"));
            }
        }
    }
}
