package org.extremum.tables;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;

/** One RFC 4180 record, without its line end. Numbers have all their digits, and no text can be taken for a formula. */
public final class CsvLine {
    private final StringBuilder line = new StringBuilder();

    /**
     * The fields of a line that this class wrote, with each text as it was given.
     *
     * @throws IllegalArgumentException if a quote is out of place
     */
    public static List<String> split(String line) {
        try (CSVParser parser = CSVParser.parse(line, CSVFormat.RFC4180)) {
            return parser.stream()
                    .flatMap(CSVRecord::stream)
                    .map(CsvLine::restored)
                    .toList();
        } catch (IOException | UncheckedIOException damage) {
            throw new IllegalArgumentException(damage);
        }
    }

    /** A line of {@link Double}s and texts. */
    public static CsvLine of(List<Object> cells) {
        CsvLine line = new CsvLine();
        for (Object cell : cells) {
            if (cell instanceof Double number) {
                line.add(number);
            } else {
                line.add(cell.toString());
            }
        }
        return line;
    }

    public CsvLine add(String text) {
        return field(Escapes.spreadsheet(text));
    }

    /** NaN leaves the field empty. */
    public CsvLine add(double number) {
        return field(Double.isNaN(number) ? "" : Numbers.exact(number));
    }

    private CsvLine field(String field) {
        try {
            CSVFormat.RFC4180.print(field, line, line.isEmpty());
        } catch (IOException neverFromMemory) {
            throw new UncheckedIOException(neverFromMemory);
        }
        return this;
    }

    private static String restored(String field) {
        boolean defused =
                field.startsWith("'") && Escapes.spreadsheet(field.substring(1)).equals(field);
        return defused ? field.substring(1) : field;
    }

    @Override
    public String toString() {
        return line.toString();
    }
}
