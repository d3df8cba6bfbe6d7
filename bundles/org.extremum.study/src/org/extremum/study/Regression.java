package org.extremum.study;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.extremum.core.Problem;
import org.extremum.core.Solver;
import org.extremum.core.text.Numbers;
import org.extremum.study.internal.fit.CurveSource;
import org.extremum.study.internal.fit.FitSettings;
import org.extremum.study.internal.fit.FitSource;
import org.extremum.study.internal.fit.Fitting;
import org.extremum.study.internal.fit.ProblemSource;
import org.extremum.study.internal.fit.Weighting;

/**
 * Fits parameters to data by least squares, or with a robust loss. Immutable: each {@code with} method returns a new
 * regression.
 *
 * <pre>{@code
 * Fit fit = Regression.formula("y = a * exp(-b * x)", Map.of("x", times, "y", counts)).fit();
 * Estimate rate = fit.estimate("b");
 * }</pre>
 *
 * <p>A fault in a formula or a file is thrown as a {@link org.extremum.ampl.ModelException}, and any other mistake as
 * an {@link IllegalArgumentException}. A row with NaN in it is left out.
 */
public final class Regression {
    /** A curve that Java code computes. Its derivatives are taken by differences. */
    @FunctionalInterface
    public interface CurveFunction {
        /** NaN where it is undefined. It must not change the parameters. */
        double value(double x, double[] parameters);
    }

    private final FitSource source;
    private final FitSettings settings;

    private Regression(FitSource source, FitSettings settings) {
        this.source = source;
        this.settings = settings;
    }

    private Regression(FitSource source) {
        this(source, new FitSettings());
    }

    /** Fits a formula to arrays, which are copied. Names that are not columns are parameters, and need no starts. */
    public static Regression formula(String formula, Map<String, double[]> columns) {
        return new Regression(CurveSource.ofFormula(formula, columns));
    }

    /** The same for the columns of a CSV file or a workbook. */
    public static Regression formula(String formula, Path file) {
        return formula(formula, file.toString(), Optional.empty());
    }

    /**
     * @param file may name a sheet, as in {@code runs.xlsx#March}
     * @param encoding of a file that is not in Unicode
     */
    public static Regression formula(String formula, String file, Optional<Charset> encoding) {
        return new Regression(CurveSource.ofFile(formula, file, encoding));
    }

    /** Fits a lambda. Its parameters are named {@code p[0]} and so on, unless {@link #withNames} says otherwise. */
    public static Regression curve(CurveFunction curve, double[] x, double[] y, double... start) {
        return new Regression(CurveSource.ofFunction(curve, x, y, start));
    }

    /** The same for a lambda that turns the parameters into a value for every observation at once. */
    public static Regression simulation(UnaryOperator<double[]> simulation, double[] observed, double... start) {
        return new Regression(CurveSource.ofSimulation(simulation, observed, start));
    }

    /**
     * Fits a model, from a file or from expressions, whose objective is a weighted sum of squares. Starts, bounds,
     * constraints and weights are the model's. Like its problem, the regression serves one fit at a time.
     */
    public static Regression of(Problem problem) {
        return of(problem, Map.of());
    }

    /**
     * @param data the model's indexed parameters, as {@link org.extremum.ampl.Instance#parameters()} gives them. If one
     *     holds the observed values and just one other is as long, that is the abscissa
     */
    public static Regression of(Problem problem, Map<String, Double> data) {
        return new Regression(new ProblemSource(problem, data));
    }

    private Regression with(Consumer<FitSettings> change) {
        FitSettings changed = new FitSettings(settings);
        change.accept(changed);
        return new Regression(source, changed);
    }

    /** Names a lambda's parameters. */
    public Regression withNames(String... names) {
        return new Regression(source.named(List.of(names)), settings);
    }

    /** The names of the parameters. */
    public List<String> parameters() {
        return source.parameters();
    }

    /** Starts a parameter at a value, where a search would otherwise choose one. */
    public Regression withStart(String parameter, double value) {
        int position = source.positionOf(parameter);
        require(Double.isFinite(value), "The start of " + parameter + " must be a finite number.");
        return with(changed -> changed.starts.put(position, value));
    }

    /** Keeps a parameter within bounds. A missing one is infinite. */
    public Regression withBounds(String parameter, double lower, double upper) {
        int position = source.positionOf(parameter);
        require(
                lower <= upper && lower < Double.POSITIVE_INFINITY && upper > Double.NEGATIVE_INFINITY,
                "No value of " + parameter + " lies from " + Numbers.exact(lower) + " to " + Numbers.exact(upper)
                        + ".");
        return with(changed -> changed.bounds.put(position, new double[] {lower, upper}));
    }

    public Regression withFixed(String parameter, double value) {
        return withBounds(parameter, value, value);
    }

    /** Multiplies each squared residual by a weight. A row of weight zero is left out. */
    public Regression withWeights(double... weights) {
        return weighted(new Weighting(false, "", weights.clone()));
    }

    /** The same from a column, or an expression in the columns such as {@code 1 / y^2}. */
    public Regression withWeights(String expression) {
        return weighted(new Weighting(false, expression, new double[0]));
    }

    /** Divides each residual by its standard deviation. Only their ratios matter, unless errors are absolute. */
    public Regression withSigmas(double... sigmas) {
        return weighted(new Weighting(true, "", sigmas.clone()));
    }

    /** The same from a column, or an expression in the columns such as {@code sqrt(y)}. */
    public Regression withSigmas(String expression) {
        return weighted(new Weighting(true, expression, new double[0]));
    }

    private Regression weighted(Weighting weighting) {
        return with(changed -> changed.weighting = Optional.of(weighting));
    }

    /** Takes the weights for the reciprocals of known variances, so that the errors do not follow the scatter. */
    public Regression withAbsoluteErrors() {
        return with(changed -> changed.absolute = true);
    }

    public Regression withLoss(Loss loss) {
        return with(changed -> changed.loss = loss);
    }

    /** The standard deviation of the good data's weighted residuals, which a robust loss otherwise estimates. */
    public Regression withLossScale(double scale) {
        require(scale > 0 && Double.isFinite(scale), "The scale of a loss must be positive.");
        return with(changed -> changed.lossScale = scale);
    }

    /** The level of the intervals. The default is 0.95. */
    public Regression withConfidence(double level) {
        require(level > 0 && level < 1, "A confidence level lies between 0 and 1, as 0.95 does.");
        return with(changed -> changed.confidence = level);
    }

    /** Chooses the random numbers of the search for starts. The default is 1. */
    public Regression withSeed(long seed) {
        return with(changed -> changed.seed = seed);
    }

    public Fit fit() {
        return fit(Solver.standard());
    }

    public Fit fit(Solver solver) {
        return fit(solver, () -> false);
    }

    /** @param cancelled stops the search for starts as well as the solves. The fit then has status cancelled */
    public Fit fit(Solver solver, BooleanSupplier cancelled) {
        solver.validate();
        require(
                Double.isNaN(settings.lossScale) || settings.loss != Loss.SQUARES,
                "A scale is for a robust loss, and none was chosen.");
        return new Fitting(settings, solver, cancelled).fit(source);
    }

    private static void require(boolean condition, String complaint) {
        if (!condition) {
            throw new IllegalArgumentException(complaint);
        }
    }
}
