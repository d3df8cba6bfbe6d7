package org.extremum.ampl.internal.source;

import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.SourceRange;
import org.extremum.core.text.Fault;

/** Points at a workbook's cell, since its user never sees the lines of CSV that stand for the sheet. */
final class SheetPlace {
    private static final int LETTERS = 26;

    private SheetPlace() {}

    static Diagnostic diagnostic(Diagnostic.Severity severity, Fault fault, SourceFile sheet, String title) {
        SourceRange range = sheet.range(fault);
        String line = sheet.line(range.line() - 1).toString();
        int column = column(line, range.column() - 1);
        // A cell that is read by its name comes with that as a label, and not in its own column.
        boolean named = line.startsWith(title + ",")
                && column(line, line.length()) == 2
                && sheet.text().strip().equals(line.strip());
        String address = named || range.end() == 0 ? "" : "Cell " + letters(column) + range.line() + ": ";
        return new Diagnostic(
                severity,
                new SourceRange(sheet.name(), range.line(), named ? 1 : column, range.start(), range.end()),
                address + fault.getMessage(),
                fault.suggestion(),
                "");
    }

    private static int column(String line, int offset) {
        int column = 1;
        boolean quoted = false;
        for (int i = 0; i < Math.min(offset, line.length()); i++) {
            quoted ^= line.charAt(i) == '"';
            column += !quoted && line.charAt(i) == ',' ? 1 : 0;
        }
        return column;
    }

    private static String letters(int column) {
        return column == 0 ? "" : letters((column - 1) / LETTERS) + (char) ('A' + (column - 1) % LETTERS);
    }
}
