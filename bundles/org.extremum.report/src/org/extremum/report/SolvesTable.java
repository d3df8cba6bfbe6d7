package org.extremum.report;

import java.util.ArrayList;
import java.util.List;
import org.extremum.run.Run;
import org.extremum.run.ScriptRecord;

/** A row for each solve of a script. */
public final class SolvesTable {
    /** As a workbook has them, whatever the algorithms. */
    static final List<String> HEADINGS =
            List.of("Solve", "Line", "Problem", "Status", "Objective", "Algorithm", "Iterations", "Seconds");

    private SolvesTable() {}

    public static Table of(Run run) {
        List<List<Cell>> rows = new ArrayList<>();
        for (ScriptRecord.Solve solve : run.script().solves()) {
            rows.add(List.of(
                    Cell.count(rows.size() + 1),
                    Cell.count(solve.line()),
                    Cell.of(solve.problem()),
                    Cell.of(solve.status().key(), Tone.of(solve.status())),
                    Cell.of(solve.objective()),
                    Cell.of(solve.algorithm()),
                    Cell.count(solve.iterations()),
                    Cell.seconds(solve.seconds())));
        }
        String steps = RunSummary.stepsHeading(
                run.script().solves().stream().map(solve -> RunSummary.isSearch(solve.algorithm())));
        List<String> headings = new ArrayList<>(HEADINGS);
        headings.set(HEADINGS.indexOf("Iterations"), steps);
        return new Table("Solves", headings, rows);
    }
}
