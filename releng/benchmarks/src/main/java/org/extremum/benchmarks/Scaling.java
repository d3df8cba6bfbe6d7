package org.extremum.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import javax.management.JMException;
import javax.management.ObjectName;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Progress;
import org.extremum.core.ProgressListener;
import org.extremum.core.Result;
import org.extremum.core.Solver;

/** How time and memory grow with a model. Time per iteration is that of the whole solve, set-up and check included. */
final class Scaling {
    private static final int SMALLEST = 10_000;
    private static final int WARM_UP_SOLVES = 5;
    private static final double QUICK_TIME_LIMIT = 60;

    /** Collects the garbage once, in mid-solve, to see how much of the heap is in use. */
    private static final class HeapGauge implements ProgressListener {
        private static final int ITERATION = 2;

        double megabytes = Double.NaN;
        double secondsTaken;

        @Override
        public void iterated(Progress progress) {
            if (progress.iteration() == ITERATION && Double.isNaN(megabytes)) {
                long start = System.nanoTime();
                megabytes = liveMegabytes();
                secondsTaken = 1e-9 * (System.nanoTime() - start);
            }
        }
    }

    private Scaling() {}

    static Table measure(Run run) {
        Solver solver =
                run.isQuick() ? Solver.standard().with(Options.TIME_LIMIT, QUICK_TIME_LIMIT) : Solver.standard();
        Table table = new Table("model", "variables", "status", "iterations", "seconds", "ms/iteration", "live MB");
        for (ScalableModel model : ScalableModel.values()) {
            for (int k = 0; k < WARM_UP_SOLVES; k++) {
                solver.solve(model.problem(SMALLEST));
            }
            int largest = model == ScalableModel.ELLIPTIC_CONTROL && run.isQuick() ? 100_000 : 1_000_000;
            for (int size = SMALLEST; size <= largest && !run.isOutOfTime(); size *= 10) {
                measure(solver, model, size, table);
            }
        }
        return table;
    }

    private static void measure(Solver solver, ScalableModel model, int size, Table table) {
        double before = liveMegabytes();
        Problem problem = model.problem(size);
        HeapGauge gauge = new HeapGauge();
        Result result = solver.withListener(gauge).solve(problem);
        double seconds = result.effort().seconds() - gauge.secondsTaken;
        int iterations = result.effort().iterations();
        String name = model.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        table.add(
                name,
                problem.variableCount(),
                result.status(),
                iterations,
                seconds,
                1e3 * seconds / iterations,
                gauge.megabytes - before);
    }

    /** From the last line of the class histogram. The heap's own figure includes the collector's padding. */
    static double liveMegabytes() {
        try {
            String histogram = (String) ManagementFactory.getPlatformMBeanServer()
                    .invoke(
                            new ObjectName("com.sun.management:type=DiagnosticCommand"),
                            "gcClassHistogram",
                            new Object[] {new String[0]},
                            new String[] {String[].class.getName()});
            return 1e-6
                    * Long.parseLong(
                            histogram.substring(histogram.lastIndexOf(' ')).strip());
        } catch (JMException e) {
            throw new IllegalStateException("This JVM cannot count its live objects.", e);
        }
    }
}
