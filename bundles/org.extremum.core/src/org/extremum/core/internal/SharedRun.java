package org.extremum.core.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.linalg.SparsePattern;

/**
 * A simulation that gives the objective and then constraints, as two blocks. The block that is asked first runs it,
 * and leaves the outputs for the other, which takes them if the same thread asks at the same point.
 */
public final class SharedRun {
    private final FunctionBlock simulation;
    private final ThreadLocal<@Nullable Handover> left = new ThreadLocal<>();

    private record Handover(double[] x, double[] outputs, boolean forObjective) {}

    public SharedRun(FunctionBlock simulation) {
        this.simulation = simulation;
    }

    public FunctionBlock objective() {
        return new FunctionBlock(
                FunctionBlock.OBJECTIVE,
                List.of(""),
                Bounds.free(1),
                x -> new double[] {outputs(x, true)[0]},
                rows(0, 1),
                Optional.empty());
    }

    public FunctionBlock constraints(List<String> names, Bounds limits) {
        int end = limits.size() + 1;
        return new FunctionBlock(
                simulation.title(),
                names,
                limits,
                x -> Arrays.copyOfRange(outputs(x, false), 1, end),
                rows(1, end),
                Optional.empty());
    }

    private double[] outputs(double[] x, boolean forObjective) {
        Handover earlier = left.get();
        left.remove();
        if (earlier != null && earlier.forObjective() == forObjective && Arrays.equals(earlier.x(), x)) {
            return earlier.outputs();
        }
        double[] outputs = simulation.values(x).clone();
        left.set(new Handover(x, outputs, !forObjective));
        return outputs;
    }

    private SparsePattern rows(int from, int to) {
        SparsePattern all = simulation.pattern();
        int[] entries = IntStream.range(0, all.size())
                .filter(k -> all.row(k) >= from && all.row(k) < to)
                .toArray();
        return new SparsePattern(
                to - from,
                all.columnCount(),
                Arrays.stream(entries).map(k -> all.row(k) - from).toArray(),
                Arrays.stream(entries).map(all::column).toArray());
    }
}
