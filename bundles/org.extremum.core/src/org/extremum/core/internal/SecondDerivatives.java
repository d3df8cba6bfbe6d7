package org.extremum.core.internal;

import java.util.Optional;
import org.extremum.core.ProblemBuilder;
import org.extremum.linalg.SparsePattern;

/** As much as the caller has said about the Hessian. */
public record SecondDerivatives(Optional<SparsePattern> pattern, Optional<ProblemBuilder.Hessian> values) {}
