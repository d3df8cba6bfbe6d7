package org.extremum.ampl.data;

import java.util.List;
import java.util.function.Predicate;
import org.extremum.expression.model.RowFunction;

/**
 * An expression in the columns of a table and in unknown parameters.
 *
 * @param text as it was written
 * @param columns the names that are columns, in the order in which the function takes them
 * @param parameters the other names, in the order in which they first appear
 * @param function evaluates it for many rows
 */
public record RowFormula(String text, List<String> columns, List<String> parameters, RowFunction function) {
    /**
     * What is observed and what explains it.
     *
     * @param observed the left side, which has no parameters
     * @param curve the right side
     */
    public record Equation(RowFormula observed, RowFormula curve) {}

    /**
     * Reads a text such as {@code y = a * exp(-b * x)}.
     *
     * @param headings those of all columns, for advice
     * @throws org.extremum.ampl.ModelException here and below, with the place of the fault
     */
    public static Equation equation(String text, Predicate<String> isColumn, List<String> headings) {
        return new FormulaParser("formula", text, isColumn, headings).equation();
    }

    /** Reads an expression without parameters, such as {@code 1 / y^2}. The subject stands in messages. */
    public static RowFormula ofColumns(String subject, String text, Predicate<String> isColumn, List<String> headings) {
        return new FormulaParser(subject, text, isColumn, headings).wholeOfColumns();
    }

    /** The names in a text, in order and without repeats, whether or not it can be read. */
    public static List<String> names(String text) {
        return FormulaParser.names(text);
    }
}
