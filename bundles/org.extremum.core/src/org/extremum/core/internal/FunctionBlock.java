package org.extremum.core.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.internal.prepare.CallbackException;
import org.extremum.linalg.SparsePattern;

/**
 * Functions that one lambda computes together, with their derivatives if another gives them.
 *
 * @param title what they are called in a sentence
 * @param names one for each function
 * @param bounds one pair for each function
 * @param functions gives the values
 * @param pattern a row for each function
 * @param derivatives gives the entries of the pattern
 */
public record FunctionBlock(
        String title,
        List<String> names,
        Bounds bounds,
        UnaryOperator<double[]> functions,
        SparsePattern pattern,
        Optional<UnaryOperator<double[]>> derivatives) {

    static final String OBJECTIVE = "the objective";
    private static final String NO_OBJECTIVE = "the missing objective";

    /** Stands in where there is no objective. */
    public static FunctionBlock zero(int variables) {
        UnaryOperator<double[]> gradient = x -> new double[variables];
        return single(NO_OBJECTIVE, "", Bounds.free(1), variables, x -> 0, Optional.of(gradient));
    }

    public static FunctionBlock objective(
            int variables, ToDoubleFunction<double[]> function, Optional<UnaryOperator<double[]>> gradient) {
        return single(OBJECTIVE, "", Bounds.free(1), variables, function, gradient);
    }

    public static FunctionBlock scalar(
            String name,
            int variables,
            double lower,
            double upper,
            ToDoubleFunction<double[]> function,
            Optional<UnaryOperator<double[]>> gradient) {
        Bounds bounds = new Bounds(new double[] {lower}, new double[] {upper});
        return single("constraint " + name, name, bounds, variables, function, gradient);
    }

    public static FunctionBlock vector(
            String name,
            Bounds bounds,
            UnaryOperator<double[]> functions,
            SparsePattern pattern,
            Optional<UnaryOperator<double[]>> jacobian) {
        return new FunctionBlock(
                "constraints " + name, new NumberedNames(name, bounds.size()), bounds, functions, pattern, jacobian);
    }

    /** The objective and then constraints, to be shared out by {@link SharedRun}. */
    public static FunctionBlock simulation(UnaryOperator<double[]> outputs, SparsePattern pattern) {
        int count = pattern.rowCount();
        return new FunctionBlock(
                "the simulation",
                new NumberedNames("output", count),
                Bounds.free(count),
                outputs,
                pattern,
                Optional.empty());
    }

    private static FunctionBlock single(
            String title,
            String name,
            Bounds bounds,
            int variables,
            ToDoubleFunction<double[]> function,
            Optional<UnaryOperator<double[]>> gradient) {
        UnaryOperator<double[]> values = x -> new double[] {function.applyAsDouble(x)};
        return new FunctionBlock(title, List.of(name), bounds, values, SparsePattern.dense(1, variables), gradient);
    }

    /** The variables that these functions depend on. */
    public int[] variables() {
        return isZero()
                ? new int[0]
                : IntStream.range(0, pattern.size())
                        .map(pattern::column)
                        .distinct()
                        .toArray();
    }

    boolean isZero() {
        return NO_OBJECTIVE.equals(title);
    }

    double[] values(double[] x) {
        return call(functions, x, bounds.size(), "Evaluating ");
    }

    double[] slopes(double[] x) {
        return call(derivatives.orElseThrow(), x, pattern.size(), "Evaluating the derivatives of ");
    }

    private double[] call(UnaryOperator<double[]> callback, double[] x, int length, String activity) {
        double[] result;
        try {
            result = callback.apply(x.clone());
        } catch (Exception | AssertionError | LinkageError | StackOverflowError thrown) {
            throw new CallbackException(activity + title, thrown);
        }
        if (!hasLength(result, length)) {
            throw wrongLength(activity + title, result, length);
        }
        return result;
    }

    static boolean hasLength(double @Nullable [] result, int length) {
        return result != null && result.length == length;
    }

    static CallbackException wrongLength(String activity, double @Nullable [] result, int length) {
        String given = result == null ? "null" : "an array of length " + result.length;
        return new CallbackException(activity + " returned " + given + ", where length " + length + " is needed.");
    }

    /** The first of these functions or their derivatives that is not finite, as a phrase. */
    Optional<String> explainUndefined(double[] x, boolean inDerivatives, List<String> variableNames) {
        double[] numbers = inDerivatives ? slopes(x) : values(x);
        for (int k = 0; k < numbers.length; k++) {
            if (!Double.isFinite(numbers[k])) {
                String name = names.get(inDerivatives ? pattern.row(k) : k);
                String function = name.isEmpty() ? title : "constraint " + name;
                String subject = inDerivatives
                        ? "the derivative of " + function + " by " + variableNames.get(pattern.column(k))
                        : function;
                return Optional.of("the callback for " + subject + " returns " + numbers[k]);
            }
        }
        return Optional.empty();
    }
}
