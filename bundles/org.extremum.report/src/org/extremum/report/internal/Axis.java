package org.extremum.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.extremum.core.text.Numbers;

/**
 * A range of values with round ticks. A logarithmic axis holds exponents of ten.
 *
 * @param low the value at its start
 * @param high the value at its end, greater than {@code low}
 * @param step the distance between ticks
 * @param logarithmic whether the other components are exponents
 */
record Axis(double low, double high, double step, boolean logarithmic) {
    private static final int INTERVALS = 6;

    /** A range narrower than this, relative to its values, is rounding error and is drawn flat. */
    private static final double FLAT = 1e-9;

    /** Values are clamped to this, so that a range never overflows. */
    private static final double LARGEST = 1e300;

    /** A labelled place on an axis, as a fraction of its length. */
    record Tick(double fraction, String label) {}

    /** Spans the values exactly. Whole values get whole ticks. */
    static Axis tight(double least, double most, boolean whole) {
        double low = clamp(least);
        double high = clamp(most);
        double size = Math.max(Math.abs(low), Math.abs(high));
        if (high - low <= Math.max(FLAT * size, 1 / LARGEST)) {
            double margin = whole || size < 1 / LARGEST ? Math.max(1, FLAT * size) : size / 10;
            low -= margin;
            high += margin;
        }
        return new Axis(low, high, Math.max(whole ? 1 : 0, roundStep((high - low) / INTERVALS)), false);
    }

    /** Spans the values, out to the next ticks. */
    static Axis rounded(double least, double most) {
        return tight(least, most, false).widened(false);
    }

    /** Spans positive values, out to powers of ten. */
    static Axis logarithmic(double least, double most) {
        double low = Math.floor(Math.log10(least));
        double high = Math.max(low + 1, Math.ceil(Math.log10(most)));
        return new Axis(low, high, Math.ceil((high - low) / INTERVALS), true).widened(true);
    }

    private Axis widened(boolean exponents) {
        return new Axis(Math.floor(low / step) * step, Math.ceil(high / step) * step, step, exponents);
    }

    /** Zero at the start of the axis and one at its end. */
    double fraction(double value) {
        return ((logarithmic ? Math.log10(value) : clamp(value)) - low) / (high - low);
    }

    List<Tick> ticks() {
        double size = Math.max(Math.abs(low), Math.abs(high));
        int digits = 2 + (int) Math.max(0, Math.log10(size / step));
        List<Tick> ticks = new ArrayList<>();
        // The allowance keeps a tick at either end from being lost to rounding.
        for (long k = (long) Math.ceil(low / step - 1e-3); k <= high / step + 1e-3; k++) {
            double value = k * step;
            String label = logarithmic ? power((int) value) : Numbers.significant(value, digits);
            ticks.add(new Tick((value - low) / (high - low), label));
        }
        return ticks;
    }

    private static String power(int exponent) {
        return Math.abs(exponent) <= 2 ? Numbers.brief(Math.pow(10, exponent)) : "1e" + exponent;
    }

    /** The least of 1, 2 or 5 times a power of ten that is not below the given step. */
    private static double roundStep(double step) {
        double decade = Math.pow(10, Math.floor(Math.log10(step)));
        double leading = step / decade;
        return decade * (leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10);
    }

    private static double clamp(double value) {
        return Math.max(-LARGEST, Math.min(LARGEST, value));
    }
}
