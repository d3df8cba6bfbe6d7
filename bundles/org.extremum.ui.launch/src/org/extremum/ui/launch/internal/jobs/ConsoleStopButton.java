package org.extremum.ui.launch.internal.jobs;

import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsolePageParticipant;
import org.eclipse.ui.part.IPageBookViewPage;
import org.extremum.ui.common.UiThread;
import org.extremum.ui.launch.internal.LaunchIcons;

/** Gives a solve's console a button that stops that solve alone. */
@NonNullByDefault({})
public final class ConsoleStopButton implements IConsolePageParticipant {
    @Override
    public void init(IPageBookViewPage page, IConsole console) {
        Job job = ((SolveConsole) console).job();
        Action stop = new Action("Stop This Solve", LaunchIcons.STOP) {
            @Override
            public void run() {
                job.cancel();
            }
        };
        job.addJobChangeListener(IJobChangeListener.onDone(event -> UiThread.later(() -> stop.setEnabled(false))));
        stop.setEnabled(job.getState() != Job.NONE);
        page.getSite().getActionBars().getToolBarManager().appendToGroup(IConsoleConstants.LAUNCH_GROUP, stop);
    }

    @Override
    public <T> T getAdapter(Class<T> adapter) {
        return null;
    }

    @Override
    public void activated() {}

    @Override
    public void deactivated() {}

    @Override
    public void dispose() {}
}
