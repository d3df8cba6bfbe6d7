package org.extremum.run.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.extremum.core.Diagnosis;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.run.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The history, in memory and on the disk. */
class RunHistoryTest {
    private static final Path SAMPLE = Path.of("test/samples/format-1.json");

    private final List<String> troubles = new ArrayList<>();
    private int capacity = 50;

    @TempDir
    Path folder;

    @Test
    void aRunThatBlamesBoundsButHasNoPointIsNotDamaged() throws IOException {
        Run unread = Runs.unreadable();
        Diagnosis crossed = new Diagnosis(Status.INFEASIBLE, "The bounds of x cross.", List.of(0), List.of());
        add(open(), with(unread, crossed));
        Files.writeString(
                folder.resolve("run-1.json"),
                """
        {"format":1,"started":"2026-01-02T03:04:05Z","request":{"model":"m.mod","data":[],"algorithm":"auto",
        "options":{}},"result":{"algorithm":"auto","status":"infeasible","message":"The bounds of x cross.",
        "blamedVariables":[0],"blamedConstraints":[],"notes":[],"effort":{"iterations":0,"objective":0,
        "gradient":0,"hessian":0,"certificate":0,"seconds":0.0}},"readSeconds":0.0,"output":"","remarks":[],
        "trace":[],"declarations":{},"texts":{}}""");

        List<String> messages = open().entries().stream()
                .map(entry -> entry.run().result().message())
                .toList();

        assertEquals(List.of(crossed.message(), crossed.message()), messages);
        assertEquals(List.of(), troubles);
    }

    @Test
    void aRunThatDoesNotFitInMemoryIsLeftForALaterStart() throws Exception {
        Path large = Files.writeString(
                folder.resolve("run-1.json"),
                Files.readString(SAMPLE).replaceFirst("\\{", "{\"more\":[" + "1,".repeat(1_000_000) + "1],"));
        Files.write(folder.resolve("run-2.json"), sample());

        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx16m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Loader.class.getName(),
                        folder.toString())
                .redirectErrorStream(true)
                .start();
        String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

