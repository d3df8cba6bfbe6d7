package org.extremum.study.job;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.extremum.core.Bounds;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.core.text.Numbers;
import org.extremum.study.Cases;
import org.extremum.study.Distribution;
import org.extremum.study.Multistart;
import org.extremum.study.internal.Names;

/**
 * Ranges and distributions as users type them, on the command line and in the workbench. A mistake is an
 * {@link IllegalArgumentException} whose message is fit to show.
 */
public final class StudyText {
    private static final int DEFAULT_COUNT = 21;
    private static final int MOST_CHOICES = 1000;
    private static final String NUMBER = "[-+]?(?:\\d+(?:\\.\\d+)?|\\.\\d+)(?:[eE][-+]?\\d{1,3})?";
    private static final String SPAN = "(" + NUMBER + ")\\s*\\.\\.\\s*(" + NUMBER + ")";
    private static final Pattern COUNTED = Pattern.compile(SPAN + "(?:\\s*:\\s*(\\d{1,15}))?(\\s*:\\s*log)?");
    private static final Pattern STEPPED = Pattern.compile(SPAN + "\\s*by\\s*(" + NUMBER + ")");
    private static final Pattern CALL = Pattern.compile("(\\w+)\\s*\\((.*)\\)");

    /** A comma that is not among subscripts. */
    private static final Pattern BETWEEN_NAMES = Pattern.compile(",(?![^\\[]*\\])");

    private StudyText() {}

    /** Reads FROM..TO, FROM..TO:COUNT, FROM..TO:COUNT:log, FROM..TO by STEP, or values between commas. */
    public static Cases values(String parameter, String text) {
        Matcher counted = COUNTED.matcher(text.strip());
        if (counted.matches()) {
            long count = counted.group(3) == null ? DEFAULT_COUNT : Long.parseLong(counted.group(3));
            double from = Double.parseDouble(counted.group(1));
            double to = Double.parseDouble(counted.group(2));
            return counted.group(4) == null
                    ? Cases.range(parameter, from, to, count)
                    : Cases.logarithmicRange(parameter, from, to, count);
        }
        Matcher stepped = STEPPED.matcher(text.strip());
        if (stepped.matches()) {
            return inSteps(parameter, stepped);
        }
        return Cases.values(
                parameter,
                numbers(text)
                        .orElseThrow(() -> new IllegalArgumentException(parameter + " cannot take '" + text
                                + "'. Write a range as 0..10:21 (21 values) or 0..10 by 0.5, or a list as 1,2,5.")));
    }

    /** Every value that a discrete variable may take within its bounds. */
    public static Cases allValues(String variable, Problem problem) {
        List<Integer> positions = Names.matching(variable, problem.variableNames());
        Optional<Integrality> integrality = problem.part(Integrality.class);
        if (positions.size() != 1 || integrality.isEmpty() || !integrality.get().isDiscrete(positions.get(0))) {
            throw new IllegalArgumentException(variable
                    + " is not a single discrete variable, so it needs values, as in " + variable + "=1..5:9.");
        }
        int j = positions.get(0);
        Bounds bounds = problem.variableBounds();
        double[] values = DoubleStream.iterate(
                        integrality.get().above(j, bounds.lower(j)),
                        value -> Double.isFinite(value) && value <= bounds.upper(j),
                        value -> integrality.get().above(j, Math.nextUp(value)))
                .limit(MOST_CHOICES + 1)
                .toArray();
        if (values.length == 0 || values.length > MOST_CHOICES) {
            throw new IllegalArgumentException(variable + " needs bounds that leave it from 1 to "
                    + Numbers.count(MOST_CHOICES) + " values, or a list such as " + variable + "=1,2,5.");
        }
        return Cases.values(problem.variableNames().get(j), values);
    }

    /** Reads uniform(LEAST,MOST), normal(MEAN,SD), lognormal(MEAN,SD) or triangular(LEAST,LIKELIEST,MOST). */
    public static Distribution distribution(String text) {
        Matcher call = CALL.matcher(text.strip());
        double[] given = call.matches() ? numbers(call.group(2)).orElse(new double[0]) : new double[0];
        return switch (given.length == 0 ? "" : call.group(1).toLowerCase(Locale.ROOT) + given.length) {
            case "uniform2" -> Distribution.uniform(given[0], given[1]);
            case "normal2" -> Distribution.normal(given[0], given[1]);
            case "lognormal2" -> Distribution.lognormal(given[0], given[1]);
            case "triangular3" -> Distribution.triangular(given[0], given[1], given[2]);
            default ->
                throw new IllegalArgumentException("'" + text + "' is none of uniform(LEAST,MOST), normal(MEAN,SD),"
                        + " lognormal(MEAN,SD) and triangular(LEAST,LIKELIEST,MOST).");
        };
    }

    /** Reads FROM..TO, and confines a variable's starts to it. */
    public static Multistart withRange(Multistart study, String variable, String text) {
        Matcher span = Pattern.compile(SPAN).matcher(text.strip());
        if (!span.matches()) {
            throw new IllegalArgumentException("Write the range of " + variable + " as -5..5, not '" + text + "'.");
        }
        return study.withRange(variable, Double.parseDouble(span.group(1)), Double.parseDouble(span.group(2)));
    }

    /** Splits a list such as "load, cost[1,2]". */
    public static List<String> names(String text) {
        return BETWEEN_NAMES
                .splitAsStream(text)
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    /** @param what the flag or field, to name in a message */
    public static long wholeNumber(String what, String text, long least, long most) {
        try {
            long value = new BigDecimal(text.strip()).longValueExact();
            if (value >= least && value <= most) {
                return value;
            }
        } catch (NumberFormatException | ArithmeticException notWhole) {
            throw new IllegalArgumentException(what + " takes a whole number, not '" + text + "'.", notWhole);
        }
        throw new IllegalArgumentException(
                what + " must be from " + Numbers.count(least) + " to " + Numbers.count(most) + ", not " + text + ".");
    }

    /** As in AMPL, the last value is the one that does not pass the end. */
    private static Cases inSteps(String parameter, Matcher stepped) {
        BigDecimal from = new BigDecimal(stepped.group(1));
        BigDecimal span = new BigDecimal(stepped.group(2)).subtract(from);
        BigDecimal step = new BigDecimal(stepped.group(3));
        BigDecimal steps = step.signum() == 0 ? BigDecimal.ZERO : span.divide(step, 0, RoundingMode.FLOOR);
        if (steps.signum() <= 0 || steps.compareTo(BigDecimal.valueOf(Integer.MAX_VALUE)) > 0) {
            throw new IllegalArgumentException("Steps of " + stepped.group(3) + " cannot take " + parameter + " from "
                    + stepped.group(1) + " to " + stepped.group(2) + ".");
        }
        double last = from.add(steps.multiply(step)).doubleValue();
        return Cases.range(parameter, from.doubleValue(), last, steps.longValue() + 1);
    }

    private static Optional<double[]> numbers(String text) {
        List<String> items =
                Arrays.stream(text.split(",", -1)).map(String::strip).toList();
        return items.stream().allMatch(item -> item.matches(NUMBER))
                ? Optional.of(items.stream().mapToDouble(Double::parseDouble).toArray())
                : Optional.empty();
    }
}
