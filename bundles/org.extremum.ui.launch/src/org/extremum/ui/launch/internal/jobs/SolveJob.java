package org.extremum.ui.launch.internal.jobs;

import java.util.Optional;
import org.eclipse.core.runtime.IProgressMonitor;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.run.Request;

/** Solves one model. */
public final class SolveJob extends RunJob {
    private final Request request;
    private final Optional<Result> start;

    /** @param start an earlier result to start from, instead of the model's own starting point */
    public SolveJob(Request request, Optional<Result> start) {
        super("Solving " + request.name());
        this.request = request;
        this.start = start;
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
}
