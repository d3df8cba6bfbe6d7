package org.extremum.ui.product.internal.manual;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the manual, or brings its window forward. */
@NonNullByDefault({})
public final class ManualHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        ManualWindow window = ManualWindow.openOver(
                HandlerUtil.getActiveWorkbenchWindowChecked(event).getShell());
        String page = event.getParameter("page");
        if (page != null) {
            window.follow(page);
        }
        return null;
    }
}
