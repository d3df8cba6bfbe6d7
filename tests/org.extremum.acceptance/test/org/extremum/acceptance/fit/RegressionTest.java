package org.extremum.acceptance.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.ampl.Model;
import org.extremum.core.Scope;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.expression.ExpressionModel;
import org.extremum.expression.Functions;
import org.extremum.expression.Variable;
import org.extremum.study.Estimate;
import org.extremum.study.Estimate.State;
import org.extremum.study.Fit;
import org.extremum.study.Loss;
import org.extremum.study.Regression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The statistics of fits, against what a straight line's are by hand. */
class RegressionTest {
    private static final double[] X = {1, 2, 3, 4, 5};
    private static final double[] Y = {2, 4, 5, 4, 5};
    private static final Map<String, double[]> DATA = Map.of("x", X, "y", Y);
    private static final Regression LINE = Regression.formula("y = a + b * x", DATA);
    private static final String MODEL_DATA = "data; param y := 1 2 2 4 3 5 4 4 5 5;";

    /** Student's t for 95% and three degrees of freedom. */
    private static final double T = 3.182446305;

    private static void assertIsTheLine(Fit fit) {
        Estimate slope = fit.estimate("b");
        assertEquals(0.6, slope.value(), 1e-8);
        assertEquals(Math.sqrt(0.8 / 10), slope.standardError(), 1e-8);
        assertEquals(0.6 + T * Math.sqrt(0.08), slope.upper(), 1e-7);
        assertEquals(Math.sqrt(0.88), fit.estimate("a").standardError(), 1e-8);
        assertEquals(-3 / Math.sqrt(11), fit.correlation(0, 1), 1e-8);
        assertEquals(3, fit.goodness().degreesOfFreedom());
        assertEquals(Math.sqrt(0.8), fit.goodness().residualStandardDeviation(), 1e-10);
        assertEquals(0.6, fit.goodness().rSquared(), 1e-10);
        assertEquals(-0.8, fit.observations().get(0).residual(), 1e-8);
        assertEquals(0.4, fit.observations().get(2).fitted().standardError(), 1e-8);
        assertEquals(List.of(), fit.warnings());
    }

    private static Fit fitModel(String declarations) {
        return Regression.of(Model.parse("m.mod", "param y {1..5}; " + declarations + MODEL_DATA)
                        .problem())
                .fit();
    }

    @Test
    void everyWayOfWritingALineAgrees() {
        assertIsTheLine(LINE.fit());
        assertIsTheLine(Regression.curve((x, p) -> p[0] + p[1] * x, X, Y, 0, 0)
                .withNames("a", "b")
                .fit());
        assertIsTheLine(Regression.simulation(
                        p -> Arrays.stream(X).map(x -> p[0] + p[1] * x).toArray(), Y, 1, 1)
                .withNames("a", "b")
                .fit());
        ExpressionModel model = new ExpressionModel();
        Variable a = model.variable("a");
        Variable b = model.variable("b");
        model.minimize(
                Functions.sum(0, 5, i -> a.plus(b.times(X[i])).minus(Y[i]).squared()));
        assertIsTheLine(Regression.of(model.problem()).fit());
        assertIsTheLine(fitModel("var a; var b; minimize f: sum {i in 1..5} (y[i] - a - b * i)^2;"));
        assertIsTheLine(fitModel("var a; var b; minimize f: sum {i in 1..5} (a + b * i - y[i])^2;"));
    }

    @Test
    void statesThatEquationsDefineAreNoParameters() {
        assertIsTheLine(fitModel("var a; var b; var s {1..5}; minimize f: sum {i in 1..5} (s[i] - y[i])^2;"
                + "s.t. step {i in 1..5}: s[i] = b + if i = 1 then a else s[i - 1];"
                + "s.t. again: 2 * s[1] = 2 * a + 2 * b;"));
    }

    @Test
    void aLineIsProvedBestAndPredictsBeyondItsData() {
        Fit fit = LINE.fit();
        assertEquals(Scope.GLOBAL, fit.result().scope());
        assertEquals(8.2, fit.predict(10).value(), 1e-9);
        assertEquals(Math.sqrt(0.8 * (0.2 + 4.9)), fit.predict(10).standardError(), 1e-9);
        assertEquals(2.8 - T * Math.sqrt(0.8 * 0.6), fit.curve().get(0).y().lower(), 1e-7);
    }

    @Test
    void aWeightCountsAsRepeatedRowsDo() {
        Fit weighted = LINE.withWeights(1, 1, 1, 0, 3).fit();
        Map<String, double[]> repeated =
                Map.of("x", new double[] {1, 2, 3, 5, 5, 5}, "y", new double[] {2, 4, 5, 5, 5, 5});
        Fit plain = Regression.formula("y = a + b * x", repeated).fit();
        assertEquals(plain.result().value("b"), weighted.result().value("b"), 1e-10);
        assertEquals(plain.goodness().rSquared(), weighted.goodness().rSquared(), 1e-10);
        assertEquals(4, weighted.goodness().observations());
    }

    @Test
    void sigmasSetTheErrorsOnlyIfTheyAreAbsolute() {
        Regression halves = LINE.withSigmas(0.5, 0.5, 0.5, 0.5, 0.5);
        assertEquals(Math.sqrt(0.08), halves.fit().estimate("b").standardError(), 1e-10);
        Estimate known = halves.withAbsoluteErrors().withConfidence(0.99).fit().estimate("b");
        assertEquals(0.5 / Math.sqrt(10), known.standardError(), 1e-10);
        assertEquals(0.6 + 2.575829304 * known.standardError(), known.upper(), 1e-8);
    }

