package org.extremum.study.internal.fit;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;
import org.extremum.study.Estimate;
import org.extremum.study.Estimate.State;
import org.extremum.study.Fit;
import org.extremum.study.Loss;
import org.extremum.study.Prediction;

/** A solved fit with its statistics. */
final class ComputedFit implements Fit {
    /** The relative move of a parameter that shows an edge of the domain. */
    private static final double NUDGE = 1e-6;

    private static final int CURVE_POINTS = 500;

    private final Result result;
    private final FitSettings settings;
    private final Prepared.Rows rows;
    private final Optional<Curve> curve;
    private final boolean hasAbscissa;
    private final Quantities variables;

    /** Weighted; empty if the solve reached no point. */
    private final double[] residuals;

    /** The positions of the residuals whose weight is not zero. */
    private final int[] counted;

    private final Optional<Spread> spread;
    private final double[] deviations;
    private final State[] states;
    private final Scatter scatter;
    private final List<String> warnings;

    ComputedFit(Prepared prepared, Result result, FitSettings settings, Penalty penalty) {
        this.result = result;
        this.settings = settings;
        rows = prepared.rows();
        curve = prepared.curve();
        hasAbscissa = rows.columns().length == 1 && (curve.isPresent() || !prepared.differenced());
        variables = result.lastPoint().variables();
        warnings = new ArrayList<>(prepared.warnings());
        residuals = new double
                [Double.isFinite(result.lastPoint().objective())
                        ? prepared.squares().count()
                        : 0];
        if (residuals.length > 0) {
            prepared.squares().residuals(variables.values(), residuals);
        }
        double[] factors = rows.observed().factors();
        counted =
                IntStream.range(0, residuals.length).filter(i -> factors[i] > 0).toArray();
        Optional<Inference> inference = result.isOptimal()
                ? Optional.of(new Inference(prepared, result.lastPoint(), residuals))
                : Optional.empty();
        spread = inference.isPresent() ? inference.get().spread : Optional.empty();
        deviations = inference.isPresent() ? inference.get().deviations : new double[0];
        states = inference.isPresent() ? inference.get().states : new State[variables.size()];
        int parameters = spread.isPresent() ? spread.get().rank() : freeVariables();
        scatter = new Scatter(rows.observed(), residuals, counted, parameters, penalty, settings);
        boolean known = Double.isFinite(scatter.deviation);
        for (int j = 0; j < states.length; j++) {
            states[j] = inference.isEmpty() || (states[j] == State.ESTIMATED && !known) ? State.UNKNOWN : states[j];
        }
        inference.ifPresent(found -> {
            found.warnOfEntangled(scatter.deviation);
            warnings.addAll(found.warnings);
        });
        warnOfScatter();
        if (result.status() == Status.FAILED && counted.length > 0 && curve.isPresent() && !prepared.differenced()) {
            warnOfBarringRow(prepared.squares());
        }
    }

    /** A single row, as at the pole of a power, can bar the way to the values that the others ask for. */
    private void warnOfBarringRow(SumOfSquares squares) {
        double[] moved = new double[residuals.length];
        for (int k = 0; k < 2 * variables.size(); k++) {
            int j = k / 2;
            double[] x = variables.values();
            x[j] = variables.bounds().clamp(j, x[j] + (k % 2 == 0 ? NUDGE : -NUDGE) * Math.max(1, Math.abs(x[j])));
            squares.residuals(x, moved);
            int[] undefined = Arrays.stream(counted)
                    .filter(i -> !Double.isFinite(moved[i]))
                    .toArray();
            if (undefined.length > 0 && 2 * undefined.length < counted.length) {
                warnings.add("The formula is undefined in " + rows.counted() + " " + rows.numbers()[undefined[0]]
                        + " at " + variables.name(j) + " = " + Numbers.brief(x[j])
                        + ", which may hold the fit back. Remove such rows, or change the formula.");
                return;
            }
        }
    }

    private int freeVariables() {
        Quantities constraints = result.lastPoint().constraints();
        long free = IntStream.range(0, variables.size())
                .filter(j -> !variables.bounds().isFixed(j))
                .count();
        long equations = IntStream.range(0, constraints.size())
                .filter(constraints.bounds()::isFixed)
                .count();
        return (int) Math.max(0, free - equations);
    }

    private void warnOfScatter() {
        if (!result.isOptimal()) {
            warnings.add("There are no errors, because the solve did not end at a minimum.");
            return;
        }
        if (Double.isNaN(scatter.deviation)) {
            warnings.add(
                    scatter.goodness.degreesOfFreedom() > 0
                            ? "There are no errors, because too few residuals lie within the loss's scale."
                            : "There are no errors, because " + Numbers.count(counted.length, "observation")
                                    + " leave no scatter to measure beside so many parameters.");
        }
        List<String> outliers = Arrays.stream(counted)
                .filter(i -> scatter.isOutlier(residuals[i]))
                .mapToObj(i -> Integer.toString(rows.numbers()[i]))
                .toList();
        if (!outliers.isEmpty()) {
            warnings.add("Far from the curve: " + RowChooser.listed(rows.counted(), outliers)
                    + (settings.loss == Loss.SQUARES
                            ? ". If the model is right, weights or a robust loss may suit these data."
                            : ". The loss gives such rows little weight."));
        }
    }

