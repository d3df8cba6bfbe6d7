package org.extremum.expression.internal.kernel;

import org.extremum.expression.graph.Operator;

/**
 * The derivative of each operation with respect to each operand. At a kink it is that of one side: abs(0) rises, and a
 * tie in min or max goes to the first operand.
 */
final class Partials {
    private static final double LOG10_E = 1 / Math.log(10);

    private final Algebra algebra;

    Partials(Algebra algebra) {
        this.algebra = algebra;
    }

    ShapeFormula of(ShapeFormula result, int position) {
        ShapeFormula[] operands = result.operands;
        return switch (result.opcode) {
            case NEGATE -> algebra.literal(-1);
            case SQUARE -> algebra.multiply(algebra.literal(2), operands[0]);
            case ADD -> algebra.one;
            case SUBTRACT -> algebra.literal(position == 0 ? 1 : -1);
            case MULTIPLY, SCALE -> operands[1 - position];
            case DIVIDE ->
                algebra.multiply(position == 0 ? algebra.one : algebra.negate(result), algebra.reciprocal(operands[1]));
            case SELECT -> ofSelection(operands, position);
            case LOWER_POWER ->
                position == 2
                        ? algebra.zero
                        : ofPower(result, operands[0], algebra.subtract(operands[1], algebra.one), position);
            case FUNCTION ->
                operands.length == 1
                        ? ofUnary(result, operands[0])
                        : ofBinary(result, operands[0], operands[1], position);
            default -> throw new IllegalArgumentException(result.opcode + " has no operands.");
        };
    }

    private ShapeFormula ofSelection(ShapeFormula[] operands, int position) {
        if (position == 0 || operands[1] == operands[2]) {
            return position == 1 ? algebra.one : algebra.zero;
        }
        return algebra.apply(position == 1 ? Operator.NOT_EQUAL : Operator.EQUAL, operands[0], algebra.zero);
    }

    private ShapeFormula ofUnary(ShapeFormula result, ShapeFormula a) {
        ShapeFormula one = algebra.one;
        return switch (result.operator) {
            case ABS ->
                algebra.apply(Operator.IF, algebra.apply(Operator.LESS, a, algebra.zero), algebra.literal(-1), one);
            case SQRT -> algebra.multiply(algebra.literal(0.5), algebra.reciprocal(result));
            case EXP -> result;
            case LOG -> ofLogarithm(a, result);
            case LOG10 -> algebra.multiply(algebra.literal(LOG10_E), ofLogarithm(a, result));
            case SIN -> algebra.apply(Operator.COS, a);
            case COS -> algebra.negate(algebra.apply(Operator.SIN, a));
            case TAN -> algebra.add(one, algebra.square(result));
            case ASIN -> reciprocalRoot(oneMinusSquare(a));
            case ACOS -> algebra.negate(reciprocalRoot(oneMinusSquare(a)));
            case ATAN -> algebra.reciprocal(algebra.add(one, algebra.square(a)));
            case SINH -> algebra.apply(Operator.COSH, a);
            case COSH -> algebra.apply(Operator.SINH, a);
            case TANH -> oneMinusSquare(result);
            case ASINH -> reciprocalRoot(algebra.add(one, algebra.square(a)));
            case ACOSH -> reciprocalRoot(algebra.negate(oneMinusSquare(a)));
            case ATANH -> ofLogarithm(oneMinusSquare(a), result);
            default -> algebra.zero;
        };
    }

    private ShapeFormula ofBinary(ShapeFormula result, ShapeFormula a, ShapeFormula b, int position) {
        boolean first = position == 0;
        return switch (result.operator) {
            case POWER -> ofPower(result, a, b, position);
            case MOD -> first ? algebra.one : algebra.negate(algebra.apply(Operator.DIV, a, b));
            case ATAN2 ->
                algebra.multiply(
                        first ? b : algebra.negate(a),
                        algebra.reciprocal(algebra.add(algebra.square(a), algebra.square(b))));
            case MIN -> algebra.apply(first ? Operator.LESS_OR_EQUAL : Operator.GREATER, a, b);
            case MAX -> algebra.apply(first ? Operator.GREATER_OR_EQUAL : Operator.LESS, a, b);
            default -> algebra.zero;
        };
    }

    /** Zero must win both products for x^0 and 0^y to be flat. */
    private ShapeFormula ofPower(ShapeFormula power, ShapeFormula base, ShapeFormula exponent, int position) {
        return position == 0
                ? algebra.scale(exponent, algebra.make(Opcode.LOWER_POWER, base, exponent, power))
                : algebra.scale(power, algebra.apply(Operator.LOG, base));
    }

    /** The reciprocal, but undefined where the logarithm is: a method that sees only gradients must notice too. */
    private ShapeFormula ofLogarithm(ShapeFormula a, ShapeFormula logarithm) {
        ShapeFormula reciprocal = algebra.reciprocal(a);
        return algebra.apply(Operator.IF, logarithm, reciprocal, reciprocal);
    }

    private ShapeFormula reciprocalRoot(ShapeFormula a) {
        return algebra.reciprocal(algebra.apply(Operator.SQRT, a));
    }

    /** Factored, since 1 - a * a cancels near one. */
    private ShapeFormula oneMinusSquare(ShapeFormula a) {
        return algebra.multiply(algebra.subtract(algebra.one, a), algebra.add(algebra.one, a));
    }
}
