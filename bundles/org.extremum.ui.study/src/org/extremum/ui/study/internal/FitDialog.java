package org.extremum.ui.study.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.text.Numbers;
import org.extremum.report.study.FitReport;
import org.extremum.report.study.StudyReport;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Trace;
import org.extremum.study.Estimate;
import org.extremum.study.Fit;
import org.extremum.study.Loss;
import org.extremum.study.Regression;

/** What the fits of a formula and of a model have in common: the loss, the level of the intervals, and the report. */
abstract class FitDialog extends StudyDialog {
    private static final String LOSS = "loss";
    private static final String CONFIDENCE = "confidence";
    private static final String ABSOLUTE = "absolute";
    private static final int MOST_IN_BANNER = 6;
    private static final int VALUE_DIGITS = 6;
    private static final int ERROR_DIGITS = 2;

    FitDialog(Shell parent, Request request, String explanation) {
        super(parent, request, "Fit", explanation);
    }

    final void addStatistics(Composite form) {
        addCheckBox(form, "The weights are &known: do not scale the errors by the residuals", ABSOLUTE, false);
        addChoice(form, "&Loss:", LOSS, Stream.of(Loss.values()).map(Loss::key).toList())
                .setToolTipText("All but squares resist outliers");
        addChoice(form, "Con&fidence:", CONFIDENCE, List.of("95%", "68.27%", "90%", "99%", "99.73%"));
    }

    static Regression withStatistics(Regression plain, Map<String, String> entered) {
        Regression regression = plain.withLoss(Loss.valueOf(entered.get(LOSS).toUpperCase(Locale.ROOT)))
                .withConfidence(Double.parseDouble(entered.get(CONFIDENCE).replace("%", "")) / 100);
        return Boolean.parseBoolean(entered.get(ABSOLUTE)) ? regression.withAbsoluteErrors() : regression;
    }

    /** @param output what the model prints of a result */
    static StudyReport fit(
            String title, Regression regression, Function<Result, String> output, Solver solver, StudyMonitor watch)
            throws IOException {
        Instant started = Instant.now();
        Fit fit = regression.fit(solver, watch::isCancelled);
        Run run =
                new Run(watch.request(), started, fit.result(), 0, output.apply(fit.result()), List.of(), Trace.EMPTY);
        FitReport report = new FitReport(title, fit, run);
        watch.folder().writeFit(report);
        return withEstimates(report.study(), fit);
    }

    /** The first fact is the one that the banner shows. */
    private static StudyReport withEstimates(StudyReport report, Fit fit) {
        Map<String, String> facts = new LinkedHashMap<>();
        if (fit.result().isOptimal() && fit.estimates().size() <= MOST_IN_BANNER) {
            facts.put(
                    "Estimates",
                    fit.estimates().stream().map(FitDialog::describe).collect(Collectors.joining(", ")));
        }
        facts.putAll(report.facts());
        return new StudyReport(
                report.title(),
                report.verdict(),
                report.tone(),
                facts,
                report.warnings(),
                report.charts(),
                report.tables(),
                report.result());
    }

    private static String describe(Estimate estimate) {
        double error = estimate.standardError();
        return estimate.name() + " = " + Numbers.significant(estimate.value(), VALUE_DIGITS)
                + (estimate.state() == Estimate.State.ESTIMATED
                        ? " ± " + Numbers.significant(error, ERROR_DIGITS)
                        : "");
    }
}
