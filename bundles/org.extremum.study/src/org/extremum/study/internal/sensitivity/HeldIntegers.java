package org.extremum.study.internal.sensitivity;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Integrality;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.Points;
import org.extremum.study.Cases;
import org.extremum.study.internal.sweep.Source;

/** The problems of a source with their discrete variables fixed at a solution's values, which makes them smooth. */
public record HeldIntegers(Source source, Point solution) implements Source {
    /** @throws IllegalArgumentException if these parameters no longer allow one of the values */
    @Override
    public Problem problem(double[] values, BooleanSupplier cancelled) {
        Problem problem = source.problem(values, cancelled);
        Quantities variables = solution.variables();
        Optional<Integrality> integrality = problem.part(Integrality.class);
        if (!variables.hasDiscrete() || integrality.isEmpty() || problem.variableCount() != variables.size()) {
            return problem;
        }
        for (int j : integrality.get().variables()) {
            if (problem.variableBounds().clamp(j, integrality.get().nearest(j, variables.value(j)))
                    != variables.value(j)) {
                throw new IllegalArgumentException(variables.name(j) + " cannot keep its value.");
            }
        }
        Bounds held = held(problem.variableBounds());
        return new ForwardingProblem(problem) {
            @Override
            public Bounds variableBounds() {
                return held;
            }
        };
    }

    @Override
    public String fingerprint(Cases cases) {
        return source.fingerprint(cases);
    }

    /** The solution as one of these problems has it. */
    public Point point() {
        Quantities variables = solution.variables();
        if (!variables.hasDiscrete()) {
            return solution;
        }
        return Points.withVariables(
                solution,
                new Quantities(
                                IntStream.range(0, variables.size())
                                        .mapToObj(variables::name)
                                        .toList(),
                                held(variables.bounds()),
                                variables.values(),
                                variables.duals())
                        .withDiscrete(IntStream.range(0, variables.size())
                                .filter(variables::isDiscrete)
                                .toArray()));
    }

    private Bounds held(Bounds bounds) {
        Quantities variables = solution.variables();
        double[] lower = variables.values();
        double[] upper = variables.values();
        for (int j = 0; j < lower.length; j++) {
            if (!variables.isDiscrete(j)) {
                lower[j] = bounds.lower(j);
                upper[j] = bounds.upper(j);
            }
        }
        return new Bounds(lower, upper);
    }
}
