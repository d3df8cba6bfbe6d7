package org.extremum.ui.launch.internal;

import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.ui.launch.Setup;
import org.extremum.ui.launch.UnsavedEditors;
import org.extremum.ui.launch.internal.jobs.SolveJob;

/** Launches a configuration as a job in the workbench's own process. */
@NonNullByDefault({})
public final class SolveDelegate extends LaunchConfigurationDelegate {
    @Override
    protected boolean saveBeforeLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor)
            throws CoreException {
        return UnsavedEditors.save(Setup.read(configuration)).isPresent();
    }

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        Setup setup = Setup.read(configuration);
        new SolveJob(setup.request(), Optional.empty(), setup.allowsWriting()).schedule();
        // A launch without a process would never count as terminated.
        DebugPlugin.getDefault().getLaunchManager().removeLaunch(launch);
    }
}
