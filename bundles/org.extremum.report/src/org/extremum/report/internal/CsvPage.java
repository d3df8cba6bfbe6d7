package org.extremum.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.extremum.report.Cell;
import org.extremum.report.Page;
import org.extremum.report.Table;
import org.extremum.tables.CsvLine;

/** Writes tables as RFC 4180 records, with numbers in full and an empty line between tables. */
public final class CsvPage implements Page {
    private static final String LINE_END = "\r\n";

    private final Writer destination;
    private boolean begun;

    public CsvPage(Writer destination) {
        this.destination = destination;
    }

    @Override
    public void table(Table table) throws IOException {
        headings(table.headings());
        for (List<Cell> row : table.rows()) {
            if (!table.isRemark(row)) {
                row(row);
            }
        }
    }

    void headings(List<String> headings) throws IOException {
        if (begun) {
            destination.write(LINE_END);
        }
        begun = true;
        row(headings.stream().map(Cell::of).toList());
    }

    void row(List<Cell> row) throws IOException {
        CsvLine line = new CsvLine();
        for (Cell cell : row) {
            if (cell.isNumber()) {
                line.add(cell.number());
            } else {
                line.add(cell.text());
            }
        }
        destination.write(line + LINE_END);
    }

    @Override
    public void flush() throws IOException {
        destination.flush();
    }
}
