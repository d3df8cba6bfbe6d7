package org.extremum.ampl;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.core.Result;

/**
 * A model with its data filled in and its index sets expanded, as it stands at the first {@code solve} or at its end.
 * Safe to share between threads. Clients do not implement this interface.
 */
public interface Instance {
    /** A new problem on every call. Each serves one solve at a time, so take one for each thread. */
    Problem problem();

    /** The warnings from reading the model and from expanding it. */
    List<Diagnostic> warnings();

    /**
     * What the model's {@code display}, {@code print} and {@code printf} commands write. Those after {@code solve} see
     * the result's last point, and are left out if it has none. A command that fails writes its error instead. The
     * commands end at a second {@code solve}, and output to files is left out.
     */
    String output(Result result);

    /** The name in the declaration of the problem's variable with this index. */
    Optional<SourceRange> variableDeclaration(int variable);

    /** The name in the declaration of the problem's constraint with this index. */
    Optional<SourceRange> constraintDeclaration(int constraint);

    /**
     * The numeric parameters that have a value and are not computed from others, under names such as
     * {@code load} and {@code p[3]}, in the order declared.
     */
    Map<String, Double> parameters();
}
