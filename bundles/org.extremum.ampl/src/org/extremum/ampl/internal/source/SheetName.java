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
    /** After a sheet's name, as in a formula, this tells it from a range of the same name. */
    static final String WHOLE = "!";

    private static final Pattern NAME = Pattern.compile("(?is)(.*\\.xls[xm])(?:#([^/\\\\]+))?");

    public static Optional<SheetName> of(String name) {
        Matcher parts = NAME.matcher(name);
        return parts.matches()
                ? Optional.of(new SheetName(parts.group(1), Objects.toString(parts.group(2), "")))
                : Optional.empty();
    }

    /** The name of the sheet or range as the workbook shows it. */
    public String title() {
        return sheet.endsWith(WHOLE) ? sheet.substring(0, sheet.length() - 1) : sheet;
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
