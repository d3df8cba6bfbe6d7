package org.extremum.expression.model;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.expression.internal.deduction.Outline;
import org.extremum.expression.internal.structure.ModelFunctions;
import org.extremum.expression.internal.structure.Preparation;

/**
 * An immutable model, which makes any number of independent problems. They share the preparation of derivatives, which
 * waits until one of them is first evaluated.
 */
public final class CompiledModel {
    final Preparation preparation;
    final Outline outline;
    final Sense sense;
    final List<String> variableNames;
    final List<String> constraintNames;
    final double[] startMultipliers;
    final Optional<Integrality> integrality;

    /** The nodes of the variables' lower and upper bounds, their starts, and the constraints' bounds, end to end. */
    final int[] settings;

    private final double[] parameterValues;

    /** @param patience the work after which a kernel is compiled to bytecode */
    CompiledModel(ModelBuilder builder, long patience) {
        int constraints = builder.bodies.size();
        int[] roots = Arrays.copyOf(builder.bodies.toArray(), constraints + 1);
        roots[constraints] = builder.objective;
        ModelFunctions functions = new ModelFunctions(builder.graph.snapshot(), builder.variables.toArray(), roots);
        preparation = new Preparation(functions, patience);
        outline = new Outline(functions);
        sense = builder.sense;
        variableNames = new LazyNames(builder.variableNames, "x", builder.variables.size());
        constraintNames = new LazyNames(builder.constraintNames, "c", constraints);
        startMultipliers = new double[constraints];
        for (int i = 0; i < Math.min(constraints, builder.startDuals.length); i++) {
            startMultipliers[i] = 0 - builder.startDuals[i];
        }
        Integrality discrete = builder.integrality.build();
        integrality = discrete.variables().length > 0 ? Optional.of(discrete) : Optional.empty();
        settings = builder.settings();
        parameterValues = builder.graph.parameterValues();
    }

    public int variableCount() {
        return variableNames.size();
    }

    public int constraintCount() {
        return constraintNames.size();
    }

    /** The value that each parameter was made with, in order of making, in a new array. */
    public double[] parameterValues() {
        return parameterValues.clone();
    }

    /** A new problem with the parameters at the values they were made with. */
    public Problem problem() {
        return problem(parameterValues);
    }

    /** A new problem, for one thread, with one value for each parameter. */
    public Problem problem(double[] parameters) {
        if (parameters.length != parameterValues.length) {
            throw new IllegalArgumentException("The model has " + parameterValues.length + " parameters, but "
                    + parameters.length + " values were given.");
        }
        return new ModelProblem(this, parameters.clone());
    }
}
