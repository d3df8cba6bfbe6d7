package org.extremum.benchmarks;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.extremum.ampl.nl.NlFile;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Solver;

/**
 * The tree search beside SCIP and, on convex problems with integers, Bonmin. A problem counts for a solver that calls
 * its known optimum optimal within the limit. The peers use one core, so our processor time is given too.
 */
final class SearchBenchmark {
    private static final int SECONDS = 10;
    private static final double SAME_OBJECTIVE = 2e-4;

    /** SCIP reports hundredths of a second. */
    private static final double RESOLUTION = 0.01;

    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final Pattern OPTIMAL = Pattern.compile("status=optimal objective=(\\S+) .*seconds=(\\S+)");

    private final Run run;
    private final Path drivers;
    private final List<double[]> times = new ArrayList<>();

    private SearchBenchmark(Run run, Path drivers) {
        this.run = run;
        this.drivers = drivers;
    }

    /** @param paths the folder of the peers' drivers, and one with reference.tsv and the problems in nl */
    static Table compare(Run run, List<String> paths) throws IOException {
        if (paths.size() != 2 || !Files.exists(Path.of(paths.get(1), "reference.tsv"))) {
            throw new IllegalArgumentException("Name the drivers' folder, and one that has a reference.tsv.");
        }
        return new SearchBenchmark(run, Path.of(paths.get(0))).compare(Path.of(paths.get(1)));
    }

    private Table compare(Path folder) throws IOException {
        CSVFormat format = CSVFormat.TDF.builder().setHeader().get();
        List<CSVRecord> rows = new ArrayList<>(format.parse(Files.newBufferedReader(folder.resolve("reference.tsv")))
                .getRecords());
        Collections.shuffle(rows, new Random(1));
        Table table = new Table("model", "seconds", "processor", "SCIP", "Bonmin");
        PerformanceProfile profile = new PerformanceProfile("Extremum", "SCIP");
        String solution = run.folder().resolve("peer.sol").toString();
        for (int k = 0; k < rows.size() && !run.isOutOfTime(); k++) {
            CSVRecord row = rows.get(k);
            Path model = folder.toAbsolutePath().resolve("nl").resolve(row.get("name") + ".nl");
            double optimum = Double.parseDouble(row.get("optimum"));
            double[] ours = solve(model, optimum);
            String script = drivers.toAbsolutePath().resolve("scipnl.py").toString();
            String library = run.folder().resolve("scip/libscip.so.10.0").toString();
            double scip = peer(optimum, "python3", script, library, model.toString(), solution, "" + SECONDS);
            double bonmin = "yes".equals(row.get("convex")) && !"0".equals(row.get("integers"))
                    ? peer(optimum, run.folder().resolve("bonmin").toString(), model.toString(), solution, "" + SECONDS)
                    : Double.NaN;
            times.add(new double[] {ours[0], ours[1], scip, bonmin});
            table.add(row.get("name"), ours[0], ours[1], scip, bonmin);
            profile.add(ours[0], scip);
        }
        summarize("SCIP", 2);
        summarize("Bonmin", 3);
        Path plot = Files.writeString(run.folder().resolve("search-profile.svg"), profile.toSvg());
        System.out.println("The performance profile is in " + plot);
        return table;
    }

    private void summarize(String peer, int column) {
        List<double[]> tried =
                times.stream().filter(row -> !Double.isNaN(row[column])).toList();
        List<double[]> both = tried.stream()
                .filter(row -> row[0] < NEVER && row[column] < NEVER)
                .toList();
        if (!tried.isEmpty()) {
            System.out.println("Of " + tried.size() + " problems, Extremum proves "
                    + tried.stream().filter(row -> row[0] < NEVER).count() + " and " + peer + " "
                    + tried.stream().filter(row -> row[column] < NEVER).count() + ".");
            Table.printGeometricMean(
                    "Time over " + peer + "'s",
                    both.stream().map(row -> row[0] / row[column]).toList());
            Table.printGeometricMean(
                    "Processor time over it",
                    both.stream().map(row -> row[1] / row[column]).toList());
        }
    }

    /** Elapsed and processor seconds. */
    private static double[] solve(Path model, double optimum) {
        Problem problem = NlFile.read(model).model().problem();
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        long before = system.getProcessCpuTime();
        Result result = Solver.standard()
                .withAlgorithm("global")
                .with(Options.TIME_LIMIT, (double) SECONDS)
                .solve(problem);
        double processor = 1e-9 * (system.getProcessCpuTime() - before);
        return result.isOptimal() && result.scope() == Scope.GLOBAL && isAt(result.objective(), optimum)
                ? new double[] {Math.max(RESOLUTION, result.effort().seconds()), Math.max(RESOLUTION, processor)}
                : new double[] {NEVER, NEVER};
    }

    private double peer(double optimum, String... command) throws IOException {
        Matcher said = OPTIMAL.matcher(run.output(List.of(command), SECONDS).orElse(""));
        return said.find() && isAt(Double.parseDouble(said.group(1)), optimum)
                ? Math.max(RESOLUTION, Double.parseDouble(said.group(2)))
                : NEVER;
    }

    private static boolean isAt(double objective, double optimum) {
        return Math.abs(objective - optimum) <= SAME_OBJECTIVE * Math.max(1, Math.abs(optimum));
    }
}
