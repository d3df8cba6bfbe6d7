package org.extremum.ui.results.internal;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import org.extremum.report.RunSummary;
import org.extremum.report.Tone;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.history.Entry;
import org.extremum.run.history.LiveRun;
import org.extremum.ui.common.Exhibit;

/** What the list of runs says about a finished run, an exhibit or a solve under way. */
record RunLine(
        String title,
        String change,
        String method,
        String outcome,
        Tone tone,
        Optional<Instant> started,
        boolean pinned) {
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("d MMM HH:mm:ss", Locale.ENGLISH);

    /** A run's name and time, which tell it from any other. */
    static String caption(Entry entry) {
        return entry.title() + ", " + MOMENT.format(entry.run().started().atZone(ZoneId.systemDefault()));
    }

    static RunLine of(Object listed) {
        if (listed instanceof Entry entry) {
            Run run = entry.run();
            Tone tone = Tone.of(run.result().status());
            return new RunLine(
                    entry.title(),
                    entry.changes().map(changes -> changes.summary(1)).orElse(""),
                    run.result().algorithm(),
                    new RunSummary(run).outcome(),
                    tone,
                    Optional.of(run.started()),
                    entry.pinned());
        }
        if (listed instanceof Exhibit exhibit) {
            return new RunLine(
                    exhibit.request().name(),
                    "",
                    exhibit.kind(),
                    exhibit.outcome(),
                    exhibit.tone(),
                    Optional.of(exhibit.started()),
                    false);
        }
        Request request = ((LiveRun) listed).request();
        return new RunLine(request.name(), "", request.algorithm(), "solving…", Tone.PLAIN, Optional.empty(), false);
    }
}
