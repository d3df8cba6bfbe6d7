package org.extremum.ui.results.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.core.text.Numbers;
import org.extremum.report.RunSummary;
import org.extremum.report.Tone;
import org.extremum.run.Sample;
import org.extremum.run.Trace;
import org.extremum.run.history.LiveRun;
import org.extremum.ui.common.SearchText;
import org.extremum.ui.common.chart.ChartCanvas;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.widgets.Banner;
import org.extremum.ui.common.widgets.Panel;

/** Follows a solve under way. It polls, so that even a very fast solver cannot flood the display. */
final class LivePanel {
    private static final int REFRESH_MILLISECONDS = 300;

    private final Panel panel;
    private final ChartCanvas canvas;
    private final Runnable refresh = this::refresh;
    private Optional<LiveRun> followed = Optional.empty();

    LivePanel(Composite parent) {
        panel = new Panel(parent);
        canvas = new ChartCanvas(panel);
        panel.setBody(canvas);
    }

    Control control() {
        return panel;
    }

    void follow(LiveRun run) {
        followed = Optional.of(run);
        canvas.showMessage("Preparing the model…");
        refresh();
    }

    void stopFollowing() {
        followed = Optional.empty();
    }

    private void refresh() {
        if (panel.isDisposed() || followed.isEmpty()) {
            return;
        }
        LiveRun run = followed.get();
        Trace trace = run.trace();
        List<Sample> samples = trace.samples();
        String files = RunSummary.files(run.request());
        if (samples.isEmpty()) {
            panel.banner().show(Tone.PLAIN, "Solving.", files);
        } else {
            Sample latest = samples.get(samples.size() - 1);
            describe(latest, files);
            if (!canvas.isBusy() && canvas.isVisible()) {
                canvas.show(Drawing.of(TraceCharts.of(trace)));
            }
        }
        panel.getDisplay().timerExec(REFRESH_MILLISECONDS, refresh);
    }

    private void describe(Sample sample, String files) {
        Map<String, Double> measures = sample.measures();
        if (SearchText.isSearch(measures)) {
            panel.banner()
                    .show(
                            Tone.PLAIN,
                            "Searching. " + SearchText.standing(sample.objective(), measures),
                            String.join(
                                    Banner.SEPARATOR,
                                    files,
                                    sample.algorithm(),
                                    SearchText.nodes(measures),
                                    Numbers.seconds(sample.seconds())));
        } else {
            panel.banner()
                    .show(
                            Tone.PLAIN,
                            "Solving. The objective is " + Numbers.general(sample.objective()) + " and the violation "
                                    + Numbers.brief(sample.violation()) + ".",
                            RunSummary.byline(files, sample.algorithm(), sample.iteration(), sample.seconds()));
        }
    }
}
