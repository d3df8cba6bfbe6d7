package org.extremum.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.nl.NlFile;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Values, gradient, Jacobian and Hessian. Two points take turns, because both contestants remember the last one. */
@State(Scope.Thread)
public class EvaluationBenchmark {
    @Param("model.nl")
    public String file;

    private final double[][] points = new double[2][];
    private final double[][] multipliers = new double[2][];
    private Problem problem;
    private double[] gradient;
    private double[] constraints;
    private double[] jacobian;
    private double[] hessian;
    private int turn;

    static Table compare(Run run, List<Path> models) throws IOException {
        Table table = new Table("model", "microseconds", "the library's", "ratio");
        List<Double> ratios = new ArrayList<>();
        for (int k = 0; k < models.size() && !run.isOutOfTime(); k++) {
            Path model = models.get(k);
            Optional<double[]> theirs = hasHessian(model) ? run.peer("evaluate", model, 1) : Optional.empty();
            if (theirs.isEmpty()) {
                table.add(model.getFileName(), Double.NaN, Double.NaN, Double.NaN);
                continue;
            }
            double ours = run.time(EvaluationBenchmark.class, "evaluate", Map.of("file", model.toString()));
            ratios.add(ours / theirs.get()[0]);
            table.add(model.getFileName(), 1e6 * ours, 1e6 * theirs.get()[0], ours / theirs.get()[0]);
        }
        Table.printGeometricMean("Time over the AMPL Solver Library's", ratios);
        return table;
    }

    private static boolean hasHessian(Path model) {
        try {
            return NlFile.read(model).model().problem().derivatives() == Derivatives.SECOND;
        } catch (ModelException e) {
            System.err.println(e.getMessage());
            return false;
        }
    }

    @Setup
    public void read() {
        problem = NlFile.read(Path.of(file)).model().problem();
        for (int k = 0; k < 2; k++) {
            points[k] = problem.start();
            for (int j = 0; j < points[k].length; j++) {
                points[k][j] = problem.variableBounds().clamp(j, points[k][j]) + 1e-3 * (k + 1);
            }
            multipliers[k] = new double[problem.constraintCount()];
            Arrays.fill(multipliers[k], k + 1);
        }
        gradient = new double[problem.variableCount()];
        constraints = new double[problem.constraintCount()];
        jacobian = new double[problem.jacobianPattern().size()];
        hessian = new double[problem.hessianPattern().orElseThrow().size()];
    }

    @Benchmark
    public double evaluate() {
        turn ^= 1;
        double[] x = points[turn];
        double objective = problem.objective(x);
        problem.gradient(x, gradient);
        problem.constraints(x, constraints);
        problem.jacobian(x, jacobian);
        problem.hessian(x, 1, multipliers[turn], hessian);
        return objective;
    }
}
