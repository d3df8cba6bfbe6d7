package org.extremum.ui.common.chart;

import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.DoubleSummaryStatistics;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.extremum.core.text.Numbers;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;

/** Axes that label their ticks as reports write numbers, whatever the range. */
public final class Axes {
    private static final double MARGIN = 0.04;
    private static final double DECADE_MARGIN = 0.2;
    private static final int TICK_DIGITS = 10;

    /** Values closer than this, relatively, are drawn as level: the differences are rounding. */
    private static final double LEVEL = 1e-7;

    /** Beyond these, the arithmetic of ticks overflows. */
    private static final double LARGEST = 1e290;

    private static final double SMALLEST = 1e-290;

    private Axes() {}

    /** An axis over exactly this range. */
    public static NumberAxis between(String label, double from, double to) {
        double noise = (to - from) * LEVEL;
        NumberAxis axis = axis(label, tick -> Numbers.significant(Math.abs(tick) < noise ? 0 : tick, TICK_DIGITS));
        axis.setRange(from, to);
        return axis;
    }

    /** An axis with a little room around the values. */
    static NumberAxis around(String label, DoubleSummaryStatistics values) {
        double least = Math.max(-LARGEST, Math.min(LARGEST, values.getMin()));
        double most = Math.max(-LARGEST, Math.min(LARGEST, values.getMax()));
        double size = Math.max(Math.abs(least), Math.abs(most));
        boolean level = most - least <= Math.max(SMALLEST, LEVEL * size);
        double margin = !level ? MARGIN * (most - least) : size > SMALLEST ? size / 10 : 1;
        return between(label, least - margin, most + margin);
    }

    /** An axis of whole decades, for values that are given as their logarithms. */
    static NumberAxis decades(DoubleSummaryStatistics exponents) {
        NumberAxis axis = labelled(new Decades(), tick -> Math.round(tick) == 0 ? "1" : "1e" + Math.round(tick));
        axis.setStandardTickUnits(NumberAxis.createIntegerTickUnits());
        axis.setRange(Math.floor(exponents.getMin()) - DECADE_MARGIN, Math.ceil(exponents.getMax()) + DECADE_MARGIN);
        return axis;
    }

    /** The value that a coordinate on an axis stands for. */
    static double valueAt(ValueAxis axis, double coordinate) {
        return axis instanceof Decades ? Math.pow(10, coordinate) : coordinate;
    }

    private static NumberAxis axis(String label, DoubleFunction<String> tickText) {
        return labelled(new NumberAxis(label.isEmpty() ? null : label), tickText);
    }

    private static NumberAxis labelled(NumberAxis axis, DoubleFunction<String> tickText) {
        axis.setNumberFormatOverride(new TickFormat(tickText));
        // The insets also set how sparse the ticks are.
        axis.setTickLabelInsets(new RectangleInsets(5, 6, 5, 6));
        return axis;
    }

    /** Its coordinates are logarithms. */
    private static final class Decades extends NumberAxis {
        private static final long serialVersionUID = 1L;
    }

    /** Lets a function stand where JFreeChart wants a format. */
    @NonNullByDefault({})
    private static final class TickFormat extends NumberFormat {
        private static final long serialVersionUID = 1L;

        private final transient DoubleFunction<String> text;

        TickFormat(DoubleFunction<String> text) {
            this.text = text;
        }

        @Override
        public StringBuffer format(double number, StringBuffer destination, FieldPosition position) {
            return destination.append(text.apply(number));
        }

        @Override
        public StringBuffer format(long number, StringBuffer destination, FieldPosition position) {
            return format((double) number, destination, position);
        }

        @Override
        public Number parse(String source, ParsePosition position) {
            throw new UnsupportedOperationException("Tick labels are only written.");
        }
    }
}
