package org.extremum.spark;

import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.apache.spark.deploy.SparkSubmit;
import org.apache.spark.launcher.JavaModuleOptions;

/** A Spark master and its workers, each a process on this machine that listens on the loopback address alone. */
final class LoopbackCluster implements AutoCloseable {
    private static final Path SPARK_HOME = Path.of("target/spark").toAbsolutePath();
    private static final Path LOGS = Path.of("target/spark-logs");
    private static final int POLL_MILLISECONDS = 50;

    private final Path folder;
    private final Map<String, Process> processes = new LinkedHashMap<>();
    private String masterPort = "";

    LoopbackCluster(Path folder) {
        this.folder = folder;
    }

    void start(String... workers) throws IOException, InterruptedException {
        Files.createDirectories(LOGS);
        start("master", List.of(Daemon.class.getName()));
        Pattern port = Pattern.compile(Daemon.PORT_PREFIX + "(\\d+)\\R");
        await("master", () -> port.matcher(log("master")).find());
        masterPort =
                port.matcher(log("master")).results().findFirst().orElseThrow().group(1);
        for (String worker : workers) {
            start(
                    worker,
                    List.of(
                            Daemon.class.getName(),
                            masterPort,
                            folder.resolve(worker).toString()));
        }
        for (String worker : workers) {
            await(worker, () -> log(worker).contains("Successfully registered with master"));
        }
    }

    /** Runs the class that the spark-submit script runs. */
    Process submit(String name, List<String> arguments) throws IOException {
        List<String> words = new ArrayList<>(List.of(SparkSubmit.class.getName()));
        words.addAll(List.of("--master", "spark://" + Daemon.LOOPBACK + ":" + masterPort));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.driver.host=" + Daemon.LOOPBACK,
                "spark.driver.bindAddress=" + Daemon.LOOPBACK,
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=300s",
                "spark.cores.max=2",
                "spark.executor.cores=1")) {
            words.addAll(List.of("--conf", setting));
        }
        words.addAll(List.of("--jars", "target/lib/*.jar", "target/extremum-spark.jar"));
        words.addAll(arguments);
        return start(name, words);
    }

    /** As when its machine loses power: a worker's executors die with it, and none says goodbye. */
    void kill(String name) {
        Process process = processes.get(name);
        List<ProcessHandle> children = process.descendants().toList();
        process.destroyForcibly();
        children.forEach(ProcessHandle::destroyForcibly);
        process.onExit().join();
    }

    /** Waits for a condition, for as long as a process lives. */
    void await(String name, BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            assertFalse(processes.get(name).waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS), () -> log(name));
        }
    }

    String log(String name) {
        try {
            return new String(Files.readAllBytes(LOGS.resolve(name)), StandardCharsets.UTF_8);
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    @Override
    public void close() {
        processes.keySet().forEach(this::kill);
    }

    private Process start(String name, List<String> words) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-cp"));
        command.add(SPARK_HOME.resolve("jars") + "/*" + File.pathSeparator + "target/test-classes");
        command.addAll(words);
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(LOGS.resolve(name).toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        SPARK_HOME.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        Daemon.LOOPBACK,
                        "SPARK_LOCAL_HOSTNAME",
                        Daemon.LOOPBACK,
                        "SPARK_LOCAL_DIRS",
                        folder.toString()));
        processes.put(name, builder.start());
        return processes.get(name);
    }
}
