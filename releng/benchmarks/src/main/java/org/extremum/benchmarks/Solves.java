package org.extremum.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.nl.NlFile;
import org.extremum.core.Options;
import org.extremum.core.Result;
import org.extremum.core.Solver;

/**
 * Whole solves beside Ipopt, both with default options and without the time to read the file. Extremum solves all in
 * this one JVM, which starts cold. Each solver is taken at its word that it has solved a problem.
 */
final class Solves {
    private static final int SECONDS = 20;
    private static final int QUICK_SECONDS = 3;
    private static final double SAME_OBJECTIVE = 1e-4;

    /** The seconds are infinite if the problem was not solved. */
    private record Outcome(double objective, int iterations, double seconds) {
        static final Outcome UNSOLVED = new Outcome(Double.NaN, 0, Double.POSITIVE_INFINITY);
    }

    private Solves() {}

    static Table compare(Run run, List<Path> models) throws IOException {
        int limit = run.isQuick() ? QUICK_SECONDS : SECONDS;
        Solver solver = Solver.standard().with(Options.TIME_LIMIT, (double) limit);
        Table table = new Table("model", "iterations", "Ipopt's", "ms", "Ipopt's ms", "ratio");
        PerformanceProfile profile = new PerformanceProfile("Extremum", "Ipopt");
        List<Double> ratios = new ArrayList<>();
        for (int k = 0; k < models.size() && !run.isOutOfTime(); k++) {
            Path model = models.get(k);
            Outcome ours = solve(solver, model);
            Outcome theirs = run.peer("ipopt", model, limit)
                    .filter(words -> words[0] == 0 || words[0] == 1)
                    .map(words -> new Outcome(words[1], (int) words[2], words[3]))
                    .orElse(Outcome.UNSOLVED);
            double ratio = Double.NaN;
            if (Math.abs(ours.objective - theirs.objective) <= SAME_OBJECTIVE * Math.max(1, Math.abs(ours.objective))) {
                ratio = ours.seconds / theirs.seconds;
                ratios.add(ratio);
            }
            table.add(
                    model.getFileName(),
                    ours.iterations,
                    theirs.iterations,
                    1e3 * ours.seconds,
                    1e3 * theirs.seconds,
                    ratio);
            profile.add(ours.seconds, theirs.seconds);
        }
        Table.printGeometricMean("Time over Ipopt's, where both reach the same objective", ratios);
        Path plot = Files.writeString(run.folder().resolve("performance-profile.svg"), profile.toSvg());
        System.out.println("The performance profile is in " + plot);
        return table;
    }

    private static Outcome solve(Solver solver, Path model) {
        try {
            NlFile file = NlFile.read(model);
            long start = System.nanoTime();
            Result result = solver.solve(file.model().problem());
            double seconds = 1e-9 * (System.nanoTime() - start);
            return result.isOptimal()
                    ? new Outcome(result.objective(), result.effort().iterations(), seconds)
                    : Outcome.UNSOLVED;
        } catch (ModelException e) {
            System.err.println(e.getMessage());
            return Outcome.UNSOLVED;
        }
    }
}
