package org.extremum.report.internal;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.extremum.report.Cell;
import org.extremum.report.Page;
import org.extremum.report.Table;
import org.extremum.run.RunWriter;

/** Writes each row of a table as an object on its own line, keyed by the headings. */
public final class JsonPage implements Page {
    private final Writer destination;

    public JsonPage(Writer destination) {
        this.destination = destination;
    }

    @Override
    public void table(Table table) throws IOException {
        for (List<Cell> row : table.rows()) {
            if (!table.isRemark(row)) {
                write(table.headings(), row);
            }
        }
    }

    private void write(List<String> headings, List<Cell> row) throws IOException {
        JsonWriter json = new JsonWriter(destination);
        json.beginObject();
        for (int column = 0; column < row.size(); column++) {
            Cell cell = row.get(column);

            if (cell.isNumber() || cell.text().isEmpty()) {
                new RunWriter(json, false).number(headings.get(column), cell.number());
            } else {
                json.name(headings.get(column)).value(cell.text());
            }
        }
        json.endObject();
        destination.write('\n');
    }

    @Override
    public void flush() throws IOException {
        destination.flush();
    }
}
