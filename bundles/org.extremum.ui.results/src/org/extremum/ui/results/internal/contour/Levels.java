package org.extremum.ui.results.internal.contour;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/** Chooses the heights at which to draw contours. */
final class Levels {
    private static final int COUNT = 12;
    private static final int MOST_DIGITS = 17;

    private Levels() {}

    /**
     * Round numbers, in rising order, that divide the window into bands of similar area. Even steps would crowd the
     * walls of a steep valley and leave its floor bare.
     */
    static List<Double> of(double[] sorted) {
        List<Double> levels = new ArrayList<>();
        if (sorted.length == 0) {
            return levels;
        }
        for (int k = 0; k < COUNT; k++) {
            double low = quantile(sorted, (k + 0.25) / COUNT);
            double high = quantile(sorted, (k + 0.75) / COUNT);
            double level = roundest(low, high);
            if (level > sorted[0] && level < sorted[sorted.length - 1] && !levels.contains(level)) {
                levels.add(level);
            }
        }
        return levels;
    }

    /** The extremes lie in small areas, so the fractions are drawn towards both ends. */
    private static double quantile(double[] sorted, double fraction) {
        double eased = (1 - Math.cos(Math.PI * fraction)) / 2;
        return sorted[(int) (eased * (sorted.length - 1))];
    }

    private static double roundest(double low, double high) {
        if (low <= 0 && high >= 0) {
            return 0;
        }
        BigDecimal middle = new BigDecimal(low / 2 + high / 2);
        for (int digits = 1; digits < MOST_DIGITS; digits++) {
            double rounded = middle.round(new MathContext(digits)).doubleValue();
            if (rounded >= low && rounded <= high) {
                return rounded;
            }
        }
        return low;
    }
}
