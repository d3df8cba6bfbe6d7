package org.extremum.core.formula;

/** The numbers from {@code lower} to {@code upper}, either of which may be infinite. */
public record Interval(double lower, double upper) {
    public static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
}
