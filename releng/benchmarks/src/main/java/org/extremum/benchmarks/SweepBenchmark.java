package org.extremum.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.extremum.ampl.Model;
import org.extremum.report.study.SweepDigest;
import org.extremum.study.Cases;
import org.extremum.study.Row;
import org.extremum.study.Sweep;

/** A sweep of a small model as the command line makes it, with its rows going to a file and into a report. */
final class SweepBenchmark {
    private static final int CASES = 10_000;
    private static final int WARM_UP_SECONDS = 10;
    private static final int TIMING_SECONDS = 15;
    private static final int HEAP_READINGS = 5;
    private static final double BYTES_PER_MEGABYTE = 1 << 20;

    private final Model model;
    private final Path file;

    private SweepBenchmark(Run run) {
        model = Model.read(run.folder().resolve("../../../examples/dispatch.mod"));
        file = run.folder().resolve("sweep-rows.csv");
    }

    static Table measure(Run run) throws IOException {
        return new SweepBenchmark(run).measure();
    }

    private Table measure() throws IOException {
        Table table = new Table("10,000 cases", "first", "second", "ratio");
        Sweep sweep = sweep(CASES);
        time(sweep, WARM_UP_SECONDS);
        double[] seconds = time(sweep, TIMING_SECONDS);
        add(table, "seconds, 1 : 2 threads", seconds[0], seconds[1]);
        add(table, "iterations, cold : warm", iterations(sweep.withWarmStarts(false)), iterations(sweep));
        add(table, "heap MB, 10 x : 1 x", liveMegabytes(sweep(10 * CASES)), liveMegabytes(sweep));
        return table;
    }

    private Sweep sweep(int cases) {
        return Sweep.of(model, Cases.range("demand", 200, 950, cases));
    }

    private static void add(Table table, String what, double first, double second) {
        table.add(what, first, second, first / second);
    }

    /** The median seconds with one thread and with two, which take turns. */
    private double[] time(Sweep sweep, int budgetSeconds) throws IOException {
        List<List<Double>> seconds = List.of(new ArrayList<>(), new ArrayList<>());
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(budgetSeconds);
        do {
            for (int threads = 1; threads <= 2; threads++) {
                long begun = System.nanoTime();
                write(sweep.withThreads(threads), row -> {});
                seconds.get(threads - 1).add((System.nanoTime() - begun) / 1e9);
            }
        } while (System.nanoTime() < deadline);
        return seconds.stream()
                .mapToDouble(times -> times.stream().sorted().toList().get(times.size() / 2))
                .toArray();
    }

    private double iterations(Sweep sweep) throws IOException {
        AtomicLong total = new AtomicLong();
        write(sweep, row -> total.addAndGet(row.iterations()));
        return total.get();
    }

    /** The most that survives a full collection, at several points up to the last row. */
    private double liveMegabytes(Sweep sweep) throws IOException {
        AtomicLong most = new AtomicLong();
        long interval = sweep.cases().size() / HEAP_READINGS;
        write(sweep, row -> {
            if ((row.index() + 1) % interval == 0) {
                System.gc();
                most.accumulateAndGet(liveBytes(), Math::max);
            }
        });
        return most.get() / BYTES_PER_MEGABYTE;
    }

    /** As the collector left it, since the workers have allocated more by now. */
    private static long liveBytes() {
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    private void write(Sweep sweep, Consumer<Row> rows) throws IOException {
        Files.deleteIfExists(file);
        sweep.write(file, new SweepDigest(sweep).andThen(rows));
    }
}
