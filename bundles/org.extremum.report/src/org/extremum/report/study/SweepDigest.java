package org.extremum.report.study;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.LongStream;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;
import org.extremum.report.Format;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.study.Cases;
import org.extremum.study.Row;
import org.extremum.study.Sweep;

/**
 * Keeps what a report needs from the rows of a sweep, in memory that does not grow with their number: exact counts and
 * moments, and an even sample of the rows.
 */
public final class SweepDigest implements Consumer<Row> {
    private static final int MOST_SAMPLED = 2000;
    private static final int MOST_ON_A_LINE = 1000;
    private static final int MOST_CHANGES = 200;
    private static final int MOST_FAILURES = 20;

    private final Cases cases;
    private final List<Quantity> quantities = new ArrayList<>(List.of(Quantity.OBJECTIVE));
    private final List<Moments> moments = new ArrayList<>();
    private final Lines lines;
    private final long stride;
    private final long lineStride;

    private final Map<Status, Long> statuses = new EnumMap<>(Status.class);
    private final Map<String, Long> timesActive = new LinkedHashMap<>();
    private final List<Row> sample = new ArrayList<>();
    private final List<Row> plotted = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<Row> failures = new ArrayList<>();
    private Optional<Row> latest = Optional.empty();
    private long count;
    private long iterations;
    private long changeCount;

    public SweepDigest(Sweep sweep) {
        cases = sweep.cases();
        sweep.outcomes().forEach(name -> quantities.add(Quantity.outcome(name)));
        quantities.forEach(quantity -> moments.add(new Moments()));
        lines = Lines.in(cases);
        lineStride = (lines.length() - 1) / MOST_ON_A_LINE + 1;
        stride = strideFor(cases.size(), MOST_SAMPLED);
    }

    /** The rows must come in order. */
    @Override
    public void accept(Row row) {
        count++;
        iterations += row.iterations();
        statuses.merge(row.status(), 1L, Long::sum);
        row.active().forEach(name -> timesActive.merge(name, 1L, Long::sum));
        for (int k = 0; k < quantities.size(); k++) {
            moments.get(k).add(quantities.get(k).in(row));
        }
        if (row.index() % stride == 0) {
            sample.add(row);
        }
        if (row.status() != Status.OPTIMAL && failures.size() < MOST_FAILURES) {
            failures.add(row);
        }
        if (lines.exist() && lines.isPlotted(row.index())) {
            followLine(row);
        }
    }

    public long count() {
        return count;
    }

    /** Whether every case has been solved to optimality. */
    public boolean isAllOptimal() {
        return count(Status.OPTIMAL) == cases.size();
    }

    /** The report of a sweep that has ended, with as many cases as suit the format. */
    public StudyReport report(String model, Format format) {
        return report(model, "", format == Format.TEXT ? StudyReport.MOST_TEXT_ROWS : MOST_SAMPLED);
    }

    /** The report of a sweep under way, and of how far it has come. */
    public StudyReport interimReport(String model, String progress) {
        return report(model, progress, MOST_SAMPLED);
    }

    private StudyReport report(String model, String progress, int mostListed) {
        long skip = strideFor(sample.size(), mostListed);
        List<Row> listed = sample.stream()
                .filter(row -> row.index() % (skip * stride) == 0)
                .toList();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Cases", cases.toString());
        facts.put(
                "Iterations",
                Numbers.count(iterations) + ", or " + Numbers.brief((double) iterations / Math.max(1, count))
                        + " a case");
        List<String> warnings = changeCount > changes.size()
                ? List.of("Only the first " + changes.size() + " of " + Numbers.count(changeCount, "change")
                        + " of the active set are shown.")
                : List.of();
        SweepTables tables = new SweepTables(cases, quantities);
        Table listing = tables.cases(listed, skip * stride);
        List<Table> shown = List.of(
                tables.changes(changes),
                tables.statistics(moments, sample, stride > 1),
                tables.activity(lines.exist() && lines.count() == 1 ? Map.of() : timesActive, count),
                tables.failures(failures, count - count(Status.OPTIMAL)),
                listing);
        SweepCharts charts = new SweepCharts(cases, quantities);
        return new StudyReport(
                "Sweep of " + model,
                progress.isEmpty() ? verdict() : "Sweeping: " + progress + ".",
                progress.isEmpty() ? tone() : Tone.PLAIN,
                facts,
                warnings,
                lines.exist() ? charts.curves(plotted, lines, changes) : charts.scatter(sample),
                shown,
                listed.size() < count ? Optional.empty() : Optional.of(listing));
    }

    /** A stride that shared a factor with the lines' length would see only some values of the first parameter. */
    private long strideFor(long size, int most) {
        return LongStream.iterate((size - 1) / most + 1, step -> step + 1)
                .filter(step -> lines.count() == 1 || isCoprime(step, lines.length()))
                .findFirst()
                .orElseThrow();
    }

    private void followLine(Row row) {
        long place = row.index() % lines.length();
        Optional<Row> before = latest.filter(previous -> place > 0 && Change.isBetween(previous, row));
        boolean marked = before.isPresent() && changeCount++ < MOST_CHANGES;
        if (marked) {
            changes.add(new Change(before.get(), row));
            // Thinning must not cut the corner that the change makes.
            if (plotted.get(plotted.size() - 1) != before.get()) {
                plotted.add(before.get());
            }
        }
        if (marked || place % lineStride == 0 || place == lines.length() - 1) {
            plotted.add(row);
        }
        latest = Optional.of(row);
    }

    private long count(Status status) {
        return statuses.getOrDefault(status, 0L);
    }

    private String verdict() {
        String lead = count == cases.size()
                ? "Swept " + Numbers.count(count, "case")
                : "Stopped after " + Numbers.count(count) + " of " + Numbers.count(cases.size(), "case");
        if (count == 0) {
            return lead + ".";
        }
        Moments objective = moments.get(0);
        String range = " The objective lies between " + Numbers.general(objective.least()) + " and "
                + Numbers.general(objective.most()) + ".";
        return lead + ": " + Parts.statuses(this::count) + "." + (objective.count() > 1 ? range : "");
    }

    private Tone tone() {
        return isAllOptimal() ? Tone.GOOD : count > 0 && moments.get(0).count() == 0 ? Tone.BAD : Tone.DOUBTFUL;
    }

    private static boolean isCoprime(long first, long second) {
        return BigInteger.valueOf(first).gcd(BigInteger.valueOf(second)).equals(BigInteger.ONE);
    }
}
