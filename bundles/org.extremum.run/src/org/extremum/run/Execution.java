package org.extremum.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.Instance;
import org.extremum.ampl.script.Script;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;

/** Carries out one request on a model that has been read: its one solve, or its script, under one time limit. */
final class Execution implements Script.Solving {
    private final Request request;
    private final Input input;
    private final BooleanSupplier cancelled;
    private final boolean tracing;
    private final boolean firstOnly;
    private final Deadline deadline;
    private final List<ScriptRecord.Solve> solves = new ArrayList<>();
    private Solver solver;
    private TraceRecorder recorder = new TraceRecorder();
    private Result last;

    Execution(
            Solver solver,
            Request request,
            Input input,
            BooleanSupplier cancelled,
            boolean tracing,
            boolean firstOnly) {
        this.solver = solver;
        this.request = request;
        this.input = input;
        this.cancelled = cancelled;
        this.tracing = tracing;
        this.firstOnly = firstOnly;
        this.deadline = new Deadline(request.timeLimit() - input.expandSeconds(), cancelled);
        this.last = Result.error(request.algorithm(), "Nothing was solved.");
    }

    Run run() {
        try {
            if (input.failure().isPresent()) {
                return record(withoutPoint(input.failure().get()), "", List.of(), ScriptRecord.NONE);
            }
            Instance instance = input.instance().get();
            if (instance instanceof Script script && script.hasCommands()) {
                return run(script, instance);
            }
            return record(timed(solve(instance.problem(), Map.of())), "", List.of(), ScriptRecord.NONE);
        } catch (RuntimeException | VirtualMachineError trouble) {
            Diagnosis failure = new Diagnosis(Status.FAILED, Trouble.explain("solving " + request.model(), trouble));
            return record(withoutPoint(failure), "", List.of(), new ScriptRecord(solves, List.of(), false));
        }
    }

    private Run run(Script script, Instance instance) {
        Script.Outcome outcome = script.run(this, deadline);
        List<Remark> remarks = Remark.of(outcome.diagnostics());
        Result result =
                switch (outcome.ending()) {
                    case COMPLETE -> solves.isEmpty() ? solve(instance.problem(), outcome.options()) : last;
                    case STOPPED -> firstOnly && !solves.isEmpty() ? last : stopped();
                    case FAILED -> withoutPoint(new Diagnosis(Status.ERROR, Input.summarise(remarks)));
                };
        boolean complete = outcome.ending() == Script.Ending.COMPLETE && !outcome.truncated();
        return record(timed(result), outcome.output(), remarks, new ScriptRecord(solves, outcome.files(), complete));
    }

    @Override
    public Result solve(Script.Task task) {
        if (!solves.isEmpty() && (firstOnly || last.status() == Status.CANCELLED || deadline.getAsBoolean())) {
            throw new CancellationException();
        }
        last = solve(task.problem(), task.options());
        solves.add(new ScriptRecord.Solve(
                task.place().file(),
                task.place().line(),
                task.name(),
                last.status(),
                last.lastPoint().objective(),
                last.algorithm(),
                last.effort().iterations(),
                last.effort().seconds()));
        // A start from an earlier run is for the first solve. The script gives the others theirs.
        solver = solver.withStart(Result.error("", ""));
        return last;
    }

    @Override
    public Result solveAside(Problem problem) {
        return solver.withAlgorithm("auto").withCancellation(deadline).solve(problem);
    }

    private Result solve(Problem problem, Map<String, String> scriptOptions) {
        recorder = new TraceRecorder();
        ScriptOptions options = new ScriptOptions(scriptOptions, request, solver);
        try {
            Solver configured = options.configure(tracing ? solver.withListener(recorder) : solver);
            double limit = configured.settings().get(Options.TIME_LIMIT);
            double left = Math.max(0, Math.min(limit, request.timeLimit() - seconds()));
            Result result = (left < limit ? configured.with(Options.TIME_LIMIT, left) : configured).solve(problem);

            // The user is told of the limit that they set, not of what was left of it.
            Diagnosis found = result.diagnosis();
            String message = found.message().replace(inWords(left), inWords(limit));
            Diagnosis told =
                    new Diagnosis(found.status(), message, found.variables(), found.constraints(), found.scope());
            return new Result(
                            result.algorithm(),
                            told,
                            result.lastPoint(),
                            result.effort(),
                            joined(options.notes(), result.notes()))
                    .withBound(result.bound());
        } catch (OptionException refused) {
            return Result.error(request.algorithm(), String.valueOf(refused.getMessage()));
        }
    }

    /** The last solve's point, under a status that says that the script did not reach its end. */
    private Result stopped() {
        String when = " after " + Numbers.count(solves.size(), "solve") + ", before the script's end."
                + (last.isOptimal() || solves.isEmpty() ? "" : " The last solve: " + last.message());
        Diagnosis diagnosis = cancelled.getAsBoolean() || last.status() == Status.CANCELLED
                ? new Diagnosis(Status.CANCELLED, "Stopped" + when)
                : new Diagnosis(Status.LIMIT, "The time " + inWords(request.timeLimit()) + " was reached" + when);
        // Only a search that was itself cut short has a gap to tell of.
        return new Result(last.algorithm(), diagnosis, last.lastPoint(), last.effort(), last.notes())
                .withBound(last.isOptimal() ? Double.NaN : last.bound());
    }

    /** Charges all the seconds since reading to the result, and says if earlier solves went badly. */
    private Result timed(Result result) {
        List<String> notes = new ArrayList<>();
        long doubtful = solves.stream()
                .limit(Math.max(0, solves.size() - 1))
                .filter(solve -> solve.status() != Status.OPTIMAL)
                .count();
        if (doubtful > 0) {
            notes.add("Of the script's earlier solves, " + Numbers.count(doubtful)
                    + " did not end optimal. What follows from them may be affected.");
        }
        Effort effort = new Effort(result.effort().iterations(), result.effort().evaluations(), seconds());
        return new Result(
                        result.algorithm(),
                        result.diagnosis(),
                        result.lastPoint(),
                        effort,
                        joined(result.notes(), notes))
                .withBound(result.bound());
    }

    private Run record(Result result, String output, List<Remark> more, ScriptRecord script) {
        List<Remark> remarks = joined(input.remarks(), more).stream().distinct().toList();
        return new Run(
                request, input.started(), result, input.readSeconds(), output, remarks, recorder.trace(), script);
    }

    private double seconds() {
        return input.expandSeconds() + deadline.elapsed();
    }

    private Result withoutPoint(Diagnosis diagnosis) {
        return new Result(request.algorithm(), diagnosis, Point.NONE, Effort.NONE, List.of());
    }

    private static String inWords(double timeLimit) {
        return "limit of " + Numbers.brief(timeLimit) + " s";
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
