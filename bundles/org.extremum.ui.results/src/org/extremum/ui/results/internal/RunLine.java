package org.extremum.ui.results.internal;

import java.time.Instant;
import java.util.Optional;
import org.extremum.report.RunSummary;
import org.extremum.report.Tone;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.history.Entry;
import org.extremum.run.history.LiveRun;
import org.extremum.ui.common.Exhibit;

/** What the list of runs says about a finished run, an exhibit or a solve under way. */
record RunLine(Request request, String method, String outcome, Tone tone, Optional<Instant> started) {
    static RunLine of(Object listed) {
        if (listed instanceof Entry entry) {
            Run run = entry.run();
            Tone tone = Tone.of(run.result().status());
            return new RunLine(
                    run.request(),
                    run.result().algorithm(),
                    new RunSummary(run).outcome(),
                    tone,
                    Optional.of(run.started()));
        }
        if (listed instanceof Exhibit exhibit) {
            return new RunLine(
                    exhibit.request(),
                    exhibit.kind(),
                    exhibit.outcome(),
                    exhibit.tone(),
                    Optional.of(exhibit.started()));
        }
        Request request = ((LiveRun) listed).request();
        return new RunLine(request, request.algorithm(), "solving…", Tone.PLAIN, Optional.empty());
    }
}
