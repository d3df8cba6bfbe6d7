package org.extremum.ui.launch.internal.jobs;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.progress.IProgressConstants;
import org.extremum.core.Solver;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.extremum.run.history.Entry;
import org.extremum.run.history.LiveRun;
import org.extremum.run.history.Origin;
import org.extremum.run.history.RunHistory;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.launch.internal.LaunchIcons;

/** A job that solves and records its runs. Whatever goes wrong in a run is that run's status, not the job's. */
abstract class RunJob extends Job implements IWorkbenchListener {
    private final RunHistory history = Results.history();
    private final SolveConsole console;

    RunJob(String name) {
        super(name);
        console = new SolveConsole(this);
        setProperty(IProgressConstants.ICON_PROPERTY, LaunchIcons.SOLVE);
    }

    abstract void work(IProgressMonitor monitor);

    /** Called before a run enters the history. */
    void afterRun(Run run, Input input, Consumer<String> log) {}

    @Override
    @NonNullByDefault({})
    protected final IStatus run(IProgressMonitor monitor) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.addWorkbenchListener(this);
        console.open();
        Results.reveal();
        try {
            work(monitor);
            return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
        } finally {
            console.close();
            workbench.removeWorkbenchListener(this);
        }
    }

    /**
     * Makes one run in full view.
     *
     * @param reading gives the model, read by the runner that it is handed or earlier
     * @param worthKeeping whether the run enters the history
     */
    final Optional<Entry> solve(
            Solver solver,
            Request request,
            Function<Runner, Input> reading,
            Predicate<Run> worthKeeping,
            IProgressMonitor monitor) {
        LiveRun live = history.start(request);
        try {
            console.announce(request);
            Solver watched =
                    solver.withListener(live).withListener(console.log()).withListener(new ProgressText(monitor));
            Runner runner = new Runner(watched).withCancellation(monitor::isCanceled);
            Input input = reading.apply(runner);
            Run run = runner.solve(request, input);
            console.report(run);
            // A script may be about to save a table that it has read.
            Origin origin = Origin.of(input, run);
            afterRun(run, input, console::tell);
            return worthKeeping.test(run) ? Optional.of(history.finish(live, run, origin)) : Optional.empty();
        } finally {
            history.abandon(live);
        }
    }

    @Override
    @NonNullByDefault({})
    public final boolean belongsTo(Object family) {
        return Launching.JOB_FAMILY.equals(family);
    }

    @Override
    @NonNullByDefault({})
    public final boolean preShutdown(IWorkbench workbench, boolean forced) {
        return true;
    }

    @Override
    @NonNullByDefault({})
    public final void postShutdown(IWorkbench workbench) {
        cancel();
    }
}
