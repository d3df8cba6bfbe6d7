package org.extremum.tables;

import java.util.List;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Fault;

/**
 * A CSV file or a part of one, with what holds for the whole file.
 *
 * @param base the position of the text's first character, from which the fields' places count
 * @param typed whether it comes from a workbook, where only a cell of text can leave its number in doubt
 */
public record SheetText(String text, int base, char delimiter, boolean typed) {
    /** The comma is last, since it may be a decimal mark. A file of one column gets the first. */
    private static final String DELIMITERS = "\t;|,";

    private static final int SAMPLE = 1000;
    private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

    /** A whole file, with the delimiter that splits the most lines. */
    public static SheetText of(String text, int base, boolean typed) {
        return of(text, base, typed, row -> 0);
    }

    /** A file of one table. Before the number of lines that a delimiter splits comes how well the header fits. */
    public static SheetText of(String text, int base, boolean typed, ToIntFunction<List<Field>> fit) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(SAMPLE)
                .map(line -> QUOTED.matcher(line).replaceAll("q0").stripTrailing())
                .toList();
        char delimiter = ',';
        long best = -1;
        for (char candidate : (typed ? "," : DELIMITERS).toCharArray()) {
            int header = new SheetText(text, base, candidate, typed)
                    .top().stream().mapToInt(fit).max().orElse(0);
            long score = header * (SAMPLE + 1L) + splitLines(lines, candidate);
            if (score > best) {
                best = score;
                delimiter = candidate;
            }
        }
        return new SheetText(text, base, delimiter, typed);
    }

    /** A lone line of prose does not count, nor does 1,5 below a single heading. */
    private static int splitLines(List<String> lines, char delimiter) {
        int count = 0;
        boolean counts = false;
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (line.indexOf(delimiter) < 0) {
                counts = false;
            } else if (!CellNumber.of(new Field(line, 0, 0)).isNumber()) {
                counts = lines.get(Math.min(i + 1, lines.size() - 1)).indexOf(delimiter) >= 0
                        || (!line.isEmpty() && Characters.isDigit(line.charAt(line.length() - 1)));
            }
            count += counts ? 1 : 0;
        }
        return count;
    }

    public SheetText part(int from, int to) {
        return new SheetText(text.substring(from, to), base + from, delimiter, typed);
    }

    /** Blanks a cell, so that all others keep their places. */
    public SheetText without(Field cell) {
        String blank = " ".repeat(cell.end() - cell.start());
        return new SheetText(
                text.substring(0, cell.start() - base) + blank + text.substring(cell.end() - base),
                base,
                delimiter,
                typed);
    }

    /** The rows that are not empty. */
    public List<List<Field>> rows() {
        return Records.read(text, base, delimiter, Integer.MAX_VALUE);
    }

    /** The rows among which a header is sought; none if they cannot be read. */
    List<List<Field>> top() {
        try {
            return Records.read(text, base, delimiter, Sheet.HEADER_SEARCH);
        } catch (Fault doesNotFit) {
            return List.of();
        }
    }

    /** The decimal mark that goes with the delimiter. A single column has none that could speak against a point. */
    char usualMark() {
        if (delimiter == ',' || top().stream().allMatch(row -> row.size() == 1)) {
            return '.';
        }
        return delimiter == ';' ? ',' : CellNumber.NO_MARK;
    }
}
