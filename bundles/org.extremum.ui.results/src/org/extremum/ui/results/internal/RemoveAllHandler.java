package org.extremum.ui.results.internal;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.core.text.Numbers;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.Results;

/** Removes all but the pinned runs, after asking. */
public final class RemoveAllHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) {
        List<Entry> entries = Results.history().entries();
        List<Entry> all = entries.stream().filter(entry -> !entry.pinned()).toList();
        List<Exhibit> exhibits = Results.exhibits().list();
        String question = "Remove " + Numbers.count(all.size() + exhibits.size(), "run")
                + " from the history? This cannot be undone."
                + (all.size() < entries.size() ? " Pinned runs stay." : "");
        if (all.isEmpty() && exhibits.isEmpty()) {
            MessageDialog.openInformation(HandlerUtil.getActiveShell(event), "Remove All Runs", "Every run is pinned.");
        } else if (MessageDialog.openConfirm(HandlerUtil.getActiveShell(event), "Remove All Runs", question)) {
            Results.history().remove(all);
            Results.exhibits().remove(exhibits);
        }
        return null;
    }
}
