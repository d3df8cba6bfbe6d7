package org.extremum.core.toolkit;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Problem;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.CompressedRows;

/**
 * Gives second derivatives to a problem that has only first ones. The difference of two gradients is a product with
 * the Hessian (Naqvi 1971), and colouring lets one product reveal many columns. No point lies outside the bounds.
 */
public final class TwoPointHessian extends ForwardingProblem {
    /** Near the square root of the rounding error in exact gradients. */
    public static final double DEFAULT_STEP = 3e-8;

    private static final double SMALLEST_MAGNITUDE = 0.1;

    private final double relativeStep;
    private @Nullable ColouredEntries plan;

    private TwoPointHessian(Problem inner, double relativeStep) {
        super(inner);
        this.relativeStep = relativeStep;
    }

    public static TwoPointHessian of(Problem problem) {
        return new TwoPointHessian(problem, DEFAULT_STEP);
    }

    /** For gradients that are themselves inexact, which need a longer step. */
    public static TwoPointHessian withStep(Problem problem, double relativeStep) {
        return new TwoPointHessian(problem, relativeStep);
    }

    /** How many further gradients one Hessian costs: one for each variable, if the sparsity is unknown. */
    public int gradientsPerHessian() {
        return inner.hessianPattern().isPresent() ? plan().colouring.colourCount() : variableCount();
    }

    @Override
    public Derivatives derivatives() {
        return Derivatives.SECOND;
    }

    @Override
    public Optional<SparsePattern> hessianPattern() {
        return Optional.of(plan().pattern);
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        plan().estimate(x, objectiveWeight, multipliers, values);
    }

    private ColouredEntries plan() {
        ColouredEntries known = plan;
        if (known == null) {
            Optional<SparsePattern> given = inner.hessianPattern();
            known = new ColouredEntries(given.isPresent() ? given.get() : SparsePattern.lowerTriangle(variableCount()));
            plan = known;
        }
        return known;
    }

    /** The entries listed by the colour that reveals them, and the work space. */
    private final class ColouredEntries {
        private final SparsePattern pattern;
        private final HessianColouring colouring;
        private final CompressedRows entriesByColour;
        private final LagrangianGradient lagrangian = new LagrangianGradient(inner);
        private final double[] moved = new double[variableCount()];
        private final double[] here = new double[variableCount()];
        private final double[] there = new double[variableCount()];

        ColouredEntries(SparsePattern pattern) {
            this.pattern = pattern;
            colouring = new HessianColouring(pattern);
            entriesByColour = CompressedRows.group(
                    pattern.size(), colouring.colourCount(), k -> colouring.colour(revealingColumn(k)));
        }

        private int revealingColumn(int entry) {
            return colouring.revealingColumn(pattern.row(entry), pattern.column(entry));
        }

        void estimate(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
            lagrangian.evaluate(x, objectiveWeight, multipliers, here);
            Bounds bounds = variableBounds();
            for (int colour = 0; colour < colouring.colourCount(); colour++) {
                for (int j = 0; j < x.length; j++) {
                    moved[j] = colouring.colour(j) == colour ? stepWithin(bounds, j, x[j]) : x[j];
                }
                lagrangian.evaluate(moved, objectiveWeight, multipliers, there);
                for (int k = 0; k < entriesByColour.length(colour); k++) {
                    int entry = entriesByColour.get(colour, k);
                    int column = revealingColumn(entry);
                    int row = pattern.row(entry) + pattern.column(entry) - column;
                    double step = moved[column] - x[column];
                    values[entry] = step == 0 ? 0 : (there[row] - here[row]) / step;
                }
            }
        }

        private double stepWithin(Bounds bounds, int variable, double value) {
            double step = relativeStep * Math.max(SMALLEST_MAGNITUDE, Math.abs(value));
            double roomAbove = bounds.upper(variable) - value;
            boolean upward = roomAbove >= step || roomAbove >= value - bounds.lower(variable);
            return bounds.clamp(variable, upward ? value + step : value - step);
        }
    }
}