    @Override
    public Result result() {
        return result;
    }

    @Override
    public List<Estimate> estimates() {
        return IntStream.range(0, states.length).mapToObj(this::estimate).toList();
    }

    @Override
    public Estimate estimate(String parameter) {
        // This throws with a suggestion if the name is unknown.
        variables.value(parameter);
        return estimate(variables.indexOf(parameter));
    }

    private Estimate estimate(int j) {
        Prediction value = within(variables.value(j), Math.sqrt(covariance(j, j)));
        return new Estimate(
                variables.name(j), value.value(), value.standardError(), value.lower(), value.upper(), states[j]);
    }

    private Prediction within(double value, double error) {
        return new Prediction(value, error, value - scatter.quantile * error, value + scatter.quantile * error);
    }

    @Override
    public double covariance(int first, int second) {
        return haveErrors(first, second)
                ? scatter.deviation * scatter.deviation * spread.orElseThrow().covariance(first, second)
                : Double.NaN;
    }

    @Override
    public double correlation(int first, int second) {
        return haveErrors(first, second)
                ? first == second
                        ? 1
                        : Math.max(-1, Math.min(1, spread.orElseThrow().correlation(first, second)))
                : Double.NaN;
    }

    private boolean haveErrors(int first, int second) {
        return states[first] == State.ESTIMATED && states[second] == State.ESTIMATED;
    }

    @Override
    public Goodness goodness() {
        return scatter.goodness;
    }

    @Override
    public double confidence() {
        return settings.confidence;
    }

    @Override
    public Loss loss() {
        return settings.loss;
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public String ordinate() {
        return rows.ordinate();
    }

    @Override
    public Optional<String> abscissa() {
        return hasAbscissa ? Optional.of(rows.columnNames().get(0)) : Optional.empty();
    }

    @Override
    public List<Observation> observations() {
        return new AbstractList<>() {
            @Override
            public Observation get(int index) {
                return observation(counted[index]);
            }

            @Override
            public int size() {
                return counted.length;
            }
        };
    }

    private Observation observation(int i) {
        double factor = rows.observed().factors()[i];
        double observed = rows.observed().values()[i];
        double error = spread.isPresent() ? scatter.deviation * deviations[i] / factor : Double.NaN;
        return new Observation(
                rows.numbers()[i],
                hasAbscissa ? rows.columns()[0][i] : rows.numbers()[i],
                observed,
                within(observed - residuals[i] / factor, error),
                factor * factor,
                result.isOptimal() && scatter.isOutlier(residuals[i]));
    }

    @Override
    public List<CurvePoint> curve() {
        if (!hasAbscissa || counted.length == 0) {
            return List.of();
        }
        if (curve.isEmpty()) {
            return observations().stream()
                    .map(row -> new CurvePoint(row.x(), row.fitted()))
                    .sorted(Comparator.comparingDouble(CurvePoint::x))
                    .toList();
        }
        // Evenly spaced places, and some of the data's own, which crowd where the curve is of interest.
        double[] data = rows.columns()[0];
        DoubleSummaryStatistics range = Arrays.stream(data).summaryStatistics();
        double[] places = IntStream.rangeClosed(0, CURVE_POINTS)
                .mapToObj(k -> DoubleStream.of(
                        range.getMin() + (range.getMax() - range.getMin()) * k / CURVE_POINTS,
                        data[(int) ((long) k * (data.length - 1) / CURVE_POINTS)]))
                .flatMapToDouble(pair -> pair)
                .sorted()
                .distinct()
                .toArray();
        List<Prediction> values = predictions(new double[][] {places}, places.length);
        return IntStream.range(0, places.length)
                .mapToObj(k -> new CurvePoint(places[k], values.get(k)))
                .toList();
    }

    @Override
    public Prediction predict(double... place) {
        if (curve.isEmpty() || counted.length == 0) {
            throw new IllegalStateException(
                    curve.isEmpty() ? "This curve is known only at the data." : "The solve reached no point.");
        }
        if (place.length != rows.columns().length) {
            throw new IllegalArgumentException("The curve needs a value for each of " + rows.columnNames() + ".");
        }
        double[][] columns =
                Arrays.stream(place).mapToObj(value -> new double[] {value}).toArray(double[][]::new);
        return predictions(columns, 1).get(0);
    }

    private List<Prediction> predictions(double[][] columns, int count) {
        double[] values = new double[count];
        double[] slopes = new double[count * states.length];
        curve.orElseThrow().slopes(variables.values(), columns, values, slopes);
        double[] errors = spread.isPresent()
                ? spread.get().deviations(SparsePattern.dense(count, states.length), slopes)
                : new double[count];
        Vectors.scale(spread.isPresent() ? scatter.deviation : Double.NaN, errors);
        return IntStream.range(0, count)
                .mapToObj(k -> within(values[k], errors[k]))
                .toList();
    }
}
