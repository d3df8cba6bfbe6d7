package org.extremum.expression.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Formula;
import org.extremum.core.formula.Kinks;
import org.extremum.core.formula.Restriction;
import org.extremum.core.toolkit.Observations;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.expression.graph.ModelGraph;
import org.extremum.expression.graph.NodeValues;
import org.extremum.expression.internal.deduction.Deductions;
import org.extremum.expression.internal.deduction.Squares;
import org.extremum.expression.internal.evaluation.Evaluator;
import org.extremum.expression.internal.evaluation.Explainer;
import org.extremum.expression.internal.kinks.ModelKinks;
import org.extremum.expression.internal.structure.HessianPlan;
import org.extremum.expression.internal.structure.ModelFunctions;
import org.extremum.expression.internal.structure.Preparation;
import org.extremum.linalg.SparsePattern;

/** A model at given parameter values. */
final class ModelProblem implements Problem, Restriction {
    private final CompiledModel model;
    private final Preparation preparation;
    private final double[] parameters;
    private final Bounds variableBounds;
    private final Bounds constraintBounds;
    private final double[] start;
    private final Optional<Integrality> integrality;
    private @Nullable Evaluator evaluator;
    private @Nullable Formula formula;
    private @Nullable Optional<ModelSquares> squares;

    ModelProblem(CompiledModel model, double[] parameters) {
        this.model = model;
        this.parameters = parameters;
        preparation = model.preparation;
        integrality = model.integrality;
        double[] settings = NodeValues.ofFixed(preparation.functions().nodes(), model.settings, parameters);
        int n = model.variableCount();
        variableBounds = bounds(settings, 0, n);
        start = Arrays.copyOfRange(settings, 2 * n, 3 * n);
        constraintBounds = bounds(settings, 3 * n, model.constraintCount());
    }

    private ModelProblem(ModelProblem whole, Bounds box) {
        model = whole.model;
        parameters = whole.parameters;
        preparation = whole.preparation;
        variableBounds = box;
        constraintBounds = whole.constraintBounds;
        start = whole.start;
        integrality = Optional.empty();
        evaluator = whole.evaluator();
    }

    @Override
    public Problem within(Bounds box) {
        return new ModelProblem(this, box);
    }

    private static Bounds bounds(double[] settings, int from, int count) {
        return new Bounds(
                Arrays.copyOfRange(settings, from, from + count),
                Arrays.copyOfRange(settings, from + count, from + 2 * count));
    }

    @Override
    public Bounds variableBounds() {
        return variableBounds;
    }

