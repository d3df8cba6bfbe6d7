package org.extremum.cli.internal.commands;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.core.text.Numerals;
import org.extremum.study.Loss;
import org.extremum.study.Regression;
import org.extremum.study.job.StudyText;

/** The flags that shape a regression. */
final class FitFlags {
    private static final Flag START =
            Flag.repeated("--start", "NAME=VALUE", "Start a formula's parameter there. Otherwise a start is found.");
    private static final Flag BOUNDS = Flag.repeated(
            "--bounds", "NAME=LOW..HIGH", "Keep a formula's parameter within a range. One end may be left out.");
    private static final Flag FIX = Flag.repeated("--fix", "NAME=VALUE", "Hold a formula's parameter at a value.");
    private static final Flag SIGMA = Flag.single(
            "--sigma", "COLUMN", "Each row's standard deviation: a column, or an expression such as 'sqrt(y)'.");
    private static final Flag WEIGHTS =
            Flag.single("--weights", "COLUMN", "Each row's weight: a column, or an expression such as '1 / y^2'.");
    private static final Flag ABSOLUTE = Flag.toggle(
            "--absolute", "Take the sigmas or weights as known, and do not scale the errors by the residuals.");
    private static final Flag LOSS =
            Flag.single("--loss", "LOSS", "squares, the default, or against outliers huber, soft_l1, cauchy or tukey.");
    private static final Flag LOSS_SCALE = Flag.single(
            "--loss-scale", "SIGMA", "The scatter of the good data, which a robust loss otherwise estimates.");
    private static final Flag CONFIDENCE =
            Flag.single("--confidence", "LEVEL", "The level of the intervals, as 0.99 or 99%. The default is 95%.");

    static final List<Flag> ALL =
            List.of(START, BOUNDS, FIX, SIGMA, WEIGHTS, ABSOLUTE, LOSS, LOSS_SCALE, CONFIDENCE, StudyCommand.SEED);

    private FitFlags() {}

    static Regression apply(Arguments arguments, Regression plain) {
        Regression regression = withParameters(arguments, plain);
        if (arguments.has(SIGMA) && arguments.has(WEIGHTS)) {
            throw new UsageException("Give " + SIGMA.name() + " or " + WEIGHTS.name() + ", not both.");
        }
        if (arguments.has(SIGMA)) {
            regression = regression.withSigmas(arguments.value(SIGMA, ""));
        }
        if (arguments.has(WEIGHTS)) {
            regression = regression.withWeights(arguments.value(WEIGHTS, ""));
        }
        if (arguments.has(ABSOLUTE)) {
            regression = regression.withAbsoluteErrors();
        }
        if (arguments.has(LOSS_SCALE)) {
            regression = regression.withLossScale(number(LOSS_SCALE, arguments.value(LOSS_SCALE, "")));
        }
        String seed = arguments.value(StudyCommand.SEED, "1");
        return regression
                .withLoss(loss(arguments.value(LOSS, Loss.SQUARES.key())))
                .withConfidence(level(arguments.value(CONFIDENCE, "0.95")))
                .withSeed(StudyText.wholeNumber(StudyCommand.SEED.name(), seed, 0, Long.MAX_VALUE));
    }

    private static Regression withParameters(Arguments arguments, Regression plain) {
        Regression regression = plain;
        for (Map.Entry<String, String> start : assignments(arguments, START)) {
            regression = regression.withStart(start.getKey(), number(START, start.getValue()));
        }
        for (Map.Entry<String, String> range : assignments(arguments, BOUNDS)) {
            String[] ends = range.getValue().split("\\.\\.|:", -1);
            if (ends.length != 2) {
                throw new UsageException(
                        BOUNDS.name() + " takes a range such as 0..1 or 0.., not '" + range.getValue() + "'.");
            }
            regression = regression.withBounds(
                    range.getKey(),
                    ends[0].isBlank() ? Double.NEGATIVE_INFINITY : number(BOUNDS, ends[0]),
                    ends[1].isBlank() ? Double.POSITIVE_INFINITY : number(BOUNDS, ends[1]));
        }
        for (Map.Entry<String, String> fixed : assignments(arguments, FIX)) {
            regression = regression.withFixed(fixed.getKey(), number(FIX, fixed.getValue()));
        }
        return regression;
    }

    /** One flag may hold several, with commas between them. */
    private static List<Map.Entry<String, String>> assignments(Arguments arguments, Flag flag) {
        List<Map.Entry<String, String>> assignments = new ArrayList<>();
        for (String text : StudyText.names(String.join(",", arguments.values(flag)))) {
            assignments.add(SolverFlags.assignment(flag, text));
        }
        return assignments;
    }

    private static Loss loss(String key) {
        for (Loss loss : Loss.values()) {
            if (loss.key().equalsIgnoreCase(key.replace('-', '_'))) {
                return loss;
            }
        }
        throw UsageException.unknown(
                "loss", key, Arrays.stream(Loss.values()).map(Loss::key).toList());
    }

    private static double level(String text) {
        double level = number(CONFIDENCE, text.replaceFirst("%$", ""));
        return text.endsWith("%") || level >= 50 ? level / 100 : level;
    }

    private static double number(Flag flag, String text) {
        double number = Numerals.parse(text.strip());
        if (Double.isNaN(number)) {
            throw new UsageException(flag.name() + " needs a number, not '" + text + "'.");
        }
        return number;
    }
}
