package org.extremum.study.internal.fit;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.extremum.ampl.data.ColumnSheet;
import org.extremum.ampl.data.RowFormula;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.ProblemBuilder;
import org.extremum.core.text.Spelling;
import org.extremum.study.Loss;
import org.extremum.study.Regression.CurveFunction;

/** A formula or a lambda, and the columns to fit it to. */
public final class CurveSource extends FitSource {
    /** A name this long that nearly spells a heading is more likely a slip than a parameter. */
    private static final int TELLING_LENGTH = 3;

    private final DataColumns data;
    private final RowFormula response;
    private final List<String> predictors;
    private final List<String> parameters;
    private final Recipe recipe;

    /**
     * @param curve makes it for given bounds
     * @param start NaN where it is to be found
     * @param continuous whether the curve has values between the rows
     */
    private record Recipe(Function<Bounds, Curve> curve, double[] start, boolean continuous) {}

    private CurveSource(
            DataColumns data, RowFormula response, List<String> predictors, List<String> parameters, Recipe recipe) {
        this.data = data;
        this.response = response;
        this.predictors = predictors;
        this.parameters = parameters;
        this.recipe = recipe;
    }

    public static CurveSource ofFormula(String formula, Map<String, double[]> columns) {
        return of(formula, DataColumns.of(columns, firstName(formula)));
    }

    public static CurveSource ofFile(String formula, String file, Optional<Charset> encoding) {
        ColumnSheet sheet =
                ColumnSheet.read(file, RowFormula.names(formula), encoding.isPresent() ? encoding.get() : null);
        return of(formula, DataColumns.of(sheet, firstName(formula)));
    }

    private static String firstName(String formula) {
        return RowFormula.names(formula).stream().findFirst().orElse("");
    }

    private static CurveSource of(String formula, DataColumns data) {
        RowFormula.Equation equation = RowFormula.equation(formula, data::has, data.headings());
        RowFormula right = equation.curve();
        double[] unknown = new double[right.parameters().size()];
        Arrays.fill(unknown, Double.NaN);
        Recipe recipe = new Recipe(bounds -> Curve.of(right.function()), unknown, true);
        return new CurveSource(data, equation.observed(), right.columns(), right.parameters(), recipe);
    }

    public static CurveSource ofFunction(CurveFunction function, double[] x, double[] y, double[] start) {
        return ofLambda(x, y, start.clone(), true, (parameters, columns) -> {
            double[] values = new double[columns[0].length];
            Arrays.setAll(values, i -> function.value(columns[0][i], parameters));
            return values;
        });
    }

    /** Its one column holds each row's position among the simulation's values. */
    public static CurveSource ofSimulation(UnaryOperator<double[]> simulation, double[] y, double[] start) {
        int count = y.length;
        double[] positions = IntStream.range(0, count).asDoubleStream().toArray();
        return ofLambda(positions, y, start.clone(), false, (parameters, columns) -> {
            double[] all = simulation.apply(parameters);
            if (all.length != count) {
                throw new IllegalArgumentException(
                        "The simulation gave " + all.length + " values for " + count + " observations.");
            }
            return Arrays.stream(columns[0])
                    .map(position -> all[(int) position])
                    .toArray();
        });
    }

    private static CurveSource ofLambda(
            double[] x,
            double[] y,
            double[] start,
            boolean continuous,
            BiFunction<double[], double[][], double[]> function) {
        if (start.length == 0 || !Arrays.stream(start).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("A lambda needs a finite start for each of its parameters.");
        }
        DataColumns data = DataColumns.of(Map.of("x", x, "y", y), "y");
        return new CurveSource(
                data,
                RowFormula.ofColumns("formula", "y", data::has, data.headings()),
                List.of("x"),
                IntStream.range(0, start.length).mapToObj(j -> "p[" + j + "]").toList(),
                new Recipe(bounds -> new DifferencedCurve(function, bounds, start), start, continuous));
    }

    @Override
    public List<String> parameters() {
        return parameters;
    }

    @Override
    public FitSource named(List<String> names) {
        if (Double.isNaN(recipe.start()[0])) {
            return super.named(names);
        }
        if (names.size() != parameters.size() || new HashSet<>(names).size() < names.size()) {
            throw new IllegalArgumentException("The lambda needs " + parameters.size() + " different names.");
        }
        return new CurveSource(data, response, predictors, names, recipe);
    }

    @Override
    Prepared prepare(FitSettings settings, BooleanSupplier stopped) {
        RowChooser chooser = new RowChooser(data);
        Prepared.Rows rows = chooser.choose(response, predictors, settings.weighting);
        Bounds bounds = settings.bounds(parameters.size());
        Curve curve = recipe.curve().apply(bounds);
        CurveData fitted = new CurveData(curve, rows.columns(), rows.observed());
        double[] start = recipe.start().clone();
        settings.starts.forEach((j, value) -> start[j] = value);
        Arrays.setAll(start, j -> bounds.isFixed(j) ? bounds.lower(j) : bounds.clamp(j, start[j]));
        List<String> notes = new ArrayList<>();
        double[] found = start;
        if (Arrays.stream(start).anyMatch(Double::isNaN)) {
            StartSearch search = new StartSearch(bounds, start, settings.seed, stopped);
            found = settings.loss == Loss.SQUARES ? search.find(fitted) : search.findDespiteOutliers(fitted);
            notes.add(search.account());
            if (!search.isConfirmed()) {
                chooser.warnings()
                        .add("The search for starts came upon this fit only once, so there may be a better"
                                + " one. Give starts, or try another seed.");
            }
            requireDefined(fitted, found, rows);
        }
        warnOfSlips(chooser.warnings());
        CurveSquares squares = new CurveSquares(fitted, parameters.size());
        return new Prepared(
                new LossProblem(frame(found, bounds), squares, Penalty.SQUARES),
                squares,
                rows,
                recipe.continuous() ? Optional.of(curve) : Optional.empty(),
                curve.formula().isEmpty(),
                notes,
                chooser.warnings());
    }

    private static void requireDefined(CurveData fitted, double[] start, Prepared.Rows rows) {
        double[] residuals = fitted.residuals(start);
        for (int i = 0; i < residuals.length; i++) {
            if (!Double.isFinite(residuals[i])) {
                throw new IllegalArgumentException("No start was found at which the formula is defined in every row;"
                        + " see " + rows.counted() + " " + rows.numbers()[i] + ". Remove such rows, or give starts.");
            }
        }
    }

    private void warnOfSlips(List<String> warnings) {
        List<String> unused = data.headings().stream()
                .filter(heading ->
                        !heading.equals(data.heading(response.columns().get(0))))
                .filter(heading ->
                        predictors.stream().noneMatch(name -> data.heading(name).equals(heading)))
                .map(ColumnSheet::nameOf)
                .toList();
        for (String name : parameters) {
            Optional<String> near = name.length() < TELLING_LENGTH ? Optional.empty() : Spelling.suggest(name, unused);
            near.ifPresent(
                    column -> warnings.add(name + " is fitted as a parameter. Was the column " + column + " meant?"));
        }
    }

    private Problem frame(double[] start, Bounds bounds) {
        double[] lower = new double[start.length];
        double[] upper = new double[start.length];
        Arrays.setAll(lower, bounds::lower);
        Arrays.setAll(upper, bounds::upper);
        return ProblemBuilder.startingAt(start)
                .names(parameters.toArray(new String[0]))
                .bounds(lower, upper)
                .build();
    }
}
