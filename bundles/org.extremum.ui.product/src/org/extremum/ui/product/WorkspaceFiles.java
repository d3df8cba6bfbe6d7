package org.extremum.ui.product;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.extremum.ui.editor.Editing;

/** Creates files in the workspace, and shows them. */
final class WorkspaceFiles {
    private WorkspaceFiles() {}

    /** Makes the folder and its project if need be. Never overwrites a file, even one that only the disk knows. */
    public static void createMissing(IContainer folder, Map<String, String> texts) throws CoreException {
        ICoreRunnable creation = monitor -> {
            prepare(folder);
            folder.refreshLocal(IResource.DEPTH_ONE, null);
            for (Map.Entry<String, String> text : texts.entrySet()) {
                IFile file = folder.getFile(IPath.forPosix(text.getKey()));
                if (!file.exists()) {
                    file.create(text.getValue().getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
                }
            }
        };
        folder.getWorkspace().run(creation, null);
    }

    /** Opens a model, and selects it in the Project Explorer. */
    public static void open(IWorkbenchWindow window, IFile model) throws PartInitException {
        BasicNewResourceWizard.selectAndReveal(model, window);
        IDE.openEditor(window.getActivePage(), model, Editing.EDITOR_ID);
    }

    private static void prepare(IContainer container) throws CoreException {
        if (container instanceof IProject project) {
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
        } else if (container instanceof IFolder folder && !folder.exists()) {
            prepare(folder.getParent());
            folder.refreshLocal(IResource.DEPTH_ZERO, null);
            if (!folder.exists()) {
                folder.create(false, true, null);
            }
        }
    }
}
