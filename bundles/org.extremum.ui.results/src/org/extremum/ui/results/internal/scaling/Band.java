package org.extremum.ui.results.internal.scaling;

import java.awt.Color;
import org.extremum.report.Tone;
import org.extremum.run.inspect.ScalingAdvice;
import org.extremum.run.inspect.Sparsity;
import org.extremum.ui.common.chart.ChartStyle;
import org.extremum.ui.common.widgets.Palette;

/** The magnitudes that share a colour: warm if large, and cold if small. */
enum Band {
    UNDEFINED("not finite", 6),
    HUGE("1e4 or more", 5),
    LARGE("100 to 1e4", 3),
    ORDINARY("0.01 to 100", 1),
    SMALL("1e-4 to 0.01", 2),
    TINY("1e-4 or less", 4),
    VANISHING("vanishes here", 0);

    private static final double NOTABLE = 100;
    private static final int COLD = 0;
    private static final int WARM = 1;
    private static final int ODD = 6;

    private final String label;
    private final int rank;

    Band(String label, int rank) {
        this.label = label;
        this.rank = rank;
    }

    static Band of(Sparsity matrix, int entry) {
        double size = Math.abs(matrix.value(entry));
        if (!Double.isFinite(size) || matrix.vanishes(entry)) {
            return Double.isFinite(size) ? VANISHING : UNDEFINED;
        }
        if (size >= 1) {
            return size >= ScalingAdvice.EXTREME ? HUGE : size > NOTABLE ? LARGE : ORDINARY;
        }
        return size <= 1 / ScalingAdvice.EXTREME ? TINY : size < 1 / NOTABLE ? SMALL : ORDINARY;
    }

    String label() {
        return label;
    }

    /** Where derivatives share a pixel, the one of the highest rank shows. */
    int rank() {
        return rank;
    }

    boolean isExtreme() {
        return rank >= TINY.rank;
    }

    Color colour(Palette palette) {
        return ChartStyle.awt(
                switch (this) {
                    case UNDEFINED -> palette.series(ODD);
                    case HUGE -> palette.series(WARM);
                    case LARGE -> palette.tint(palette.series(WARM), 0.5);
                    case ORDINARY -> palette.tint(palette.text(Tone.QUIET), 0.75);
                    case SMALL -> palette.tint(palette.series(COLD), 0.5);
                    case TINY -> palette.series(COLD);
                    case VANISHING -> palette.tint(palette.text(Tone.QUIET), 0.25);
                });
    }
}
