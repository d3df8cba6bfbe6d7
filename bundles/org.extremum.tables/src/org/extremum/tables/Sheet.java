package org.extremum.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** A CSV file as a header and the rows below it. The delimiter and the header are those that best fit their use. */
public record Sheet(char delimiter, List<Field> header, List<List<Field>> rows) {
    /** A file of one column fits them all, and the first leaves its decimal commas alone. */
    private static final String DELIMITERS = "\t;,|";

    private static final Pattern FOOTNOTE = Pattern.compile("(?i)(sources?|notes?|quelle|fuente) ?:|\\*+ ?\\p{L}+ ");

    static final int HEADER_SEARCH = 50;

    /**
     * @param base the position of the text's first character, from which the fields' places count
     * @param fit how well a row would do as the header; zero if not at all
     * @param complaint for a file in which no row does
     * @throws Fault with the place of what cannot be read
     */
    public static Sheet read(String text, int base, ToIntFunction<List<Field>> fit, Supplier<String> complaint) {
        return find(text, base, fit).orElseThrow(() -> {
            // An unclosed quote would be the cause, and this reports it.
            Records.read(text, base, ',', HEADER_SEARCH);
            return new Fault(new Span(base, base), complaint.get());
        });
    }

    /** As {@link #read}, but empty if no row will do as the header. */
    public static Optional<Sheet> find(String text, int base, ToIntFunction<List<Field>> fit) {
        int best = 0;
        int headerRow = 0;
        char delimiter = 0;
        for (char candidate : DELIMITERS.toCharArray()) {
            List<List<Field>> rows = sample(text, base, candidate);
            for (int row = 0; row < rows.size(); row++) {
                int score = fit.applyAsInt(rows.get(row));
                if (score > best) {
                    best = score;
                    headerRow = row;
                    delimiter = candidate;
                }
            }
        }
        if (best == 0) {
            return Optional.empty();
        }
        List<List<Field>> rows = Records.read(text, base, delimiter, Integer.MAX_VALUE);
        rows = withoutMargin(rows.subList(headerRow, rows.size()));
        return Optional.of(new Sheet(delimiter, rows.get(0), rows.subList(1, rows.size())));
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

    private static List<List<Field>> sample(String text, int base, char delimiter) {
        try {
            return Records.read(text, base, delimiter, HEADER_SEARCH);
        } catch (Fault doesNotFit) {
            return List.of();
        }
    }

    /** How the sheet writes its numbers, as far as these columns show. */
    public Notation notation(IntPredicate numeric) {
        // A single column has no delimiter that could speak against a decimal point.
        Notation notation = new Notation(header.size() == 1 ? ',' : delimiter);
        for (int column = 0; column < header.size(); column++) {
            if (numeric.test(column)) {
                column(column).forEach(notation::observe);
            }
        }
        return notation;
    }

    public List<Field> column(int column) {
        List<Field> cells = new ArrayList<>(rows.size());
        for (int row = 0; row < rows.size(); row++) {
            cells.add(cell(row, column));
        }
        return cells;
    }

    public Sheet withoutFirstRow() {
        return new Sheet(delimiter, header, rows.subList(1, rows.size()));
    }

    /** The sheet without the lines of prose at its end, each of which gets a warning. */
    Sheet withoutFootnotes(Consumer<Fault> warnings) {
        int end = rows.size();
        while (end > 0 && header.size() > 1 && isFootnote(rows.get(end - 1))) {
            warnings.accept(new Fault(cell(--end, 0), "This row is taken for a footnote, and left out."));
        }
        return new Sheet(delimiter, header, rows.subList(0, end));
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
        return new Sheet(delimiter, columns.get(0), columns.subList(1, columns.size()));
    }

    /** Whether the rows are columns in the file. */
    boolean isTurned() {
        return header.size() > 1
                && !rows.isEmpty()
                && header.get(1).start() > cell(0, 0).start();
    }

    public Sheet withColumns(int[] columns) {
        return new Sheet(
                delimiter,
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
