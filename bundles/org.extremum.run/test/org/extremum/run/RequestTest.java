package org.extremum.run;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.extremum.ampl.Family;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Solver;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RequestTest {
    private static final String MODEL =
            "param a := 1; param p{1..2} default 10; param twice := 2 * a; var x; minimize f: x + twice + p[2];";

    private Request plain;

    @BeforeEach
    void write(@TempDir Path folder) throws IOException {
        plain = new Request(
                Files.writeString(folder.resolve("m.mod"), MODEL).toString(), List.of(), "auto", Options.DEFAULTS);
    }

    @Test
    void overridesReplaceTheFilesValuesAndWhatIsComputedFollows() {
        Request request = plain.withParameters(Map.of("a", 3.0)).withParameters(Map.of("p[2]", 100.0));
        Input input = new Runner(Solver.standard()).read(request);
        assertEquals(106, atZero(input.problem().orElseThrow()));
        assertEquals(
                107,
                atZero(request.read(Map.of(plain.model(), MODEL.replace("x +", "x + 1 +")))
                        .problem()));
        assertEquals(
                request.parameters(),
                Contenders.request(request, new Variant("sqp", Options.DEFAULTS))
                        .parameters());
    }

    @Test
    void aStudyVariesParametersOnTopOfTheOverrides() {
        Family family =
                plain.withParameters(Map.of("a", 3.0, "p[2]", 100.0)).read().family(List.of("a"));
        assertArrayEquals(new double[] {3}, family.values());
        assertEquals(110, atZero(family.instantiate(5).problem()));
    }

    @Test
    void aNameThatTheModelHasLostIsAnError() {
        for (String name : List.of("gone", "p[3]")) {
            Input input = new Runner(Solver.standard()).read(plain.withParameters(Map.of(name, 1.0)));
            assertTrue(input.failure().orElseThrow().message().contains(name), name);
        }
    }

    @Test
    void overridesAreStoredWithTheRun() throws IOException {
        Request request = plain.withParameters(Map.of("a", 0.1));
        assertEquals(
                request.parameters(),
                RunReader.read(JsonFields.of(JsonParser.parseString(json(request))))
                        .request()
                        .parameters());
        assertFalse(json(plain).contains("\"parameters\""));
    }

    private static String json(Request request) throws IOException {
        StringWriter text = new StringWriter();
        new RunWriter(new JsonWriter(text), true).write(new Runner(Solver.standard()).run(request));
        return text.toString();
    }

    private static double atZero(Problem problem) {
        return problem.objective(new double[1]);
    }
}