        assertTrue(
                printed.contains(large.getFileName() + " does not fit in memory") && printed.contains("Loaded 1"),
                printed);
        assertEquals(2, open().entries().size());
    }

    /** Loads a history in a process of its own. */
    static final class Loader {
        private Loader() {}

        public static void main(String[] arguments) {
            RunHistory history =
                    new RunHistory(Path.of(arguments[0]), () -> 2, (message, cause) -> System.out.println(message));
            history.load();
            System.out.println("Loaded " + history.entries().size());
        }
    }

    @Test
    void aProofSurvivesARestart() {
        Diagnosis proved = new Diagnosis(Status.INFEASIBLE, "No point.", List.of(1), List.of(0), Scope.GLOBAL);
        add(open(), with(Runs.infeasible(), proved));

        assertEquals(proved, open().entries().get(0).run().result().diagnosis());
    }

    private static Run with(Run run, Diagnosis diagnosis) {
        Result result = new Result(
                "auto", diagnosis, run.result().lastPoint(), run.result().effort(), List.of());
        return new Run(run.request(), run.started(), result, 0, "", List.of(), run.trace());
    }

    @Test
    void aRunSurvivesARestartWhole() {
        Entry stored = add(open(), Runs.infeasible());

        Entry loaded = open().entries().get(0);

        assertEquals(stored.id(), loaded.id());
        assertSameRun(Runs.infeasible(), loaded.run());
        assertEquals(Runs.ORIGIN, loaded.origin());
        assertEquals(List.of(), troubles);
    }

    @Test
    void aRunWithoutAPointSurvivesToo() {
        add(open(), Runs.unreadable());

        Run loaded = open().entries().get(0).run();

        assertSameRun(Runs.unreadable(), loaded);
        assertFalse(loaded.hasPoint());
    }

    /** The sample is as release 1.0 wrote it. Every later release must open it, so it is never to be edited. */
    @Test
    void opensFormatOne() throws IOException {
        Files.write(folder.resolve("run-1.json"), sample());

        Entry loaded = open().entries().get(0);

        assertSameRun(Runs.infeasible(), loaded.run());
        assertEquals(Runs.ORIGIN, loaded.origin());
    }

    @Test
    void ignoresKeysThatALaterReleaseAdds() throws IOException {
        Files.writeString(
                folder.resolve("run-1.json"), Files.readString(SAMPLE).replaceFirst("\\{", "{\"starred\":[true],"));

        assertSameRun(Runs.infeasible(), open().entries().get(0).run());
    }

    @Test
    void leavesALaterFormatUntouched() throws IOException {
        Path later = Files.writeString(folder.resolve("run-1.json"), "{\"format\":3}");

        assertEquals(List.of(), open().entries());

        assertEquals("{\"format\":3}", Files.readString(later));
        assertTrue(troubles.get(0).contains("later release"));
    }

    @Test
    void setsADamagedEntryAsideOnceAndKeepsTheOthers() throws IOException {
        Entry whole = add(open(), Runs.infeasible());
        Files.write(folder.resolve("run-1.json"), Arrays.copyOf(sample(), 300));
        Files.write(folder.resolve("run-2.json"), new byte[0]);

        assertEquals(List.of(whole), open().entries());
        assertEquals(List.of(whole), open().entries());

        assertEquals(2, troubles.size());
        assertEquals(300, Files.size(folder.resolve("run-1.json.damaged")));
    }

    @Test
    void anyDamageIsReadOrReportedButNeverThrown() throws IOException {
        Random random = new Random(1971);
        int files = 300;
        for (int id = 1; id <= files; id++) {
            byte[] bytes = sample();
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt(256);
            Files.write(folder.resolve("run-" + id + ".json"), bytes);
        }

        List<Entry> entries = open().entries();

        assertEquals(files, entries.size() + troubles.size());
        entries.forEach(entry -> assertFalse(
                entry.concerns(Path.of("other.mod")) || entry.run().verdict().isEmpty()));
    }

    @Test
    void forgetsTheOldestBeyondItsCapacity() {
        capacity = 2;
        RunHistory history = open();
        add(history, Runs.infeasible());
        Entry second = add(history, Runs.infeasible());
        Entry third = add(history, Runs.unreadable());

        assertEquals(List.of(third, second), history.entries());
        assertEquals(List.of(third, second), open().entries());
    }

    @Test
    void aRemovedRunStaysRemoved() {
        RunHistory history = open();
        history.remove(List.of(add(history, Runs.infeasible())));

        assertEquals(List.of(), history.entries());
        assertEquals(List.of(), open().entries());
    }

    @Test
    void keepsARunInMemoryWhenItCannotBeStored() throws IOException {
        folder = Files.createFile(folder.resolve("in the way"));
        RunHistory history = open();

        Entry entry = add(history, Runs.infeasible());

        assertEquals(List.of(entry), history.entries());
        assertTrue(troubles.get(0).contains("could not be stored"));
    }

    @Test
    void findsTheLatestRunOfAModelItsDataOrWhatItIncludes() {
        RunHistory history = open();
        add(history, Runs.infeasible());
        Entry latest = add(history, Runs.infeasible());

        for (String file : List.of("beam.mod", "./steel.dat", "parts.mod")) {
            assertEquals(Optional.of(latest), history.latest(Path.of(file)));
        }
        assertEquals(Optional.empty(), history.latest(Path.of("other.mod")));
    }

    @Test
    void listenersHearOfARunThoughOneOfThemThrows() {
        RunHistory history = open();
        List<String> heard = new ArrayList<>();
        history.addListener(() -> {
            throw new IllegalStateException();
        });
        history.addListener(() -> heard.add(
                history.running().size() + " running, " + history.entries().size() + " done"));

        add(history, Runs.infeasible());
        history.abandon(history.start(Runs.infeasible().request()));

        assertEquals(
                List.of("1 running, 0 done", "0 running, 1 done", "1 running, 1 done", "0 running, 1 done"), heard);
        assertEquals(4, troubles.size());
    }

    private RunHistory open() {
        RunHistory history = new RunHistory(folder, () -> capacity, (message, cause) -> troubles.add(message));
        history.load();
        return history;
    }

    private static Entry add(RunHistory history, Run run) {
        return history.finish(history.start(run.request()), run, Runs.ORIGIN);
    }

    private static byte[] sample() throws IOException {
        return Files.readAllBytes(SAMPLE);
    }

    private static void assertSameRun(Run expected, Run actual) {
        assertEquals(expected.request().toString(), actual.request().toString());
        assertEquals(
                List.of(expected.started(), expected.readSeconds(), expected.output(), expected.remarks()),
                List.of(actual.started(), actual.readSeconds(), actual.output(), actual.remarks()));
        assertEquals(expected.trace(), actual.trace());
        assertEquals(expected.trace().measureNames(), actual.trace().measureNames());
        assertEquals(expected.result().algorithm(), actual.result().algorithm());
        assertEquals(expected.result().diagnosis(), actual.result().diagnosis());
        assertEquals(expected.result().effort(), actual.result().effort());
        assertEquals(expected.result().notes(), actual.result().notes());
        Point point = expected.result().lastPoint();
        Point other = actual.result().lastPoint();
        assertEquals(
                List.of(point.kind(), point.objective(), point.violation(), point.stationarity()),
                List.of(other.kind(), other.objective(), other.violation(), other.stationarity()));
        assertSameQuantities(point.variables(), other.variables());
        assertSameQuantities(point.constraints(), other.constraints());
    }

    private static void assertSameQuantities(Quantities expected, Quantities actual) {
        assertArrayEquals(expected.values(), actual.values());
        assertArrayEquals(expected.duals(), actual.duals());
        for (int i = 0; i < expected.size(); i++) {
            assertEquals(expected.name(i), actual.name(i));
            assertEquals(expected.bounds().lower(i), actual.bounds().lower(i));
            assertEquals(expected.bounds().upper(i), actual.bounds().upper(i));
        }
    }
}
