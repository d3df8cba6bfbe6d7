package org.extremum.study.internal;

import java.util.function.BooleanSupplier;
import org.extremum.core.Solver;

/**
 * How a study's solves are made.
 *
 * @param solver with its algorithm and options
 * @param threads the most that solve at once
 * @param cancelled asked on any of them
 */
public record Execution(Solver solver, int threads, BooleanSupplier cancelled) {
    public Execution {
        if (threads < 1) {
            throw new IllegalArgumentException("A study needs at least one thread, not " + threads + ".");
        }
    }

    public static Execution standard() {
        return new Execution(Solver.standard(), Runtime.getRuntime().availableProcessors(), () -> false);
    }

    public Execution withSolver(Solver chosen) {
        chosen.validate();
        return new Execution(chosen, threads, cancelled);
    }

    public Execution withThreads(int count) {
        return new Execution(solver, count, cancelled);
    }

    public Execution withCancellation(BooleanSupplier also) {
        return new Execution(solver, threads, () -> cancelled.getAsBoolean() || also.getAsBoolean());
    }
}
