package org.extremum.expression.internal.kernel;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extremum.expression.graph.Operator;

/** Makes the formulas of one shape. It simplifies them and never makes the same one twice. */
final class Algebra {
    private final List<ShapeFormula> formulas = new ArrayList<>();
    private final Map<ShapeFormula, ShapeFormula> known = new HashMap<>();

    final ShapeFormula zero = literal(0);
    final ShapeFormula one = literal(1);

    int size() {
        return formulas.size();
    }

    ShapeFormula get(int id) {
        return formulas.get(id);
    }

    ShapeFormula literal(double value) {
        return intern(new ShapeFormula(size(), Opcode.LITERAL, Operator.CONSTANT, value));
    }

    ShapeFormula datum(int slot) {
        return intern(new ShapeFormula(size(), Opcode.DATUM, Operator.CONSTANT, slot));
    }

    /** @param kind {@link Operator#VARIABLE} if there is a derivative for it, else {@link Operator#PARAMETER} */
    ShapeFormula input(Operator kind, int slot) {
        return intern(new ShapeFormula(size(), Opcode.INPUT, kind, slot));
    }

    ShapeFormula negate(ShapeFormula a) {
        if (a.opcode == Opcode.LITERAL) {
            return literal(0 - a.argument);
        }
        return a.opcode == Opcode.NEGATE ? a.operands[0] : make(Opcode.NEGATE, a);
    }

    ShapeFormula add(ShapeFormula a, ShapeFormula b) {
        if (a.is(0) || b.is(0)) {
            return a.is(0) ? b : a;
        }
        if (a.opcode == Opcode.LITERAL && b.opcode == Opcode.LITERAL) {
            return literal(a.argument + b.argument);
        }
        if (a.opcode == Opcode.NEGATE || b.opcode == Opcode.NEGATE) {
            return b.opcode == Opcode.NEGATE ? subtract(a, b.operands[0]) : subtract(b, a.operands[0]);
        }
        return commuting(Opcode.ADD, a, b);
    }

    ShapeFormula subtract(ShapeFormula a, ShapeFormula b) {
        return b.opcode == Opcode.LITERAL ? add(a, negate(b)) : make(Opcode.SUBTRACT, a, b);
    }

    ShapeFormula multiply(ShapeFormula a, ShapeFormula b) {
        return product(Opcode.MULTIPLY, a, b);
    }

    /** A product in which zero wins over an infinite or undefined factor. */
    ShapeFormula scale(ShapeFormula a, ShapeFormula b) {
        return product(Opcode.SCALE, a, b);
    }

    ShapeFormula square(ShapeFormula a) {
        return multiply(a, a);
    }

    ShapeFormula divide(ShapeFormula a, ShapeFormula b) {
        return make(Opcode.DIVIDE, a, b);
    }

    ShapeFormula reciprocal(ShapeFormula a) {
        return divide(one, a);
    }

    /** A whole power, by repeated squaring. */
    ShapeFormula power(ShapeFormula base, int exponent) {
        if (exponent <= 0) {
            return exponent == 0 ? one : reciprocal(power(base, -exponent));
        }
        ShapeFormula even = square(power(base, exponent / 2));
        return exponent % 2 == 0 ? even : multiply(even, base);
    }

    ShapeFormula apply(Operator operator, ShapeFormula... operands) {
        return switch (operator) {
            case NEGATE -> negate(operands[0]);
            case ADD -> add(operands[0], operands[1]);
            case SUBTRACT -> subtract(operands[0], operands[1]);
            case MULTIPLY -> multiply(operands[0], operands[1]);
            case DIVIDE -> divide(operands[0], operands[1]);
            case IF -> make(Opcode.SELECT, operands);
            default -> intern(new ShapeFormula(size(), Opcode.FUNCTION, operator, 0, operands));
        };
    }

    ShapeFormula make(Opcode opcode, ShapeFormula... operands) {
        return intern(new ShapeFormula(size(), opcode, Operator.CONSTANT, 0, operands));
    }

    private ShapeFormula product(Opcode opcode, ShapeFormula a, ShapeFormula b) {
        if (b.opcode == Opcode.LITERAL && a.opcode != Opcode.LITERAL) {
            return product(opcode, b, a);
        }
        if (a.is(0) || a.is(1) || a.is(-1)) {
            return a.is(0) ? zero : a.is(1) ? b : negate(b);
        }
        if (b.opcode == Opcode.LITERAL) {
            return literal(a.argument * b.argument);
        }
        // Signs move outwards, where they cancel or merge into a subtraction.
        if (a.opcode == Opcode.NEGATE) {
            return negate(product(opcode, a.operands[0], b));
        }
        if (b.opcode == Opcode.NEGATE) {
            return negate(product(opcode, a, b.operands[0]));
        }
        return a == b ? make(Opcode.SQUARE, a) : commuting(opcode, a, b);
    }

    private ShapeFormula commuting(Opcode opcode, ShapeFormula a, ShapeFormula b) {
        return a.id <= b.id ? make(opcode, a, b) : make(opcode, b, a);
    }

    private ShapeFormula intern(ShapeFormula formula) {
        ShapeFormula earlier = known.putIfAbsent(formula, formula);
        if (earlier != null) {
            return earlier;
        }
        formulas.add(formula);
        return formula;
    }
}
