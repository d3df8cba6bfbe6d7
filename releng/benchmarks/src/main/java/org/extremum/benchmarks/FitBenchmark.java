package org.extremum.benchmarks;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.extremum.core.Solver;
import org.extremum.study.Fit;
import org.extremum.study.Regression;
import org.hipparchus.linear.Array2DRowRealMatrix;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresBuilder;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LeastSquaresOptimizer.Optimum;
import org.hipparchus.optim.nonlinear.vector.leastsquares.LevenbergMarquardtOptimizer;
import org.hipparchus.optim.nonlinear.vector.leastsquares.MultivariateJacobianFunction;
import org.hipparchus.util.Pair;

/**
 * Long fits beside Hipparchus's Levenberg-Marquardt, which is given derivatives written by hand. Each time is the
 * median of several runs from arrays to standard errors, and ours includes reading the formula and the check.
 */
final class FitBenchmark {
    private static final double NOISE = 0.1;
    private static final int RUNS = 5;

    /** A curve, with its true parameters and a start that is some way off. */
    private enum Shape {
        DECAY("y = a * exp(-b * x) + c", new double[] {5, 0.4, 1}, new double[] {3, 1, 0}),
        PEAK("y = a * exp(-((x - b) / c)^2) + d + e * x", new double[] {3, 4, 0.8, 1, 0.1}, new double[] {
            2, 4.4, 1.2, 0.5, 0
        });

        final String formula;
        final double[] truth;
        final double[] start;

        Shape(String formula, double[] truth, double[] start) {
            this.formula = formula;
            this.truth = truth;
            this.start = start;
        }

        double value(double x, double[] p, double[] slopes) {
            if (this == DECAY) {
                slopes[0] = Math.exp(-p[1] * x);
                slopes[1] = -p[0] * x * slopes[0];
                slopes[2] = 1;
                return p[0] * slopes[0] + p[2];
            }
            double u = (x - p[1]) / p[2];
            slopes[0] = Math.exp(-u * u);
            slopes[1] = 2 * p[0] * slopes[0] * u / p[2];
            slopes[2] = slopes[1] * u;
            slopes[3] = 1;
            slopes[4] = x;
            return p[0] * slopes[0] + p[3] + p[4] * x;
        }
    }

    /** What a fit found of the second parameter, and what it cost. */
    private record Answer(double value, double error, long evaluations, long checks) {}

    private final Shape shape;
    private final double[] x;
    private final double[] y;

    private FitBenchmark(Shape shape, int rows) {
        this.shape = shape;
        SplittableRandom random = new SplittableRandom(1);
        x = random.doubles(rows, 0, 10).toArray();
        double[] unused = new double[shape.truth.length];
        y = Arrays.stream(x)
                .map(at -> shape.value(at, shape.truth, unused) + NOISE * random.nextGaussian())
                .toArray();
    }

    static Table compare(Run run) {
        Table table =
                new Table("fit", "rows", "seconds", "live MB", "evaluations", "of the check", "b", "standard error");
        for (Shape shape : Shape.values()) {
            for (int rows : run.isQuick() ? List.of(10_000, 100_000) : List.of(100_000, 1_000_000)) {
                FitBenchmark data = new FitBenchmark(shape, rows);
                data.measure(table, "Extremum", gauge -> data.ours(true, gauge));
                data.measure(table, "without starts", gauge -> data.ours(false, gauge));
                data.measure(table, "Hipparchus", data::peer);
            }
        }
        return table;
    }

    /** The first run measures the heap at every iteration, and so is not timed. */
    private void measure(Table table, String who, Function<Runnable, Answer> fit) {
        double before = Scaling.liveMegabytes();
        DoubleSummaryStatistics live = new DoubleSummaryStatistics();
        Answer answer = fit.apply(() -> live.accept(Scaling.liveMegabytes() - before));
        double[] seconds = new double[RUNS];
        for (int k = 0; k < RUNS; k++) {
            long begun = System.nanoTime();
            fit.apply(() -> {});
            seconds[k] = 1e-9 * (System.nanoTime() - begun);
        }
        Arrays.sort(seconds);
        table.add(
                shape.name().toLowerCase(Locale.ROOT) + ", " + who,
                x.length,
                seconds[RUNS / 2],
                live.getMax(),
                answer.evaluations(),
                answer.checks(),
                String.format(Locale.ROOT, "%.9f", answer.value()),
                answer.error());
    }

    private Answer ours(boolean started, Runnable gauge) {
        Regression regression = Regression.formula(shape.formula, Map.of("x", x, "y", y));
        for (int j = 0; started && j < shape.start.length; j++) {
            regression = regression.withStart(regression.parameters().get(j), shape.start[j]);
        }
        Fit fit = regression.fit(Solver.standard().withListener(progress -> gauge.run()));
        return new Answer(
                fit.result().value("b"),
                fit.estimate("b").standardError(),
                fit.result().effort().evaluations().objective(),
                fit.result().effort().evaluations().certificate());
    }

    private Answer peer(Runnable gauge) {
        MultivariateJacobianFunction model = point -> {
            double[] p = point.toArray();
            double[] values = new double[x.length];
            double[][] slopes = new double[x.length][p.length];
            Arrays.setAll(values, i -> shape.value(x[i], p, slopes[i]));
            gauge.run();
            return new Pair<>(new ArrayRealVector(values, false), new Array2DRowRealMatrix(slopes, false));
        };
        Optimum optimum = new LevenbergMarquardtOptimizer()
                .optimize(new LeastSquaresBuilder()
                        .model(model)
                        .target(y)
                        .start(shape.start)
                        .maxEvaluations(1000)
                        .maxIterations(1000)
                        .build());
        double deviation = optimum.getCost() / Math.sqrt(x.length - shape.start.length);
        return new Answer(
                optimum.getPoint().getEntry(1),
                deviation * optimum.getSigma(1e-14).getEntry(1),
                optimum.getEvaluations(),
                0);
    }
}
