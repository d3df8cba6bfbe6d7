package org.extremum.ui.study.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.extremum.ampl.script.Tunable;
import org.extremum.core.text.Numbers;

/**
 * Values in equal steps, worked out in decimals so that they read as a person would write them.
 *
 * @param from the first
 * @param to the last, which may be less than a step after the one before
 * @param step above zero
 */
public record ValueRange(BigDecimal from, BigDecimal to, BigDecimal step) {
    private static final int USUAL_STEPS = 60;
    private static final int MOST_STEPS = 100_000;
    private static final int LEAST_WHOLE_REACH = 3;

    /** Larger numbers get an exponent. */
    private static final double LONG = 1e7;

    /** Half a parameter's value either way, in round numbers and within what its declaration allows. */
    public static ValueRange around(Tunable parameter) {
        double value = parameter.value();
        double reach = Math.max(value == 0 ? 1 : Math.abs(value) / 2, parameter.whole() ? LEAST_WHOLE_REACH : 0);
        BigDecimal low = decimal(Math.max(parameter.least(), value - reach));
        BigDecimal high = decimal(Math.min(parameter.most(), value + reach));
        BigDecimal step = usualStep(low, high, parameter.whole());
        // Outwards, unless that would pass a limit.
        BigDecimal from = multiple(low.add(hair(step)), step, RoundingMode.FLOOR);
        BigDecimal to = multiple(high.subtract(hair(step)), step, RoundingMode.CEILING);
        from = (from.doubleValue() < parameter.least() ? from.add(step) : from).min(decimal(value));
        to = (to.doubleValue() > parameter.most() ? to.subtract(step) : to).max(decimal(value));
        return new ValueRange(from, to.compareTo(from) > 0 ? to : from.add(step), step);
    }

    /**
     * Reads FROM..TO or FROM..TO by STEP.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static ValueRange parse(String text, boolean whole) {
        String[] stepped = text.split("by", 2);
        String[] ends = stepped[0].split("\\.\\.", 2);
        if (ends.length < 2) {
            throw new IllegalArgumentException("Write a range as 0..10, or as 0..10 by 0.5.");
        }
        BigDecimal from = decimal(number(ends[0], whole));
        BigDecimal to = decimal(number(ends[1], whole));
        if (to.compareTo(from) <= 0) {
            throw new IllegalArgumentException("A range has to end above its beginning.");
        }
        BigDecimal step = stepped.length > 1 ? decimal(number(stepped[1], whole)) : usualStep(from, to, whole);
        if (step.multiply(BigDecimal.valueOf(MOST_STEPS)).compareTo(to.subtract(from)) < 0) {
            throw new IllegalArgumentException(
                    "The step has to be above zero, and make at most " + Numbers.count(MOST_STEPS, "step") + ".");
        }
        return new ValueRange(from, to, step);
    }

    /** @throws IllegalArgumentException with a message for the user */
    public static double number(String text, boolean whole) {
        double value;
        try {
            value = new BigDecimal(text.strip()).doubleValue();
        } catch (NumberFormatException mistyped) {
            value = Double.NaN;
        }
        if (!Double.isFinite(value) || whole && value % 1 != 0) {
            throw new IllegalArgumentException(
                    "'" + text.strip() + "' is not a " + (whole ? "whole number." : "number such as 2.5."));
        }
        return value;
    }

    public static String text(Number value) {
        return Numbers.exact(value.doubleValue(), LONG);
    }

    public int steps() {
        return to.subtract(from).divide(step, 0, RoundingMode.CEILING).intValue();
    }

    public double value(int position) {
        return from.add(step.multiply(BigDecimal.valueOf(position))).min(to).doubleValue();
    }

    /** The position nearest to a value. */
    public int position(double value) {
        BigDecimal within = decimal(value).max(from);
        return within.compareTo(to) >= 0
                ? steps()
                : within.subtract(from).divide(step, 0, RoundingMode.HALF_UP).intValue();
    }

    /** The same range if it holds the value, and otherwise one that is stretched to it. */
    public ValueRange including(double value, boolean whole) {
        BigDecimal low = from.min(decimal(value));
        BigDecimal high = to.max(decimal(value));
        return low.equals(from) && high.equals(to) ? this : new ValueRange(low, high, usualStep(low, high, whole));
    }

    public String ends() {
        return text(from) + ".." + text(to);
    }

    /** As {@link #parse} reads it. */
    public String text(boolean whole) {
        return ends() + (step.compareTo(usualStep(from, to, whole)) == 0 ? "" : " by " + text(step));
    }

    /** One, two or five times a power of ten. */
    private static BigDecimal usualStep(BigDecimal from, BigDecimal to, boolean whole) {
        BigDecimal most = to.subtract(from).divide(BigDecimal.valueOf(USUAL_STEPS), MathContext.DECIMAL32);
        if (most.signum() <= 0 || whole && most.compareTo(BigDecimal.ONE) < 0) {
            return BigDecimal.ONE;
        }
        int exponent = most.precision() - most.scale() - 1;
        int digit = most.movePointLeft(exponent).intValue();
        return BigDecimal.valueOf(digit >= 5 ? 5 : Math.min(2, digit), -exponent);
    }

    /** Keeps an end that rounding has put just beyond a multiple from going a whole step further. */
    private static BigDecimal hair(BigDecimal step) {
        return step.movePointLeft(MathContext.DECIMAL32.getPrecision());
    }

    private static BigDecimal multiple(BigDecimal value, BigDecimal step, RoundingMode rounding) {
        return value.divide(step, 0, rounding).multiply(step);
    }

    private static BigDecimal decimal(double value) {
        return BigDecimal.valueOf(Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value)));
    }
}
