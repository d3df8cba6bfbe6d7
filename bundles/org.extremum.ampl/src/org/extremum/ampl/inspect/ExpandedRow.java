package org.extremum.ampl.inspect;

import java.util.Comparator;
import java.util.List;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Numbers;

/**
 * A constraint, an objective or a defined variable as a sum, with each term's value at a point.
 *
 * @param text as the {@code expand} command writes it, without its name
 * @param terms the largest first, after any that are undefined
 * @param lower the bound on the sum, or minus infinity
 * @param upper the bound on the sum, or infinity
 */
public record ExpandedRow(String name, String text, List<Addend> terms, double lower, double upper) {
    private static final int DIGITS = 6;

    /** A term with its coefficient and sign. Its value is NaN where it is undefined. */
    public record Addend(String text, double value) {
        public static Addend of(double coefficient, String factor, double value) {
            String number = Math.abs(coefficient) == 1 ? "" : written(Math.abs(coefficient)) + "*";
            return new Addend((coefficient < 0 ? "-" : "") + number + factor, value + 0.0);
        }
    }

    public ExpandedRow {
        terms = terms.stream()
                .sorted(Comparator.comparingDouble((Addend term) -> Math.abs(term.value()))
                        .reversed())
                .toList();
    }

    /** A formula with its bounds, as {@code expand} writes them. */
    public static String between(double lower, String body, double upper) {
        if (lower == upper) {
            return body + " = " + written(lower);
        }
        if (upper == Double.POSITIVE_INFINITY) {
            return body + " >= " + written(lower);
        }
        return (lower == Double.NEGATIVE_INFINITY ? "" : written(lower) + " <= ") + body + " <= " + written(upper);
    }

    /** A number as {@code expand} writes it. */
    public static String written(double number) {
        return Double.isFinite(number) ? Numbers.asPrintf(number + 0.0, DIGITS) : Members.text(number);
    }

    public double sum() {
        return terms.stream().mapToDouble(Addend::value).sum();
    }

    /** The sum of the terms' magnitudes. */
    public double size() {
        return terms.stream().mapToDouble(term -> Math.abs(term.value())).sum();
    }
}
