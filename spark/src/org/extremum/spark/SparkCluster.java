package org.extremum.spark;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.extremum.cli.Main;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.study.Row;
import org.extremum.study.job.Cluster;
import org.extremum.study.job.SweepPlan;

/**
 * The sweep command, for spark-submit. Executors solve slices of the cases, and the driver takes their rows in order
 * and writes them as the command line does, so the machines need no shared file system.
 */
public final class SparkCluster implements Cluster {
    /** Large enough to hide the cost of a Spark job, and small enough for its rows to wait in the driver's memory. */
    private static final int MOST_BLOCKS_IN_SLICE = 40;

    private static final int SLICES_PER_CORE = 3;

    public static void main(String[] arguments) {
        int exitCode = Main.sweep(new SparkCluster(), arguments);
        if (exitCode != 0) {
            System.exit(exitCode);
        }
    }

    @Override
    public void run(SweepPlan plan, long from, Consumer<Row> rows, BooleanSupplier cancelled) {
        if (from == plan.cases().size()) {
            return;
        }
        SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "Extremum sweep");
        try (JavaSparkContext spark = new JavaSparkContext(settings)) {
            run(spark, plan, from, rows, cancelled);
        } catch (ExecutionException failure) {
            String cause = String.valueOf(failure.getCause().getMessage());
            throw new UsageException(
                    "Spark gave up: " + cause.lines().findFirst().orElse(cause));
        } catch (InterruptedException stop) {
            Thread.currentThread().interrupt();
        }
    }

    /** Each slice is a job of its own, so that no core waits for the slowest of a batch. */
    private static void run(
            JavaSparkContext spark, SweepPlan plan, long from, Consumer<Row> rows, BooleanSupplier cancelled)
            throws ExecutionException, InterruptedException {
        Broadcast<SharedSweep> sweep = spark.broadcast(new SharedSweep(plan));
        Deque<Future<List<Row>>> underWay = new ArrayDeque<>();
        long size = plan.cases().size();
        long next = from;
        while ((next < size || !underWay.isEmpty()) && !cancelled.getAsBoolean()) {
            // Executors come and go, so the cores are counted afresh.
            int slices = SLICES_PER_CORE * spark.defaultParallelism();
            while (next < size && underWay.size() < slices) {
                long end = endOfSlice(plan, next, slices);
                underWay.add(submit(spark, sweep, next, end));
                next = end;
            }
            underWay.remove().get().forEach(rows);
        }
    }

    /** Slices shrink towards the end, so that all cores finish together. */
    private static long endOfSlice(SweepPlan plan, long start, int slices) {
        long size = plan.cases().size();
        int block = plan.blockSize();
        long blocks = Math.max(1, Math.min(MOST_BLOCKS_IN_SLICE, (size - start) / block / slices));
        return Math.min(size, (start / block + blocks) * block);
    }

    private static Future<List<Row>> submit(JavaSparkContext spark, Broadcast<SharedSweep> sweep, long from, long to) {
        return spark.parallelize(List.of(from), 1)
                .flatMap(start -> sweep.value().rows(start, to).iterator())
                .collectAsync();
    }
}
