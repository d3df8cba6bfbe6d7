package org.extremum.report.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.report.Page;
import org.extremum.report.Table;

/** Writes tables as RFC 4180 records, with numbers in full and an empty line between tables. */
public final class CsvPage implements Page {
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
            CSVFormat.RFC4180.println(destination);
        }
        begun = true;
        row(headings.stream().map(Cell::of).toList());
    }

    void row(List<Cell> row) throws IOException {
        for (int column = 0; column < row.size(); column++) {
            Cell cell = row.get(column);
            String field = cell.isNumber() ? Numbers.exact(cell.number()) : Escapes.spreadsheet(cell.text());
            CSVFormat.RFC4180.print(field, destination, column == 0);
        }
        CSVFormat.RFC4180.println(destination);
    }

    @Override
    public void flush() throws IOException {
        destination.flush();
    }
}
