package org.extremum.ui.launch.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.extremum.ui.launch.Configurations;

/** Opens the launch configuration of the model at hand. */
public final class ConfigureHandler extends ModelHandler {
    @Override
    void actOn(Path file, IWorkbenchWindow window) throws CoreException {
        Configurations.obtain(file, window.getShell())
                .ifPresent(configuration -> DebugUITools.openLaunchConfigurationDialog(
                        window.getShell(), configuration, IDebugUIConstants.ID_RUN_LAUNCH_GROUP, null));
    }
}
