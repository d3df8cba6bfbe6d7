package org.extremum.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.extremum.ampl.Instance;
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

/**
 * Reads a model, solves it and records the run, for the command line and the workbench alike. Whatever goes wrong
 * becomes the run's status, so one model's failure never stops the next. Immutable.
 */
public final class Runner {
    private final Solver solver;
    private final BooleanSupplier cancelled;
    private final boolean tracing;

    /** The solver brings listeners and any warm start. Each request brings the algorithm and the options. */
    public Runner(Solver solver) {
        this(solver, () -> false, true);
    }

    private Runner(Solver solver, BooleanSupplier cancelled, boolean tracing) {
        this.solver = solver;
        this.cancelled = cancelled;
        this.tracing = tracing;
    }

    /** Lets both the expansion of a model and its solve be stopped. */
    public Runner withCancellation(BooleanSupplier isCancelled) {
        return new Runner(solver.withCancellation(isCancelled), isCancelled, tracing);
    }

    /** Whether runs keep a trace, as they do unless told otherwise. Only charts need one. */
    public Runner withTrace(boolean keep) {
        return new Runner(solver, cancelled, keep);
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    public Run run(Request request) {
        return solve(request, read(request));
    }

    public Input read(Request request) {
        return new Input(request, request.timeLimit(), cancelled);
    }

    public Run solve(Request request, Input input) {
        TraceRecorder recorder = new TraceRecorder();
        Result result;
        String output = "";
        if (input.failure().isPresent()) {
            result = withoutPoint(request, input.failure().get());
        } else {
            Instance instance = input.instance().get();
            result = solve(request, instance, input.expandSeconds(), recorder);
            output = output(instance, result);
        }
        return new Run(
                request, input.started(), result, input.readSeconds(), output, input.remarks(), recorder.trace());
    }

    /** Reads each model once and solves it with each variant, until done or cancelled. */
    public void compare(List<Request> requests, List<Variant> variants, Consumer<Input> inputs, Consumer<Run> runs) {
        for (Request request : requests) {
            double longest = variants.stream()
                    .mapToDouble(variant -> variant.applyTo(request).timeLimit())
                    .max()
                    .orElse(0);
            Input input = new Input(request, longest, cancelled);
            inputs.accept(input);
            for (Variant variant : variants) {
                Run run = solve(variant.applyTo(request), input);
                runs.accept(run);
                if (run.result().status() == Status.CANCELLED || isCancelled()) {
                    return;
                }
            }
        }
    }

    private Result solve(Request request, Instance instance, double expandSeconds, TraceRecorder recorder) {
        try {
            Solver configured = solver.withAlgorithm(request.algorithm()).withOptions(request.options());
            long begun = System.nanoTime();
            Problem problem = instance.problem();
            double preparation = expandSeconds + seconds(begun, System.nanoTime());
            return solveAfter(preparation, tracing ? configured.withListener(recorder) : configured, problem);
        } catch (OptionException refused) {
            return Result.error(request.algorithm(), String.valueOf(refused.getMessage()));
        } catch (RuntimeException | VirtualMachineError trouble) {
            String message = Trouble.explain("solving " + request.model(), trouble);
            return withoutPoint(request, new Diagnosis(Status.FAILED, message));
        }
    }

    private static String output(Instance instance, Result result) {
        try {
            return instance.output(result);
        } catch (RuntimeException | VirtualMachineError trouble) {
            return Trouble.explain("writing the model's output", trouble);
        }
    }

    /** Charges the seconds spent preparing the problem to its solve, and to its time limit. */
    private static Result solveAfter(double seconds, Solver solver, Problem problem) {
        double limit = solver.settings().get(Options.TIME_LIMIT);
        double left = Math.max(0, limit - seconds);
        Result result = (left < limit ? solver.with(Options.TIME_LIMIT, left) : solver).solve(problem);
        Diagnosis found = result.diagnosis();
        Effort effort = result.effort();
        // The user is told of the limit that they set, not of what was left of it.
        String message = found.message().replace(inWords(left), inWords(limit));
        return new Result(
                result.algorithm(),
                new Diagnosis(found.status(), message, found.variables(), found.constraints(), found.scope()),
                result.lastPoint(),
                new Effort(effort.iterations(), effort.evaluations(), effort.seconds() + seconds),
                result.notes());
    }

    private static String inWords(double timeLimit) {
        return "limit of " + Numbers.brief(timeLimit) + " s";
    }

    private static Result withoutPoint(Request request, Diagnosis diagnosis) {
        return new Result(request.algorithm(), diagnosis, Point.NONE, Effort.NONE, List.of());
    }

    static double seconds(long fromNanos, long toNanos) {
        return (toNanos - fromNanos) / 1e9;
    }
}
