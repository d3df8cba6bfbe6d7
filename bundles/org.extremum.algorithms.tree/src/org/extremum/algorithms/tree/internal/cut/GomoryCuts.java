package org.extremum.algorithms.tree.internal.cut;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.Simplex;

/** Has the tableau's rows rounded, for the whole columns that are furthest from whole numbers. */
final class GomoryCuts {
    private static final int MOST_ROWS = 50;
    private static final double LEAST_FRACTION = 0.02;

    /** Longer cuts of this kind slow every node by more than they save. */
    private static final int LONGEST = 10;

    private static final int COLUMNS_FOR_EACH_MORE = 50;

    /** A row that weighs this share of the heaviest is only there through rounding. */
    private static final double DUST = 1e-11;

    private final Gauge gauge;
    private final MixedRounding rounding;

    GomoryCuts(Gauge gauge, MixedRounding rounding) {
        this.gauge = gauge;
        this.rounding = rounding;
    }

    private double offWhole(int column) {
        return Math.abs(gauge.point()[column] - Math.rint(gauge.point()[column]));
    }

    void run(Simplex program, long allowance) {
        long end = gauge.work() + allowance;
        List<Integer> fractional = IntStream.range(0, gauge.point().length)
                .filter(j -> gauge.box().domains().isWhole(j) && offWhole(j) > LEAST_FRACTION)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -offWhole(j)))
                .toList();
        double[] norms = new double[program.rowCount()];
        Arrays.setAll(norms, i -> gauge.norm(program.row(i)));
        double[] multipliers = new double[norms.length];
        for (int k = 0; k < Math.min(fractional.size(), MOST_ROWS) && gauge.work() < end; k++) {
            program.tableauMultipliers(fractional.get(k), multipliers);
            double heaviest = 0;
            for (int i = 0; i < norms.length; i++) {
                heaviest = Math.max(heaviest, Math.abs(multipliers[i]) * norms[i]);
            }
            gauge.spend(2L * norms.length);
            rounding.begin();
            for (int i = 0; i < norms.length; i++) {
                if (Math.abs(multipliers[i]) * norms[i] > DUST * heaviest) {
                    rounding.add(multipliers[i], program.row(i));
                }
            }
            rounding.round(false, LONGEST + gauge.point().length / COLUMNS_FOR_EACH_MORE);
        }
    }
}
