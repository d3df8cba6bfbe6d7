package org.extremum.ui.study.internal;

import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.extremum.report.study.StudyFolder;
import org.extremum.report.study.StudyReport;
import org.extremum.run.Request;
import org.extremum.study.job.Forecast;

/** Passes a study's progress to the progress bar and the Results view, and the user's Stop to the study. */
final class StudyMonitor {
    private static final int TICKS = 1000;
    private static final double LEAST_INTERVAL_SECONDS = 0.4;

    /** Interim reports may take this share of the time. */
    private static final double REPORTING_SHARE = 0.1;

    private final IProgressMonitor monitor;
    private final Study study;

    StudyMonitor(IProgressMonitor monitor, Study study) {
        this.monitor = monitor;
        this.study = study;
    }

    /** Where the study keeps whatever its report does not hold. */
    public StudyFolder folder() {
        return study.folder();
    }

    /** What is studied, with the study's own algorithm and options. */
    public Request request() {
        return study.request();
    }

    /** Any thread may ask. */
    public boolean isCancelled() {
        return monitor.isCanceled();
    }

    /**
     * Returns what to run after each unit of work.
     *
     * @param done what an earlier run finished
     * @param interim makes a report from a phrase on the progress
     */
    public Runnable count(long done, long total, String noun, Function<String, StudyReport> interim) {
        monitor.beginTask("", TICKS);
        return new Runnable() {
            private final Forecast forecast = new Forecast(done, total, noun);
            private final long begun = System.nanoTime();
            private long count = done;
            private int ticked;
            private double due;

            @Override
            public void run() {
                count++;
                double now = seconds();
                if (now >= due) {
                    String progress = forecast.describe(count, now);
                    int ticks = (int) (TICKS * count / total);
                    monitor.subTask(progress);
                    monitor.worked(ticks - ticked);
                    ticked = ticks;
                    study.update(interim.apply(progress), 100 * count / total + "%");
                    due = now + Math.max(LEAST_INTERVAL_SECONDS, (seconds() - now) / REPORTING_SHARE);
                }
            }

            private double seconds() {
                return (System.nanoTime() - begun) / 1e9;
            }
        };
    }
}