    @Override
    public Bounds constraintBounds() {
        return constraintBounds;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public double[] startMultipliers() {
        return model.startMultipliers.clone();
    }

    @Override
    public Sense sense() {
        return model.sense;
    }

    @Override
    public Derivatives derivatives() {
        return preparation.hasHessian() ? Derivatives.SECOND : Derivatives.FIRST;
    }

    @Override
    public double objective(double[] x) {
        return evaluator().objective(x);
    }

    @Override
    public void constraints(double[] x, double[] values) {
        evaluator().constraints(x, values);
    }

    @Override
    public void gradient(double[] x, double[] gradient) {
        evaluator().gradient(x, gradient);
    }

    @Override
    public SparsePattern jacobianPattern() {
        return preparation.jacobian().pattern();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        evaluator().jacobian(x, values);
    }

    @Override
    public Optional<SparsePattern> hessianPattern() {
        Optional<HessianPlan> plan = preparation.hessian();
        return plan.isPresent() ? Optional.of(plan.get().pattern()) : Optional.empty();
    }

    @Override
    public void hessian(double[] x, double objectiveWeight, double[] multipliers, double[] values) {
        evaluator().hessian(x, objectiveWeight, multipliers, values);
    }

    @Override
    public boolean isObjectiveLinear() {
        return isLinear(constraintCount());
    }

    @Override
    public boolean isLinear(int constraint) {
        return preparation.decomposition().linearRoots().get(constraint);
    }

    @Override
    public List<String> variableNames() {
        return model.variableNames;
    }

    @Override
    public List<String> constraintNames() {
        return model.constraintNames;
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        if (type == Restriction.class) {
            return Optional.of(type.cast(this));
        }
        if (type == ModelGraph.class) {
            ModelFunctions functions = preparation.functions();
            return Optional.of(
                    type.cast(new ModelGraph(functions.nodes(), functions.variables(), functions.roots(), parameters)));
        }
        if (type == SumOfSquares.class || type == Observations.class) {
            Optional<ModelSquares> found = squares();
            return found.isEmpty()
                    ? Optional.empty()
                    : Optional.of(type.cast(
                            type == SumOfSquares.class
                                    ? found.get()
                                    : found.get().observations()));
        }
        if (type == Kinks.class) {
            return ModelKinks.of(model.outline, parameters, this).map(type::cast);
        }
        if (type == Integrality.class) {
            return integrality.map(type::cast);
        }
        return type == Formula.class ? Optional.of(type.cast(formula())) : Optional.empty();
    }

    @Override
    public Optional<String> explainUndefined(double[] x) {
        Explainer explainer = new Explainer(preparation.functions(), x, parameters);
        int[] roots = preparation.functions().roots();
        int root = firstUndefinedValue(x);
        if (root >= 0) {
            return Optional.of(subject(root) + explainer.explainValue(roots[root]));
        }
        root = firstUndefinedSlope(x);
        if (root >= 0) {
            return Optional.of(subject(root) + explainer.explainSlope(roots[root]));
        }
        if (hasUndefinedCurvature(x)) {
            for (root = 0; root < roots.length; root++) {
                Optional<String> cause = explainer.explainCurvature(roots[root]);
                if (cause.isPresent()) {
                    return Optional.of(subject(root) + cause.get());
                }
            }
        }
        return Optional.empty();
    }

    /** The position of a constraint, or their number for the objective, or -1. */
    private int firstUndefinedValue(double[] x) {
        double[] values = new double[constraintCount()];
        constraints(x, values);
        return Double.isFinite(objective(x)) ? firstUndefined(values) : constraintCount();
    }

    private int firstUndefinedSlope(double[] x) {
        double[] gradient = new double[variableCount()];
        gradient(x, gradient);
        if (firstUndefined(gradient) >= 0) {
            return constraintCount();
        }
        double[] jacobian = new double[jacobianPattern().size()];
        jacobian(x, jacobian);
        int entry = firstUndefined(jacobian);
        return entry < 0 ? -1 : jacobianPattern().row(entry);
    }

    private boolean hasUndefinedCurvature(double[] x) {
        Optional<SparsePattern> pattern = hessianPattern();
        if (pattern.isEmpty()) {
            return false;
        }
        double[] multipliers = new double[constraintCount()];
        Arrays.fill(multipliers, 1);
        double[] hessian = new double[pattern.get().size()];
        hessian(x, 1, multipliers, hessian);
        return firstUndefined(hessian) >= 0;
    }

    private static int firstUndefined(double[] values) {
        for (int k = 0; k < values.length; k++) {
            if (!Double.isFinite(values[k])) {
                return k;
            }
        }
        return -1;
    }

    private String subject(int root) {
        return root == constraintCount() ? "the objective " : "constraint " + model.constraintNames.get(root) + " ";
    }

    private Optional<ModelSquares> squares() {
        Optional<ModelSquares> made = squares;
        if (made == null) {
            int objective = preparation.functions().roots()[constraintCount()];
            Optional<Squares> found = Squares.of(
                    preparation.functions().nodes(), objective, model.sense == Sense.MAXIMIZE ? -1 : 1, parameters);
            made = found.isEmpty() ? Optional.empty() : Optional.of(new ModelSquares(model, found.get(), parameters));
            squares = made;
        }
        return made;
    }

    private Formula formula() {
        Formula made = formula;
        if (made == null) {
            made = new Deductions(model.outline, preparation, parameters, this);
            formula = made;
        }
        return made;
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
