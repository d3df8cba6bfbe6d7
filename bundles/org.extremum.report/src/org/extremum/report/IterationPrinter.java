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
        if (!progress.algorithm().equals(algorithm)
                || !names.equals(measureNames)
                || progress.iteration() < iteration) {
            algorithm = progress.algorithm();
            measureNames = names;
            writeHeadings();
        }
        iteration = progress.iteration();
        StringBuilder line = new StringBuilder(pad(Integer.toString(iteration), ITERATION_WIDTH))
                .append(pad(Numbers.scientific(progress.objective(), 9), OBJECTIVE_WIDTH))
                .append(figure(progress.violation()))
                .append(figure(progress.stationarity()));
        for (double measure : measures.values()) {
            line.append(figure(measure));
        }
        lines.accept(line.toString());
    }

    @Override
    public void noted(String note) {
        lines.accept(Escapes.line(note));
    }

    private void writeHeadings() {
        StringBuilder line = new StringBuilder(pad("iteration", ITERATION_WIDTH))
                .append(pad("objective", OBJECTIVE_WIDTH))
                .append(pad("violation", FIGURE_WIDTH))
                .append(pad("stationarity", FIGURE_WIDTH));
        for (String name : measureNames) {
            line.append(pad(name, FIGURE_WIDTH));
        }
        lines.accept(Escapes.line(line + "   (" + algorithm + ")"));
    }

    private static String figure(double value) {
        return pad(Numbers.scientific(value, 3), FIGURE_WIDTH);
    }

    private static String pad(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }
}
