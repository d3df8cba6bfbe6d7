package org.extremum.expression.internal.kernel;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.expression.graph.Operator;

/** One operation on earlier formulas. Two are equal if they do the same thing to the very same operands. */
final class ShapeFormula {
    /** The position among the shape's formulas, which is after those of the operands. */
    final int id;

    final Opcode opcode;

    /** Which function, for {@link Opcode#FUNCTION}; which kind of leaf, for {@link Opcode#INPUT}. */
    final Operator operator;

    /** A literal's value, or the slot of an input or a datum. */
    final double argument;

    final ShapeFormula[] operands;

    /** A bit for the slot of each variable input below this formula. */
    final long dependencies;

    /**
     * Whether a zero here means "switched off", by a branch not taken or a parameter that is zero, rather than "passing
     * through zero". Only then may it cancel an infinite factor in the chain rule.
     */
    final boolean isSwitch;

    ShapeFormula(int id, Opcode opcode, Operator operator, double argument, ShapeFormula... operands) {
        this.id = id;
        this.opcode = opcode;
        this.operator = operator;
        this.argument = argument;
        this.operands = operands;
        long below = operator == Operator.VARIABLE ? 1L << (int) argument : 0;
        for (ShapeFormula operand : operands) {
            below |= operand.dependencies;
        }
        dependencies = below;
        isSwitch = switch (opcode) {
            case INPUT -> operator == Operator.PARAMETER;
            case NEGATE, SQUARE, DIVIDE -> operands[0].isSwitch;
            case MULTIPLY, SCALE -> operands[0].isSwitch || operands[1].isSwitch;
            case ADD, SUBTRACT -> operands[0].isSwitch && operands[1].isSwitch;
            case FUNCTION -> operator.isLogical();
            default -> false;
        };
    }

    boolean is(double value) {
        return opcode == Opcode.LITERAL && argument == value;
    }

    /** Whether reading the result back from memory beats computing it again. */
    boolean isCostly() {
        return opcode == Opcode.FUNCTION && operator != Operator.ABS && !operator.isLogical();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ShapeFormula that
                && opcode == that.opcode
                && operator == that.operator
                && Double.compare(argument, that.argument) == 0
                && Arrays.equals(operands, that.operands);
    }

    @Override
    public int hashCode() {
        int hash = (opcode.ordinal() * 61 + operator.ordinal()) * 61 + Double.hashCode(argument);
        for (ShapeFormula operand : operands) {
            hash = hash * 1021 + operand.id;
        }
        return hash;
    }
}
