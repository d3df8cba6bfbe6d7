package org.extremum.ui.study.internal;

import java.io.Writer;
import java.time.Instant;
import org.eclipse.swt.widgets.Composite;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.Tone;
import org.extremum.report.study.StudyReport;
import org.extremum.run.Request;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.Results;

/** A study as the Results view knows it: its latest report. */
final class Study implements Exhibit {
    private final Request request;
    private final String kind;
    private final Instant started = Instant.now();
    private volatile StudyFindings findings;
    private volatile String outcome = "solving…";
    private volatile boolean running = true;

    Study(Request request, String kind) {
        this.request = request;
        this.kind = kind;
        findings = StudyFindings.of(StudyReport.plain(request.name(), "Solving.", Tone.PLAIN));
    }

    StudyReport report() {
        return findings.report();
    }

    void update(StudyReport interim, String progress) {
        findings = StudyFindings.of(interim);
        outcome = progress;
        Results.exhibits().changed();
    }

    void finish(StudyFindings last, String summary) {
        findings = last;
        outcome = summary;
        running = false;
        Results.exhibits().changed();
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public String kind() {
        return kind;
    }

    @Override
    public Instant started() {
        return started;
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    @Override
    public String outcome() {
        return outcome;
    }

    @Override
    public Tone tone() {
        return report().tone();
    }

    @Override
    public Presentation present(Composite parent) {
        return new StudyPanel(parent, this);
    }

    @Override
    public AtomicFile.Content<Writer> export(Format format) {
        return findings.text().apply(format);
    }

    @Override
    public AtomicFile.Content<Page> sheets() {
        return findings.sheets().get();
    }
}
