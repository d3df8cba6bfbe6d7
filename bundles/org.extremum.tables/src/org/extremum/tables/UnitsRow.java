package org.extremum.tables;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.extremum.core.text.Fault;

/** Tells a row of units below the header from a row of data that has a word for a number. */
public final class UnitsRow {
    private static final Pattern LABEL = Pattern.compile("(?iu)[(\\[]?(units?|einheit(en)?|unit\u00E9s?)[)\\]]?:?");
    private static final Pattern SIGN = Pattern.compile("[\\p{L}\\p{Sc}%\\u00B0]");
    private static final Pattern BETWEEN = Pattern.compile("[\\s\\d\\p{No}()/*^.,'\\u00B7\\u207B-]+");
    private static final Pattern UNIT = Pattern.compile("[GMkhdcmun\\u00B5\\u03BC]?"
            + "(?:[mgstlLNJWVAKCFHTS\\u03A9]|Pa|Wh|Hz|Nm|VA|Ah|eV|mol|bar|cal|rad|[oO]hm)|"
            + "[kM]?[A-Z]{0,2}\\p{Sc}[kKmM]?|%|"
            + "\\u00B0[CFK]?|(?i:h|d|(?:hr|hour|min|minute|sec|second|day|wk|week|month|yr|year|unit|piece|pc|item|"
            + "ton|tonne|lb|mile|met(?:er|re)|lit(?:er|re)|gallon|gram|degree|dollar|euro|thousand|million)s?|"
            + "per|each|percent|kg|kwh?|mwh?|oz|ft|in|yd|mi|mph|gal|bbl|psi|atm|rpm|ppm|db|deg[cfk]?|ha|hp|btu)");

    private UnitsRow() {}

    /**
     * The sheet without such a row, which gets a warning.
     *
     * @param numeric the columns that are read as numbers
     */
    public static Sheet removed(Sheet sheet, IntPredicate numeric, Consumer<Fault> warnings) {
        if (sheet.rows().size() < 2 || !beginsWithUnits(sheet, numeric)) {
            return sheet;
        }
        warnings.accept(new Fault(sheet.cell(0, 0), "This row is taken for units, and left out."));
        return new Sheet(sheet.header(), sheet.rows().subList(1, sheet.rows().size()));
    }

    private static boolean beginsWithUnits(Sheet sheet, IntPredicate numeric) {
        boolean declared =
                !numeric.test(0) && LABEL.matcher(sheet.cell(0, 0).text()).matches();
        boolean units = false;
        for (int column = declared ? 1 : 0; column < sheet.header().size(); column++) {
            Field cell = sheet.cell(0, column);
            if (cell.isMissing() || cell.text().matches("\\p{Pd}")) {
                continue;
            }
            // Above other names, even A or m is an item's label.
            boolean fits = declared
                    ? !CellNumber.of(cell).isNumber()
                    : isUnit(cell.text()) && holdsFigures(sheet.column(column));
            if (!fits) {
                return false;
            }
            units |= numeric.test(column);
        }
        return units;
    }

    private static boolean holdsFigures(List<Field> column) {
        return column.stream()
                .skip(1)
                .filter(cell -> !cell.isMissing())
                .limit(1)
                .allMatch(cell -> CellNumber.of(cell).isNumber() || cell.text().matches("\\d.*[-:/].*"));
    }

    private static boolean isUnit(String text) {
        if (text.startsWith("[") && text.endsWith("]")) {
            return true;
        }
        return SIGN.matcher(text).find()
                && !text.matches("(?!1/)[-+]?\\p{Sc}? ?[\\d.].*|(?i)n\\W+[ad]\\W*")
                && !CellNumber.of(new Field(text, 0, 0)).isNumber()
                && Stream.of(BETWEEN.split(text))
                        .allMatch(
                                word -> word.isEmpty() || UNIT.matcher(word).matches() || CellNumber.isCurrency(word));
    }
}
