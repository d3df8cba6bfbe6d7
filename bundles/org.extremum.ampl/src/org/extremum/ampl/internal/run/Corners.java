package org.extremum.ampl.internal.run;

import java.util.List;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;

/**
 * A piecewise-linear function as the first slope times x, plus a hinge max(x, b) at each breakpoint b that is weighted
 * by the change of slope there.
 *
 * @param zero where the function is zero
 */
public record Corners(double[] breakpoints, double[] slopes, double zero) {
    public static Corners of(Tree.Piecewise term, ScalarEvaluator evaluator) {
        double[] breakpoints = numbers(term.breakpoints(), term, evaluator);
        double[] slopes = numbers(term.slopes(), term, evaluator);
        if (slopes.length != breakpoints.length + 1) {
            throw new Fault(
                    term,
                    "A piecewise-linear term has one slope more than it has breakpoints, but this has " + slopes.length
                            + " and " + breakpoints.length + ".");
        }
        for (int i = 1; i < breakpoints.length; i++) {
            if (breakpoints[i] < breakpoints[i - 1]) {
                throw new Fault(term, "The breakpoints of a piecewise-linear term must not decrease.");
            }
        }
        return new Corners(breakpoints, slopes, evaluator.number(term.zero()));
    }

    private static double[] numbers(Tree[] items, Located place, ScalarEvaluator evaluator) {
        List<Long> members = evaluator.spread(items);
        double[] numbers = new double[members.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = evaluator.number(members.get(i), place);
            if (Double.isInfinite(numbers[i])) {
                throw new Fault(place, "The breakpoints and slopes of a piecewise-linear term must be finite.");
            }
        }
        return numbers;
    }

    /** The change of slope at a breakpoint. */
    public double bend(int index) {
        return slopes[index + 1] - slopes[index];
    }

    /** The constant that makes the function zero where it should be. */
    public double offset() {
        return -hinges(zero);
    }

    double valueAt(double x) {
        return hinges(x) + offset();
    }

    private double hinges(double x) {
        double sum = slopes[0] * x;
        for (int i = 0; i < breakpoints.length; i++) {
            sum += bend(i) * Math.max(x, breakpoints[i]);
        }
        return sum;
    }
}
