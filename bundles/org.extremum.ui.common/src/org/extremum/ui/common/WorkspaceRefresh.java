package org.extremum.ui.common;

import java.nio.file.Path;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;

/** Tells the workspace of a file that was written past it. */
public final class WorkspaceRefresh {
    private WorkspaceRefresh() {}

    /** A file outside the workspace is ignored. */
    public static void of(Path path) {
        for (IFile file : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
            try {
                file.refreshLocal(IResource.DEPTH_ZERO, null);
            } catch (CoreException e) {
                ILog.of(WorkspaceRefresh.class).log(e.getStatus());
            }
        }
    }
}
