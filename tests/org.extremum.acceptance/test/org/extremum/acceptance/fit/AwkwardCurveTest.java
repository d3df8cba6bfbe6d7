package org.extremum.acceptance.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.extremum.study.Estimate;
import org.extremum.study.Fit;
import org.extremum.study.Loss;
import org.extremum.study.Regression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Curves whose slopes are hard to come by. Each is held to the same curve in a harmless form. */
class AwkwardCurveTest {
    private static final double[] T =
            IntStream.range(0, 30).mapToDouble(i -> i / 3.0).toArray();

    private static double[] readings(DoubleUnaryOperator curve) {
        SplittableRandom random = new SplittableRandom(1);
        return Arrays.stream(T)
                .map(t -> curve.applyAsDouble(t) + 0.01 * random.nextGaussian())
                .toArray();
    }

    private static Fit fit(String formula, double[] y) {
        return Regression.formula(formula, Map.of("t", T, "y", y)).fit();
    }

    /** @param share of the standard errors */
    private static void assertAgree(Fit expected, Fit fit, double share) {
        assertTrue(fit.result().isOptimal(), fit.result().message());
        for (int j = 0; j < expected.estimates().size(); j++) {
            Estimate wanted = expected.estimates().get(j);
            Estimate found = fit.estimates().get(j);
            assertEquals(wanted.value(), found.value(), share * wanted.standardError());
            assertEquals(wanted.standardError(), found.standardError(), share * wanted.standardError());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "1 - exp(-(t / a)^b)",
                "1 - exp(-pow(a * t, b))",
                "sqrt(a * t) / (b + sqrt(t))",
                "1 / (1 + (a / t)^b)",
                "1 / (1 + exp(a - b * log(t)))"
            })
    void aRowAtZeroHasNoSlope(String curve) {
        double[] y = readings(t -> 1 - Math.exp(-Math.pow(t / 4, 0.7)));
        assertAgree(fit("y = if t > 0 then " + curve + " else 0", y), fit("y = " + curve, y), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e7, 1.7e9})
    void aPeakMayLieAtATimeStamp(double offset) {
        double[] y = readings(t -> Math.exp(-(t - 5) * (t - 5)));
        double[] x = Arrays.stream(T).map(t -> t + offset).toArray();
        String formula = "y = a * exp(-((t - c) / w)^2)";
        Fit fit = Regression.formula(formula, Map.of("t", x, "y", y)).fit();
        Estimate place = fit(formula, y).estimate("c");
        assertTrue(fit.result().isOptimal(), fit.result().message());
        assertEquals(place.value(), fit.estimate("c").value() - offset, 1e-5);
        assertEquals(place.standardError(), fit.estimate("c").standardError(), 1e-6);
    }

    @Test
    void namesTheRowAtAPole() {
        Fit fit = fit("y = a * t^(-k)", readings(t -> 10 * Math.exp(-t)));
        assertFalse(fit.result().isOptimal());
        assertTrue(
                fit.warnings().toString().contains("at k = 1e-6, which may hold"),
                fit.warnings().toString());
    }

    @ParameterizedTest
    @ValueSource(ints = {5, 6, 8, 10})
    void aLambdaMayPrintFewDigits(int digits) {
        double[] y = readings(t -> 2 * Math.exp(-0.3 * t));
        Fit fit = Regression.curve(
                        (t, p) -> Double.parseDouble(
                                String.format(Locale.ROOT, "%." + digits + "g", p[0] * Math.exp(-p[1] * t))),
                        T,
                        y,
                        1,
                        1)
                .fit();
        assertAgree(fit("y = a * exp(-k * t)", y), fit, Math.max(1e-3, Math.pow(10, 4 - digits)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e3, 1e5, 1e7})
    void aLambdaMayHaveANarrowPeakFarFromZero(double offset) {
        double[] y = readings(t -> Math.exp(-(t - 5) * (t - 5)));
        double[] x = Arrays.stream(T).map(t -> t + offset).toArray();
        Fit fit = Regression.curve((t, p) -> p[0] * Math.exp(-Math.pow(t - p[1], 2)), x, y, 2, offset + 4.5)
                .fit();
        assertAgree(
                Regression.formula("y = a * exp(-(x - c)^2)", Map.of("x", x, "y", y))
                        .fit(),
                fit,
                1e-3);
    }

    @ParameterizedTest
    @ValueSource(ints = {4, 5, 6})
    void printedDigitsMayHideTheLastStepsOfACloseFit(int digits) {
        double[] y = readings(t -> 1 / (0.5 + 0.8 * t));
        Fit fit = Regression.curve(
                        (t, p) -> Double.parseDouble(
                                String.format(Locale.ROOT, "%." + digits + "g", 1 / (1 / p[0] + p[1] * t))),
                        T,
                        y,
                        1,
                        1)
                .fit();
        assertAgree(fit("y = 1 / (1 / a + k * t)", y), fit, Math.pow(10, 3.5 - digits));
    }

    @ParameterizedTest
    @EnumSource(names = {"HUBER", "SOFT_L1", "CAUCHY", "TUKEY"})
    void aSpikeDoesNotDrawAPoleToItself(Loss loss) {
        double[] y = readings(t -> 7 * t / (2 + t));
        y[25] += 60;
        Fit fit = Regression.formula("y = v * t / (k + t)", Map.of("t", T, "y", y))
                .withLoss(loss)
                .fit();
        assertEquals(7, fit.result().value("v"), 0.05);
        assertEquals(2, fit.result().value("k"), 0.05);
    }
}
