package org.extremum.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;

/**
 * Turns the sheets of an .xlsx file into CSV, so that one set of rules serves both. A row keeps its number as its line.
 * Only this class and the writer know the library, which is thus loaded on use.
 */
public final class WorkbookReader {
    /** One sheet of a workbook. */
    public record Tab(String name, boolean hidden, String text) {}

    /** Counts the empty cells between others too. */
    private static final long MOST_PLACES = 20_000_000;

    /** The days from the usual epoch to that of 1904. */
    private static final int LATE_EPOCH = 1462;

    private static final long MOST_CHARACTERS = 50_000_000;
    private static final int MOST_ROWS = 1 << 20;

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^\\]]*]|[\\\\_*].");
    private static final Pattern DATE = Pattern.compile("(?i)[yd]");
    private static final Pattern TIME = Pattern.compile("(?i)h:m|m:s|^h+$|:mm|:ss");
    private static final Pattern ELAPSED = Pattern.compile("(?i)\\[(h+|m+|s+)]");
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final Path file;
    private final WorkbookArchive archive;
    private long places;
    private long characters;
    private int daysLate;
    private SheetDates dates = new SheetDates();

    /** @throws IOException here and in each method, with a sentence that says why the file cannot be used */
    public WorkbookReader(Path file) throws IOException {
        this.file = file;
        this.archive = new WorkbookArchive(file);
    }

    public List<Tab> sheets() throws IOException {
        return read(Optional.empty());
    }

    /** The names that stand for cells, each with the sheet that holds them. */
    public Map<String, String> names() {
        return archive.names();
    }

    /** The cells of a named range. A single cell has no heading, so it gets the name as its label. */
    public Optional<String> range(String name) throws IOException {
        Optional<WorkbookArchive.Area> area = archive.area(name);
        if (area.isEmpty()) {
            return Optional.empty();
        }
        Optional<String> cells = read(area).stream().map(Tab::text).findFirst();
        return area.get().isCell()
                ? cells.map(text -> text.replaceFirst("(?m)^,*(?=[^,\\n])", Matcher.quoteReplacement(name + ",")))
                : cells;
    }

    private List<Tab> read(Optional<WorkbookArchive.Area> only) throws IOException {
        List<Tab> tabs = new ArrayList<>();
        // The limits hold for each reading, or many names would add up to them.
        places = 0;
        characters = 0;
        try (ReadableWorkbook workbook = new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
            daysLate = archive.countsFrom1904() && !workbook.isDate1904() ? LATE_EPOCH : 0;
            for (var sheet : workbook.getSheets().toList()) {
                WorkbookArchive.Area area = only.orElse(WorkbookArchive.Area.whole(sheet.getName()));
                if (area.sheet().equals(sheet.getName())) {
                    tabs.add(new Tab(
                            sheet.getName(), sheet.getVisibility() != SheetVisibility.VISIBLE, text(sheet, area)));
                }
            }
        } catch (RuntimeException damage) {
            throw new IOException(
                    "This is not a workbook that can be read. Save it again as .xlsx, or as CSV.", damage);
        }
        return tabs;
    }

    private String text(org.dhatim.fastexcel.reader.Sheet sheet, WorkbookArchive.Area area) throws IOException {
        dates = new SheetDates();
        long placesBefore = places;
        long charactersBefore = characters;
        try (Stream<Row> rows = sheet.openStream()) {
            String text = text(rows.iterator(), area);
            if (!dates.needsSecondReading()) {
                return text;
            }
        }
        places = placesBefore;
        characters = charactersBefore;
        try (Stream<Row> rows = sheet.openStream()) {
            return text(rows.iterator(), area);
        }
    }

    private String text(Iterator<Row> rows, WorkbookArchive.Area area) throws IOException {
        List<String> lines = new ArrayList<>();
        Map<Integer, Integer> headerWidths = new HashMap<>();
        int widest = 0;
        while (rows.hasNext()) {
            Row row = rows.next();
            places += row.getCellCount() + 1;
            WorkbookArchive.require(places, MOST_PLACES, "cells, counting the empty ones");
            if (row.getRowNum() - 1 > area.lastRow()) {
                break;
            }
            List<String> fields = row.getRowNum() > area.firstRow() ? fields(row, area) : List.of();
            if (!fields.isEmpty()) {
                WorkbookArchive.require(row.getRowNum(), MOST_ROWS, "rows in a sheet");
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
        WorkbookArchive.require(characters, MOST_CHARACTERS, "characters");
        return String.join("\n", lines);
    }

    /** Up to the last cell that holds something. */
    private List<String> fields(Row row, WorkbookArchive.Area area) throws IOException {
        List<String> fields = new ArrayList<>();
        for (int column = area.firstColumn(); column < row.getCellCount() && column <= area.lastColumn(); column++) {
            String field = row.hasCell(column) ? field(row.getCell(column)) : "";
            characters += field.length();
            WorkbookArchive.require(characters, MOST_CHARACTERS, "characters");
            if (!field.isEmpty()) {
                fields.addAll(Collections.nCopies(column - fields.size(), ""));
                fields.add(field);
            }
        }
        return fields;
    }

    private String field(Cell cell) {
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            if (!isDate(cell) && isTime(cell)) {
                return SheetDates.time(number.doubleValue());
            }
            return isDate(cell)
                    ? dates.text(
                            cell.asDate().plusDays(daysLate), cell.getAddress().getRow(), cell.getColumnIndex())
                    : Notation.spelling(number.doubleValue());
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

    private static boolean isTime(Cell cell) {
        Integer id = cell.getDataFormatId();
        String format = cell.getDataFormatString();
        return (id != null && ((id >= 18 && id <= 21) || (id >= 45 && id <= 47)))
                || (format != null
                        && (ELAPSED.matcher(format).find()
                                || TIME.matcher(LITERALS.matcher(format.replace("\\:", ":"))
                                                .replaceAll(""))
                                        .find()));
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
}
