package org.extremum.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.extremum.linalg.internal.numeric.UpdateBenchmark;

/** Called by releng/benchmarks/run with its work folder, the benchmark's name, and the user's arguments. */
public final class Main {
    private Main() {}

    public static void main(String[] arguments) throws IOException {
        List<String> paths = new ArrayList<>(List.of(arguments).subList(2, arguments.length));
        Run run = new Run(Path.of(arguments[0]), paths.remove("--quick"));
        try {
            Table table =
                    switch (arguments[1]) {
                        case "solves" -> Solves.compare(run, Run.models(paths, ".nl"));
                        case "evaluation" -> EvaluationBenchmark.compare(run, Run.models(paths, ".nl"));
                        case "search" -> SearchBenchmark.compare(run, paths);
                        case "linear" -> LinearBenchmark.compare(run, Run.models(paths, ".mod"));
                        case "callbacks" -> CallbackBenchmark.compare(run);
                        case "noise" -> NoiseBenchmark.compare();
                        case "fits" -> FitBenchmark.compare(run);
                        case "factorization" -> FactorizationBenchmark.compare(run);
                        case "kernels" -> UpdateBenchmark.compare(run);
                        case "sweep" -> SweepBenchmark.measure(run);
                        case "scaling" -> Scaling.measure(run);
                        default -> throw new IllegalArgumentException("There is no benchmark " + arguments[1] + ".");
                    };
            table.save(run.folder().resolve(arguments[1] + ".csv"));
        } catch (IllegalArgumentException e) {
            System.err.println(e.getMessage());
            System.exit(2);
        }
    }
}
