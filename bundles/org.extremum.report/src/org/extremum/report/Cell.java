package org.extremum.report;

import org.extremum.core.text.Numbers;

/**
 * An entry of a table.
 *
 * @param text as a person reads it
 * @param number the value in full, for CSV and JSON; NaN if the entry is text
 * @param tone its emphasis
 */
public record Cell(String text, double number, Tone tone) {
    public static final Cell EMPTY = of("");

    public static Cell of(String text) {
        return of(text, Tone.PLAIN);
    }

    public static Cell of(String text, Tone tone) {
        return new Cell(text, Double.NaN, tone);
    }

    /** A value, or an empty cell if it is not finite, like a missing bound. */
    public static Cell of(double number) {
        return of(number, Numbers.general(number));
    }

    /** A value written in a chosen way, or an empty cell if it is not finite. */
    public static Cell of(double number, String text) {
        return Double.isFinite(number) ? new Cell(text, number, Tone.PLAIN) : EMPTY;
    }

    public static Cell count(long count) {
        return of(count, Numbers.count(count));
    }

    /** A duration, shown to the millisecond. */
    public static Cell seconds(double seconds) {
        return of(seconds, Double.isFinite(seconds) ? Numbers.fixed(seconds, 3) : "");
    }

    public boolean isNumber() {
        return !Double.isNaN(number);
    }
}
