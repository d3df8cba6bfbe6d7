package org.extremum.expression.internal.deduction;

import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.Slopes;

/**
 * The running error of each function, in units of the machine precision. Sizes add up in a sum. Any other operation has
 * the size of its value, or that of a varying operand times the slope if that is more.
 */
final class TermSizes {
    private final Outline outline;
    private final Nodes nodes;
    private final double[] parameters;
    private final Bounds bounds;
    private final double[] values;
    private final double[] sizes;
    private final boolean[] varies;

    TermSizes(Outline outline, double[] parameters, Bounds bounds) {
        this.outline = outline;
        this.parameters = parameters;
        this.bounds = bounds;
        nodes = outline.functions().nodes();
        values = new double[nodes.size()];
        sizes = new double[nodes.size()];
        varies = new boolean[nodes.size()];
    }

    double[] at(double[] x) {
        int[] positions = outline.positions();
        for (int node : outline.used()) {
            Operator operator = nodes.operator(node);
            switch (operator) {
                case CONSTANT -> setLeaf(node, nodes.constant(node), false);
                case PARAMETER -> setLeaf(node, parameters[nodes.ordinal(node)], false);
                case VARIABLE -> {
                    int j = positions[nodes.ordinal(node)];
                    setLeaf(node, x[j], !bounds.isFixed(j));
                }
                case SUM, ADD, SUBTRACT -> addUp(node, operator == Operator.SUBTRACT ? -1 : 1);
                case IF -> choose(node);
                default -> operate(node, operator);
            }
        }
        int[] roots = outline.functions().roots();
        double[] found = new double[roots.length];
        for (int i = 0; i < roots.length; i++) {
            found[i] = sizes[roots[i]];
        }
        return found;
    }

    private void setLeaf(int node, double value, boolean varying) {
        values[node] = value;
        sizes[node] = Math.abs(value);
        varies[node] = varying;
    }

    private void addUp(int node, double sign) {
        double value = 0;
        double size = 0;
        boolean varying = false;
        for (int k = 0, count = nodes.operandCount(node); k < count; k++) {
            int term = nodes.operand(node, k);
            value += k == 0 ? values[term] : sign * values[term];
            size += sizes[term];
            varying |= varies[term];
        }
        values[node] = value;
        sizes[node] = size;
        varies[node] = varying;
    }

    private void choose(int node) {
        int condition = nodes.operand(node, 0);
        int taken = Double.isNaN(values[condition]) ? condition : nodes.operand(node, values[condition] != 0 ? 1 : 2);
        values[node] = values[taken];
        sizes[node] = sizes[taken];
        varies[node] = varies[taken];
    }

    private void operate(int node, Operator operator) {
        int first = nodes.operand(node, 0);
        double a = values[first];
        double size;
        if (operator.arity() == 1) {
            values[node] = operator.apply(a);
            varies[node] = varies[first];
            size = carried(first, slope(operator, a, values[node]));
        } else {
            int second = nodes.operand(node, 1);
            double b = values[second];
            values[node] = operator.apply(a, b);
            varies[node] = varies[first] || varies[second];
            size = Math.max(
                    varies[first] ? carried(first, slopeInFirst(operator, a, b, values[node])) : 0,
                    varies[second] ? carried(second, slopeInSecond(operator, a, b, values[node])) : 0);
        }
        sizes[node] = Math.max(Math.abs(values[node]), size);
        if (a == 0 && varies[first] && (operator == Operator.SQRT || operator == Operator.POWER)) {
            sizeRootOfZero(node, first, operator == Operator.SQRT ? 0.5 : values[nodes.operand(node, 1)]);
        }
    }

    /** The slope is infinite, so take the value that the root would have if nothing had cancelled. */
    private void sizeRootOfZero(int node, int base, double exponent) {
        if (exponent > 0 && exponent <= 1) {
            sizes[node] = Math.pow(sizes[base], exponent);
        }
    }

    private double carried(int operand, double slope) {
        double size = Math.abs(slope) * sizes[operand];
        return varies[operand] && size <= Double.MAX_VALUE ? size : 0;
    }

    private static double slope(Operator operator, double a, double value) {
        return switch (operator) {
            case NEGATE, ABS -> 1;
            case FLOOR, CEIL, NOT -> 0;
            case EXP -> value;
            case LOG -> 1 / a;
            case SQRT -> 0.5 / value;
            case SIN -> Math.cos(a);
            case COS -> Math.sin(a);
            default -> Slopes.first(operator, Interval.of(a)).greatestMagnitude();
        };
    }

    private static double slopeInFirst(Operator operator, double a, double b, double value) {
        return switch (operator) {
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case POWER -> b * (value / a);
            case MOD -> 1;
            case ATAN2 -> b / (a * a + b * b);
            case MIN, MAX -> value == a ? 1 : 0;
            default -> 0;
        };
    }

    private static double slopeInSecond(Operator operator, double a, double b, double value) {
        return switch (operator) {
            case MULTIPLY -> a;
            case DIVIDE -> value / b;
            case POWER -> value * Math.log(a);
            case MOD -> (a - value) / b;
            case ATAN2 -> a / (a * a + b * b);
            case MIN, MAX -> value == b ? 1 : 0;
            default -> 0;
        };
    }
}
