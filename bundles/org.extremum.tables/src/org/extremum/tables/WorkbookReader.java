package org.extremum.tables;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.extremum.core.text.Numbers;

/**
 * Turns the sheets of an .xlsx file into CSV, so that one set of rules serves both. A row keeps its number as its line.
 * Only this class and the writer know the library, which is thus loaded on use.
 */
public final class WorkbookReader {
    /** One sheet of a workbook. */
    public record Tab(String name, boolean hidden, String text) {}

    private static final long MOST_UNPACKED = 100_000_000;
    private static final long MOST_CELLS = 5_000_000;
    private static final long MOST_CHARACTERS = 50_000_000;
    private static final int MOST_ROWS = 1 << 20;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?i)[yd]");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private long cells;
    private long characters;

    private WorkbookReader() {}

    /** @throws IOException with a sentence that says why the file cannot be used */
    public static List<Tab> read(Path file) throws IOException {
        requireModestSize(file);
        WorkbookReader reader = new WorkbookReader();
        List<Tab> tabs = new ArrayList<>();
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            for (var sheet : workbook.getSheets().toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    tabs.add(new Tab(
                            sheet.getName(),
                            sheet.getVisibility() != SheetVisibility.VISIBLE,
                            reader.text(rows.iterator())));
                }
            }
        } catch (RuntimeException damage) {
            throw new IOException(
                    "This is not a workbook that can be read. Save it again as .xlsx, or as CSV.", damage);
        }
        return tabs;
    }

    /** The sizes that an archive declares may be false, so it is unpacked once without being kept. */
    private static void requireModestSize(Path file) throws IOException {
        long total = 0;
        byte[] buffer = new byte[1 << 16];
        try (ZipFile archive = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                try (InputStream stream = archive.getInputStream(entry)) {
                    for (int count = 0; count >= 0; count = stream.read(buffer)) {
                        total += count;
                        require(total, MOST_UNPACKED, "bytes when unpacked");
                    }
                }
            }
        } catch (ZipException | IllegalArgumentException notZip) {
            throw new IOException(
                    "This is not an .xlsx workbook, or it is damaged or has a password. Save it "
                            + "again as .xlsx, or as CSV.",
                    notZip);
        }
    }

    private static void require(long count, long most, String what) throws IOException {
        if (count > most) {
            throw new IOException(
                    "The workbook has more than " + Numbers.count(most) + " " + what + ". Save the data as CSV.");
        }
    }

    private String text(Iterator<Row> rows) throws IOException {
        List<String> lines = new ArrayList<>();
        Map<Integer, Integer> headerWidths = new HashMap<>();
        int widest = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            List<String> fields = fields(row);
            if (!fields.isEmpty()) {
                require(row.getRowNum(), MOST_ROWS, "rows in a sheet");
                lines.addAll(Collections.nCopies(Math.max(0, row.getRowNum() - 1 - lines.size()), ""));
                if (headerWidths.size() < Sheet.HEADER_SEARCH) {
                    headerWidths.put(lines.size(), fields.size());
                }
                lines.add(String.join(",", fields));
                widest = Math.max(widest, fields.size());
            }
        }
        // Whichever row is the header must reach over any notes beside the table.
        for (Map.Entry<Integer, Integer> row : headerWidths.entrySet()) {
            lines.set(row.getKey(), lines.get(row.getKey()) + ",".repeat(widest - row.getValue()));
        }
        characters += lines.size() + (long) widest * headerWidths.size();
        require(characters, MOST_CHARACTERS, "characters");
        return String.join("\n", lines);
    }

    /** Up to the last cell that holds something. */
    private List<String> fields(Row row) throws IOException {
        cells += row.getCellCount();
        require(cells, MOST_CELLS, "cells");
        List<String> fields = new ArrayList<>();
        for (int column = 0; column < row.getCellCount(); column++) {
            String field = row.hasCell(column) ? field(row.getCell(column)) : "";
            characters += field.length();
            require(characters, MOST_CHARACTERS, "characters");
            if (!field.isEmpty()) {
                fields.addAll(Collections.nCopies(column - fields.size(), ""));
                fields.add(field);
            }
        }
        return fields;
    }

    private static String field(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return isDate(cell) ? date(cell.asDate()) : Notation.spelling(number.doubleValue());
        }
        if (value instanceof Boolean truth) {
            return truth ? "1" : "0";
        }
        // A formula that was never calculated must not pass for an empty cell.
        String text = cell.getType() == CellType.FORMULA && value == null && !yieldsEmptyText(cell)
                ? "=" + cell.getFormula()
                : Objects.toString(value, "");
        text = ESCAPE.matcher(text)
                .replaceAll(code -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
        text = text.replaceAll("\\R", " ");
        return text.matches("[^,\";|\t]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
    }

    /** The library does not tell an empty result from an empty place for one, so the formula must show it. */
    private static boolean yieldsEmptyText(Cell cell) {
        return "".equals(cell.getRawValue()) && cell.getFormula().contains("\"\"");
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        // The formats with these numbers are built in, and are dates in every language.
        return (id != null && ((id >= 14 && id <= 17) || id == 22))
                || (format != null
                        && DATE.matcher(LITERALS.matcher(format).replaceAll("")).find()
                        && !format.equalsIgnoreCase("Standard"));
    }

    private static String date(LocalDateTime moment) {
        return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? moment.toLocalDate().toString()
                : moment.toString();
    }
}
