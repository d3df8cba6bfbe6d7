package org.extremum.ui.launch.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.core.Options;
import org.extremum.run.Contenders;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Variant;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Proofs;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.UnsavedEditors;
import org.extremum.ui.launch.internal.jobs.SolveJob;

/** Searches the whole model, starting from the selected run's result. */
@NonNullByDefault({})
public final class ProveHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        for (Entry entry : Results.selection(HandlerUtil.getActiveWorkbenchWindowChecked(event))) {
            Run run = entry.run();
            Request search = Contenders.request(run.request(), new Variant(Proofs.ALGORITHM, Options.DEFAULTS));
            if (UnsavedEditors.save(search)) {
                new SolveJob(search, Optional.of(run.result()), false).schedule();
            }
        }
        return null;
    }
}
