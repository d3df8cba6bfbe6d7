package org.extremum.report.study;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.Result;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.run.Run;
import org.extremum.run.RunWriter;
import org.extremum.study.Estimate;
import org.extremum.study.Fit;
import org.extremum.study.Loss;

/** A fit's estimates, statistics, charts and residuals, for a page or a view. */
public final class FitReport {
    private static final int ERROR_DIGITS = 4;
    private static final int MOST_CORRELATED = 30;
    private static final int MOST_PAGE_ROWS = 1000;

    /** A value whose error is below this share of it needs more than the usual digits. */
    private static final double FINE = 1e-6;

    /** A sheet holds little more. */
    private static final int MOST_WORKBOOK_ROWS = 1_000_000;

    private final String title;
    private final Fit fit;
    private final Run run;

    /**
     * @param title names the data and the formula, or the model
     * @param run the record of the fit's solve
     */
    public FitReport(String title, Fit fit, Run run) {
        this.title = title;
        this.fit = fit;
        this.run = run;
    }

    /** JSON is the run's object with the fit's figures added, and CSV the table of parameters. */
    public void write(Format format, Writer destination) throws IOException {
        if (format == Format.JSON) {
            JsonWriter json = new JsonWriter(destination);
            RunWriter writer = new RunWriter(json, false);
            writer.write(run, new FitJson(fit, json, writer));
            destination.write('\n');
            destination.flush();
            return;
        }
        study(format == Format.HTML, format == Format.HTML ? MOST_PAGE_ROWS : 0).write(format, destination);
        if (format == Format.TEXT && !run.output().isBlank()) {
            destination.write('\n');
            Page page = format.page(destination, title);
            page.verbatim("", run.output());
            page.finish();
        }
    }

    /** Writes everything but the charts, as for a workbook, and ends the page. */
    public void write(Page page) throws IOException {
        whole().write(page);
    }

    /** Without its charts, and with all the rows that a sheet holds. */
    StudyReport whole() {
        return study(false, MOST_WORKBOOK_ROWS);
    }

    /** With its charts, and the first thousand rows. */
    public StudyReport study() {
        return study(true, MOST_PAGE_ROWS);
    }

    private StudyReport study(boolean withCharts, int mostRows) {
        Table parameters = parameters();
        return new StudyReport(
                title,
                run.verdict(),
                Tone.of(fit.result().status()),
                facts(),
                fit.warnings(),
                withCharts ? FitCharts.of(fit) : List.of(),
                List.of(
                        withCharts ? parameters.withoutEmptyColumns() : parameters,
                        correlations(),
                        observations(mostRows)),
                Optional.of(parameters));
    }

    private Map<String, String> facts() {
        Map<String, String> facts = new LinkedHashMap<>();
        Fit.Goodness goodness = fit.goodness();
        if (goodness.observations() == 0) {
            return facts;
        }
        facts.put(
                "Observations",
                Numbers.count(goodness.observations()) + ", with "
                        + Numbers.count(goodness.degreesOfFreedom(), "degree") + " of freedom");
        if (fit.loss() != Loss.SQUARES) {
            facts.put("Loss", fit.loss().key());
        }
        facts.put("Sum of squares", Numbers.general(goodness.sumOfSquares()));
        if (!Double.isNaN(goodness.residualStandardDeviation())) {
            facts.put(
                    fit.loss() == Loss.SQUARES ? "Residual standard deviation" : "Robust standard deviation",
                    Numbers.significant(goodness.residualStandardDeviation(), ERROR_DIGITS));
        }
        if (!Double.isNaN(goodness.adjustedRSquared())) {
            facts.put("R²", share(goodness.rSquared()) + ", adjusted " + share(goodness.adjustedRSquared()));
        }
        Result result = fit.result();
        facts.put(
                "Solved by",
                result.algorithm() + " in " + Numbers.count(result.effort().iterations(), "iteration") + ", "
                        + Numbers.seconds(result.effort().seconds()));
        return facts;
    }

    /** With enough places to show how far it is from one. */
    private static String share(double value) {
        int places = (int) Math.max(4, Math.min(10, Math.ceil(1 - Math.log10(Math.abs(1 - value)))));
        return Numbers.fixed(value, value == 1 ? 4 : places);
    }

