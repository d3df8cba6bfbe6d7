package org.extremum.ui.launch.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.run.Run;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Launching;
import org.extremum.ui.launch.UnsavedEditors;
import org.extremum.ui.launch.internal.jobs.SolveJob;

/** Repeats the selected run on the files as they now stand, from the model's start or from the run's result. */
@NonNullByDefault({})
public final class SolveAgainHandler extends AbstractHandler {
    private static final String FROM_RESULT = Launching.PLUGIN_ID + ".solveFromResult";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        boolean warm = FROM_RESULT.equals(event.getCommand().getId());
        for (Entry entry : Results.selection(HandlerUtil.getActiveWorkbenchWindowChecked(event))) {
            Run run = entry.run();
            if (UnsavedEditors.save(run.request())) {
                new SolveJob(run.request(), warm ? Optional.of(run.result()) : Optional.empty(), false).schedule();
            }
        }
        return null;
    }
}
