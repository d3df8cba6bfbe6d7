package org.extremum.run;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.extremum.ampl.Model;
import org.extremum.core.Solver;
import org.extremum.core.Status;

/**
 * Reads a model, solves it and records the run, for the command line and the workbench alike. Whatever goes wrong
 * becomes the run's status, so one model's failure never stops the next. Immutable.
 */
public final class Runner {
    private final Solver solver;
    private final BooleanSupplier cancelled;
    private final boolean tracing;
    private final boolean firstOnly;

    /** The solver brings listeners and any warm start. Each request brings the algorithm and the options. */
    public Runner(Solver solver) {
        this(solver, () -> false, true, false);
    }

    private Runner(Solver solver, BooleanSupplier cancelled, boolean tracing, boolean firstOnly) {
        this.solver = solver;
        this.cancelled = cancelled;
        this.tracing = tracing;
        this.firstOnly = firstOnly;
    }

    /** Lets the expansion of a model, its solves and its script be stopped. */
    public Runner withCancellation(BooleanSupplier isCancelled) {
        return new Runner(solver.withCancellation(isCancelled), isCancelled, tracing, firstOnly);
    }

    /** Whether runs keep a trace, as they do unless told otherwise. Only charts need one. */
    public Runner withTrace(boolean keep) {
        return new Runner(solver, cancelled, keep, firstOnly);
    }

    /** Ends a script where it would make a second solve, since studies concern the first. */
    public Runner withFirstSolveOnly() {
        return new Runner(solver, cancelled, tracing, true);
    }

    public boolean isCancelled() {
        return cancelled.getAsBoolean();
    }

    public Run run(Request request) {
        return solve(request, read(request));
    }

    public Input read(Request request) {
        return read(request, request::read);
    }

    /** @param reading gives the request's model, which may have been parsed before */
    public Input read(Request request, Supplier<Model> reading) {
        return new Input(request, reading, request.timeLimit(), cancelled);
    }

    public Run solve(Request request, Input input) {
        return new Execution(solver, request, input, cancelled, tracing, firstOnly).run();
    }

    /** Reads each model once and solves it with each variant, until done or cancelled. */
    public void compare(List<Request> requests, List<Variant> variants, Consumer<Input> inputs, Consumer<Run> runs) {
        for (Request request : requests) {
            double longest = variants.stream()
                    .mapToDouble(variant -> variant.applyTo(request).timeLimit())
                    .max()
                    .orElse(0);
            Input input = new Input(request, request::read, longest, cancelled);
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

    static double seconds(long fromNanos, long toNanos) {
        return (toNanos - fromNanos) / 1e9;
    }
}
