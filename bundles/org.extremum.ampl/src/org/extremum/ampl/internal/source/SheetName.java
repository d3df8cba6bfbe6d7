package org.extremum.ampl.internal.source;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A workbook, or one of its sheets, which is named as in {@code plants.xlsx#Costs}.
 *
 * @param sheet empty for the whole workbook
 */
public record SheetName(String workbook, String sheet) {
    private static final Pattern NAME = Pattern.compile("(?is)(.*\\.xls[xm])(?:#([^/\\\\]+))?");

    public static Optional<SheetName> of(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? Optional.of(new SheetName(parts.group(1), Objects.toString(parts.group(2), "")))
                : Optional.empty();
    }

    /** The file on the disk that a name stands for. */
    static String file(String name) {
        Optional<SheetName> sheet = of(name);
        return sheet.isPresent() ? sheet.get().workbook() : name;
    }

    @Override
    public String toString() {
        return sheet.isEmpty() ? workbook : workbook + "#" + sheet;
    }
}
