package org.extremum.ui.results.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.RunView;

/** Removes the selected runs from the history. */
@NonNullByDefault({})
public final class RemoveHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        RunView.in(HandlerUtil.getActiveWorkbenchWindowChecked(event)).ifPresent(view -> {
            Results.history().remove(view.selection());
            Results.exhibits().remove(view.selectedExhibits());
        });
        return null;
    }
}
