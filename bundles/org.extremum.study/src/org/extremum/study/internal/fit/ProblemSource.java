package org.extremum.study.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.extremum.core.Problem;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Observations;
import org.extremum.core.toolkit.SumOfSquares;

/** A model whose objective is a sum of squares. */
public final class ProblemSource extends FitSource {
    private static final String OWN_SETTINGS = "A model gives its own starts, bounds and weights. Write them there.";

    private final Problem problem;
    private final SumOfSquares squares;
    private final Prepared.Rows rows;

    public ProblemSource(Problem problem, Map<String, Double> data) {
        this.problem = problem;
        squares = problem.part(SumOfSquares.class)
                .orElseThrow(() -> new IllegalArgumentException("The objective is not a sum of squares to minimise,"
                        + " such as sum {i in DATA} w[i] * (y[i] - a * x[i])^2 with no weight below zero."));
        rows = rows(problem.part(Observations.class).orElseThrow(), data);
    }

    /** Data in which the observed values turn up, in order, are known to line up with the residuals. */
    private static Prepared.Rows rows(Observations observed, Map<String, Double> data) {
        int count = observed.values().length;
        Map<String, List<Double>> families = new LinkedHashMap<>();
        data.forEach((name, value) -> families.computeIfAbsent(name.split("\\[", 2)[0], first -> new ArrayList<>())
                .add(value));
        String ordinate = "";
        Map<String, double[]> others = new LinkedHashMap<>();
        for (Map.Entry<String, List<Double>> family : families.entrySet()) {
            double[] values =
                    family.getValue().stream().mapToDouble(Double::doubleValue).toArray();
            if (Arrays.equals(values, observed.values())) {
                ordinate = family.getKey();
            } else if (values.length == count && !areWeights(values, observed.factors())) {
                others.put(family.getKey(), values);
            }
        }
        if (ordinate.isEmpty()) {
            others.clear();
        }
        return new Prepared.Rows(
                observed,
                ordinate.isEmpty() ? "observed value" : ordinate,
                IntStream.rangeClosed(1, count).toArray(),
                "observation",
                others.values().toArray(new double[0][]),
                List.copyOf(others.keySet()));
    }

    /** Whether the values are the weights, the standard deviations, or their squares or roots. */
    private static boolean areWeights(double[] values, double[] factors) {
        return IntStream.of(-2, -1, 1, 2).anyMatch(power -> IntStream.range(0, values.length)
                .allMatch(i -> Math.abs(Math.pow(factors[i], power) - values[i]) <= 1e-12 * values[i]));
    }

    @Override
    public List<String> parameters() {
        return problem.variableNames();
    }

    @Override
    public int positionOf(String parameter) {
        throw new IllegalArgumentException(OWN_SETTINGS);
    }

    @Override
    Prepared prepare(FitSettings settings, BooleanSupplier stopped) {
        if (settings.weighting.isPresent()) {
            throw new IllegalArgumentException(OWN_SETTINGS);
        }
        List<String> warnings = squares.constant() == 0
                ? List.of()
                : List.of("The objective has a constant part of " + Numbers.general(squares.constant())
                        + ", as rows give whose residuals depend on no variable. The statistics leave it out.");
        return new Prepared(problem, squares, rows, Optional.empty(), false, List.of(), warnings);
    }
}
