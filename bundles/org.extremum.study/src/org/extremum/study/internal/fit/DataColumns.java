package org.extremum.study.internal.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.data.ColumnSheet;

/** Columns of numbers under headings, from arrays or from a file, and the names by which a formula finds them. */
final class DataColumns {
    private final List<String> headings;
    private final List<double[]> arrays = new ArrayList<>();
    private final Optional<ColumnSheet> sheet;
    private final boolean ignoresCase;

    /** @param firstName the first in the formula. If its case is not the heading's, then no name's need be */
    private DataColumns(List<String> headings, Optional<ColumnSheet> sheet, String firstName) {
        this.headings = headings;
        this.sheet = sheet;
        ignoresCase = matching(firstName::equals).isEmpty();
    }

    static DataColumns of(ColumnSheet sheet, String firstName) {
        return new DataColumns(sheet.headings(), Optional.of(sheet), firstName);
    }

    static DataColumns of(Map<String, double[]> columns, String firstName) {
        DataColumns data = new DataColumns(columns.keySet().stream().sorted().toList(), Optional.empty(), firstName);
        for (String heading : data.headings) {
            data.arrays.add(columns.get(heading).clone());
            int first = data.arrays.get(0).length;
            if (columns.get(heading).length != first) {
                throw new IllegalArgumentException(data.headings.get(0) + " has " + first + " values, but " + heading
                        + " has " + columns.get(heading).length + ".");
            }
        }
        return data;
    }

    List<String> headings() {
        return headings.stream().filter(heading -> !heading.isEmpty()).toList();
    }

    boolean has(String name) {
        return !matching(name).isEmpty();
    }

    String heading(String name) {
        return headings.get(position(name));
    }

    /** NaN stands for a missing value. Nobody may change the array. */
    double[] numbers(String name) {
        return sheet.isPresent() ? sheet.get().numbers(position(name)) : arrays.get(position(name));
    }

    private int position(String name) {
        List<Integer> found = matching(name);
        if (found.size() > 1) {
            String first = headings.get(found.get(0));
            String second = headings.get(found.get(1));
            throw new IllegalArgumentException(
                    first.equals(second)
                            ? "Two columns are headed " + first + ". Rename one."
                            : name + " could mean the column \"" + first + "\" or \"" + second
                                    + "\". Write the whole heading in quotes.");
        }
        return found.get(0);
    }

    /** Single letters keep their case, since a parameter a beside a column A is common. */
    private List<Integer> matching(String name) {
        List<Integer> exact = matching(name::equals);
        return exact.isEmpty() && (ignoresCase || name.length() > 1) ? matching(name::equalsIgnoreCase) : exact;
    }

    private List<Integer> matching(Predicate<String> isName) {
        List<Integer> whole = IntStream.range(0, headings.size())
                .filter(k -> isName.test(headings.get(k)))
                .boxed()
                .toList();
        return !whole.isEmpty()
                ? whole
                : IntStream.range(0, headings.size())
                        .filter(k -> isName.test(ColumnSheet.nameOf(headings.get(k))))
                        .boxed()
                        .toList();
    }

    /** How the user counts a row. */
    int number(int row) {
        return sheet.isPresent() ? sheet.get().line(row) : row + 1;
    }

    String counted() {
        return sheet.isPresent() ? "line" : "row";
    }

    RuntimeException error(int row, String cause) {
        return sheet.isPresent()
                ? sheet.get().error(row, cause)
                : new IllegalArgumentException("Row " + number(row) + ": " + cause);
    }

    List<String> warnings() {
        return sheet.stream()
                .flatMap(read -> read.warnings().stream())
                .map((Diagnostic warning) -> warning.range() + ": " + warning.message())
                .toList();
    }
}
