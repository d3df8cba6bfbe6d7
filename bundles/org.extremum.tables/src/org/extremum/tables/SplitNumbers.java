package org.extremum.tables;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** Finds a 1,200 without quotes, which makes two cells and pushes the rest of its row to the right. */
public final class SplitNumbers {
    private static final Pattern HEAD = Pattern.compile("-?\\p{Sc}?[1-9]\\d{0,2}");
    private static final Pattern TAIL = Pattern.compile("\\d{3}(\\.\\d+)?");

    private SplitNumbers() {}

    /**
     * Looks for rows with such a pair of cells that reach further than they should.
     *
     * @param numeric the columns that are read as numbers
     * @throws Fault if the row outruns the header, or ends in a number where none belongs
     */
    public static void check(Sheet sheet, Notation notation, IntPredicate numeric, Consumer<Fault> warnings) {
        if (!notation.isSplitAtCommas()) {
            return;
        }
        int width = sheet.header().size();
        boolean[] read = new boolean[width];
        IntStream.range(0, width).forEach(column -> read[column] = numeric.test(column));
        List<List<Field>> sound =
                sheet.rows().stream().filter(row -> split(row, read) < 0).toList();
        boolean even = !sound.isEmpty() && sound.stream().allMatch(row -> row.size() <= width);
        boolean[] figured = new boolean[width];
        for (int column = 0; column < width; column++) {
            int at = column;
            figured[at] = read[at] || sound.stream().anyMatch(row -> at < row.size() && isNumber(row.get(at)));
        }
        for (List<Field> row : sheet.rows()) {
            int first = split(row, read);
            if (first < 0) {
                continue;
            }
            if (even && row.size() > width) {
                throw fault(row, first);
            }
            int spare = first + 1;
            while (spare < width && figured[spare]) {
                spare++;
            }
            if (spare < Math.min(width, row.size()) && isNumber(row.get(spare))) {
                Field heading = sheet.header().get(spare);
                if (heading.isEmpty() || heading.headsRemarks()) {
                    throw fault(row, first);
                }
                if (!sound.isEmpty()) {
                    warnings.accept(fault(row, first));
                    return;
                }
            }
        }
    }

    /** The first column whose cell makes one number with the next, or -1. */
    private static int split(List<Field> row, boolean[] read) {
        for (int column = 0; column < read.length && column + 1 < row.size(); column++) {
            if (read[column] && isJust(row.get(column + 1), TAIL) && isJust(row.get(column), HEAD)) {
                return column;
            }
        }
        return -1;
    }

    /** Without quotes or spaces. */
    private static boolean isJust(Field cell, Pattern digits) {
        return cell.end() - cell.start() == cell.text().length()
                && digits.matcher(cell.text()).matches();
    }

    private static boolean isNumber(Field cell) {
        return !cell.isEmpty() && CellNumber.of(cell).isNumber();
    }

    private static Fault fault(List<Field> row, int column) {
        Field head = row.get(column);
        Field tail = row.get(column + 1);
        return new Fault(
                new Span(head.start(), tail.end()),
                head.text() + "," + tail.text() + " makes two cells. If it is one number, write " + head.text()
                        + tail.text() + ". If it is two, put a space after the comma.");
    }
}
