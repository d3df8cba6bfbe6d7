package org.extremum.ui.launch.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.ui.launch.Launching;

/** Stops every solve under way. Each ends as a cancelled run with its best point. */
@NonNullByDefault({})
public final class StopHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Job.getJobManager().cancel(Launching.JOB_FAMILY);
        return null;
    }
}
