package org.extremum.ui.common.widgets;

import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Which rows of a table are shown, and in what order.
 *
 * @param filter words that the row's first cell must hold; {@code *} stands for any text
 * @param condition a further test of the row's position
 * @param sortColumn the column to sort by, or {@link #UNSORTED} for the table's own order
 * @param descending whether the largest comes first; empty cells come last either way
 */
public record Arrangement(String filter, IntPredicate condition, int sortColumn, boolean descending) {
    public static final int UNSORTED = -1;

    /** Every row, in the table's own order. */
    public static final Arrangement NONE = new Arrangement("", row -> true, UNSORTED, false);

    public Arrangement withFilter(String words) {
        return new Arrangement(words, condition, sortColumn, descending);
    }

    public Arrangement withCondition(IntPredicate test) {
        return new Arrangement(filter, test, sortColumn, descending);
    }

    public Arrangement unsorted() {
        return new Arrangement(filter, condition, UNSORTED, false);
    }

    /** After a click on a heading: ascending, then descending, then the table's own order again. */
    public Arrangement toggled(int column) {
        if (column == sortColumn && descending) {
            return unsorted();
        }
        return new Arrangement(filter, condition, column, column == sortColumn);
    }

    /** The positions of the rows to show. Rows that tie keep their order. */
    public int[] apply(Rows rows) {
        TextFilter words = new TextFilter(filter);
        IntStream shown = IntStream.range(0, rows.size())
                .filter(condition)
                .filter(row ->
                        words.acceptsAll() || words.accepts(rows.cell(row, 0).text()));
        if (sortColumn == UNSORTED) {
            return shown.toArray();
        }
        Comparator<Integer> order = rows.isNumeric(sortColumn) ? byNumber(rows) : byText(rows);
        return shown.boxed().sorted(order).mapToInt(Integer::intValue).toArray();
    }

    private Comparator<Integer> byNumber(Rows rows) {
        double sign = descending ? -1 : 1;
        // Adding zero turns -0.0 into 0.0, so that the two tie.
        double[] keys = IntStream.range(0, rows.size())
                .mapToDouble(row -> sign * rows.number(row, sortColumn) + 0.0)
                .toArray();
        return (first, second) -> Double.compare(keys[first], keys[second]);
    }

    private Comparator<Integer> byText(Rows rows) {
        int sign = descending ? -1 : 1;
        String[] keys = new String[rows.size()];
        for (int row = 0; row < keys.length; row++) {
            keys[row] = rows.cell(row, sortColumn).text();
        }
        return (first, second) -> keys[first].isEmpty() || keys[second].isEmpty()
                ? Boolean.compare(keys[first].isEmpty(), keys[second].isEmpty())
                : sign * NaturalOrder.compare(keys[first], keys[second]);
    }
}
