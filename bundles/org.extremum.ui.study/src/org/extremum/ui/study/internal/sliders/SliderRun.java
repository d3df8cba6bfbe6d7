package org.extremum.ui.study.internal.sliders;

import java.io.Writer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchWindow;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.RunSummary;
import org.extremum.report.Tone;
import org.extremum.run.Request;
import org.extremum.run.history.Entry;
import org.extremum.run.history.Relocation;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.RunView;
import org.extremum.ui.common.UiThread;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.Panel;
import org.extremum.ui.launch.Launching;

/** The one run that follows the sliders. It is listed among the others, but neither stored nor counted. */
final class SliderRun implements Exhibit {
    /** A solve or a plot that takes longer gives way to the next. */
    private static final long PATIENCE_NANOSECONDS = TimeUnit.MILLISECONDS.toNanos(250);

    /** Most solves end sooner than this, and saying that they are under way would only be a flicker. */
    private static final int QUIET_MILLISECONDS = 300;

    private static final int POLL_MILLISECONDS = 5;

    /** Once there is a run, the view exports that. */
    private static final String UNSOLVED = "The first solve has not ended yet.";

    private final Request request;
    private final IWorkbenchWindow window;
    private final Control owner;
    private final Follower listener;
    private final Playground playground;
    private final Pursuit<Playground.Position, Playground.Outcome> pursuit;
    private final Job job = new Solving();
    private final Runnable timer = this::announceIfBusy;
    private final Runnable showing = this::showWhenDrawn;
    private final AtomicBoolean cold = new AtomicBoolean();
    private volatile Optional<Entry> entry = Optional.empty();
    private volatile Instant started = Instant.now();
    private volatile boolean running;
    private Optional<Playground.Outcome> unshown = Optional.empty();
    private long shownAt = System.nanoTime() - PATIENCE_NANOSECONDS;
    private boolean closed;

    /** Hears of the run on the display's thread. */
    interface Follower {
        /** A solve is taking a while. */
        void slow();

        void solved(Playground.Outcome outcome);

        /** The files have been renamed or moved. */
        void relocated(Request present);
    }

    SliderRun(Request request, IWorkbenchWindow window, Control owner, Follower listener) {
        this.request = request;
        this.window = window;
        this.owner = owner;
        this.listener = listener;
        playground = new Playground(request);
        pursuit = new Pursuit<>(playground::solve, System::nanoTime, PATIENCE_NANOSECONDS);
    }

    /** @param warm whether to start from the last solution */
    void moveTo(Playground.Position position, boolean warm) {
        cold.compareAndSet(false, !warm);
        if (!pursuit.isBusy()) {
            owner.getDisplay().timerExec(QUIET_MILLISECONDS, timer);
        }
        pursuit.request(position);
        job.schedule();
    }

    /** Stops solving and leaves the list. */
    void close() {
        closed = true;
        running = false;
        job.cancel();
        Results.exhibits().remove(List.of(this));
    }

    private void accept(Playground.Outcome outcome) {
        unshown = Optional.of(outcome);
        showWhenDrawn();
    }

    /** A new run makes the view drop the plots that it is still drawing, so it is given a while to finish them. */
    private void showWhenDrawn() {
        if (closed || unshown.isEmpty()) {
            return;
        }
        Display display = owner.getDisplay();
        if (!Background.areAllIdle(display) && System.nanoTime() - shownAt < PATIENCE_NANOSECONDS) {
            display.timerExec(POLL_MILLISECONDS, showing);
            return;
        }
        Playground.Outcome outcome = unshown.get();
        unshown = Optional.empty();
        shownAt = System.nanoTime();
        entry = Optional.of(outcome.entry());
        running = false;
        listener.solved(outcome);
        publish();
        // A later position may be waiting.
        display.timerExec(QUIET_MILLISECONDS, timer);
    }

    private void announceIfBusy() {
        if (!closed && !running && pursuit.isBusy()) {
            running = true;
            listener.slow();
            publish();
        }
    }

    private void publish() {
        started = Instant.now();
        IWorkbenchPage page = window.getActivePage();
        boolean inFront = RunView.in(window)
                .filter(view -> view.selectedExhibits().contains(this) && page.isPartVisible((IWorkbenchPart) view))
                .isPresent();
        if (inFront) {
            Results.exhibits().changed();
        } else {
            Results.exhibit(this);
        }
    }

    @Override
    public Optional<Entry> run() {
        return entry;
    }

    @Override
    public void follow(Relocation relocation) {
        Request present = relocation.of(request);
        if (!present.equals(request)) {
            UiThread.later(owner, () -> listener.relocated(present));
        }
    }

    @Override
    public Request request() {
        return request;
    }

    @Override
    public String kind() {
        return "sliders";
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
        return running
                ? "solving…"
                : entry.map(shown -> new RunSummary(shown.run()).outcome()).orElse("");
    }

    @Override
    public Tone tone() {
        return running
                ? Tone.PLAIN
                : entry.map(shown -> Tone.of(shown.run().result().status())).orElse(Tone.PLAIN);
    }

    /** Seen only until the first solve has ended. */
    @Override
    public Presentation present(Composite parent) {
        Panel panel = new Panel(parent);
        panel.banner().show(Tone.PLAIN, "Solving.", request.name());
        return new Presentation() {
            @Override
            public Control control() {
                return panel;
            }

            @Override
            public void refresh() {
                // The view shows the run itself once there is one.
            }

            @Override
            public Optional<Drawing> drawing() {
                return Optional.empty();
            }
        };
    }

    @Override
    public AtomicFile.Content<Writer> export(Format format) {
        throw new UnsupportedOperationException(UNSOLVED);
    }

    @Override
    public AtomicFile.Content<Page> sheets() {
        throw new UnsupportedOperationException(UNSOLVED);
    }

    /** Stop cancels it like any other solve. */
    private final class Solving extends Job {
        Solving() {
            super("Following the sliders");
            setSystem(true);
            setPriority(INTERACTIVE);
        }

        @Override
        @NonNullByDefault({})
        public boolean belongsTo(Object family) {
            return Launching.JOB_FAMILY.equals(family);
        }

        @Override
        @NonNullByDefault({})
        protected IStatus run(IProgressMonitor monitor) {
            if (cold.getAndSet(false)) {
                playground.forgetStart();
            }
            // A job that is stopped does not run again, so a position that is waiting has to be answered now.
            do {
                pursuit.answer(monitor::isCanceled).ifPresent(found -> UiThread.later(owner, () -> accept(found)));
            } while (monitor.isCanceled() && pursuit.isBusy());
            return Status.OK_STATUS;
        }
    }
}
