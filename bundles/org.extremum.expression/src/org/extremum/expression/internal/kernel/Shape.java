package org.extremum.expression.internal.kernel;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.expression.graph.Operator;

/**
 * A term with its variables and constants left out, in postfix order: 3 sin(x[7]) and 5 sin(x[2]) have one shape. It
 * is written token by token, and a copy then serves as a key.
 */
public final class Shape {
    /** The slots of inputs are bits of a {@code long}. */
    public static final int MOST_INPUTS = Long.SIZE;

    /** Whole exponents up to this belong to the shape, and become multiplications. */
    private static final int MOST_WHOLE_EXPONENT = 12;

    private static final Operator[] OPERATORS = Operator.values();
    private static final int WHOLE_POWER = OPERATORS.length;
    private static final int REPEAT = WHOLE_POWER + 1;
    private static final int KIND_BITS = 8;
    private static final int KIND_MASK = (1 << KIND_BITS) - 1;

    private int[] tokens = new int[16];
    private int length;
    private int hash;

    public void clear() {
        length = 0;
        hash = 0;
    }

    /** The position of the token written last. */
    public int last() {
        return length - 1;
    }

    /** @param kind {@link Operator#VARIABLE} if there is a derivative for it, else {@link Operator#PARAMETER} */
    public void input(Operator kind, int slot) {
        write(kind.ordinal(), slot);
    }

    /** The term's next constant. */
    public void datum() {
        write(Operator.CONSTANT.ordinal(), 0);
    }

    /** An operator with a fixed number of operands. */
    public void apply(Operator operator) {
        write(operator.ordinal(), 0);
    }

    /** Raises to a constant power, if that is one with a cheaper form, and says whether it is. */
    public boolean specialPower(double exponent) {
        boolean whole = exponent == (int) exponent && Math.abs(exponent) <= MOST_WHOLE_EXPONENT;
        if (whole) {
            write(WHOLE_POWER, (int) exponent);
        } else if (exponent == 0.5) {
            apply(Operator.SQRT);
        }
        return whole || exponent == 0.5;
    }

    /** The result of an earlier token, once more. */
    public void repeat(int position) {
        write(REPEAT, position);
    }

    public Shape copy() {
        Shape copy = new Shape();
        copy.tokens = Arrays.copyOf(tokens, length);
        copy.length = length;
        copy.hash = hash;
        return copy;
    }

    ShapeFormula toFormula(Algebra algebra) {
        ShapeFormula[] results = new ShapeFormula[length];
        ShapeFormula[] stack = new ShapeFormula[length];
        int top = 0;
        int data = 0;
        for (int position = 0; position < length; position++) {
            int kind = tokens[position] & KIND_MASK;
            int argument = tokens[position] >> KIND_BITS;
            ShapeFormula result;
            if (kind == REPEAT) {
                result = results[argument];
            } else if (kind == WHOLE_POWER) {
                result = algebra.power(stack[--top], argument);
            } else if (OPERATORS[kind] == Operator.CONSTANT) {
                result = algebra.datum(data++);
            } else if (OPERATORS[kind].arity() == 0) {
                result = algebra.input(OPERATORS[kind], argument);
            } else {
                ShapeFormula[] operands = new ShapeFormula[OPERATORS[kind].arity()];
                top -= operands.length;
                System.arraycopy(stack, top, operands, 0, operands.length);
                result = algebra.apply(OPERATORS[kind], operands);
            }
            results[position] = result;
            stack[top++] = result;
        }
        return stack[0];
    }

    private void write(int kind, int argument) {
        if (length == tokens.length) {
            tokens = Arrays.copyOf(tokens, 2 * length);
        }
        int token = argument << KIND_BITS | kind;
        tokens[length++] = token;
        hash = hash * 1_000_003 + token;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Shape that && Arrays.equals(tokens, 0, length, that.tokens, 0, that.length);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
