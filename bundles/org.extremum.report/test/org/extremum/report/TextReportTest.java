package org.extremum.report;

import static org.extremum.report.Runs.NO_BOUND;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;

class TextReportTest {
    @Test
    void beginsWithTheVerdictAndSaysWhatWasDone() {
        String text = new Runs().variable("x", 1).note("Chose sqp.").as(Format.TEXT);
        assertEquals("Optimal. Found a local minimum.", text.lines().findFirst().get());
        assertTrue(text.contains("- Chose sqp."), text);
        assertFalse(text.contains("not a solution"), text);
    }

    @Test
    void alignsNumbersOnTheirPointsAndMarksActiveBounds() {
        String text = new Runs()
                .variable("depth", 0, 120.5, NO_BOUND, 0)
                .variable("α", 0.25, 0.25, 1, 3)
                .as(Format.TEXT);
        String expected =
                """
                Variables: 2 (1 active)
                  Name     Value   Lower   Upper   Dual   State
                  depth   120.5     0                 0
                  α         0.25    0.25       1      3   active at lower
                """;
        assertTrue(text.endsWith(expected), text);
    }

    @Test
    void aHugeTableKeepsItsFaultsAndTheEndsOfEachDeclaration() {
        Runs run = new Runs().ending(Status.INFEASIBLE, "No feasible point.", 7000);
        for (int i = 0; i < 10_000; i++) {
            run.constraint((i < 5000 ? "a[" : "b[") + i + "]", 0, i == 1234 ? 3 : 1, 2, 0);
        }
        String text = run.as(Format.TEXT);
        assertTrue(text.lines().count() < 70, text);
        for (String kept : new String[] {"a[0]", "a[4999]", "b[5000]", "b[9999]", "not a solution"}) {
            assertTrue(text.contains(kept), kept);
        }
        assertTrue(text.lines().anyMatch(line -> line.contains("a[1234]") && line.endsWith("violated by 1")), text);
        assertTrue(text.lines().anyMatch(line -> line.contains("b[7000]") && line.endsWith("in conflict")), text);
        assertTrue(text.contains("Constraints: 10,000 (1 violated)"), text);
    }

    @Test
    void showsEveryRowOnRequest() throws IOException {
        Runs run = new Runs();
        for (int i = 0; i < 500; i++) {
            run.variable("x[" + i + "]", i);
        }
        StringWriter text = new StringWriter();
        Format.TEXT.open(text, Integer.MAX_VALUE).add(run.build());
        assertEquals(
                500, text.toString().lines().filter(line -> line.contains("x[")).count());
    }

    @Test
    void severalModelsEndWithASummary() {
        String text = Runs.write(
                Format.TEXT,
                new Runs().build(),
                new Runs()
                        .model("b.mod")
                        .ending(Status.ERROR, "Bad.")
                        .remark(true, "No y.")
                        .build());
        assertTrue(text.contains("b.mod:3:7: No y."), text);
        assertTrue(text.contains("Solved 1 of 2 models"), text);
    }
}
