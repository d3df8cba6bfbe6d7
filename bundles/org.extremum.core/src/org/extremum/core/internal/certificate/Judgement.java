package org.extremum.core.internal.certificate;

import java.util.List;
import java.util.Optional;
import org.extremum.core.Diagnosis;
import org.extremum.core.PointKind;
import org.extremum.core.Status;

/**
 * What the certificate makes of a point, in the terms of the reduced problem.
 *
 * @param diagnosis the status and why, by the user's names
 * @param kind what the curvature says, for the problem as one to minimise
 * @param reading the point that was judged, which may be further on than the one proposed
 * @param betterPoint a point that shows this one to be no minimum, of the objective or of the violation
 * @param seeds starts from which to solve again before the diagnosis can stand
 */
public record Judgement(
        Diagnosis diagnosis, PointKind kind, Reading reading, Optional<double[]> betterPoint, List<double[]> seeds) {
    Judgement(Diagnosis diagnosis, Candidate candidate) {
        this(diagnosis, PointKind.UNCHECKED, Reading.of(candidate), Optional.empty(), List.of());
    }

    public Status status() {
        return diagnosis.status();
    }

    Judgement as(PointKind found) {
        return new Judgement(diagnosis, found, reading, betterPoint, seeds);
    }

    Judgement pointingTo(Optional<Improvement> better) {
        return new Judgement(diagnosis, kind, reading, better.map(Improvement::x), seeds);
    }

    Judgement pending(List<double[]> starts) {
        return new Judgement(diagnosis, kind, reading, betterPoint, starts);
    }
}
