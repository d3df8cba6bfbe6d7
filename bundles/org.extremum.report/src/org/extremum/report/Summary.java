package org.extremum.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.extremum.core.Result;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Searches;
import org.extremum.run.Run;

/** A line for each model of a batch. It keeps no run, so a long batch needs no more memory than its largest model. */
final class Summary {
    private final List<List<Cell>> rows = new ArrayList<>();
    private final Set<Boolean> searches = new HashSet<>();
    private int optimal;

    void add(Run run) {
        Result result = run.result();
        double seconds = run.readSeconds() + result.effort().seconds();
        rows.add(List.of(
                Cell.of(run.request().model()),
                Cell.of(result.status().key(), Tone.of(result.status())),
                Cell.of(result.lastPoint().objective()),
                Searches.gaveBound(result) ? Cell.of(result.gap(), Numbers.percent(result.gap())) : Cell.EMPTY,
                run.hasPoint() ? Cell.of(result.algorithm()) : Cell.EMPTY,
                run.hasPoint() ? Cell.count(result.effort().iterations()) : Cell.EMPTY,
                Cell.seconds(seconds)));
        if (run.hasPoint()) {
            searches.add(new RunSummary(run).isSearch());
        }
        optimal += result.isOptimal() ? 1 : 0;
    }

    /** Writes nothing for a single model. */
    void writeTo(Page page) throws IOException {
        if (rows.size() > 1) {
            page.section("Summary");
            page.verdict(
                    "Solved " + optimal + " of " + rows.size() + " models to optimality.",
                    optimal == rows.size() ? Tone.GOOD : Tone.DOUBTFUL);
            String steps = RunSummary.stepsHeading(searches.stream());
            List<String> headings = List.of("Model", "Status", "Objective", "Gap", "Algorithm", steps, "Seconds");
            page.table(new Table("", headings, rows).withoutEmptyColumns());
        }
    }
}
