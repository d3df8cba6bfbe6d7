package org.extremum.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.extremum.core.Status;
import org.extremum.report.chart.Series;
import org.extremum.run.Run;
import org.extremum.run.Variant;
import org.extremum.run.history.Entry;
import org.extremum.run.history.Origin;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    @Test
    void labelsShowOnlyWhatDiffersAndNeverRepeat() {
        Run exact = new Runs().option("restarts", "0").option("search", "exact").build();
        Run usual = new Runs().option("restarts", "0").build();
        assertEquals(
                List.of("sqp search=exact", "sqp, run 2", "sqp, run 3"),
                Comparison.of(List.of(exact, usual, usual)).labels());
    }

    @Test
    void storedRunsAreLabelledByTheirNamesOrByTheFewestDifferences() throws IOException {
        Entry base = entry(1, "param grip := 6.6; param load := 1; s.t. cap: x <= 1;");
        Entry grippy = entry(2, "param grip := 8; param load := 1; s.t. cap: x <= 1;");
        Entry free = entry(3, "param grip := 8; param load := 1;");
        Entry heavy = entry(4, "param grip := 8; param load := 2; s.t. cap: x <= 1;");

        assertEquals(List.of("grip 6.6", "grip 8"), labels(base, grippy));
        assertEquals(List.of("Dry", "grip 8"), labels(base.withName("Dry"), grippy));
        assertEquals(List.of("with constraint cap", "without constraint cap"), labels(grippy, free));
        assertEquals(List.of("grip 6.6, …", "grip 8, …"), labels(base, heavy));
        assertEquals(List.of("grip 6.6, load 1", "grip 8, load 1", "grip 8, load 2"), labels(base, grippy, heavy));
        assertEquals(
                List.of("run 1", "run 2"),
                labels(base, entry(5, base.origin().texts().get("a.mod"))));
        StringWriter html = new StringWriter();
        Comparison.ofEntries(List.of(base.withName("<b>"), grippy)).write(Format.HTML, html);
        assertTrue(html.toString().contains("&lt;b&gt;") && html.toString().contains("grip 8"));
    }

    private static Entry entry(long id, String text) {
        return new Entry(id, new Runs().model("a.mod").build(), new Origin(Map.of(), Map.of("a.mod", text)));
    }

    private static List<String> labels(Entry... entries) {
        return Comparison.ofEntries(List.of(entries)).labels();
    }

    @Test
    void modelsOfOneNameAreToldApartByTheirPaths() {
        List<Run> runs = List.of(
                new Runs().model("old/a.mod").build(),
                new Runs().model("new/a.mod").build());
        assertEquals(List.of("old/a.mod", "new/a.mod"), Comparison.of(runs).labels());
    }

    @Test
    void theGridMarksFailuresAndOtherSolutions() throws IOException {
        List<Run> runs = new ArrayList<>();
        for (String algorithm : List.of("p", "q", "r")) {
            Runs first = new Runs().model("a.mod").algorithm(algorithm);
            Runs second = new Runs().model("b.mod").algorithm(algorithm);
            runs.add(("q".equals(algorithm) ? first.objective(4.60256) : first).build());
            runs.add(("r".equals(algorithm) ? second.ending(Status.LIMIT, "Out of time.") : second).build());
        }
        StringWriter text = new StringWriter();
        Comparison.of(runs).write(Format.TEXT, text);
        String grid =
                """
                  Algorithm   a                    b
                  p           7 / 8                7 / 8
                  q           7 / 8 (f = 4.6026)   7 / 8
                  r           7 / 8                7 / 8 (limit)
                """;
        assertTrue(text.toString().contains(grid), text.toString());
        assertTrue(text.toString().contains("b, r: Out of time."), text.toString());
    }

    @Test
    void chartsOverlayTheRuns() {
        Run first = new Runs().iteration(1, 1, Map.of()).build();
        Run second = new Runs().algorithm("interior").iteration(2, 2, Map.of()).build();
        List<Series> curves =
                Comparison.of(List.of(first, second)).charts().get(0).series();
        assertEquals(
                List.of("sqp", "interior"), curves.stream().map(Series::name).toList());
    }

    @Test
    void variantsCoverEveryCombination() {
        assertEquals(
                List.of("a k=1", "a k=2", "b k=1", "b k=2"),
                Variant.combinations(List.of("a", "b"), Map.of("k", List.of("1", "2"))).stream()
                        .map(Variant::label)
                        .toList());
    }
}
