package org.extremum.ui.common;

import java.nio.file.Path;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.run.history.RunHistory;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Offers the workspace's run history and the exhibits as services, and loads the history in the background. */
public final class HistoryActivator implements BundleActivator {
    @Override
    @NonNullByDefault({})
    public void start(BundleContext context) {
        Path folder = Platform.getStateLocation(context.getBundle())
                .toPath()
                .resolveSibling(Results.PLUGIN_ID)
                .resolve("history");
        ILog log = ILog.of(context.getBundle());
        RunHistory history = new RunHistory(folder, HistoryActivator::historySize, log::warn);
        history.addListener(RunsTester::reevaluate);
        context.registerService(RunHistory.class, history, null);
        Exhibits exhibits = new Exhibits();
        exhibits.addListener(RunsTester::reevaluate);
        context.registerService(Exhibits.class, exhibits, null);
        Job.createSystem("Loading the run history", (ICoreRunnable) monitor -> history.load())
                .schedule();
        Job.createSystem("Loading the studies", (ICoreRunnable) monitor -> exhibits.load())
                .schedule();
    }

    @Override
    @NonNullByDefault({})
    public void stop(BundleContext context) {
        // Each run was stored as it finished, and the framework withdraws the service.
    }

    private static int historySize() {
        return Platform.getPreferencesService()
                .getInt(Results.PLUGIN_ID, Results.HISTORY_SIZE, Results.DEFAULT_HISTORY_SIZE, null);
    }
}
