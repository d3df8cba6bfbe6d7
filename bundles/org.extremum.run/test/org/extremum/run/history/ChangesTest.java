package org.extremum.run.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a run says of the one before it, and of its files now. */
class ChangesTest {
    private static final String MODEL =
            """
            set S; set T; param grip := 6.6; param load; param cost {S, T}; param size {S}; param tilt default -1;
            var x >= 0;
            minimize f: (x - grip)^2;
            subject to budget: x <= 2;
            """;
    private static final String DATA =
            """
            set T := 1 2;
            param load := 3;
            param cost: 1 2 :=
              a 10 20
              b 30 40;
            """;
    private static final String SHEET = "S,size\na,1.5\nb,2\n";

    @TempDir
    Path folder;

    private RunHistory history;
    private Request request;
    private Entry first;

    @BeforeEach
    void solveOnce() throws IOException {
        history = open(50);
        request = new Request(
                write("m.mod", MODEL).toString(),
                List.of(write("m.dat", DATA), write("s.csv", SHEET)),
                "auto",
                Options.DEFAULTS);
        first = solve(request);
        assertFalse(first.run().isUnreadable(), first.run().result().message());
    }

    @Test
    void theFirstRunHasNothingToSay() {
        assertEquals(Optional.empty(), first.changes());
    }

    @Test
    void namesWhatWasDoneToTheModel() throws IOException {
        assertEquals("grip 6.6 → 8", edit("m.mod", MODEL, "6.6", "8"));
        assertEquals("tilt -1 → 2", edit("m.mod", MODEL, "-1", "2"));
        assertEquals("budget: 2 → 2.5", edit("m.mod", MODEL, "<= 2", "<= 2.5"));
        assertEquals("budget: <= → =", edit("m.mod", MODEL, "<= 2", "= 2"));
        assertEquals("edited constraint budget", edit("m.mod", MODEL, "x <= 2", "x + load <= 2"));
        assertEquals("removed constraint budget", edit("m.mod", MODEL, "subject to", "# subject to"));
        assertEquals("added constraint floor", edit("m.mod", MODEL, "minimize", "floor: x >= 1; minimize"));
        assertEquals("edited the order of statements", edit("m.mod", MODEL, "set S; set T;", "set T; set S;"));
    }

    @Test
    void namesTheValueOfATableAndTheCellOfASheet() throws IOException {
        assertEquals("load 3 → 4", edit("m.dat", DATA, ":= 3", ":= 4"));
        assertEquals("cost['b',1] 30 → 35", edit("m.dat", DATA, "30", "35"));
        assertEquals("cost['b',2] 40 → none", edit("m.dat", DATA, "40", "."));
        assertEquals("added 3 in T", edit("m.dat", DATA, "T := 1 2", "T := 1 2 3"));
        assertEquals("size[b] 2 → 7", edit("s.csv", SHEET, "b,2", "b,7"));
        assertEquals("added row c of s.csv", edit("s.csv", SHEET, "b,2", "c,5\nb,2"));
        assertEquals("S in row 2 b → c", edit("s.csv", SHEET, "b,2", "c,2"));
    }

    @Test
    void followsTheCommandsOfAScript() throws IOException {
        String script = MODEL + "let tilt := 5; for {i in 1..2} { display i; } solve;";
        write("m.mod", script);
        first = solve(request);
        assertEquals("tilt 5 → 6", edit("m.mod", script, ":= 5", ":= 6"));
        assertEquals("edited the commands in m.mod", edit("m.mod", script, "1..2", "1..3"));
        String late = "subject to budget: x <= 2;";
        write("m.mod", script.replace(late, "") + late);
        assertEquals("edited the order of statements", since(Map.of()));
    }

    @Test
    void commentsAndLayoutAreNoChange() throws IOException {
        write(
                "m.mod",
                "/* New. */ "
                        + MODEL.replace("; ", " ; # why\r\n")
                                .replace("subject to", "s.t.")
                                .replace("6.6", "6.60"));
        write("m.dat", DATA.replace("1 2;", "1, 2;").replace(" a ", " 'a' ").replace('\n', ' '));
        write("s.csv", "S;size\r\n\"a\"; 1.50\r\n\r\nb;2");
        assertEquals("", since(Map.of()));
        assertTrue(solve(request).changes().orElseThrow().isEmpty());
    }

