package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;
import java.util.List;

/** Geometric scaling by powers of two, which changes no digit. */
final class PowerScales {
    /** Entries further below a row's largest, as tangents have, do not pull its scale. */
    static final double ROW_SPREAD = 1e-4;

    static final double COST_SPREAD = 1e-8;

    private static final double COLUMN_SPREAD = 1e-8;
    private static final int PASSES = 4;
    private static final int LARGEST_EXPONENT = 20;

    private PowerScales() {}

    /** The factor that centres magnitudes on one. It is one if there are none. */
    static double centring(double smallest, double largest, double spread) {
        if (!(largest > 0)) {
            return 1;
        }
        int sum = Math.getExponent(largest) + Math.getExponent(Math.max(smallest, spread * largest));
        return Double.longBitsToDouble((long) (Double.MAX_EXPONENT - Math.max(-900, Math.min(900, sum >> 1))) << 52);
    }

    static double ofRow(LinearRow row, double[] columnScales, double spread) {
        int[] columns = row.columns();
        double[] values = row.values();
        double smallest = Double.POSITIVE_INFINITY;
        double largest = 0;
        for (int k = 0; k < columns.length; k++) {
            double size = Math.abs(values[k]) * columnScales[columns[k]];
            if (size > largest) {
                largest = size;
            }
            if (size < smallest && size > 0) {
                smallest = size;
            }
        }
        return centring(smallest, largest, spread);
    }

    static double[] ofColumns(List<LinearRow> rows, int columnCount) {
        double[] scales = new double[columnCount];
        double[] smallest = new double[columnCount];
        double[] largest = new double[columnCount];
        Arrays.fill(scales, 1);
        for (int pass = 0; pass < PASSES; pass++) {
            Arrays.fill(smallest, Double.POSITIVE_INFINITY);
            Arrays.fill(largest, 0);
            for (LinearRow row : rows) {
                double rowScale = ofRow(row, scales, COLUMN_SPREAD);
                for (int k = 0; k < row.columns().length; k++) {
                    int column = row.columns()[k];
                    double size = Math.abs(row.values()[k]) * rowScale;
                    if (size > 0) {
                        smallest[column] = Math.min(smallest[column], size);
                        largest[column] = Math.max(largest[column], size);
                    }
                }
            }
            for (int j = 0; j < columnCount; j++) {
                int exponent = Math.getExponent(centring(smallest[j], largest[j], COLUMN_SPREAD));
                scales[j] = Math.scalb(1.0, Math.max(-LARGEST_EXPONENT, Math.min(LARGEST_EXPONENT, exponent)));
            }
        }
        return scales;
    }
}