    @Test
    void namesParametersThatTheDataCannotTellApart() {
        Fit fit = Regression.formula("y = a + b * c * x", DATA).fit();
        assertEquals(State.UNDETERMINED, fit.estimate("b").state());
        assertTrue(Double.isNaN(fit.estimate("c").upper()));
        assertTrue(
                fit.warnings().get(0).contains("cannot tell b and c apart"),
                fit.warnings().toString());
        assertEquals(Math.sqrt(0.88), fit.estimate("a").standardError(), 1e-8);
        assertEquals(3, fit.goodness().degreesOfFreedom());
    }

    @Test
    void aSlopeOfZeroStillHasItsError() {
        Fit fit = Regression.formula("y = a + b * x", Map.of("x", X, "y", new double[] {1, 2, 3, 2, 1}))
                .fit();
        assertEquals(Math.sqrt(2.8 / 3 / 10), fit.estimate("b").standardError(), 1e-10);
    }

    @Test
    void givesNoIntervalOnABound() {
        Fit fit = LINE.withBounds("b", 1, 2).fit();
        assertEquals(State.AT_BOUND, fit.estimate("b").state());
        assertTrue(
                fit.warnings().get(0).startsWith("b sits on its lower bound of 1"),
                fit.warnings().toString());
        assertEquals(Math.sqrt(4.0 / 4 / 5), fit.estimate("a").standardError(), 1e-9);
        assertEquals(List.of(), LINE.withFixed("b", 1).fit().warnings());
    }

    @Test
    void namesAConstraintThatHoldsTheFitBack() {
        Fit fit = fitModel("var a; var b; minimize f: sum {i in 1..5} (y[i] - a - b * i)^2; s.t. cap: a + b <= 2;");
        assertTrue(
                fit.warnings().get(0).contains("held back by cap"),
                fit.warnings().toString());
        assertEquals(-1, fit.correlation(0, 1), 1e-9);
        assertEquals(4, fit.goodness().degreesOfFreedom());
    }

    @ParameterizedTest
    @EnumSource(names = "SQUARES", mode = EnumSource.Mode.EXCLUDE)
    void aRobustLossIgnoresOutliersAndNamesThem(Loss loss) {
        SplittableRandom random = new SplittableRandom(4);
        double[] x = IntStream.range(0, 100).mapToDouble(i -> i / 10.0).toArray();
        double[] y = Arrays.stream(x)
                .map(t -> 5 * Math.exp(-0.4 * t) + 0.05 * random.nextGaussian())
                .toArray();
        Fit clean = Regression.formula("y = a * exp(-b * x)", Map.of("x", x, "y", y))
                .fit();
        y[20] += 40;
        y[60] += 9;
        y[61] += 9;
        double error = clean.estimate("b").standardError();
        for (Regression regression : List.of(
                Regression.formula("y = a * exp(-b * x)", Map.of("x", x, "y", y)),
                Regression.curve((t, p) -> p[0] * Math.exp(-p[1] * t), x, y, 1, 1)
                        .withNames("a", "b"))) {
            Fit fit = regression.withLoss(loss).fit();
            assertEquals(clean.result().value("b"), fit.result().value("b"), 1.5 * error);
            assertEquals(error, fit.estimate("b").standardError(), 0.25 * error);
            assertTrue(
                    fit.warnings().get(0).contains("rows 21, 61 and 62"),
                    fit.warnings().toString());
        }
    }

    /** The far reading pulls with the threshold, 1.345, and each of the four others with its distance. */
    @Test
    void hubersLossAtAGivenScaleBalancesThePulls() {
        Fit fit = Regression.formula("y = mean", Map.of("y", new double[] {-0.2, -0.1, 0.1, 0.2, 50}))
                .withLoss(Loss.HUBER)
                .withLossScale(1)
                .fit();
        assertEquals(1.345 / 4, fit.result().value("mean"), 1e-8);
    }

    @Test
    void aFitThatDoesNotEndHasNoErrors() {
        Fit cancelled = Regression.formula("y = a * x^b", DATA).fit(Solver.standard(), () -> true);
        assertEquals(Status.CANCELLED, cancelled.result().status());
        assertEquals(State.UNKNOWN, cancelled.estimate("a").state());
        Fit thrown = Regression.curve((x, p) -> Integer.parseInt("x"), X, Y, 1)
                .withLoss(Loss.TUKEY)
                .fit();
        assertEquals(Status.FAILED, thrown.result().status());
        assertEquals(List.of(), thrown.observations());
    }

    @Test
    void refusesMistakes() {
        assertThrows(IllegalArgumentException.class, () -> LINE.withStart("c", 1));
        assertThrows(IllegalArgumentException.class, () -> LINE.withBounds("a", 2, 1));
        assertThrows(
                IllegalArgumentException.class, () -> LINE.withWeights(1, 2).fit());
        assertThrows(IllegalArgumentException.class, () -> LINE.withSigmas(1, 1, 0, 1, 1)
                .fit());
        assertThrows(IllegalArgumentException.class, () -> LINE.withLossScale(1).fit());
    }
}
