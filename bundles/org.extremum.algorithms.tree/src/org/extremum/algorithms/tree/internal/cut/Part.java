package org.extremum.algorithms.tree.internal.cut;

import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Box;

/**
 * One entry of a row that is to be rounded: the distance {@code sign * (quantity - base - slope * binary)}, which is
 * never negative. The quantity is a column, or the activity of a row.
 */
final class Part {
    @Nullable
    LinearRow row;

    int column;
    int binary;
    double slope;
    double base;
    int sign;
    boolean whole;

    double coefficient;

    /** At the point. */
    double distance;

    /** The length of a step of one, as efficacy is measured. */
    double unit;

    /** Measures a whole column from its other bound, and returns what that adds to the row's limit. */
    double complement(Box box) {
        double width = box.width(column);
        base = sign > 0 ? box.upper(column) : box.lower(column);
        sign = -sign;
        coefficient = -coefficient;
        distance = width - distance;
        return coefficient * width;
    }

    /** Adds a multiple of the distance, in terms of the columns. */
    void addTo(Combination cut, double factor) {
        LinearRow source = row;
        if (source != null) {
            cut.add(factor * sign, source);
        } else {
            cut.add(column, factor * sign);
            cut.add(binary, -factor * sign * slope);
        }
        cut.addConstant(-factor * sign * base);
    }
}
