package org.extremum.ui.product;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.service.datalocation.Location;

/** The platform's workbench, unless one has the workspace already and takes the files that were named. */
@NonNullByDefault({})
public final class WorkbenchApplication implements IApplication {
    private static final String PLATFORM_APPLICATION = "org.eclipse.ui.ide.workbench";

    /** Long enough for a workbench that is itself still starting. */
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    private volatile IApplication workbench;

    @Override
    public Object start(IApplicationContext context) throws Exception {
        if (handOver(FileArguments.among(Platform.getApplicationArgs()))) {
            return EXIT_OK;
        }
        workbench = (IApplication) Platform.getExtensionRegistry()
                .getExtension(Platform.PI_RUNTIME, Platform.PT_APPLICATIONS, PLATFORM_APPLICATION)
                .getConfigurationElements()[0]
                .getChildren("run")[0]
                .createExecutableExtension("class");
        return workbench.start(context);
    }

    @Override
    public void stop() {
        IApplication running = workbench;
        if (running != null) {
            running.stop();
        }
    }

    /** Whatever keeps this from working, the platform then says that the workspace is in use, or cannot be used. */
    private static boolean handOver(List<@NonNull Path> files) throws InterruptedException {
        Location workspace = Platform.getInstanceLocation();
        try {
            return !files.isEmpty()
                    && workspace != null
                    && workspace.isSet()
                    && workspace.isLocked()
                    && new Inbox(new File(workspace.getURL().getPath()).toPath()).deliver(files, PATIENCE);
        } catch (IOException unusable) {
            return false;
        }
    }
}
