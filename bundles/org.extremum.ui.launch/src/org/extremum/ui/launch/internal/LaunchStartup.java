package org.extremum.ui.launch.internal;

import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/** Scopes the key for Solve. It opens nothing and reads nothing, since it runs in any Eclipse. */
public final class LaunchStartup implements IStartup {
    @Override
    public void earlyStartup() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> workbench
                .getService(IContextService.class)
                .activateContext(KeyScope.CONTEXT_ID, new KeyScope()));
    }
}
