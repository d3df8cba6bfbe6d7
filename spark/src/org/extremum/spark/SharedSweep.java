package org.extremum.spark;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.apache.spark.TaskContext;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.Model;
import org.extremum.core.Solver;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.extremum.study.job.SweepPlan;

/** A sweep on its way to the executors, each of which parses the model once. */
final class SharedSweep implements Serializable {
    private static final long serialVersionUID = 1L;

    private final SweepPlan plan;
    private transient @Nullable Sweep sweep;

    SharedSweep(SweepPlan plan) {
        this.plan = plan;
    }

    /** All the rows of a slice or none, so that Spark can repeat a task that was cut short. */
    List<Row> rows(long from, long to) {
        List<Row> rows = new ArrayList<>();
        sweep().withCancellation(TaskContext.get()::isInterrupted).run(from, to, rows::add);
        if (rows.size() < to - from) {
            throw new CancellationException("The task was stopped.");
        }
        return rows;
    }

    private synchronized Sweep sweep() {
        Sweep made = sweep;
        if (made == null) {
            // Spark runs a task on each core.
            made = plan.sweep(Model.of(plan.sources()), Solver.standard()).withThreads(1);
            sweep = made;
        }
        return made;
    }
}
