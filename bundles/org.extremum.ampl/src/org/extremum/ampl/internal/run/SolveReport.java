package org.extremum.ampl.internal.run;

import org.extremum.ampl.nl.SolFile;
import org.extremum.core.Options;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.Status;

/**
 * What a script can ask about an earlier solve.
 *
 * @param code as {@code solve_result_num} has it
 * @param word as {@code solve_result} has it
 */
record SolveReport(int code, String word, String message, SolFile.Gaps gaps) {
    private static final int FAILURE = 500;

    static final SolveReport NONE = new SolveReport(-1, "?", "", new SolFile.Gaps(Double.NaN, Double.NaN, Double.NaN));

    static SolveReport of(Result result, Sense sense) {
        int code = Math.min(SolFile.code(result, Options.TOLERANCE.defaultValue()), FAILURE);
        return new SolveReport(code, word(result.status()), result.message(), SolFile.Gaps.of(result, sense));
    }

    private static String word(Status status) {
        return switch (status) {
            case OPTIMAL -> "solved";
            case INFEASIBLE, UNBOUNDED -> status.key();
            case LIMIT, CANCELLED -> "limit";
            default -> "failure";
        };
    }
}
