package org.extremum.report;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.extremum.core.Progress;
import org.extremum.core.ProgressListener;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;

/** Writes a line for each iteration, and headings whenever the columns change or a new solve begins. */
public final class IterationPrinter implements ProgressListener {
    private static final int ITERATION_WIDTH = 10;
    private static final int OBJECTIVE_WIDTH = 17;
    private static final int FIGURE_WIDTH = 14;

    private final Consumer<String> lines;
    private String algorithm = "";
    private List<String> measureNames = List.of();
    private int iteration;

    /** @param lines takes each line, without its line end */
    public IterationPrinter(Consumer<String> lines) {
        this.lines = lines;
    }

    @Override
    public void iterated(Progress progress) {
        Map<String, Double> measures = progress.measures();
        List<String> names = List.copyOf(measures.keySet());
        boolean search = measures.containsKey(Progress.NODES);
        if (!progress.algorithm().equals(algorithm)
                || !names.equals(measureNames)
                || progress.iteration() < iteration) {
            algorithm = progress.algorithm();
            measureNames = names;
            lines.accept(Escapes.line((search ? searchHeadings() : headings()) + "   (" + algorithm + ")"));
        }
        iteration = progress.iteration();
        lines.accept(search ? searchRow(progress.objective(), measures) : row(progress, measures));
    }

    private String row(Progress progress, Map<String, Double> measures) {
        StringBuilder line = new StringBuilder(pad(Integer.toString(iteration), ITERATION_WIDTH))
                .append(pad(Numbers.scientific(progress.objective(), 9), OBJECTIVE_WIDTH))
                .append(figure(progress.violation()))
                .append(figure(progress.stationarity()));
        for (double measure : measures.values()) {
            line.append(figure(measure));
        }
        return line.toString();
    }

    @Override
    public void noted(String note) {
        lines.accept(Escapes.line(note));
    }

    private String headings() {
        StringBuilder line = new StringBuilder(pad("iteration", ITERATION_WIDTH))
                .append(pad("objective", OBJECTIVE_WIDTH))
                .append(pad("violation", FIGURE_WIDTH))
                .append(pad("stationarity", FIGURE_WIDTH));
        for (String name : measureNames) {
            line.append(pad(name, FIGURE_WIDTH));
        }
        return line.toString();
    }

    private static String searchHeadings() {
        return pad(Progress.NODES, FIGURE_WIDTH)
                + pad(Progress.OPEN, FIGURE_WIDTH)
                + pad("best", OBJECTIVE_WIDTH)
                + pad(Progress.BOUND, OBJECTIVE_WIDTH)
                + pad(Progress.GAP, FIGURE_WIDTH);
    }

    private static String searchRow(double best, Map<String, Double> measures) {
        double bound = measures.getOrDefault(Progress.BOUND, Double.NaN);
        return pad(Numbers.count(measures.getOrDefault(Progress.NODES, 0.0).longValue()), FIGURE_WIDTH)
                + pad(Numbers.count(measures.getOrDefault(Progress.OPEN, 0.0).longValue()), FIGURE_WIDTH)
                + pad(Double.isFinite(best) ? Numbers.general(best) : "none", OBJECTIVE_WIDTH)
                + pad(Double.isFinite(bound) ? Numbers.general(bound) : "none", OBJECTIVE_WIDTH)
                + pad(Numbers.percent(measures.getOrDefault(Progress.GAP, Double.NaN)), FIGURE_WIDTH);
    }

    private static String figure(double value) {
        return pad(Numbers.scientific(value, 3), FIGURE_WIDTH);
    }

    private static String pad(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }
}
