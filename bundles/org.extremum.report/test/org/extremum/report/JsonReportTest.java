package org.extremum.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;

class JsonReportTest {
    @Test
    void onlyAProvedOptimumHasABound() {
        assertEquals(parse("{scope: global, bound: 0.25, gap: 0}"), reach(new Runs().proved()));
        assertEquals(parse("{scope: local, bound: null, gap: null}"), reach(new Runs()));
        assertEquals(
                parse("{scope: global, bound: null, gap: null}"),
                reach(new Runs().ending(Status.INFEASIBLE, "").proved()));
        assertTrue(new Runs().proved().as(Format.TEXT).contains("0.25 (global optimum)"));
    }

    private static JsonObject reach(Runs run) {
        JsonObject written = parse(run.as(Format.JSON));
        written.keySet().retainAll(List.of("scope", "bound", "gap"));
        return written;
    }

    @Test
    void keepsTheContract() {
        JsonObject contract = parse(
                """
                {"format": 1, "model": "models/beam.mod", "algorithm": "sqp", "status": "optimal",
                 "message": "Found a local minimum.", "point": "minimum", "objective": 0.25, "violation": 1e-12,
                 "stationarity": 1e-10, "iterations": 7,
                 "evaluations": {"objective": 9, "gradient": 8, "hessian": 6, "certificate": 2},
                 "seconds": {"read": 0.125, "solve": 0.5},
                 "variables": {"x[1]": {"value": 1.1049, "dual": 0}},
                 "constraints": {"c": {"value": 8.2426, "dual": 0.0107}}}""");
        JsonObject written = parse(new Runs()
                .variable("x[1]", 1.1049)
                .constraint("c", 8.2426, 8.2426, 8.2426, 0.0107)
                .as(Format.JSON));
        for (String key : contract.keySet()) {
            assertEquals(contract.get(key), written.get(key), key);
        }
    }

    @Test
    void theManualExplainsEveryKey() throws IOException {
        String manual = Files.readString(Path.of("../../docs/command-line.md"));
        for (String key : parse(new Runs().as(Format.JSON)).keySet()) {
            assertTrue(manual.contains("`" + key + "`"), key);
        }
    }

    @Test
    void writesNullForNumbersThatAreNotFinite() {
        JsonObject written = parse(new Runs()
                .objective(Double.NEGATIVE_INFINITY)
                .variable("x", Double.NaN)
                .as(Format.JSON));
        assertTrue(written.get("objective").isJsonNull());
        assertEquals(parse("{x: {value: null, dual: 0}}"), written.get("variables"));
    }

    @Test
    void locatesErrorsAndNamesConflicts() {
        JsonObject unread = parse(
                new Runs().ending(Status.ERROR, "Bad.").remark(true, "No y.").as(Format.JSON));
        assertEquals(
                parse("{severity: error, file: 'models/beam.mod', line: 3, column: 7, message: 'No y.'}"),
                unread.getAsJsonArray("diagnostics").get(0));
        JsonObject infeasible = parse(new Runs()
                .constraint("a", 0, 1, 2, 0)
                .constraint("b", 0, 3, 2, 0)
                .ending(Status.INFEASIBLE, "No point.", 1)
                .as(Format.JSON));
        assertEquals(parse("{variables: [], constraints: [b]}"), infeasible.get("blame"));
    }

    @Test
    void flushesEachRunAsItEnds() throws IOException {
        StringWriter reader = new StringWriter();
        Format.JSON.open(new BufferedWriter(reader)).add(new Runs().build());
        assertTrue(reader.toString().endsWith("}\n"));
    }

    @Property(tries = 200, seed = "1")
    void anyTextSurvivesOnOneLine(@ForAll String text) {
        String written = new Runs().variable(text, 1).output(text + "\n").as(Format.JSON);
        assertEquals(1, written.lines().count());
        assertEquals(text + "\n", parse(written).get("output").getAsString());
        assertTrue(parse(written).getAsJsonObject("variables").has(text));
    }

    private static JsonObject parse(String json) {
        return JsonParser.parseString(json).getAsJsonObject();
    }
}
