package org.extremum.expression.model;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.expression.graph.Nodes;
import org.extremum.expression.graph.Operator;
import org.extremum.linalg.arrays.RowwiseQr;
import org.extremum.linalg.arrays.Vectors;

/**
 * Dimensional analysis of a {@link RowFunction}: the power of one column's unit that each variable must have, if only
 * like terms are added and only pure numbers go into functions. A node's own power is a linear form in those powers,
 * with its constant last. The equations are solved by least squares, so a formula that breaks the rules gets a guess.
 */
final class Dimensions {
    /** Pulls the powers that the equations leave open to zero. */
    private static final double RIDGE = 1e-4;

    private final Nodes nodes;
    private final int column;
    private final int count;
    private final RowwiseQr equations;

    private Dimensions(Nodes nodes, int column, int count) {
        this.nodes = nodes;
        this.column = column;
        this.count = count;
        equations = new RowwiseQr(2 * count, count + 1);
    }

    static double[] of(Nodes nodes, int root, int column, int variableCount) {
        Dimensions analysis = new Dimensions(nodes, column, variableCount);
        analysis.requirePure(analysis.form(root));
        for (int j = 0; j < variableCount; j++) {
            analysis.equations.add(j, RIDGE);
            analysis.equations.endRow();
        }
        double[][] triangle = analysis.equations.triangle();
        double[] powers = new double[variableCount];
        Arrays.setAll(powers, j -> -triangle[j][variableCount]);
        RowwiseQr.solve(triangle, powers);
        return powers;
    }

    /** Empty where it is not linear, as for a power with a variable exponent. */
    private Optional<double[]> form(int node) {
        Operator operator = nodes.operator(node);
        double[] pure = new double[count + 1];
        if (operator == Operator.VARIABLE || (operator == Operator.PARAMETER && nodes.ordinal(node) == column)) {
            pure[operator == Operator.VARIABLE ? nodes.ordinal(node) : count] = 1;
        }
        if (operator.arity() == 0) {
            return Optional.of(pure);
        }
        int lastNode = nodes.operand(node, nodes.operandCount(node) - 1);
        Optional<double[]> first = form(nodes.operand(node, 0));
        Optional<double[]> last = operator.arity() == 1 ? first : form(lastNode);
        return switch (operator) {
            case NEGATE, ABS -> first;
            case SQRT -> combined(Optional.of(pure), 0.5, first);
            case MULTIPLY -> combined(first, 1, last);
            case DIVIDE -> combined(first, -1, last);
            case IF -> alike(form(nodes.operand(node, 1)), last);
            case POWER -> {
                requirePure(last);
                boolean constant = nodes.operator(lastNode) == Operator.CONSTANT;
                yield constant ? combined(Optional.of(pure), nodes.constant(lastNode), first) : transformed(first);
            }
            case LOG, LOG10 -> transformed(first).or(() -> Optional.of(pure));
            case ADD, SUBTRACT, MIN, MAX, MOD -> alike(first, last);
            default -> {
                requirePure(operator.arity() == 1 ? first : combined(first, -1, last));
                yield Optional.of(pure);
            }
        };
    }

    /** People raise quantities with units to any power, and take their logarithms, so this only suggests. */
    private Optional<double[]> transformed(Optional<double[]> base) {
        if (base.isPresent() && base.get()[count] != 0) {
            requirePure(base.map(form ->
                    Arrays.stream(form).map(power -> 100 * RIDGE * power).toArray()));
        }
        return Optional.empty();
    }

    private Optional<double[]> alike(Optional<double[]> first, Optional<double[]> second) {
        requirePure(combined(first, -1, second));
        return first.or(() -> second);
    }

    private static Optional<double[]> combined(Optional<double[]> first, double factor, Optional<double[]> second) {
        if (first.isEmpty() || second.isEmpty()) {
            return Optional.empty();
        }
        double[] sum = first.get().clone();
        Vectors.addScaled(factor, second.get(), sum);
        return Optional.of(sum);
    }

    private void requirePure(Optional<double[]> form) {
        if (form.isPresent()) {
            for (int j = 0; j <= count; j++) {
                equations.add(j, form.get()[j]);
            }
            equations.endRow();
        }
    }
}
