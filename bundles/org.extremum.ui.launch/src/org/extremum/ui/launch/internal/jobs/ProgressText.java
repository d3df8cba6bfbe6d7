package org.extremum.ui.launch.internal.jobs;

import java.util.Map;
import org.eclipse.core.runtime.IProgressMonitor;
import org.extremum.core.Progress;
import org.extremum.core.ProgressListener;
import org.extremum.core.text.Numbers;
import org.extremum.ui.common.SearchText;

/** Tells a job's progress monitor where a solve stands, no more often than a person can read. */
final class ProgressText implements ProgressListener {
    private static final double INTERVAL_SECONDS = 0.25;

    private final IProgressMonitor monitor;
    private double due;

    ProgressText(IProgressMonitor monitor) {
        this.monitor = monitor;
    }

    @Override
    public void iterated(Progress progress) {
        if (progress.seconds() >= due) {
            due = progress.seconds() + INTERVAL_SECONDS;
            Map<String, Double> measures = progress.measures();
            monitor.subTask(
                    SearchText.isSearch(measures)
                            ? SearchText.nodes(measures) + ". " + SearchText.standing(progress.objective(), measures)
                            : progress.algorithm() + ", iteration " + Numbers.count(progress.iteration())
                                    + ": objective " + Numbers.general(progress.objective()) + ", violation "
                                    + Numbers.brief(progress.violation()));
        }
    }
}
