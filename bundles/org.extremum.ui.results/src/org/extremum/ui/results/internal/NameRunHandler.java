package org.extremum.ui.results.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;

/** Asks what to call the selected run. */
@NonNullByDefault({})
public final class NameRunHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        for (Entry entry : Results.selection(window)) {
            InputDialog dialog = new InputDialog(
                    window.getShell(), "Rename Run", "&Name, or nothing for the model's:", entry.name(), null);
            if (dialog.open() == Window.OK) {
                String name = dialog.getValue();
                ICoreRunnable storing = monitor -> Results.history().amend(entry, run -> run.withName(name));
                Job.createSystem("Naming a run", storing).schedule();
            }
        }
        return null;
    }
}
