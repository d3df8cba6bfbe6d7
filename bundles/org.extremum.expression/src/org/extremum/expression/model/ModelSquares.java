package org.extremum.expression.model;

import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.toolkit.Observations;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.expression.internal.deduction.Squares;
import org.extremum.expression.internal.evaluation.Evaluator;
import org.extremum.expression.internal.structure.Preparation;
import org.extremum.linalg.SparsePattern;

/** The residuals of a model's objective, evaluated as the constraints of a second model on the same graph. */
final class ModelSquares implements SumOfSquares {
    private final Squares squares;
    private final Preparation preparation;
    private final double[] parameters;
    private final double[] multipliers;
    private @Nullable Evaluator evaluator;

    ModelSquares(CompiledModel model, Squares squares, double[] parameters) {
        this.squares = squares;
        this.parameters = parameters;
        preparation = model.preparation.residuals(squares.bases());
        multipliers = squares.multipliers();
    }

    Observations observations() {
        return squares.observations();
    }

    @Override
    public int count() {
        return multipliers.length;
    }

    @Override
    public double constant() {
        return squares.constant();
    }

    @Override
    public void residuals(double[] x, double[] values) {
        evaluator().constraints(x, values);
        for (int i = 0; i < multipliers.length; i++) {
            values[i] *= multipliers[i];
        }
    }

    @Override
    public SparsePattern pattern() {
        return preparation.jacobian().pattern();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        evaluator().jacobian(x, values);
        SparsePattern pattern = pattern();
        for (int k = 0; k < pattern.size(); k++) {
            double multiplier = multipliers[pattern.row(k)];
            values[k] = multiplier == 0 ? 0 : multiplier * values[k];
        }
    }

    private Evaluator evaluator() {
        Evaluator made = evaluator;
        if (made == null) {
            made = new Evaluator(preparation, parameters);
            evaluator = made;
        }
        return made;
    }
}
