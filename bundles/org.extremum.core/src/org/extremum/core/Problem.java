package org.extremum.core;

import java.util.List;
import java.util.Optional;
import org.extremum.core.internal.NumberedNames;
import org.extremum.linalg.SparsePattern;

/**
 * A smooth problem: minimise or maximise f(x), with bounds on x and on the constraint functions c(x).
 *
 * <p>Multipliers belong to the Lagrangian f + λ<sup>T</sup>c, so they are minus the duals in a result. An evaluation
 * overwrites its whole output array, leaves {@code x} unchanged, and gives NaN where a function is undefined.
 *
 * <p>Clients may implement this interface. An instance may keep work space, so it serves one solve at a time.
 */
public interface Problem {
    /** One pair of bounds for each variable. */
    Bounds variableBounds();

    /** One pair of bounds for each constraint; an equality has the same number twice. */
    Bounds constraintBounds();

    /** The starting point, in a new array. */
    double[] start();

    double objective(double[] x);

    void constraints(double[] x, double[] values);

    default int variableCount() {
        return variableBounds().size();
    }

    default int constraintCount() {
        return constraintBounds().size();
    }

    default Sense sense() {
        return Sense.MINIMIZE;
    }

    /** The starting multipliers, in a new array. */
    default double[] startMultipliers() {
        return new double[constraintCount()];
    }

    /** Which of {@link #gradient}, {@link #jacobian} and {@link #hessian} may be called. */
    default Derivatives derivatives() {
        return Derivatives.NONE;
    }

    default void gradient(double[] x, double[] gradient) {
        throw new UnsupportedOperationException("The problem has no gradient.");
    }

    /**
     * A row for each constraint and a column for each variable. Entries at the same position add up, here and in the
     * Hessian. The core sums them, so an algorithm sees each position once.
     */
    default SparsePattern jacobianPattern() {
        return SparsePattern.dense(constraintCount(), variableCount());
    }

    /** Fills one value for each entry of {@link #jacobianPattern()}. */
    default void jacobian(double[] x, double[] values) {
        throw new UnsupportedOperationException("The problem has no Jacobian.");
    }

    /**
     * The entries of the Lagrangian's Hessian on or below the diagonal, if known. A problem with second derivatives
     * must know them; for one without, they let few gradients estimate the Hessian.
     */
    default Optional<SparsePattern> hessianPattern() {
        return Optional.empty();
    }

    /** Fills the Hessian of {@code objectiveWeight} f + λ<sup>T</sup>c, in the order of {@link #hessianPattern()}. */
    default void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        throw new UnsupportedOperationException("The problem has no Hessian.");
    }

    /** Whether the objective is known to be linear or constant. */
    default boolean isObjectiveLinear() {
        return false;
    }

    /** Whether the constraint is known to be linear. */
    default boolean isLinear(int constraint) {
        return false;
    }

    /** An unchanging list, safe to read from any thread. */
    default List<String> variableNames() {
        return new NumberedNames("x", variableCount());
    }

    /** An unchanging list, safe to read from any thread. */
    default List<String> constraintNames() {
        return new NumberedNames("c", constraintCount());
    }

    /**
     * Why a value or a derivative is not finite at {@code x}, as a phrase such as "constraint c[2] takes log(-1)".
     * Empty if the problem cannot tell.
     */
    default Optional<String> explainUndefined(double[] x) {
        return Optional.empty();
    }

    /**
     * What else is known of the problem, such as its formulas, by the type that describes it. A problem that wraps
     * another passes on only those parts that are still true of it.
     */
    default <T> Optional<T> part(Class<T> type) {
        return Optional.empty();
    }
}
