package org.extremum.run;

import java.util.List;
import org.extremum.ampl.script.ScriptFile;
import org.extremum.core.Status;

/**
 * What a model's commands did beside their output.
 *
 * @param solves one for each {@code solve} that was carried out
 * @param files what was sent to files
 * @param complete whether the commands ran to their end with all their output kept
 */
public record ScriptRecord(List<Solve> solves, List<ScriptFile> files, boolean complete) {
    public static final ScriptRecord NONE = new ScriptRecord(List.of(), List.of(), true);

    /**
     * One solve in short.
     *
     * @param problem the name of the problem, or else of its objective
     */
    public record Solve(
            String file,
            int line,
            String problem,
            Status status,
            double objective,
            String algorithm,
            int iterations,
            double seconds) {}

    public ScriptRecord {
        solves = List.copyOf(solves);
        files = List.copyOf(files);
    }

    /** Whether the run's result is only the last of several. */
    public boolean hasSeveralSolves() {
        return solves.size() > 1;
    }
}
