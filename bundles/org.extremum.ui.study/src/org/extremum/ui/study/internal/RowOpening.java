package org.extremum.ui.study.internal;

import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.extremum.ampl.Model;
import org.extremum.ampl.script.Script;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.report.study.StoredSolutions;
import org.extremum.report.study.StoredSweep;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.extremum.run.TraceRecorder;
import org.extremum.run.Trouble;
import org.extremum.run.history.LiveRun;
import org.extremum.run.history.Origin;
import org.extremum.run.history.RunHistory;
import org.extremum.study.Row;
import org.extremum.study.job.Repetition;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.UiThread;
import org.extremum.ui.launch.Launching;

/** Puts a multistart's solution or a sweep's case into the history as a run, on the model as it was studied. */
final class RowOpening extends Job {
    private static final String TITLE = "Open as a Run";

    private final Study study;
    private final long number;

    /** Gathers the iterations of the latest attempt. */
    private TraceRecorder recorder = new TraceRecorder();

    /** @param number the solution's or the case's, as its table has it */
    RowOpening(Study study, long number) {
        super("Opening a run of " + study.request().name());
        this.study = study;
        this.number = number;
    }

    @Override
    @NonNullByDefault({})
    public boolean belongsTo(Object family) {
        return Launching.JOB_FAMILY.equals(family);
    }

    @Override
    @NonNullByDefault({})
    protected IStatus run(IProgressMonitor monitor) {
        RunHistory history = Results.history();
        Request request = study.request();
        LiveRun live = history.start(request);
        try {
            Map<String, String> texts = study.folder().readTexts(request);
            Opened opened = study.folder().sweep().exists()
                    ? sweepCase(request, texts, monitor::isCanceled)
                    : solution(request, texts, monitor::isCanceled);
            if (!monitor.isCanceled()) {
                history.finish(live, opened.run(), opened.origin());
            }
        } catch (IOException unreadable) {
            refuse("The stored study cannot be read: " + Trouble.reason(unreadable) + ".");
        } catch (RuntimeException obstacle) {
            if (!monitor.isCanceled()) {
                refuse(Waiting.explain(obstacle));
            }
        } finally {
            history.abandon(live);
        }
        return Status.OK_STATUS;
    }

    /** The rows hold only some of a case's figures, so it is solved again from the same start and compared. */
    private Opened sweepCase(Request request, Map<String, String> texts, BooleanSupplier cancelled) throws IOException {
        StoredSweep sweep = study.folder().sweep();
        StoredSweep.Design design = sweep.design();
        long[] limits = Repetition.block(design.cases(), number);
        List<Row> block = sweep.rows(limits[0], limits[1]);
        if (number - limits[0] >= block.size()) {
            throw new IOException("its rows end before case " + number);
        }
        Row row = block.get((int) (number - limits[0]));
        Model model = request.read(texts);
        Result result =
                Repetition.sweepCase(model, block, row, design.warm(), () -> solver(request, cancelled), cancelled);
        if (!Repetition.agree(result, row)) {
            throw new IllegalArgumentException("Solved again, case " + number + " does not end as its row shows."
                    + " That can happen after a time limit, or with another release. Run the sweep again.");
        }
        Request varied = request.withParameters(row.parameters());
        return record(varied, read(varied, () -> Script.override(model, varied.parameters()), cancelled), result);
    }

    /** The stored result is the run's. Its start is solved again only for the course of the iterations. */
    private Opened solution(Request request, Map<String, String> texts, BooleanSupplier cancelled) throws IOException {
        StoredSolutions.Found found = study.folder().solutions().read(number);
        Input input = read(request, () -> request.read(texts), cancelled);
        if (found.start() >= 0 && input.instance().isPresent()) {
            Problem started =
                    Repetition.start(input.instance().get().problem(), found.ranges(), found.seed(), found.start());
            double[] again = solver(request, cancelled)
                    .solve(started)
                    .lastPoint()
                    .variables()
                    .values();
            double[] then = found.result().lastPoint().variables().values();
            if (again.length != then.length || IntStream.range(0, then.length).anyMatch(j -> again[j] != then[j])) {
                recorder = new TraceRecorder();
            }
        }
        return record(request, input, found.result());
    }

    private Solver solver(Request request, BooleanSupplier cancelled) {
        recorder = new TraceRecorder();
        return Solver.standard()
                .withAlgorithm(request.algorithm())
                .withOptions(request.options())
                .withCancellation(cancelled)
                .withListener(recorder);
    }

    private static Input read(Request request, Supplier<Model> model, BooleanSupplier cancelled) {
        return new Runner(Solver.standard()).withCancellation(cancelled).read(request, model);
    }

    private Opened record(Request request, Input input, Result result) {
        String output = input.instance().isPresent() ? input.instance().get().output(result) : "";
        Run run = new Run(request, Instant.now(), result, 0, output, input.remarks(), recorder.trace());
        return new Opened(run, Origin.of(input, run));
    }

    private static void refuse(String reason) {
        UiThread.later(() -> MessageDialog.openInformation(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), TITLE, reason));
    }

    private record Opened(Run run, Origin origin) {}
}
