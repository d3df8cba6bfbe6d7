package org.extremum.ampl.internal.run;

import org.extremum.ampl.internal.syntax.Function;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.expression.graph.Operator;

/** The graph's operators for the language's, so that parameters and variables follow the same arithmetic. */
public final class NumberOperations {
    private NumberOperations() {}

    /** For {@code less}, this is the subtraction, whose result is then to be kept from going below zero. */
    public static Operator operator(Infix infix) {
        return switch (infix) {
            case PLUS -> Operator.ADD;
            case MINUS, LESS -> Operator.SUBTRACT;
            case TIMES -> Operator.MULTIPLY;
            case DIVIDE -> Operator.DIVIDE;
            case POWER -> Operator.POWER;
            case DIV -> Operator.DIV;
            case MOD -> Operator.MOD;
            case BELOW -> Operator.LESS;
            case AT_MOST -> Operator.LESS_OR_EQUAL;
            case EQUAL -> Operator.EQUAL;
            case UNEQUAL -> Operator.NOT_EQUAL;
            case AT_LEAST -> Operator.GREATER_OR_EQUAL;
            case ABOVE -> Operator.GREATER;
            case AND -> Operator.AND;
            case OR -> Operator.OR;
            default -> throw new IllegalArgumentException(infix + " does not act on numbers.");
        };
    }

    /** For a numeric function. */
    public static Operator operator(Function function) {
        return Operator.valueOf(function.name());
    }

    /** For any iterated operator that does not give a set. */
    public static Operator operator(Tree.Reducer reducer) {
        return switch (reducer) {
            case SUM -> Operator.ADD;
            case PROD -> Operator.MULTIPLY;
            case MIN -> Operator.MIN;
            case MAX -> Operator.MAX;
            case EXISTS -> Operator.OR;
            case FORALL -> Operator.AND;
            default -> throw new IllegalArgumentException(reducer + " does not act on numbers.");
        };
    }

    /** What an associative operator gives for no operands. */
    public static double identity(Operator operator) {
        return switch (operator) {
            case MULTIPLY, AND -> 1;
            case MIN -> Double.POSITIVE_INFINITY;
            case MAX -> Double.NEGATIVE_INFINITY;
            default -> 0;
        };
    }

    static double apply(Operator operator, double operand, Located place) {
        double result = operator.apply(operand);
        if (Double.isNaN(result) || (Double.isInfinite(result) && Math.abs(operand) <= 1)) {
            throw new Fault(place, operator.symbol() + "(" + Members.text(operand) + ") is undefined.");
        }
        return result;
    }

    static double apply(Operator operator, double left, double right, Located place) {
        double result = operator.apply(left, right);
        boolean byZero = operator == Operator.POWER ? left == 0 : right == 0 && Double.isFinite(left);
        if (Double.isNaN(result) || (Double.isInfinite(result) && byZero)) {
            String base = left < 0 ? "(" + Members.text(left) + ")" : Members.text(left);
            throw new Fault(place, base + " " + operator.symbol() + " " + Members.text(right) + " is undefined.");
        }
        return result;
    }
}
