package org.extremum.run.history;

import org.extremum.core.Progress;
import org.extremum.core.ProgressListener;
import org.extremum.run.Request;
import org.extremum.run.Trace;
import org.extremum.run.TraceRecorder;

/** A solve under way. It listens to the solver, and any thread may watch it. */
public final class LiveRun implements ProgressListener {
    private final Request request;
    private final TraceRecorder recorder = new TraceRecorder();

    LiveRun(Request request) {
        this.request = request;
    }

    public Request request() {
        return request;
    }

    /** The iterations so far. */
    public Trace trace() {
        return recorder.trace();
    }

    @Override
    public void iterated(Progress progress) {
        recorder.iterated(progress);
    }
}
