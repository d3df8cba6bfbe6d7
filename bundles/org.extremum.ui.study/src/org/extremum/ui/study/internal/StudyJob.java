package org.extremum.ui.study.internal;

import java.io.IOException;
import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.ampl.ModelException;
import org.extremum.report.Tone;
import org.extremum.report.study.StudyReport;
import org.extremum.run.Request;
import org.extremum.run.Trouble;
import org.extremum.study.CannotResumeException;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Launching;

/** Runs a study, which appears in the Results view at once. Whatever goes wrong becomes its verdict. */
final class StudyJob extends Job {
    private final Request request;
    private final String kind;
    private final StudyWork work;

    /** @param kind such as "sweep" */
    StudyJob(Request request, String kind, StudyWork work) {
        super("Running a " + kind + " study of " + request.name());
        this.request = request;
        this.kind = kind;
        this.work = work;
    }

    @Override
    @NonNullByDefault({})
    public boolean belongsTo(Object family) {
        return Launching.JOB_FAMILY.equals(family);
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        Study study = Study.begin(request, kind);
        Results.exhibit(study);
        StudyReport report = perform(new StudyMonitor(monitor, study));
        study.finish(report, monitor.isCanceled() ? "stopped" : report.tone() == Tone.BAD ? "failed" : "done");
        return Status.OK_STATUS;
    }

    private StudyReport perform(StudyMonitor watch) {
        try {
            return work.run(watch);
        } catch (CannotResumeException refusal) {
            return failure(refusal.getMessage() + " Name another file, or choose to discard its rows.");
        } catch (IOException unwritable) {
            return failure("What it found cannot be written: " + Trouble.reason(unwritable) + ".");
        } catch (ModelException | IllegalArgumentException mistake) {
            return failure(String.valueOf(mistake.getMessage()));
        } catch (CancellationException stopped) {
            return StudyReport.plain(
                    request.name(), "Cancelled. Stopped while the model was being read.", Tone.DOUBTFUL);
        } catch (RuntimeException | VirtualMachineError trouble) {
            return failure(Trouble.explain("running the study", trouble));
        }
    }

    private StudyReport failure(String reason) {
        return StudyReport.plain(request.name(), "Failed. " + reason, Tone.BAD);
    }
}
