package org.extremum.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.Solver;
import org.hipparchus.exception.MathIllegalStateException;
import org.hipparchus.optim.InitialGuess;
import org.hipparchus.optim.MaxEval;
import org.hipparchus.optim.SimpleBounds;
import org.hipparchus.optim.nonlinear.scalar.GoalType;
import org.hipparchus.optim.nonlinear.scalar.ObjectiveFunction;
import org.hipparchus.optim.nonlinear.scalar.noderiv.BOBYQAOptimizer;

/** Counts the calls of noisy functions, and the true error that is left, over several seeds. Nothing is timed. */
final class NoiseBenchmark {
    private static final int SEEDS = 11;
    private static final double[] LEVELS = {0, 1e-10, 1e-8, 1e-6, 1e-4, 1e-3};
    private static final int MOST_CALLS = 100_000;

    /** A function whose minimum is zero. */
    private record Subject(String name, ToDoubleFunction<double[]> function, double[] start) {}

    private record Figures(int medianCalls, double worstError) {}

    private NoiseBenchmark() {}

    static Table compare() {
        Table table = new Table("problem", "noise", "calls", "BOBYQA's", "worst error", "BOBYQA's");
        List<Double> ratios = new ArrayList<>();
        for (Subject subject : List.of(
                new Subject("quadratic-5", NoiseBenchmark::quadratic, new double[5]),
                new Subject("valley-5", NoiseBenchmark::valley, new double[5]),
                new Subject("rosenbrock-2", NoiseBenchmark::rosenbrock, new double[] {-1.2, 1}),
                new Subject("quadratic-20", NoiseBenchmark::quadratic, new double[20]))) {
            for (double level : LEVELS) {
                Figures ours = measure(subject, level, NoiseBenchmark::extremum);
                Figures theirs = measure(subject, level, NoiseBenchmark::bobyqa);
                table.add(
                        subject.name(),
                        brief(level),
                        ours.medianCalls(),
                        theirs.medianCalls(),
                        brief(ours.worstError()),
                        brief(theirs.worstError()));
                ratios.add((double) ours.medianCalls() / theirs.medianCalls());
            }
        }
        Table.printGeometricMean("Calls over BOBYQA's", ratios);
        return table;
    }

    private static String brief(double value) {
        return String.format(Locale.ROOT, "%.0e", value);
    }

    private static Figures measure(
            Subject subject, double level, BiFunction<ToDoubleFunction<double[]>, double[], double[]> solver) {
        int[] calls = new int[SEEDS];
        double worst = 0;
        for (int k = 0; k < SEEDS; k++) {
            int seed = k;
            SplittableRandom random = new SplittableRandom(seed);
            double[] x = solver.apply(
                    point -> {
                        calls[seed]++;
                        return 101 + subject.function().applyAsDouble(point) + level * random.nextDouble(-1, 1);
                    },
                    subject.start());
            worst = Math.max(
                    worst, x.length == 0 ? Double.NaN : subject.function().applyAsDouble(x));
        }
        Arrays.sort(calls);
        return new Figures(calls[SEEDS / 2], worst);
    }

    /** Gives no point unless it is called optimal. */
    private static double[] extremum(ToDoubleFunction<double[]> function, double[] start) {
        var result = Solver.standard()
                .solve(ProblemBuilder.startingAt(start).minimize(function).build());
        return result.isOptimal() ? result.solution().variables().values() : new double[0];
    }

    /** With the 2n + 1 points that Powell recommends, and the default radii. */
    private static double[] bobyqa(ToDoubleFunction<double[]> function, double[] start) {
        try {
            return new BOBYQAOptimizer(2 * start.length + 1)
                    .optimize(
                            new MaxEval(MOST_CALLS),
                            new ObjectiveFunction(function::applyAsDouble),
                            GoalType.MINIMIZE,
                            new InitialGuess(start),
                            SimpleBounds.unbounded(start.length))
                    .getPoint();
        } catch (MathIllegalStateException gaveUp) {
            return new double[0];
        }
    }

    private static double quadratic(double[] x) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += (j + 1) * Math.pow(x[j] - j - 1, 2);
        }
        return sum;
    }

    /** A quadratic whose floor runs across the axes. */
    private static double valley(double[] x) {
        double sum = Math.pow(Arrays.stream(x).average().orElseThrow() - 3, 2);
        for (int j = 1; j < x.length; j++) {
            sum += Math.pow(10, j) * Math.pow(x[j] - x[j - 1] - 1, 2);
        }
        return sum;
    }

    private static double rosenbrock(double[] x) {
        return 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
    }
}
