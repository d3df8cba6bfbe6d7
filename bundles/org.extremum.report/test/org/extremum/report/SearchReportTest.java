package org.extremum.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.extremum.core.Progress;
import org.extremum.core.Status;
import org.extremum.report.chart.Charts;
import org.extremum.report.chart.Series;
import org.extremum.run.JsonFields;
import org.extremum.run.Run;
import org.extremum.run.RunReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SearchReportTest {
    private static Runs stopped() {
        return new Runs()
                .ending(Status.LIMIT, "Out of time.")
                .objective(200)
                .bound(150)
                .variable("x", 1.5)
                .variable("n", 0, 123456789, 1e9, 2)
                .discrete(1)
                .constraint("c", 0, 0, 1, 3);
    }

    @ParameterizedTest
    @EnumSource(names = {"TEXT", "HTML"})
    void proseGivesTheBoundTheGapAndWhatTheDualsAre(Format format) {
        String report = stopped().as(format);
        for (String part : List.of(
                "200 (best found)",
                "150 (no feasible",
                "25%",
                "123456789",
                "Dual (integers fixed)",
                "best feasible point")) {
            assertTrue(report.contains(part), part);
        }
        assertFalse(report.contains("not a solution"));
    }

    @Test
    void aConvexOptimumSaysNothingOfASearch() {
        Runs convex = new Runs().variable("x", 1).proved();
        assertFalse(convex.as(Format.TEXT).matches("(?s).*(Gap|integers).*"));
        assertFalse(convex.as(Format.CSV).contains("gap"));
    }

    @Test
    void aSearchCountsNodesForPeopleAndIterationsForPrograms() throws IOException {
        Runs search = stopped().algorithm("global");
        assertTrue(search.as(Format.TEXT).matches("(?s).*Nodes +7\\s.*"), search.as(Format.TEXT));
        assertFalse(search.as(Format.TEXT).contains("Iterations"));
        assertTrue(search.as(Format.JSON).contains("\"iterations\":7"));
        assertTrue(new RunSummary(search.build()).byline().contains("7 nodes"));

        Comparison mixed = Comparison.of(List.of(search.build(), new Runs().build()));
        assertTrue(mixed.table().headings().contains("Iterations or nodes"));
        StringWriter csv = new StringWriter();
        mixed.write(Format.CSV, csv);
        assertTrue(csv.toString().toLowerCase(Locale.ROOT).contains(",iterations,"), csv.toString());
    }

    @Test
    void theObjectiveComesWithHowFarItIsProved() {
        Runs local = new Runs().variable("x", 1).objective(3);
        assertEquals("Objective 3, local.", new RunSummary(local.build()).achievement());
        assertEquals(
                "Objective 3, proved global.", new RunSummary(local.proved().build()).achievement());
        assertEquals(
                "Objective 200, with a gap of 25%.", new RunSummary(stopped().build()).achievement());
        assertEquals("", new RunSummary(new Runs().ending(Status.INFEASIBLE, "").build()).achievement());
    }

    @Test
    void csvHasRowsForTheBoundAndTheGap() {
        String csv = stopped().as(Format.CSV);
        assertTrue(csv.contains(",limit,bound,,150,") && csv.contains(",limit,gap,,0.25,"), csv);
        assertTrue(csv.contains(",3,lower,dual with the integers fixed"), csv);
    }

    @Test
    void aRunThatIsReadBackStillKnowsItsSearch() {
        String json = stopped().as(Format.JSON);
        Run run = RunReader.read(JsonFields.of(JsonParser.parseString(json)));

        assertTrue(json.contains("\"value\":123456789,"), json);
        assertEquals(150, run.result().bound());
        assertEquals(0.25, run.result().gap());
        assertFalse(run.result().lastPoint().variables().isDiscrete(0));
        assertTrue(run.result().lastPoint().variables().isDiscrete(1));
    }

    @Test
    void theBoundIsDrawnBesideTheBestObjective() {
        Run run = stopped()
                .iteration(200, 0, Map.of(Progress.NODES, 1.0, Progress.BOUND, 150.0))
                .build();
        List<Series> series = Charts.objective(run.trace()).series();
        assertEquals(
                List.of(200.0, 150.0),
                series.stream().map(curve -> curve.y()[0]).toList());
    }
}
