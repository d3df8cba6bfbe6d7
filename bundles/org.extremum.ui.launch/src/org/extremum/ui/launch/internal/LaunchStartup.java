package org.extremum.ui.launch.internal;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextService;

/** Scopes the key for Solve, and watches for moves. It opens and reads nothing, since it runs in any Eclipse. */
public final class LaunchStartup implements IStartup {
    @Override
    public void earlyStartup() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        workspace.addResourceChangeListener(new MoveWatch(workspace), IResourceChangeEvent.POST_CHANGE);
        IWorkbench workbench = PlatformUI.getWorkbench();
        workbench.getDisplay().asyncExec(() -> workbench
                .getService(IContextService.class)
                .activateContext(KeyScope.CONTEXT_ID, new KeyScope()));
    }
}
