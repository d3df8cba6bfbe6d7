package org.extremum.acceptance.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extremum.acceptance.cli.Invocation;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Scope;
import org.extremum.report.Format;
import org.extremum.run.JsonFields;
import org.extremum.run.Run;
import org.extremum.run.RunReader;
import org.extremum.run.history.Entry;
import org.extremum.run.history.RunHistory;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What each release stored opens whole. The launch configurations are among the workbench's tests. */
class ReleasedFilesTest {
    @TempDir
    Path folder;

    static List<Path> releases() throws IOException {
        return list(Path.of("released")).stream().filter(Files::isDirectory).toList();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyStoredRunLoadsWithAllThatItHolds(Path release) throws IOException {
        List<Path> files = list(release.resolve("history"));
        for (Path file : files) {
            Files.copy(file, folder.resolve(file.getFileName()));
        }

        List<Entry> entries = load(folder).entries();

        assertEquals(files.size(), entries.size());
        RunHistory again = load(folder.resolve("again"));
        for (Entry entry : entries) {
            JsonObject stored = parse(folder.resolve("run-" + entry.id() + ".json"));
            assertHolds(stored, entry);
            again.finish(again.start(entry.run().request()), entry.run(), entry.origin());
            assertHolds(stored, load(folder.resolve("again")).entries().get(0));
            Format.HTML.write(List.of(entry.run()), new StringWriter());
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void aResultIsReadAndEveryKeyIsStillWrittenAsItWas(Path release) throws IOException {
        JsonObject released = parse(release.resolve("result.json"));
        StringWriter text = new StringWriter();

        Format.JSON.write(List.of(RunReader.read(JsonFields.of(released))), text);

        JsonObject written = JsonParser.parseString(text.toString()).getAsJsonObject();
        assertEquals("local", written.get("scope").getAsString());
        written.keySet().retainAll(released.keySet());
        assertEquals(released, written);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void sweepsKeepTheirRowsAndAreCompleted(Path release) throws IOException {
        List<String> whole = Files.readAllLines(release.resolve("whole-sweep.csv"));
        for (String name : List.of("half-sweep.csv", "whole-sweep.csv")) {
            Path file = Files.copy(release.resolve(name), folder.resolve(name));

            Invocation sweep = Invocation.of(
                    "sweep", release.resolve("dispatch.mod"), "--vary", "demand=200..900:15", "--output", file);

            assertEquals(0, sweep.exitCode(), sweep.err());
            assertTrue(Files.readString(file).startsWith(Files.readString(release.resolve(name))));
            List<String> lines = Files.readAllLines(file);
            assertEquals(whole.size(), lines.size());
            for (int row = 1; row < whole.size(); row++) {
                assertEquals(1, objective(lines.get(row)) / objective(whole.get(row)), 1e-6);
            }
        }
    }

    private static void assertHolds(JsonObject stored, Entry entry) {
        Run run = entry.run();
        JsonObject result = stored.getAsJsonObject("result");
        Point point = run.result().lastPoint();
        assertEquals(Scope.LOCAL, run.result().scope());
        assertSameJson(stored.get("started"), run.started().toString());
        assertSameJson(stored.get("output"), run.output());
        assertSameJson(stored.get("readSeconds"), run.readSeconds());
        assertSameJson(stored.get("remarks"), run.remarks());
        assertSameJson(stored.get("trace"), run.trace().samples());
        assertSameJson(stored.get("texts"), entry.origin().texts());
        assertSameJson(stored.get("declarations"), entry.origin().declarations());
        assertSameJson(
                stored.get("request"),
                Map.of(
                        "model",
                        run.request().model(),
                        "data",
                        run.request().data().stream().map(Path::toString).toList(),
                        "algorithm",
                        run.request().algorithm(),
                        "options",
                        run.request().options().settings()));
        assertSameJson(result.get("status"), run.result().status().key());
        assertSameJson(result.get("message"), run.result().message());
        assertSameJson(result.get("notes"), run.result().notes());
        assertSameJson(result.get("blamedVariables"), run.result().diagnosis().variables());
        assertSameJson(result.get("blamedConstraints"), run.result().diagnosis().constraints());
        assertSameJson(
                result.getAsJsonObject("effort").get("iterations"),
                run.result().effort().iterations());
        assertEquals(result.has("point"), run.hasPoint());
        if (run.hasPoint()) {
            assertSameJson(
                    result.get("point"),
                    Map.of(
                            "kind",
                            point.kind().key(),
                            "objective",
                            point.objective(),
                            "violation",
                            point.violation(),
                            "stationarity",
                            point.stationarity(),
                            "variables",
                            columns(point.variables()),
                            "constraints",
                            columns(point.constraints())));
        }
    }

    private static Map<String, Object> columns(Quantities quantities) {
        List<Integer> all = IntStream.range(0, quantities.size()).boxed().toList();
        return Map.of(
                "names",
                all.stream().map(quantities::name).toList(),
                "values",
                quantities.values(),
                "duals",
                quantities.duals(),
                "lower",
                all.stream().map(quantities.bounds()::lower).toList(),
                "upper",
                all.stream().map(quantities.bounds()::upper).toList());
    }

    /** Read from text, the numbers that are not finite become strings, as they are in the files. */
    private static void assertSameJson(JsonElement expected, Object actual) {
        Gson gson = new GsonBuilder().serializeSpecialFloatingPointValues().create();
        assertEquals(expected, JsonParser.parseString(gson.toJson(actual)));
    }

    private static double objective(String line) {
        return Double.parseDouble(line.split(",")[3]);
    }

    private static RunHistory load(Path history) {
        RunHistory loaded = new RunHistory(history, () -> 100, Assertions::fail);
        loaded.load();
        return loaded;
    }

    private static JsonObject parse(Path file) throws IOException {
        return JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    }

    private static List<Path> list(Path parent) throws IOException {
        try (Stream<Path> files = Files.list(parent)) {
            return files.toList();
        }
    }
}
