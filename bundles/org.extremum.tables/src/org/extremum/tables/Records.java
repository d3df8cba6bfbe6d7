package org.extremum.tables;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** Splits a CSV file into cells. */
final class Records {
    private Records() {}

    /** The first rows that are not empty. */
    static List<List<Field>> read(String text, int base, char delimiter, int most) {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<List<Field>> rows = new ArrayList<>();
        int reached = 0;
        try (CSVParser parser = format.parse(new StringReader(text))) {
            for (CSVRecord record : parser) {
                List<Field> row = cells(record, text, base, delimiter);
                reached = row.get(row.size() - 1).end() - base;
                if (!isBlank(row)) {
                    rows.add(row);
                }
                if (rows.size() == most) {
                    break;
                }
            }
        } catch (IOException | UncheckedIOException e) {
            int quote = base + Math.max(0, text.indexOf('"', reached));
            throw new Fault(new Span(quote, quote + 1), "This quoted field has no closing quote.");
        }
        return rows;
    }

    private static List<Field> cells(CSVRecord record, String text, int base, char delimiter) {
        List<Field> cells = new ArrayList<>(record.size());
        int offset = (int) record.getCharacterPosition();
        for (String value : record) {
            int end = fieldEnd(text, offset, delimiter);
            cells.add(new Field(Characters.composed(strip(value)), base + offset, base + end));
            offset = Math.min(end + 1, text.length());
        }
        return cells;
    }

    /** The library tells where a record begins, but not where its fields do. */
    private static int fieldEnd(String text, int start, char delimiter) {
        int end = start;
        while (end < text.length() && text.charAt(end) == ' ') {
            end++;
        }
        boolean quotable = text.startsWith("\"", end);
        for (boolean quoted = false; end < text.length(); end++) {
            char c = text.charAt(end);
            quoted ^= quotable && c == '"';
            if (!quoted && (c == delimiter || Characters.isLineBreak(c))) {
                break;
            }
        }
        return end;
    }

    private static boolean isBlank(List<Field> row) {
        for (Field cell : row) {
            if (!cell.isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static String strip(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && Characters.isSpace(text.charAt(from))) {
            from++;
        }
        while (to > from && Characters.isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }
}
