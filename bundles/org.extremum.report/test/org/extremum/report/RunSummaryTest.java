package org.extremum.report;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.extremum.core.Options;
import org.extremum.core.Status;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.junit.jupiter.api.Test;

/** The words in which a view tells of a run. */
class RunSummaryTest {
    @Test
    void givesTheFirstErrorOfAModelThatCannotBeRead() {
        RunSummary summary = new RunSummary(new Runs()
                .model("models/typo.mod")
                .ending(Status.ERROR, "")
                .remark(true, "y is not declared.")
                .remark(true, "No z.")
                .remark(true, "No w.")
                .build());

        assertEquals("Error in typo.mod, line 3: y is not declared. (and 2 more errors)", summary.verdict());
        assertEquals("typo.mod", summary.byline());
    }

    @Test
    void neverPassesOffTheObjectiveOfAFailedRunAsItsOutcome() {
        Run run = new Runs().ending(Status.INFEASIBLE, "").build();
        Request request = new Request("beam.mod", List.of(Path.of("steel.dat")), "auto", Options.DEFAULTS);
        RunSummary summary =
                new RunSummary(new Run(request, run.started(), run.result(), 0.125, "", List.of(), run.trace()));

        assertEquals("infeasible", summary.outcome());
        assertEquals("beam.mod + steel.dat  ·  sqp  ·  7 iterations  ·  625 ms", summary.byline());
        assertEquals("sqp, chosen by auto", summary.facts().get("Algorithm"));
    }
}
