package org.extremum.acceptance.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.extremum.acceptance.cli.Invocation;
import org.extremum.ampl.Model;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.study.Cases;
import org.extremum.study.Multistart;
import org.extremum.study.Row;
import org.extremum.study.Sensitivity;
import org.extremum.study.Survey;
import org.extremum.study.Sweep;
import org.junit.jupiter.api.Test;

class DiscreteStudiesTest {
    /** The nearest whole number to a is n, and x makes up half of the rest. */
    private static final Model ROUNDING = Subjects.text(
            """
            param a default 2.3; param most default 5;
            var n integer >= 0, <= most; var x; var on binary;
            minimize f: (n + x - a)^2 + x^2 + on;
            subject to chosen: on = 1;
            """);

    private static final Object PIPELINE = Subjects.DISPATCH.resolveSibling("pipeline.mod");

    @Test
    void warmStartsDoNotHoldASweepToItsFirstIntegers() {
        List<Row> rows = Subjects.rows(Sweep.of(ROUNDING, Cases.range("a", 0.2, 4.2, 11))
                .withOutcomes(List.of("n", "objective.bound", "objective.gap")));

        assertEquals(11, rows.size());
        for (Row row : rows) {
            assertEquals(Math.rint(row.parameters().get("a")), row.outcomes().get("n"));
            assertEquals(row.objective(), row.outcomes().get("objective.bound"), 2e-4);
            assertEquals(0, row.outcomes().get("objective.gap"), 1e-4);
        }
    }

    @Test
    void aSweptVariableIsFixedAtEachOfItsValues() {
        List<Row> rows = Subjects.rows(Sweep.of(ROUNDING, Cases.values("n", 0, 4, 0.5, 6)));

        assertEquals(1 + 2.3 * 2.3 / 2, rows.get(0).objective(), 1e-6);
        assertEquals(1 + 1.7 * 1.7 / 2, rows.get(1).objective(), 1e-6);
        assertEquals(List.of("x", "on"), List.copyOf(rows.get(0).outcomes().keySet()));
        assertTrue(rows.get(2).message().contains("not one of its values"));
        assertTrue(rows.get(3).message().contains("outside its bounds"));
    }

    @Test
    void aVariableThatIsNamedAloneTakesAllItsValues() {
        Invocation sweep = Invocation.of("sweep", PIPELINE, "--vary", "bore[3]", "--format", "json");

        assertEquals(
                List.of(0.15, 0.2, 0.25, 0.3, 0.4, 0.5),
                sweep.json().stream()
                        .map(row ->
                                row.getAsJsonObject("parameters").get("bore[3]").getAsDouble())
                        .toList());
        assertTrue(Invocation.of("sweep", PIPELINE, "--vary", "speed").err().contains("needs values"));
    }

    @Test
    void sensitivitiesHoldTheIntegersFixed() {
        Result result = Solver.standard().solve(ROUNDING.problem());
        Sensitivity sensitivity = Sensitivity.of(ROUNDING, List.of("a"), result);

        assertEquals(0, sensitivity.value("n", "a"));
        assertEquals(0.5, sensitivity.value("x", "a"), 1e-6);
        assertEquals(0.3, sensitivity.objective("a"), 1e-6);
        assertEquals(List.of(), sensitivity.warnings());
        assertThrows(IllegalArgumentException.class, () -> Sensitivity.of(ROUNDING, List.of("n"), result));
    }

    @Test
    void aParameterThatMovesTheCatalogueHasNoDerivative() {
        Model model = Subjects.text("param s := 2; var t in {s, 3 * s}; var x; minimize f: (x - t)^2 + t;");
        Sensitivity sensitivity =
                Sensitivity.of(model, List.of("s"), Solver.standard().solve(model.problem()));

        assertTrue(Double.isNaN(sensitivity.objective("s")));
    }

    @Test
    void theTableOfDerivativesLeavesDiscreteVariablesOut() {
        String report =
                Invocation.of("sensitivity", PIPELINE, "--parameter", "lift").out();

        assertTrue(report.contains("speed") && report.contains("held at their values"), report);
        assertFalse(report.contains("bore"), report);
    }

    @Test
    void aMultistartEndsWithTheSearchThatProvesItsAnswer() {
        Survey survey = Multistart.of(ROUNDING).run();

        assertTrue(survey.isSettled());
        assertEquals(1, survey.starts());
        Invocation command = Invocation.of("multistart", PIPELINE);
        assertEquals(0, command.exitCode());
        assertTrue(command.out().replaceAll("\\s+", " ").contains("no other start was tried"), command.out());
    }
}
