package org.extremum.report;

import java.io.IOException;
import java.io.Writer;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Charts;
import org.extremum.run.Run;
import org.extremum.run.Sample;
import org.extremum.run.Trace;
import org.extremum.run.history.Entry;

/** Runs side by side, as tables and overlaid charts. Immutable. */
public final class Comparison {
    private static final int NAMING_COLUMNS = 2;

    private final List<Run> runs;
    private final Labels labels;
    private final List<String> notes;
    private final List<String> names;

    /**
     * @param notes for each run, what sets its files apart from the others', or empty
     * @param names for each run, what the user calls it, or empty
     */
    private Comparison(List<Run> runs, List<String> notes, List<String> names) {
        this.runs = List.copyOf(runs);
        this.notes = notes;
        this.names = names;
        labels = new Labels(runs);
    }

    /** Compares runs that have already been made. */
    public static Comparison of(List<Run> runs) {
        List<String> none = Collections.nCopies(runs.size(), "");
        return new Comparison(runs, none, none);
    }

    /** Compares runs of the history, whose files may differ too. Finding out how may take a moment. */
    public static Comparison ofEntries(List<Entry> entries) {
        return new Comparison(
                entries.stream().map(Entry::run).toList(),
                Distinctions.of(entries),
                entries.stream().map(Entry::name).toList());
    }

    public List<Run> runs() {
        return runs;
    }

    /** For each run its name, or else what sets it apart. Runs that nothing sets apart get their number. */
    public List<String> labels() {
        List<String> plain = positions().map(this::label).toList();
        return positions()
                .map(i -> {
                    String label = plain.get(i);
                    boolean distinct = !label.isEmpty() && Collections.frequency(plain, label) == 1;
                    return distinct ? label : (label.isEmpty() ? "" : label + ", ") + "run " + (i + 1);
                })
                .toList();
    }

    /** A row for each run, in order. It begins with the run's label if the model and the algorithm leave that out. */
    public Table table() {
        boolean told = Stream.concat(notes.stream(), names.stream()).allMatch(String::isEmpty);
        return told ? new Table("Runs", headings(), runs.stream().map(this::row).toList()) : labelled(0);
    }

    /** The same with the labels in place of the model and the algorithm. */
    public Table briefTable() {
        return labelled(NAMING_COLUMNS);
    }

    /** The objective, the violation and the stationarity, each with a curve for every run. */
    public List<Chart> charts() {
        List<String> names = labels();
        List<Trace> traces = runs.stream().map(Run::trace).toList();
        return Stream.of(
                        Charts.objectives(names, traces),
                        Charts.overlay("Violation", names, traces, Sample::violation),
                        Charts.overlay("Stationarity", names, traces, Sample::stationarity))
                .filter(chart -> !chart.isBlank())
                .toList();
    }

    /** JSON has each run's usual object, and CSV has {@link #table()}. */
    public void write(Format format, Writer destination) throws IOException {
        if (format == Format.JSON) {
            format.write(runs, destination);
            return;
        }
        Page page = format.page(destination, "Extremum report");
        if (format == Format.CSV) {
            // Programs find the columns by their headings, so these do not follow the kind of run.
            Table table = table();
            List<String> headings = table.headings().stream()
                    .map(heading -> heading.equals(steps()) ? "Iterations" : heading)
                    .toList();
            page.table(new Table(table.title(), headings, table.rows()));
        } else {
            describe(page);
        }
        page.finish();
    }

    private void describe(Page page) throws IOException {
        long optimal = runs.stream().filter(run -> run.result().isOptimal()).count();
        page.section("Comparison");
        page.verdict(
                optimal + " of " + Numbers.count(runs.size(), "run") + " reached an optimum." + labels.shared(),
                optimal == runs.size() ? Tone.GOOD : Tone.DOUBTFUL);
        EffortGrid grid = new EffortGrid(runs, labels);
        if (grid.isWorthShowing()) {
            page.table(grid.table());
        }
        page.table(table().withoutEmptyColumns());
        List<String> shown = labels();
        List<String> failures = positions()
                .filter(i -> !runs.get(i).result().isOptimal())
                .map(i -> failure(runs.get(i), shown.get(i)))
                .distinct()
                .toList();
        if (!failures.isEmpty()) {
            page.items("Runs without an optimum", failures);
        }
        if (page.showsCharts()) {
            drawEachModel(page);
        }
    }

    /** An unreadable model fails alike for every variant, and its message names the file. */
    private static String failure(Run run, String label) {
        String message = run.result().message().replace('\n', ' ');
        return run.isUnreadable() ? message : label + ": " + message;
    }

    private void drawEachModel(Page page) throws IOException {
        Map<String, List<Integer>> runsByModel = positions()
                .collect(
                        Collectors.groupingBy(i -> labels.model(runs.get(i)), LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<String, List<Integer>> model : runsByModel.entrySet()) {
            List<Integer> own = model.getValue();
            List<Chart> charts = new Comparison(pick(runs, own), pick(notes, own), pick(names, own)).charts();
            if (runsByModel.size() > 1 && !charts.isEmpty()) {
                page.section(model.getKey());
            }
            page.charts(charts);
        }
    }

    private String label(int position) {
        if (!names.get(position).isEmpty()) {
            return names.get(position);
        }
        List<String> parts = labels.parts(runs.get(position));
        if (!notes.get(position).isEmpty()) {
            parts.add(notes.get(position));
        }
        return runs.size() == 1 ? labels.variant(runs.get(0)) : String.join(", ", parts);
    }

    private Table labelled(int columnsLeftOut) {
        List<String> shown = labels();
        List<List<Cell>> rows = positions()
                .map(i -> replaceFirst(row(runs.get(i)), columnsLeftOut, Cell.of(shown.get(i))))
                .toList();
        return new Table("Runs", replaceFirst(headings(), columnsLeftOut, "Run"), rows);
    }

    private List<String> headings() {
        return List.of("Model", "Algorithm", "Status", "Objective", "Violation", steps(), "Gradients", "Seconds");
    }

    private String steps() {
        return RunSummary.stepsHeading(runs.stream().filter(Run::hasPoint).map(run -> new RunSummary(run).isSearch()));
    }

    private Stream<Integer> positions() {
        return IntStream.range(0, runs.size()).boxed();
    }

    private static <T> List<T> replaceFirst(List<T> row, int count, T replacement) {
        return Stream.concat(Stream.of(replacement), row.stream().skip(count)).toList();
    }

    private static <T> List<T> pick(List<T> all, List<Integer> positions) {
        return positions.stream().map(all::get).toList();
    }

    private List<Cell> row(Run run) {
        Status status = run.result().status();
        Point point = run.result().lastPoint();
        Effort effort = run.result().effort();
        boolean ran = run.hasPoint();
        return List.of(
                Cell.of(labels.model(run)),
                Cell.of(labels.variant(run)),
                Cell.of(status.key(), Tone.of(status)),
                Cell.of(point.objective()),
                Cell.of(point.violation(), Numbers.scientific(point.violation(), 2)),
                ran ? Cell.count(effort.iterations()) : Cell.EMPTY,
                ran ? Cell.count(effort.evaluations().gradient()) : Cell.EMPTY,
                ran ? Cell.seconds(effort.seconds()) : Cell.EMPTY);
    }
}
