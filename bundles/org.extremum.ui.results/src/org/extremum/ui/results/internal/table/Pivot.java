package org.extremum.ui.results.internal.table;

import java.util.HashMap;
import java.util.Map;
import org.extremum.ampl.inspect.Subscripts;

/**
 * Where the axes of a declaration go in a grid. Each of the others is held at a member, or else stacked in the rows.
 *
 * @param columns {@link #NONE} if there is only one axis
 * @param held the member for each axis that is held
 */
record Pivot(int rows, int columns, Map<Integer, Object> held) {
    static final int NONE = -1;

    /** More columns than this read better as rows. */
    private static final int WIDE = 12;

    Pivot {
        held = Map.copyOf(held);
    }

    /** The first axis down and the last across, unless that is long and the first is shorter. */
    static Pivot of(Subscripts subscripts) {
        int last = subscripts.arity() - 1;
        if (last == 0) {
            return new Pivot(0, NONE, Map.of());
        }
        Pivot usual = new Pivot(0, last, Map.of());
        int across = subscripts.members(last).size();
        return across > WIDE && across > subscripts.members(0).size() ? usual.swapped() : usual;
    }

    /** Whether it can lay these out too. */
    boolean fits(Subscripts subscripts) {
        int arity = subscripts.arity();
        return Math.max(rows, columns) < arity
                && (columns == NONE) == (arity == 1)
                && held.entrySet().stream()
                        .allMatch(hold -> hold.getKey() < arity
                                && subscripts.members(hold.getKey()).contains(hold.getValue()));
    }

    Pivot swapped() {
        return new Pivot(columns, rows, held);
    }

    Pivot withRows(int axis) {
        return axis == columns ? swapped() : new Pivot(axis, columns, stacking(axis).held);
    }

    Pivot withColumns(int axis) {
        return swapped().withRows(axis).swapped();
    }

    Pivot holding(int axis, Object member) {
        Map<Integer, Object> more = new HashMap<>(held);
        more.put(axis, member);
        return new Pivot(rows, columns, more);
    }

    Pivot stacking(int axis) {
        Map<Integer, Object> fewer = new HashMap<>(held);
        fewer.remove(axis);
        return new Pivot(rows, columns, fewer);
    }
}
