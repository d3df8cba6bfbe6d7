package org.extremum.core.toolkit;

import org.extremum.core.Effort;
import org.extremum.core.Evaluations;

/** What several solves cost together. */
public final class Efforts {
    private Efforts() {}

    public static Effort sum(Effort first, Effort second) {
        return new Effort(
                first.iterations() + second.iterations(),
                sum(first.evaluations(), second.evaluations()),
                first.seconds() + second.seconds());
    }

    public static Evaluations sum(Evaluations first, Evaluations second) {
        return new Evaluations(
                first.objective() + second.objective(),
                first.gradient() + second.gradient(),
                first.hessian() + second.hessian(),
                first.certificate() + second.certificate());
    }
}
