package org.extremum.ui.common.widgets;

import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;

/** Rows as a spreadsheet expects them on the clipboard. */
public final class TabSeparated {
    private TabSeparated() {}

    /**
     * The headings and the chosen rows. Numbers have all their digits and the locale's decimal mark, and no text can
     * be taken for a formula.
     */
    public static String of(Rows rows, int[] chosen, Locale locale) {
        char decimalMark = DecimalFormatSymbols.getInstance(locale).getDecimalSeparator() == ',' ? ',' : '.';
        int columns = rows.headings().size();
        StringJoiner lines = new StringJoiner(System.lineSeparator(), "", System.lineSeparator());
        lines.add(rows.headings().stream().map(TabSeparated::text).collect(Collectors.joining("\t")));
        for (int row : chosen) {
            StringJoiner line = new StringJoiner("\t");
            for (int column = 0; column < columns; column++) {
                Cell cell = rows.cell(row, column);
                line.add(cell.isNumber() ? Numbers.exact(cell.number()).replace('.', decimalMark) : text(cell.text()));
            }
            lines.add(line.toString());
        }
        return lines.toString();
    }

    private static String text(String text) {
        String safe = Escapes.spreadsheet(Escapes.line(text));
        return safe.contains("\"") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }
}
