package org.extremum.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One run of a benchmark: how long it may take, and the two ways to time something. */
public final class Run {
    private static final long QUICK_SECONDS = 100;
    private static final long PEER_GRACE_SECONDS = 20;

    private final Path folder;
    private final boolean quick;
    private final long start = System.nanoTime();

    Run(Path folder, boolean quick) {
        this.folder = folder;
        this.quick = quick;
    }

    /** The files with a suffix at these paths, shuffled always alike, so that the first few are a fair sample. */
    static List<Path> models(List<String> paths, String suffix) throws IOException {
        List<Path> models = new ArrayList<>();
        for (String path : paths) {
            if (!Files.exists(Path.of(path))) {
                throw new IllegalArgumentException("There is no file or folder " + path + ".");
            }
            try (Stream<Path> files = Files.walk(Path.of(path))) {
                files.filter(file -> file.toString().endsWith(suffix)).sorted().forEach(models::add);
            }
        }
        if (models.isEmpty()) {
            throw new IllegalArgumentException("Name " + suffix + " files, or a folder that holds some.");
        }
        Collections.shuffle(models, new Random(1));
        return models;
    }

    Path folder() {
        return folder;
    }

    boolean isQuick() {
        return quick;
    }

    /** Whether a quick run should start nothing more. */
    boolean isOutOfTime() {
        return quick && System.nanoTime() - start > TimeUnit.SECONDS.toNanos(QUICK_SECONDS);
    }

    /** The mean seconds of a JMH method, warm and in a JVM of its own. */
    public double time(Class<?> benchmark, String method, Map<String, String> parameters) {
        TimeValue iteration = TimeValue.milliseconds(quick ? 500 : 1000);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(benchmark.getName() + "." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(quick ? 4 : 6)
                .warmupTime(iteration)
                .measurementIterations(quick ? 2 : 5)
                .measurementTime(iteration)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
        parameters.forEach(options::param);
        try {
            return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not time " + method + " with " + parameters + ".", e);
        }
    }

    /** What a peer prints, which runs in the work folder; empty if it fails or overruns by much. */
    Optional<String> output(List<String> command, int seconds) throws IOException {
        Path output = folder.resolve("peer.out");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile())
                .start();
        process.onExit()
                .completeOnTimeout(process, seconds + PEER_GRACE_SECONDS, TimeUnit.SECONDS)
                .join();
        if (process.isAlive() || process.exitValue() != 0) {
            process.destroyForcibly();
            return Optional.empty();
        }
        return Optional.of(Files.readString(output, StandardCharsets.ISO_8859_1));
    }

    /** The numbers on the last line that a peer's program prints, if it gets that far. */
    Optional<double[]> peer(String program, Path input, int seconds) throws IOException {
        List<String> command = List.of(
                folder.resolve(program).toString(), input.toAbsolutePath().toString(), "" + seconds);
        String text = output(command, seconds).orElse("").strip();
        String[] words = text.substring(text.lastIndexOf('\n') + 1).split(" ");
        try {
            return Optional.of(
                    Arrays.stream(words).mapToDouble(Double::parseDouble).toArray());
        } catch (NumberFormatException notFinite) {
            return Optional.empty();
        }
    }
}
