package org.extremum.ui.results.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ISources;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.ui.common.widgets.RowsTable;

/** The workbench's Copy command, for the table that has the focus. */
@NonNullByDefault({})
public final class CopyHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getVariable(event, ISources.ACTIVE_FOCUS_CONTROL_NAME) instanceof Control focus
                && focus.getParent() instanceof RowsTable table) {
            table.copy();
        }
        return null;
    }
}