    /** Such as "95%". */
    static String level(Fit fit) {
        return Numbers.general(100 * fit.confidence()) + "%";
    }

    private Table parameters() {
        List<List<Cell>> rows = new ArrayList<>();
        for (Estimate estimate : fit.estimates()) {
            double error = estimate.standardError();
            rows.add(List.of(
                    Cell.of(estimate.name()),
                    error < FINE * Math.abs(estimate.value())
                            ? limit(estimate.value(), error)
                            : Cell.of(estimate.value()),
                    Cell.of(error, Double.isFinite(error) ? Numbers.significant(error, ERROR_DIGITS) : ""),
                    limit(estimate.lower(), error),
                    limit(estimate.upper(), error),
                    switch (estimate.state()) {
                        case FIXED -> Cell.of("fixed", Tone.QUIET);
                        case AT_BOUND -> Cell.of("on a bound", Tone.DOUBTFUL);
                        case UNDETERMINED -> Cell.of("not determined", Tone.DOUBTFUL);
                        default -> Cell.EMPTY;
                    }));
        }
        List<String> headings =
                List.of("parameter", "value", "standard error", "lower " + level(fit), "upper " + level(fit), "remark");
        return new Table("Parameters", headings, rows);
    }

    /** To the place of the error's third digit. */
    private static Cell limit(double value, double error) {
        if (!Double.isFinite(value)) {
            return Cell.EMPTY;
        }
        double digits = 3 + Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error));
        return Cell.of(value, Numbers.significant(value, digits > 3 ? (int) Math.min(12, digits) : 3));
    }

    private Table correlations() {
        List<Estimate> estimates = fit.estimates();
        int[] shown = IntStream.range(0, estimates.size())
                .filter(j -> estimates.get(j).state() == Estimate.State.ESTIMATED)
                .toArray();
        List<String> headings = new ArrayList<>(List.of("parameter"));
        List<List<Cell>> rows = new ArrayList<>();
        for (int k = 1; k < shown.length && shown.length <= MOST_CORRELATED; k++) {
            headings.add(estimates.get(shown[k - 1]).name());
            List<Cell> row =
                    new ArrayList<>(List.of(Cell.of(estimates.get(shown[k]).name())));
            for (int other = 0; other < shown.length - 1; other++) {
                double correlation = fit.correlation(shown[k], shown[other]);
                row.add(other < k ? Cell.of(correlation, Numbers.fixed(correlation, 4)) : Cell.EMPTY);
            }
            rows.add(row);
        }
        return new Table("Correlations", headings, rows);
    }

    /** Each row's fitted value, with its interval and its residual. */
    public Table observations(int mostRows) {
        List<Fit.Observation> all = fit.observations();
        List<List<Cell>> rows = new ArrayList<>();
        boolean weighted = mostRows > 0 && all.stream().anyMatch(row -> row.weight() != 1);
        for (Fit.Observation row : all.subList(0, Math.min(mostRows, all.size()))) {
            rows.add(List.of(
                    Cell.of(row.number(), Integer.toString(row.number())),
                    fit.abscissa().isPresent() ? Cell.of(row.x()) : Cell.EMPTY,
                    Cell.of(row.observed()),
                    Cell.of(row.fitted().value()),
                    limit(row.fitted().lower(), row.fitted().standardError()),
                    limit(row.fitted().upper(), row.fitted().standardError()),
                    Cell.of(row.residual(), Numbers.significant(row.residual(), ERROR_DIGITS)),
                    weighted ? Cell.of(row.weight()) : Cell.EMPTY,
                    row.outlier() ? Cell.of("outlier", Tone.DOUBTFUL) : Cell.EMPTY));
        }
        if (mostRows > 0 && all.size() > mostRows) {
            rows.add(List.of(Cell.of("... and " + Numbers.count(all.size() - mostRows, "more row"), Tone.QUIET)));
        }
        List<String> headings = List.of(
                "row",
                fit.abscissa().orElse(""),
                fit.ordinate(),
                "fitted",
                "lower " + level(fit),
                "upper " + level(fit),
                "residual",
                "weight",
                "remark");
        return new Table("Residuals", headings, rows).withoutEmptyColumns();
    }
}
