package org.extremum.ui.results.internal.contour;

/**
 * A rectangle in the plane of two variables.
 *
 * @param horizontal the extent of the first variable
 * @param vertical the extent of the second
 */
public record Window(Span horizontal, Span vertical) {
    /** An interval of positive length. */
    public record Span(double from, double to) {
        /** The point this fraction of the way along. */
        public double at(double fraction) {
            return from + fraction * (to - from);
        }

        /** How far along a value lies. */
        public double fraction(double value) {
            return (value - from) / length();
        }

        public double length() {
            return to - from;
        }

        Span scaled(double centre, double factor) {
            return new Span(centre + factor * (from - centre), centre + factor * (to - centre));
        }
    }

    /** This window grown by a factor, with the point (x, y) staying where it is. */
    public Window scaled(double x, double y, double factor) {
        return new Window(horizontal.scaled(x, factor), vertical.scaled(y, factor));
    }
}
