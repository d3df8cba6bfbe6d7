package org.extremum.ampl.nl;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;

/** The numbered operators of a .nl file, in terms of the graph's. */
final class Opcodes {
    /** The arity of an operator whose operands are counted in the file. */
    static final int COUNTED = -1;

    /** The arity of an operator that cannot be taken. */
    static final int UNSUPPORTED = 0;

    static final int PIECEWISE_LINEAR = 64;

    private static final int LESS = 6;
    private static final int MINIMUM = 11;
    private static final int MAXIMUM = 12;
    private static final int IF = 35;
    private static final int SUM = 54;
    private static final int FOR_ALL = 70;
    private static final int EXISTS = 71;
    private static final int IMPLIES = 72;
    private static final int IF_AND_ONLY_IF = 73;
    private static final int SQUARE = 77;
    private static final int LOGISTIC = 79;
    private static final int SIGNED_POWER = 80;

    /** Below this the logistic function is exp(x) to the last digit, and its usual form is on its way to overflow. */
    private static final double LOGISTIC_TAIL = -40;

    private Opcodes() {}

    static int arity(int opcode) {
        Operator plain = plain(opcode);
        return plain != null
                ? plain.arity()
                : switch (opcode) {
                    case MINIMUM, MAXIMUM, SUM, FOR_ALL, EXISTS, PIECEWISE_LINEAR -> COUNTED;
                    case SQUARE, LOGISTIC -> 1;
                    case LESS, IF_AND_ONLY_IF, SIGNED_POWER -> 2;
                    case IF, IMPLIES -> 3;
                    default -> UNSUPPORTED;
                };
    }

    /** Why an operator cannot be taken. */
    static String refusal(int opcode) {
        String name =
                switch (opcode) {
                    case 59 -> "count";
                    case 60, 61 -> "numberof";
                    case 62, 67 -> "atleast";
                    case 63, 68 -> "atmost";
                    case 65 -> "if-then-else on strings";
                    case 66, 69 -> "exactly";
                    case 74, 75 -> "alldiff";
                    default -> "";
                };
        return name.isEmpty() ? "There is no operator " + opcode + "." : "The operator " + name + " is not supported.";
    }

    /** The node for an operator on {@code operands[from]} up to but not including {@code operands[to]}. */
    static int apply(Graph graph, int opcode, int[] operands, int from, int to) {
        int first = operands[from];
        int last = operands[to - 1];
        Operator plain = plain(opcode);
        if (plain != null) {
            return plain.arity() == 1 ? graph.apply(plain, first) : graph.apply(plain, first, last);
        }
        return switch (opcode) {
            case SUM -> graph.sum(operands, from, to);
            case MINIMUM -> graph.reduce(Operator.MIN, operands, from, to);
            case MAXIMUM -> graph.reduce(Operator.MAX, operands, from, to);
            case FOR_ALL -> graph.reduce(Operator.AND, operands, from, to);
            case EXISTS -> graph.reduce(Operator.OR, operands, from, to);
            case IF, IMPLIES -> graph.choose(first, operands[from + 1], last);
            case LESS -> excess(graph, first, last);
            case SQUARE -> graph.apply(Operator.POWER, first, graph.constant(2));
            case LOGISTIC -> logistic(graph, first);
            case SIGNED_POWER -> signedPower(graph, first, last);
            case IF_AND_ONLY_IF ->
                graph.apply(Operator.EQUAL, graph.apply(Operator.NOT, first), graph.apply(Operator.NOT, last));
            default -> piecewiseLinear(graph, Arrays.copyOfRange(operands, from, to - 1), last);
        };
    }

    /** The function that is zero at zero and has the given slopes, which alternate with their breakpoints. */
    private static int piecewiseLinear(Graph graph, int[] slopesAndBreakpoints, int argument) {
        int[] terms = new int[slopesAndBreakpoints.length / 2 + 1];
        terms[0] = graph.apply(Operator.MULTIPLY, slopesAndBreakpoints[0], argument);
        for (int k = 1; k < terms.length; k++) {
            int breakpoint = slopesAndBreakpoints[2 * k - 1];
            int bend = graph.apply(Operator.SUBTRACT, slopesAndBreakpoints[2 * k], slopesAndBreakpoints[2 * k - 2]);
            int hinge = graph.apply(
                    Operator.SUBTRACT,
                    excess(graph, argument, breakpoint),
                    excess(graph, graph.constant(0), breakpoint));
            terms[k] = graph.apply(Operator.MULTIPLY, bend, hinge);
        }
        return graph.sum(terms);
    }

    /** 1 / (1 + exp(-x)). */
    private static int logistic(Graph graph, int x) {
        int one = graph.constant(1);
        int decay = graph.apply(Operator.EXP, graph.apply(Operator.NEGATE, x));
        return graph.choose(
                graph.apply(Operator.LESS, x, graph.constant(LOGISTIC_TAIL)),
                graph.apply(Operator.EXP, x),
                graph.apply(Operator.DIVIDE, one, graph.apply(Operator.ADD, one, decay)));
    }

    /** sign(x) |x|^y. */
    private static int signedPower(Graph graph, int x, int y) {
        int mirrored = graph.apply(Operator.POWER, graph.apply(Operator.NEGATE, x), y);
        return graph.choose(
                graph.apply(Operator.LESS, x, graph.constant(0)),
                graph.apply(Operator.NEGATE, mirrored),
                graph.apply(Operator.POWER, x, y));
    }

    private static int excess(Graph graph, int value, int threshold) {
        return graph.apply(Operator.MAX, graph.apply(Operator.SUBTRACT, value, threshold), graph.constant(0));
    }

    private static @Nullable Operator plain(int opcode) {
        return switch (opcode) {
            case 0 -> Operator.ADD;
            case 1 -> Operator.SUBTRACT;
            case 2 -> Operator.MULTIPLY;
            case 3 -> Operator.DIVIDE;
            case 4 -> Operator.MOD;
            case 5, 76, 78 -> Operator.POWER;
            case 13 -> Operator.FLOOR;
            case 14 -> Operator.CEIL;
            case 15 -> Operator.ABS;
            case 16 -> Operator.NEGATE;
            case 20 -> Operator.OR;
            case 21 -> Operator.AND;
            case 22 -> Operator.LESS;
            case 23 -> Operator.LESS_OR_EQUAL;
            case 24 -> Operator.EQUAL;
            case 28 -> Operator.GREATER_OR_EQUAL;
            case 29 -> Operator.GREATER;
            case 30 -> Operator.NOT_EQUAL;
            case 34 -> Operator.NOT;
            case 37 -> Operator.TANH;
            case 38 -> Operator.TAN;
            case 39 -> Operator.SQRT;
            case 40 -> Operator.SINH;
            case 41 -> Operator.SIN;
            case 42 -> Operator.LOG10;
            case 43 -> Operator.LOG;
            case 44 -> Operator.EXP;
            case 45 -> Operator.COSH;
            case 46 -> Operator.COS;
            case 47 -> Operator.ATANH;
            case 48 -> Operator.ATAN2;
            case 49 -> Operator.ATAN;
            case 50 -> Operator.ASINH;
            case 51 -> Operator.ASIN;
            case 52 -> Operator.ACOSH;
            case 53 -> Operator.ACOS;
            case 55 -> Operator.DIV;
            case 56 -> Operator.PRECISION;
            case 57 -> Operator.ROUND;
            case 58 -> Operator.TRUNC;
            default -> null;
        };
    }
}
