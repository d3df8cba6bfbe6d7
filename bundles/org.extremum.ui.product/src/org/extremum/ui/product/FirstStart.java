package org.extremum.ui.product;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Configurations;

/** Fills a new workspace with a solved example. */
public final class FirstStart {
    private static final String PLUGIN_ID = "org.extremum.ui.product";
    private static final String STARTED = "started";
    private static final Point ROOMY_WINDOW = new Point(1440, 960);

    private FirstStart() {}

    /**
     * Does nothing in a workspace that has projects, or that has been started before.
     *
     * @param showing false if the user has come with a file of their own, so that the examples are only copied
     */
    static void run(IWorkbenchWindow window, boolean showing) throws CoreException {
        IEclipsePreferences workspaceState = InstanceScope.INSTANCE.getNode(PLUGIN_ID);
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        boolean fresh = !workspaceState.getBoolean(STARTED, false) && root.getProjects().length == 0;
        workspaceState.putBoolean(STARTED, true);
        if (fresh && Examples.models().contains(Examples.FIRST)) {
            enlarge(window.getShell());
            if (showing) {
                showExample(window, root.getProject(Examples.PROJECT));
            } else {
                Examples.copyTo(root.getProject(Examples.PROJECT));
            }
        }
    }

    /** Copies the examples into the project, opens the first, and starts to solve it. */
    public static void showExample(IWorkbenchWindow window, IProject project) throws CoreException {
        Examples.copyTo(project);
        IFile model = project.getFile(Examples.FIRST);
        WorkspaceFiles.open(window, model);
        Optional<ILaunchConfiguration> configuration =
                Configurations.obtain(model.getLocation().toPath(), window.getShell());
        if (configuration.isPresent()) {
            Results.showPage("Contours");
            configuration.get().launch(ILaunchManager.RUN_MODE, null);
        }
    }

    /** The platform's own first size leaves too little room for a model and a chart together. */
    private static void enlarge(Shell shell) {
        Rectangle screen = shell.getMonitor().getClientArea();
        int width = Math.min(ROOMY_WINDOW.x, screen.width);
        int height = Math.min(ROOMY_WINDOW.y, screen.height);
        shell.setBounds(screen.x + (screen.width - width) / 2, screen.y + (screen.height - height) / 2, width, height);
    }
}
