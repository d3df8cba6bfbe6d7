package org.extremum.ui.editor.internal.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.editing.Vocabulary;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Trace;
import org.extremum.run.history.Entry;
import org.extremum.run.history.Origin;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SourceTest {
    private static final String MODEL = "set S; var x {S}; minimize f: x[ \"b\" ] + sum {s in S} x[s];";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static Optional<Readings> readings(Entry entry, String text, String place) {
        Path file = Path.of("m.mod");
        ModelAnalysis analysis = new Companions(List.of(), Map.of("m.mod", text)).analyse(file);
        return Readings.of(
                entry,
                file,
                text,
                analysis,
                Vocabulary.wordAt(text, text.indexOf(place)).orElseThrow());
    }

    private static Quantities counting(List<String> names) {
        double[] values = IntStream.range(0, names.size()).asDoubleStream().toArray();
        return new Quantities(names, Bounds.free(values.length), values, new double[values.length]);
    }

    private static Entry entry(Diagnosis diagnosis, List<String> variables, List<String> constraints) {
        Request request = new Request("m.mod", List.of(), "sqp", Options.DEFAULTS);
        Point point = new Point(PointKind.UNCHECKED, 0, 0, 0, counting(variables), counting(constraints));
        Result result = new Result("sqp", diagnosis, point, Effort.NONE, List.of());
        Run run = new Run(request, Instant.EPOCH, result, 0, "", List.of(), Trace.EMPTY);
        return new Entry(1, run, new Origin(Map.of(), Map.of("m.mod", MODEL)));
    }

    @Test
    void crossedBoundsWithoutAPointMarkNothing() {
        Diagnosis crossed = new Diagnosis(Status.INFEASIBLE, "", List.of(0), List.of());
        assertEquals(Map.of(), Conflicts.of(entry(crossed, List.of(), List.of())));
    }

    @Test
    void dataBelongsToTheModelThatReadsItBeforeItsNamesake() throws IOException {
        write("steel.mod", "param other;");
        Path beam = write("beam.mod", "param load;\n# data oak.dat;\ndata 'steel.dat';");
        Path steel = write("steel.dat", "param load := 1;");
        write("oak.dat", "param load := 2;");
        Companions companions = new Companions(List.of(), Map.of());
        assertEquals(List.of(), companions.analyse(steel).diagnostics());
        assertEquals(List.of(steel.toString()), companions.familyOf(beam).data());
    }

    @Test
    void anIncludedPartKnowsTheUnsavedDeclarationsOfItsModel() throws IOException {
        Path model = write("main.mod", "include part.mod;");
        Path part = write("part.mod", "minimize f: x^2;");
        assertEquals(
                1,
                new Companions(List.of(), Map.of()).analyse(part).diagnostics().size());
        Companions editing = new Companions(List.of(), Map.of(model.toString(), "var x; include part.mod;"));
        assertEquals(List.of(), editing.analyse(part).diagnostics());
    }

    @Test
    void aScriptTellsWhichModelItsDataIsFor() throws IOException {
        write("beam.mod", "param load;");
        write("other.mod", "param other;");
        write("try.run", "model beam.mod;\ndata oak.dat;");
        ModelAnalysis oak = new Companions(List.of(), Map.of()).analyse(write("oak.dat", "param load := 2;"));
        assertEquals("load", oak.declarationAt(7).orElseThrow().name());
    }

    @Test
    void constantSubscriptsSingleOutAMember() {
        Entry entry = entry(new Diagnosis(Status.OPTIMAL, ""), List.of("x['a']", "x['b']", "xx"), List.of());
        assertEquals(
                Optional.of(new Readings("Last solve: optimal", "        value  dual\nx['b']      1     0")),
                readings(entry, MODEL, "x[ "));
        assertEquals(
                3, readings(entry, MODEL, "x[s]").orElseThrow().table().lines().count());
        assertEquals(Optional.empty(), readings(entry, MODEL, "S;"));
        assertTrue(readings(entry, MODEL + " ", "x[s]").orElseThrow().caption().contains("changed"));
    }

    @Test
    void conflictsAreGatheredByDeclaration() {
        List<String> rows =
                IntStream.rangeClosed(1, 7).mapToObj(i -> "c[" + i + "]").toList();
        String many = "c[1], c[2], c[3], c[4] and 2 more";
        Diagnosis infeasible = new Diagnosis(Status.INFEASIBLE, "", List.of(0), List.of(0, 1, 2, 3, 4, 5));
        assertEquals(
                Map.of(
                        "c", "The last solve could not satisfy " + many + " together with the bounds of x.",
                        "x", "The last solve could not satisfy the bounds of x together with " + many + "."),
                Conflicts.of(entry(infeasible, List.of("x"), rows)));
        Diagnosis unbounded = new Diagnosis(Status.UNBOUNDED, "", List.of(0), List.of());
        assertEquals(Map.of(), Conflicts.of(entry(unbounded, List.of("x"), rows)));
    }
}
