package org.extremum.study.internal.fit;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Derivatives;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Formula;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.ForwardingSquares;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.expression.model.RowFunction;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;

/**
 * A problem whose objective is replaced by the total loss of some residuals. That is a sum of squares again: of the
 * losses' roots, with the residuals' signs.
 */
final class LossProblem extends ForwardingProblem {
    private final SumOfSquares squares;
    private final Penalty penalty;
    private final Optional<CurveData> formula;
    private final double[] residuals;
    private final double[] jacobian;
    private double[] residualsAt = {};
    private double[] jacobianAt = {};

    LossProblem(Problem frame, SumOfSquares squares, Penalty penalty) {
        super(frame);
        this.squares = squares;
        this.penalty = penalty;
        formula = squares instanceof CurveSquares curve
                        && curve.data.curve().formula().isPresent()
                ? Optional.of(curve.data)
                : Optional.empty();
        residuals = new double[squares.count()];
        jacobian = new double[squares.pattern().size()];
    }

    private double[] residuals(double[] x) {
        if (!Arrays.equals(x, residualsAt)) {
            residualsAt = new double[0];
            squares.residuals(x, residuals);
            residualsAt = x.clone();
        }
        return residuals;
    }

    private double[] slopes(double[] x) {
        if (!Arrays.equals(x, jacobianAt)) {
            jacobianAt = new double[0];
            squares.jacobian(x, jacobian);
            jacobianAt = x.clone();
        }
        return jacobian;
    }

    /** Half the derivative of each loss. */
    private double[] pulls(double[] x) {
        double[] plain = residuals(x);
        return penalty.isRobust()
                ? Arrays.stream(plain).map(r -> r * penalty.weight(r)).toArray()
                : plain;
    }

    @Override
    public Sense sense() {
        return Sense.MINIMIZE;
    }

    @Override
    public Derivatives derivatives() {
        return formula.isPresent() ? Derivatives.SECOND : Derivatives.FIRST;
    }

    @Override
    public boolean isObjectiveLinear() {
        return false;
    }

    @Override
    public double objective(double[] x) {
        double[] plain = residuals(x);
        return penalty.isRobust()
                ? Arrays.stream(plain).map(r -> r * r * penalty.discount(r)).sum()
                : Vectors.quickDot(plain, plain);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        Vectors.clear(gradient);
        squares.pattern().addTransposedProduct(slopes(x), pulls(x), gradient);
        Vectors.scale(2, gradient);
    }

    @Override
    public Optional<SparsePattern> hessianPattern() {
        return formula.isPresent() ? Optional.of(SparsePattern.lowerTriangle(variableCount())) : inner.hessianPattern();
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        CurveData data = formula.orElseThrow();
        double[] pulls = pulls(x);
        double[] weights = new double[pulls.length];
        Arrays.setAll(weights, i -> -pulls[i] * data.observed().factors()[i]);
        Vectors.clear(values);
        function().addCurvature(x, data.columns(), weights, values);
        double[] slopes = slopes(x);
        int width = x.length;
        for (int i = 0; i < residuals.length; i++) {
            double curvature = penalty.isRobust() ? penalty.curvature(residuals[i]) : 1;
            int entry = 0;
            for (int j = i * width; j < (i + 1) * width; j++) {
                for (int k = i * width; k <= j; k++) {
                    values[entry++] += curvature * slopes[j] * slopes[k];
                }
            }
        }
        Vectors.scale(2 * objectiveWeight, values);
    }

    private RowFunction function() {
        return formula.orElseThrow().curve().formula().orElseThrow();
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        if (type == SumOfSquares.class) {
            return Optional.of(type.cast(new Roots()));
        }
        if (type == Formula.class && formula.isPresent()) {
            return Optional.of(type.cast(new CurveKnowledge(function(), variableBounds(), penalty, this::termSize)));
        }
        return type == Integrality.class ? inner.part(type) : Optional.empty();
    }

    /** A residual has the rounding error of the values whose difference it is. */
    private double termSize(double[] x) {
        double[] pulls = pulls(x);
        double[] values = formula.orElseThrow().observed().values();
        double[] factors = formula.orElseThrow().observed().factors();
        double size = objective(x);
        for (int i = 0; i < pulls.length; i++) {
            size += 4 * Math.abs(pulls[i] * factors[i] * values[i]);
        }
        return size;
    }

    private final class Roots extends ForwardingSquares {
        Roots() {
            super(squares);
        }

        @Override
        public double constant() {
            return 0;
        }

        @Override
        public void residuals(double[] x, double[] values) {
            Vectors.copy(LossProblem.this.residuals(x), values);
            for (int i = 0; penalty.isRobust() && i < values.length; i++) {
                values[i] *= Math.sqrt(penalty.discount(values[i]));
            }
        }

        @Override
        public void jacobian(double[] x, double[] values) {
            Vectors.copy(slopes(x), values);
            if (penalty.isRobust()) {
                double[] factors = Arrays.stream(LossProblem.this.residuals(x))
                        .map(r -> penalty.weight(r) / Math.sqrt(penalty.discount(r)))
                        .toArray();
                SparsePattern pattern = pattern();
                Arrays.setAll(values, k -> values[k] * factors[pattern.row(k)]);
            }
        }
    }
}
