package org.extremum.report.internal;

import java.util.ArrayList;
import java.util.List;
import org.extremum.core.text.Escapes;
import org.extremum.report.Cell;
import org.extremum.report.Table;

/** Lines a table up for a fixed-width font: text on the left, numbers on their decimal points. */
final class TextTable {
    private static final String GAP = "   ";

    /** Characters below this are all one column wide, which spares loading Unicode's tables. */
    private static final int FIRST_COMBINING_MARK = 0x300;

    private final Table table;
    private final List<Column> columns = new ArrayList<>();

    TextTable(Table table) {
        this.table = table;
        for (int index = 0; index < table.headings().size(); index++) {
            Column column = new Column(Escapes.line(table.headings().get(index)), table.isNumeric(index));
            for (List<Cell> row : table.rows()) {
                if (!table.isRemark(row)) {
                    column.makeRoomFor(row.get(index));
                }
            }
            columns.add(column);
        }
    }

    List<String> lines() {
        List<String> lines = new ArrayList<>();
        StringBuilder headings = new StringBuilder();
        for (Column column : columns) {
            headings.append(column.align(column.heading)).append(GAP);
        }
        lines.add(headings.toString().stripTrailing());
        for (List<Cell> row : table.rows()) {
            lines.add(table.isRemark(row) ? Escapes.line(row.get(0).text()) : line(row));
        }
        return lines;
    }

    private String line(List<Cell> row) {
        StringBuilder line = new StringBuilder();
        for (int index = 0; index < row.size(); index++) {
            line.append(columns.get(index).render(row.get(index))).append(GAP);
        }
        return line.toString().stripTrailing();
    }

    /** The columns that text takes on a terminal: none for an accent, two for a Chinese character. */
    private static int width(String text) {
        int width = 0;
        for (int at = 0; at < text.length(); at += Character.charCount(text.codePointAt(at))) {
            int c = text.codePointAt(at);
            if (c < FIRST_COMBINING_MARK) {
                width++;
            } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
                width += Character.isIdeographic(c) ? 2 : 1;
            }
        }
        return width;
    }

    /** The widths that one column needs. */
    private static final class Column {
        private final String heading;
        private final boolean numeric;
        private int textWidth;
        private int wholeWidth;
        private int fractionWidth;

        Column(String heading, boolean numeric) {
            this.heading = heading;
            this.numeric = numeric;
            textWidth = width(heading);
        }

        void makeRoomFor(Cell cell) {
            if (cell.isNumber()) {
                int whole = wholeLength(cell.text());
                wholeWidth = Math.max(wholeWidth, whole);
                fractionWidth = Math.max(fractionWidth, cell.text().length() - whole);
            } else {
                textWidth = Math.max(textWidth, width(Escapes.line(cell.text())));
            }
        }

        String render(Cell cell) {
            String text = Escapes.line(cell.text());
            if (cell.isNumber()) {
                text += " ".repeat(fractionWidth - (text.length() - wholeLength(text)));
            }
            return align(text);
        }

        String align(String text) {
            String padding = " ".repeat(Math.max(textWidth, wholeWidth + fractionWidth) - width(text));
            return numeric ? padding + text : text + padding;
        }

        private static int wholeLength(String number) {
            int length = 0;
            while (length < number.length() && ".e ".indexOf(number.charAt(length)) < 0) {
                length++;
            }
            return length;
        }
    }
}