    @Test
    void noEditOfAWordGoesUnnoticedHoweverWrongItLeavesTheText() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            String name = List.of("m.mod", "m.dat", "s.csv").get(trial % 3);
            StringBuilder text = new StringBuilder(List.of(MODEL, DATA, SHEET).get(trial % 3));
            text.insert(random.nextInt(text.length()), "7" + "q{}'\"(;:".charAt(random.nextInt(8)));
            assertFalse(since(Map.of(folder.resolve(name), text.toString())).isEmpty(), text.toString());
        }
    }

    @Test
    void namesSettingsAndReplacedValues() {
        Request other = request.withAlgorithm("sqp", Options.DEFAULTS.with("tolerance", "1e-8"));
        assertEquals("auto → sqp, tolerance default → 1e-8", summary(solve(other)));
        Request replaced = other.withParameters(Map.of("grip", 8.0));
        assertEquals("grip 6.6 → 8", summary(solve(replaced)));
        assertEquals("size['a'] 1.5 → 3", summary(solve(replaced.withParameters(Map.of("size['a']", 3.0)))));
    }

    @Test
    void summarisesSeveralAndKeepsThemAll() throws IOException {
        write("m.mod", MODEL.replace("6.6", "8").replace("x <= 2", "x + load <= 2"));
        write("m.dat", DATA.replace("10 20", "11 21"));
        Changes changes = solve(request).changes().orElseThrow();
        assertEquals("grip 6.6 → 8 and 3 more", changes.summary(1));
        assertEquals(
                "constraint budget: subject to budget: x <= 2 → subject to budget: x + load <= 2",
                changes.details(4).get(1));
        history.remove(List.of(first));
        assertEquals(Optional.of(changes), open(50).entries().get(0).changes());
    }

    @Test
    void aRunThatCouldNotBeReadIsPassedOver() throws IOException {
        write("m.mod", MODEL.replace("x <= 2", "y <= 2"));
        assertEquals("budget: x → y", summary(solve(request)));
        write("m.mod", MODEL.replace("6.6", "8"));
        assertEquals("grip 6.6 → 8", summary(solve(request)));
    }

    @Test
    void aFileTooLongToKeepIsStillWatched() throws IOException {
        String padded = DATA + "#".repeat(300_000);
        write("m.dat", padded);
        first = solve(request);
        assertFalse(first.origin().isWhole());
        assertEquals("", summary(first));
        assertEquals("edited m.dat", edit("m.dat", padded, "30", "35"));
        assertEquals("grip 6.6 → 8", edit("m.mod", MODEL, "6.6", "8"));
    }

    @Test
    void seesUnsavedEditsAndMissingFiles() throws IOException {
        assertEquals("load 3 → 9", since(Map.of(folder.resolve("m.dat"), DATA.replace(":= 3", ":= 9"))));
        Files.delete(folder.resolve("s.csv"));
        assertEquals("removed s.csv", since(Map.of()));
    }

    @Test
    void aNameAndAPinAreStoredAndAPinnedRunIsNeverTrimmed() {
        history = open(1);
        history.amend(first, entry -> entry.withName(" Base ").withPin(true));
        solve(request);
        Entry last = solve(request);

        assertEquals(List.of(last, first), open(1).entries());
        assertEquals("Base", open(1).entries().get(1).title());
        assertTrue(open(1).entries().get(1).pinned());

        history.remove(List.of(first));
        history.amend(first, entry -> entry.withName("Gone"));
        assertEquals(List.of(last), open(1).entries());
    }

    /** The samples were stored before runs had names, pins or changes. */
    @Test
    void runsOfTheSecondFormatOpenWholeAndTellTheirChanges() throws IOException {
        history.remove(List.of(first));
        try (Stream<Path> samples = Files.list(Path.of("test/samples/format-2"))) {
            for (Path sample : samples.toList()) {
                Files.copy(sample, folder.resolve("history").resolve(sample.getFileName()));
            }
        }
        history = open(50);
        Entry later = history.entries().get(0);
        assertEquals("grip 6.6 → 8, tolerance default → 1e-8", summary(later));

        Path file = folder.resolve("history/run-" + later.id() + ".json");
        JsonElement stored = JsonParser.parseString(Files.readString(file));
        history.amend(later, entry -> entry.withName("Grippy"));
        assertHolds(stored, JsonParser.parseString(Files.readString(file)));
        assertEquals("Grippy", open(50).entries().get(0).name());
    }

    private static void assertHolds(JsonElement stored, JsonElement written) {
        if (stored.isJsonObject()) {
            stored.getAsJsonObject()
                    .asMap()
                    .forEach((key, value) ->
                            assertHolds(value, written.getAsJsonObject().get(key)));
        } else {
            assertEquals(stored, written);
        }
    }

    /** What is said of one edit, alike before and after it is solved. The edit is then taken back. */
    private String edit(String file, String text, String part, String replacement) throws IOException {
        write(file, text.replace(part, replacement));
        String live = since(Map.of());
        Entry entry = solve(request);
        history.remove(List.of(entry));
        write(file, text);
        assertEquals(live, summary(entry));
        return live;
    }

    private String since(Map<Path, String> unsaved) {
        return Changes.since(first, first.origin().now(request, unsaved))
                .orElseThrow()
                .summary(3);
    }

    private static String summary(Entry entry) {
        return entry.changes().orElseThrow().summary(3);
    }

    private Entry solve(Request asked) {
        Runner runner = new Runner(Solver.standard());
        Input input = runner.read(asked);
        Run run = runner.solve(asked, input);
        return history.finish(history.start(asked), run, Origin.of(input, run));
    }

    private RunHistory open(int capacity) {
        RunHistory opened = new RunHistory(folder.resolve("history"), () -> capacity, (message, cause) -> {
            throw new AssertionError(message, cause);
        });
        opened.load();
        return opened;
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
