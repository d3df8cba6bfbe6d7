package org.extremum.expression.internal.kernel;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Automatic differentiation that yields formulas instead of numbers. A reverse sweep gives a gradient, and forward
 * sweeps over that gradient give the columns of the Hessian.
 */
final class Differentiator {
    private final Algebra algebra;
    private final Partials partials;

    Differentiator(Algebra algebra) {
        this.algebra = algebra;
        partials = new Partials(algebra);
    }

    /** The derivative of the result with respect to each of the inputs. */
    ShapeFormula[] gradient(ShapeFormula result, ShapeFormula[] inputs) {
        ShapeFormula[] adjoints = new ShapeFormula[algebra.size()];
        Arrays.fill(adjoints, algebra.zero);
        adjoints[result.id] = algebra.one;
        for (int id = result.id; id >= 0; id--) {
            ShapeFormula formula = algebra.get(id);
            for (int position = 0; position < formula.operands.length && !adjoints[id].is(0); position++) {
                ShapeFormula operand = formula.operands[position];
                if (operand.dependencies != 0) {
                    adjoints[operand.id] = algebra.add(adjoints[operand.id], chain(formula, position, adjoints[id]));
                }
            }
        }
        ShapeFormula[] gradient = new ShapeFormula[inputs.length];
        for (int k = 0; k < inputs.length; k++) {
            gradient[k] = adjoints[inputs[k].id];
        }
        return gradient;
    }

    /** The derivative of each of the results with respect to one input. */
    ShapeFormula[] tangents(ShapeFormula[] results, ShapeFormula input) {
        @Nullable ShapeFormula[] known = new @Nullable ShapeFormula[algebra.size()];
        known[input.id] = algebra.one;
        ShapeFormula[] tangents = new ShapeFormula[results.length];
        for (int k = 0; k < results.length; k++) {
            tangents[k] = tangent(results[k], input, known);
        }
        return tangents;
    }

    /** Shapes are small, which bounds the depth of this recursion. */
    private ShapeFormula tangent(ShapeFormula formula, ShapeFormula input, @Nullable ShapeFormula[] known) {
        if ((formula.dependencies & input.dependencies) == 0) {
            return algebra.zero;
        }
        ShapeFormula sum = known[formula.id];
        if (sum == null) {
            sum = algebra.zero;
            for (int position = 0; position < formula.operands.length; position++) {
                ShapeFormula inner = tangent(formula.operands[position], input, known);
                if (!inner.is(0)) {
                    sum = algebra.add(sum, chain(formula, position, inner));
                }
            }
            known[formula.id] = sum;
        }
        return sum;
    }

    /**
     * One product of the chain rule. As a rule zero times infinity stays undefined, as it must for sqrt(x)^2 at zero.
     * Zero wins where it switches something off, and in the curvature of a power: (x^2)^1.5 has none at zero.
     */
    private ShapeFormula chain(ShapeFormula formula, int position, ShapeFormula factor) {
        ShapeFormula partial = partials.of(formula, position);
        boolean zeroWins = partial.isSwitch
                || factor.isSwitch
                || formula.opcode == Opcode.SCALE
                || formula.opcode == Opcode.LOWER_POWER;
        return zeroWins ? algebra.scale(partial, factor) : algebra.multiply(partial, factor);
    }
}
