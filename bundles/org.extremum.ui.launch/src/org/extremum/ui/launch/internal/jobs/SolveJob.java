package org.extremum.ui.launch.internal.jobs;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.ScriptWriting;
import org.extremum.ui.common.WorkspaceRefresh;

/** Solves one model. */
public final class SolveJob extends RunJob {
    private final Request request;
    private final Optional<Result> start;
    private final boolean mayWrite;

    /**
     * @param start an earlier result to start from, instead of the model's own starting point
     * @param mayWrite whether what a script sends to files is saved
     */
    public SolveJob(Request request, Optional<Result> start, boolean mayWrite) {
        super("Solving " + request.name());
        this.request = request;
        this.start = start;
        this.mayWrite = mayWrite;
    }

    @Override
    void work(IProgressMonitor monitor) {
        // Nobody can tell how many iterations remain.
        monitor.beginTask("", IProgressMonitor.UNKNOWN);
        monitor.subTask("Reading the model");
        Solver solver = Solver.standard();
        solve(
                start.map(solver::withStart).orElse(solver),
                request,
                pipeline -> pipeline.read(request),
                run -> true,
                monitor);
    }

    @Override
    void afterRun(Run run, Input input, Consumer<String> log) {
        if (run.script().files().isEmpty()) {
            return;
        }
        if (!mayWrite) {
            log.accept("Output to files is in the report only. A launch configuration can allow Solve to save it.");
            return;
        }
        new ScriptWriting(run, input.files())
                .save(
                        file -> {
                            WorkspaceRefresh.of(file);
                            log.accept("Wrote " + file + ".");
                        },
                        log);
    }
}
