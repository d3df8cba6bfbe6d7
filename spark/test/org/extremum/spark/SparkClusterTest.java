package org.extremum.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.extremum.ampl.Model;
import org.extremum.study.Cases;
import org.extremum.study.Distribution;
import org.extremum.study.Sweep;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 9, unit = TimeUnit.MINUTES)
class SparkClusterTest {
    private static final Path MODEL = Path.of("../examples/dispatch.mod");
    private static final int DRAWS = Integer.getInteger("extremum.draws", 60_000);
    private static final int BYTES_BEFORE = 25_000;

    @TempDir
    Path folder;

    @Test
    void theRowsAreThoseOfOneMachineAlthoughAWorkerIsKilled() throws Exception {
        Path expected = folder.resolve("local.csv");
        Map<String, Distribution> uncertain =
                Map.of("demand", Distribution.normal(650, 120), "gas_price", Distribution.lognormal(1, 0.25));
        Sweep.of(Model.read(MODEL), Cases.sample(uncertain, DRAWS, 1)).write(expected, row -> {});
        // Spark takes over from a sweep that was killed in the middle of a row.
        Path rows = Files.write(folder.resolve("spark.csv"), Arrays.copyOf(Files.readAllBytes(expected), BYTES_BEFORE));
        try (LoopbackCluster cluster = new LoopbackCluster(folder)) {
            cluster.start("first", "second");
            Process driver = cluster.submit(
                    "driver",
                    List.of(
                            MODEL.toString(),
                            "--sample=demand=normal(650,120)",
                            "--sample=gas_price=lognormal(1,0.25)",
                            "--draws=" + DRAWS,
                            "--output=" + rows));
            cluster.await("driver", () -> haveBothFinishedATask(cluster.log("driver")));
            cluster.kill("second");

            // Some of the demands drawn are more than the stations can meet.
            assertEquals(1, driver.waitFor(), () -> cluster.log("driver"));
            // Which it says depends on whether the driver hears first from the master or from the socket.
            assertTrue(
                    Pattern.compile("Lost task|while it was being computed")
                            .matcher(cluster.log("driver"))
                            .find(),
                    "the worker had nothing to do when it was killed");
            assertFalse(cluster.log("driver").contains("Start Jetty"), "a web server was started");
        }
        assertEquals(-1, Files.mismatch(expected, rows));
    }

    private static boolean haveBothFinishedATask(String log) {
        return Pattern.compile("Finished task .*\\(executor (\\d+)\\)")
                        .matcher(log)
                        .results()
                        .map(found -> found.group(1))
                        .distinct()
                        .count()
                == 2;
    }
}
