package org.extremum.ui.launch.internal.jobs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.core.runtime.IProgressMonitor;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.run.Contenders;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.extremum.run.Variant;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;

/** Reads a model once, solves it in several ways, and shows the runs side by side. */
public final class ComparisonJob extends RunJob {
    private final Request request;
    private final List<Variant> variants;

    public ComparisonJob(Request request, List<Variant> variants) {
        super("Comparing algorithms on " + request.name());
        this.request = request;
        this.variants = List.copyOf(variants);
    }

    @Override
    void work(IProgressMonitor monitor) {
        monitor.beginTask("", variants.size());
        monitor.subTask("Reading the model");
        Solver solver = Solver.standard();
        Input input = new Runner(solver).withCancellation(monitor::isCanceled).read(request);
        // A model that cannot be read fails alike for all.
        int count = input.failure().isPresent() ? 1 : variants.size();
        List<Entry> entries = new ArrayList<>();
        for (int i = 0; i < count && !monitor.isCanceled(); i++) {
            // An algorithm that refuses the model is left out, unless there would be nothing else to show.
            boolean lastChance = i == count - 1 && entries.isEmpty();
            Predicate<Run> worthKeeping = run -> lastChance || run.result().status() != Status.ERROR;
            solve(solver, Contenders.request(request, variants.get(i)), runner -> input, worthKeeping, monitor)
                    .ifPresent(entries::add);
            monitor.worked(1);
        }
        Results.show(entries);
    }
}
