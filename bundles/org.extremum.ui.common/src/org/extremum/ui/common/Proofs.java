package org.extremum.ui.common;

import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.run.Run;

/** What the Results view and its commands agree on about Prove or Improve. */
public final class Proofs {
    public static final String COMMAND = "org.extremum.ui.launch.prove";
    public static final String ALGORITHM = "global";

    private Proofs() {}

    /** Whether a run says nothing of the whole model, and has a point from which a search could start. */
    public static boolean areOpenTo(Run run) {
        Result result = run.result();
        return run.hasPoint()
                && result.scope() == Scope.LOCAL
                && result.status() != Status.ERROR
                && !ALGORITHM.equals(result.algorithm());
    }
}
