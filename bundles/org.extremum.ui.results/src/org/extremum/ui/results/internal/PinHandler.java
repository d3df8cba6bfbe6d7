package org.extremum.ui.results.internal;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;

/** Pins the selected runs, or unpins them if all are pinned. */
@NonNullByDefault({})
public final class PinHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        List<Entry> entries = Results.selection(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        boolean pin = !entries.stream().allMatch(Entry::pinned);
        ICoreRunnable storing =
                monitor -> entries.forEach(entry -> Results.history().amend(entry, run -> run.withPin(pin)));
        Job.createSystem("Pinning runs", storing).schedule();
        return null;
    }
}
