package org.extremum.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.core.Integrality;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Solver;

/**
 * Linear models with integers beside glpsol. Each time covers reading the model and solving it; glpsol's includes the
 * start of its process, and ours the warming of this one JVM.
 */
final class LinearBenchmark {
    private static final int SECONDS = 10;
    private static final double NEVER = Double.POSITIVE_INFINITY;

    private LinearBenchmark() {}

    static Table compare(Run run, List<Path> models) throws IOException {
        Table table = new Table("model", "seconds", "glpsol's");
        List<Double> ratios = new ArrayList<>();
        int[] solved = new int[3];
        for (int k = 0; k < models.size() && !run.isOutOfTime(); k++) {
            Path model = models.get(k);
            long start = System.nanoTime();
            Problem problem;
            try {
                problem = Model.read(model).problem();
            } catch (ModelException notWhole) {
                continue;
            }
            if (problem.part(Integrality.class).isPresent()) {
                boolean optimal = Solver.standard()
                        .with(Options.TIME_LIMIT, (double) SECONDS)
                        .solve(problem)
                        .isOptimal();
                double ours = optimal ? 1e-9 * (System.nanoTime() - start) : NEVER;
                double theirs = glpsol(run, model);
                table.add(model.getFileName(), ours, theirs);
                solved[0]++;
                solved[1] += ours < NEVER ? 1 : 0;
                solved[2] += theirs < NEVER ? 1 : 0;
                if (ours < NEVER && theirs < NEVER) {
                    ratios.add(ours / theirs);
                }
            }
        }
        System.out.println(
                "Of " + solved[0] + " models, Extremum solves " + solved[1] + " and glpsol " + solved[2] + ".");
        Table.printGeometricMean("Time over glpsol's", ratios);
        return table;
    }

    private static double glpsol(Run run, Path model) throws IOException {
        List<String> command = List.of(
                "glpsol",
                "--tmlim",
                "" + SECONDS,
                "--mipgap",
                "1e-4",
                "--math",
                model.toAbsolutePath().toString());
        long start = System.nanoTime();
        String said = run.output(command, SECONDS).orElse("");
        boolean optimal = said.contains("INTEGER OPTIMAL SOLUTION FOUND") || said.contains("MIP GAP TOLERANCE REACHED");
        return optimal ? 1e-9 * (System.nanoTime() - start) : NEVER;
    }
}
