package org.extremum.tables;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.extremum.core.text.Numbers;

/**
 * What an .xlsx archive shows before the library opens it: that it is of a size that can be read, and the parts of its
 * index that the library does not give.
 */
final class WorkbookArchive {
    /** A named range: rows and columns count from zero, and the last ones belong to it. */
    record Area(String sheet, int firstRow, int lastRow, int firstColumn, int lastColumn) {
        static Area whole(String sheet) {
            return new Area(sheet, 0, Integer.MAX_VALUE, 0, Integer.MAX_VALUE);
        }

        boolean isCell() {
            return firstRow == lastRow && firstColumn == lastColumn;
        }
    }

    private static final long MOST_UNPACKED = 100_000_000;
    private static final long MOST_CELLS = 2_000_000;
    private static final int LONGEST_INDEX = 1 << 22;
    private static final int LETTERS = 26;

    private static final Pattern LATE_EPOCH = Pattern.compile("date1904=[\"'](1|true)");
    private static final Pattern DEFINITION =
            Pattern.compile("definedName(\\s[^<>]{0,500}?\\bname=\"([^\"<>\\s]++)\"[^<>]*+)>([^<]{1,200})<");
    private static final Pattern AREA =
            Pattern.compile("'?(.+?)'?!\\$?([A-Z]{1,3})\\$?(\\d{1,7})?(?::\\$?([A-Z]{1,3})\\$?(\\d{1,7})?)?");

    private byte[] index = new byte[0];
    private long bytes;
    private long cells;

    /** The last bytes read, the latest lowest. */
    private int window;

    /** The sizes that an archive declares may be false, so it is unpacked once without being kept. */
    WorkbookArchive(Path file) throws IOException {
        try (ZipFile archive = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(archive.entries())) {
                try (InputStream stream = archive.getInputStream(entry)) {
                    measure(stream);
                }
                if (entry.getName().endsWith("/workbook.xml")) {
                    try (InputStream stream = archive.getInputStream(entry)) {
                        index = stream.readNBytes(LONGEST_INDEX);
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

    static void require(long count, long most, String what) throws IOException {
        if (count > most) {
            throw new IOException(
                    "The workbook has more than " + Numbers.count(most) + " " + what + ". Save the data as CSV.");
        }
    }

    private void measure(InputStream stream) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = 0; count >= 0; count = stream.read(buffer)) {
            bytes += count;
            for (int i = 0; i < count; i++) {
                cells += followsCellTag() && (buffer[i] <= ' ' || buffer[i] == '/' || buffer[i] == '>') ? 1 : 0;
                window = window << Byte.SIZE | (buffer[i] & 0xFF);
            }
            require(bytes, MOST_UNPACKED, "bytes when unpacked");
            require(cells, MOST_CELLS, "cells");
        }
    }

    /** The library holds a whole row in memory before it shows it, so cells are counted here, by their tags. */
    private boolean followsCellTag() {
        return (window & 0xFFFF) == ('<' << Byte.SIZE | 'c')
                || (window & 0xFFFFFF) == ('x' << Short.SIZE | ':' << Byte.SIZE | 'c');
    }

    /** Whether dates count from 1904, as they do in workbooks from old Macs. */
    boolean countsFrom1904() {
        return LATE_EPOCH.matcher(new String(index, StandardCharsets.UTF_8)).find();
    }

    /** The names that stand for cells, each with the sheet that holds them. */
    Map<String, String> names() {
        Map<String, String> names = new LinkedHashMap<>();
        for (MatchResult definition : definitions()) {
            parse(definition).ifPresent(area -> names.putIfAbsent(definition.group(2), area.sheet()));
        }
        return names;
    }

    /** The copy of a sheet gets its own copies of the names, which give way to the workbook's. */
    private List<MatchResult> definitions() {
        return DEFINITION
                .matcher(new String(index, StandardCharsets.UTF_8))
                .results()
                .sorted(Comparator.comparing(WorkbookArchive::isLocal))
                .toList();
    }

    private static boolean isLocal(MatchResult definition) {
        return definition.group(1).contains("localSheetId");
    }

    Optional<Area> area(String name) throws IOException {
        List<MatchResult> found = definitions().stream()
                .filter(definition -> definition.group(2).equalsIgnoreCase(name))
                .toList();
        if (found.size() > 1 && isLocal(found.get(0))) {
            throw new IOException("Several sheets have cells named " + name + ". Keep the name on one.");
        }
        return found.stream().findFirst().flatMap(WorkbookArchive::parse);
    }

    private static Optional<Area> parse(MatchResult definition) {
        Matcher area = AREA.matcher(definition.group(3).replace("&apos;", "'").replace("&amp;", "&"));
        if (!area.matches()) {
            return Optional.empty();
        }
        // A single cell is its own last corner, and whole columns have no row numbers.
        int last = area.group(4) == null ? 2 : 4;
        return Optional.of(new Area(
                area.group(1).replace("''", "'"),
                area.group(3) == null ? 0 : Integer.parseInt(area.group(3)) - 1,
                area.group(last + 1) == null ? Integer.MAX_VALUE : Integer.parseInt(area.group(last + 1)) - 1,
                column(area.group(2)),
                column(area.group(last))));
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> LETTERS * number + letter - 'A' + 1) - 1;
    }
}
