package org.extremum.study.job;

import java.util.ArrayList;
import java.util.List;
import org.extremum.study.Sweep;

/**
 * What it takes to read and write a sweep's rows without its model.
 *
 * @param labelled whether the cases have names
 * @param parameters those that are varied
 * @param outcomes what each row records
 * @param fingerprint the sweep's
 */
public record RowLayout(boolean labelled, List<String> parameters, List<String> outcomes, String fingerprint) {
    public static RowLayout of(Sweep sweep) {
        return new RowLayout(
                sweep.cases().isLabelled(), sweep.cases().parameters(), sweep.outcomes(), sweep.fingerprint());
    }

    public List<String> headings() {
        List<String> headings = new ArrayList<>(labelled ? List.of("case", "scenario") : List.of("case"));
        headings.addAll(parameters);
        headings.addAll(List.of("status", "objective"));
        headings.addAll(outcomes);
        headings.addAll(List.of("iterations", "active", "message"));
        return headings;
    }
}
