package org.extremum.study.job;

import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.extremum.ampl.Model;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.study.Row;
import org.extremum.study.internal.multistart.Halton;
import org.extremum.study.internal.sweep.Blocks;
import org.extremum.study.internal.sweep.CaseSolver;
import org.extremum.study.internal.sweep.Outcomes;
import org.extremum.study.internal.sweep.Source;

/** Makes one solve of a finished study again, from the start that it had then. */
public final class Repetition {
    /** Another machine, or another release, may round differently. */
    private static final double AGREEMENT = 1e-6;

    private Repetition() {}

    /** The problem as a multistart posed it for the start with this index. */
    public static Problem start(Problem problem, Bounds ranges, long seed, long index) {
        return index == 0 ? problem : new Halton(ranges, seed).started(problem, index);
    }

    /** The index of the first case in a case's block, and the index after its last. */
    public static long[] block(long cases, long index) {
        Blocks blocks = new Blocks(cases);
        long block = blocks.containing(index);
        return new long[] {blocks.start(block), blocks.start(block + 1)};
    }

    /**
     * Solves a sweep's case.
     *
     * @param block the rows of its {@link #block}
     * @param solvers gives the solver for each attempt, of which the last makes the result
     */
    public static Result sweepCase(
            Model model, List<Row> block, Row row, boolean warm, Supplier<Solver> solvers, BooleanSupplier stopped) {
        List<double[]> values = block.stream()
                .map(each -> each.parameters().values().stream()
                        .mapToDouble(value -> value)
                        .toArray())
                .toList();
        Source source = Source.of(model, List.copyOf(row.parameters().keySet()));
        return CaseSolver.repeat(source, values, block.indexOf(row), warm, solvers, stopped);
    }

    /** Whether a result has the status, the objective and the outcomes that a row shows. */
    public static boolean agree(Result result, Row row) {
        if (result.status() != row.status() || !WarmStarts.isSolved(result)) {
            return result.status() == row.status();
        }
        Map<String, Double> outcomes = Outcomes.at(
                result.lastPoint(), result, List.copyOf(row.outcomes().keySet()));
        return agree(result.lastPoint().objective(), row.objective())
                && outcomes.keySet().stream()
                        .allMatch(
                                name -> agree(outcomes.get(name), row.outcomes().get(name)));
    }

    private static boolean agree(double now, double then) {
        return Double.compare(now, then) == 0 || Math.abs(now - then) <= AGREEMENT * Math.max(1, Math.abs(then));
    }
}
