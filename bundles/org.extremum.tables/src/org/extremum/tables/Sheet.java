package org.extremum.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** A table as a header and the rows below it. The header is the row that best fits its use. */
public record Sheet(List<Field> header, List<List<Field>> rows) {
    private static final Pattern FOOTNOTE = Pattern.compile("(?i)(sources?|notes?|quelle|fuente) ?:|\\*+ ?\\p{L}+ ");

    static final int HEADER_SEARCH = 50;

    /**
     * @param fit how well a row would do as the header; zero if not at all
     * @param complaint for a file in which no row does
     * @throws Fault with the place of what cannot be read
     */
    public static Sheet read(SheetText file, ToIntFunction<List<Field>> fit, Supplier<String> complaint) {
        return find(file, fit).orElseThrow(() -> {
            // An unclosed quote would be the cause, and this reports it.
            Records.read(file.text(), file.base(), file.delimiter(), HEADER_SEARCH);
            return new Fault(new Span(file.base(), file.base()), complaint.get());
        });
    }

    /** As {@link #read}, but empty if no row will do as the header. */
    public static Optional<Sheet> find(SheetText file, ToIntFunction<List<Field>> fit) {
        int best = 0;
        int headerRow = 0;
        List<List<Field>> top = file.top();
        for (int row = 0; row < top.size(); row++) {
            int score = fit.applyAsInt(top.get(row));
            if (score > best) {
                best = score;
                headerRow = row;
            }
        }
        if (best == 0) {
            return Optional.empty();
        }
        List<List<Field>> rows = file.rows();
        rows = withoutMargin(rows.subList(headerRow, rows.size()));
        return Optional.of(new Sheet(rows.get(0), rows.subList(1, rows.size())));
    }

    /** A table need not begin in the first column. No row is blank. */
    private static List<List<Field>> withoutMargin(List<List<Field>> rows) {
        int margin = rows.stream()
                .mapToInt(row -> (int) row.stream().takeWhile(Field::isEmpty).count())
                .min()
                .orElse(0);
        return margin == 0
                ? rows
                : rows.stream().map(row -> row.subList(margin, row.size())).toList();
    }

    public List<List<Field>> columns(IntPredicate chosen) {
        return IntStream.range(0, header.size())
                .filter(chosen)
                .mapToObj(this::column)
                .toList();
    }

    public List<Field> column(int column) {
        List<Field> cells = new ArrayList<>(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            cells.add(cell(row, column));
        }
        return cells;
    }

    /** Keeps any cells beyond the header. */
    public Sheet withoutColumns(IntPredicate dropped) {
        int[] columns = IntStream.range(0, header.size()).filter(dropped).toArray();
        return columns.length == 0
                ? this
                : new Sheet(
                        without(header, columns),
                        rows.stream().map(row -> without(row, columns)).toList());
    }

    private static List<Field> without(List<Field> row, int[] columns) {
        List<Field> cells = new ArrayList<>(row);
        for (int i = columns.length - 1; i >= 0; i--) {
            if (columns[i] < cells.size()) {
                cells.remove(columns[i]);
            }
        }
        return cells.isEmpty()
                ? List.of(new Field("", row.get(0).start(), row.get(0).start()))
                : cells;
    }

    /** Whether the first column has no heading and a whole number of its own in each row, as pandas and R write it. */
    public boolean beginsWithRowNumbers() {
        Set<String> seen = new HashSet<>();
        return header.get(0).text().matches("|Unnamed: 0")
                && column(0).stream().map(Field::text).allMatch(text -> text.matches("0|[1-9]\\d*") && seen.add(text));
    }

    /** Warns of rows that hold just a label, unless that is known to be a member. */
    public void warnOfCaptions(Predicate<Field> isMember, Consumer<Fault> warnings) {
        for (List<Field> row : rows) {
            Field label = row.get(0);
            if (!label.isEmpty() && row.stream().skip(1).allMatch(Field::isEmpty) && !isMember.test(label)) {
                warnings.accept(new Fault(
                        label,
                        label.text() + " has no values, but is kept as data. Delete it if it is a caption, or write "
                                + "a dot for a missing value."));
            }
        }
    }

    /** The sheet without the lines of prose at its end, each of which gets a warning. */
    Sheet withoutFootnotes(Consumer<Fault> warnings) {
        int end = rows.size();
        while (end > 0 && header.size() > 1 && isFootnote(rows.get(end - 1))) {
            warnings.accept(new Fault(cell(--end, 0), "This row is taken for a footnote, and left out."));
        }
        return new Sheet(header, rows.subList(0, end));
    }

    private static boolean isFootnote(List<Field> row) {
        return FOOTNOTE.matcher(row.get(0).text()).lookingAt()
                && row.stream().skip(1).allMatch(Field::isEmpty);
    }

    /** The sheet with its first column as the header. */
    public Sheet transposed() {
        List<List<Field>> columns = new ArrayList<>();
        for (int column = 0; column < header.size(); column++) {
            List<Field> cells = column(column);
            cells.add(0, header.get(column));
            columns.add(cells);
        }
        return new Sheet(columns.get(0), columns.subList(1, columns.size()));
    }

    /** Whether the rows are columns in the file. */
    boolean isTurned() {
        return header.size() > 1
                && !rows.isEmpty()
                && header.get(1).start() > cell(0, 0).start();
    }

    public Sheet withColumns(int[] columns) {
        return new Sheet(
                IntStream.of(columns).mapToObj(header::get).toList(),
                IntStream.range(0, rows.size())
                        .mapToObj(row -> IntStream.of(columns)
                                .mapToObj(column -> cell(row, column))
                                .toList())
                        .toList());
    }

    /** A row that ends early has empty cells. */
    public Field cell(int row, int column) {
        List<Field> cells = rows.get(row);
        int end = cells.get(cells.size() - 1).end();
        return column < cells.size() ? cells.get(column) : new Field("", end, end);
    }

    /** A cell beyond the header usually means that a decimal comma was taken for a delimiter. */
    public void requireRectangular() {
        for (List<Field> row : rows) {
            for (int column = header.size(); column < row.size(); column++) {
                if (!row.get(column).isEmpty()) {
                    throw new Fault(
                            row.get(column),
                            "This row has more cells than the header's " + header.size()
                                    + ". With decimal commas, separate the cells by semicolons.");
                }
            }
        }
    }
}
