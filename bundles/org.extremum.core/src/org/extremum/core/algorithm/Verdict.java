package org.extremum.core.algorithm;

import java.util.Optional;
import org.extremum.core.PointKind;
import org.extremum.core.Scope;
import org.extremum.core.Status;

/**
 * The certificate's judgement of a proposal, in the terms of the problem that the algorithm was given.
 *
 * @param status what the result would say
 * @param objective the objective at the point
 * @param residuals the errors in the first-order conditions
 * @param betterPoint a point that shows the proposal to be no minimum, such as one along negative curvature
 * @param scope whether the status is proved for the whole model, so that no other attempt can change it
 * @param kind what the curvature makes of the point
 */
public record Verdict(
        Status status,
        double objective,
        Residuals residuals,
        Optional<double[]> betterPoint,
        Scope scope,
        PointKind kind) {
    /** A verdict that says nothing of curvature. */
    public Verdict(Status status, double objective, Residuals residuals, Optional<double[]> betterPoint, Scope scope) {
        this(status, objective, residuals, betterPoint, scope, PointKind.UNCHECKED);
    }

    /** A verdict that claims nothing of the whole model. */
    public Verdict(Status status, double objective, Residuals residuals, Optional<double[]> betterPoint) {
        this(status, objective, residuals, betterPoint, Scope.LOCAL);
    }
}
