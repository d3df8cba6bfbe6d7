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
public record Workforce(Solver solver, int threads, BooleanSupplier cancelled) {
    public Workforce {
        if (threads < 1) {
            throw new IllegalArgumentException("A study needs at least one thread, not " + threads + ".");
        }
    }

    public static Workforce standard() {
        return new Workforce(Solver.standard(), Runtime.getRuntime().availableProcessors(), () -> false);
    }

    public Workforce withSolver(Solver chosen) {
        chosen.validate();
        return new Workforce(chosen, threads, cancelled);
    }

    public Workforce withThreads(int count) {
        return new Workforce(solver, count, cancelled);
    }

    public Workforce withCancellation(BooleanSupplier also) {
        return new Workforce(solver, threads, () -> cancelled.getAsBoolean() || also.getAsBoolean());
    }
}
