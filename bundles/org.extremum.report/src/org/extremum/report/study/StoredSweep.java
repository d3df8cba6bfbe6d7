package org.extremum.report.study;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.extremum.core.text.AtomicFile;
import org.extremum.core.text.Numbers;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.Table;
import org.extremum.run.JsonFields;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.extremum.study.job.RowFile;
import org.extremum.study.job.RowFormat;
import org.extremum.study.job.RowLayout;

/** All the rows of a stored sweep, in the command line's CSV file, which is never held in memory. */
public final class StoredSweep {
    private static final String PLAN = "sweep.json";
    private static final String ROWS = "rows.csv";

    private final StudyFolder folder;

    /**
     * How the sweep was made.
     *
     * @param layout that of its rows
     * @param cases how many were planned
     * @param warm whether they started from their neighbours
     */
    public record Design(RowLayout layout, long cases, boolean warm) {}

    StoredSweep(StudyFolder folder) {
        this.folder = folder;
    }

    /** Opens the file that the rows are to be appended to. */
    public RowFile begin(Sweep sweep, boolean warm) throws IOException {
        RowLayout layout = RowLayout.of(sweep);
        JsonObject json = new JsonObject();
        json.addProperty("labelled", layout.labelled());
        json.add("parameters", ReportLines.array(layout.parameters(), JsonPrimitive::new));
        json.add("outcomes", ReportLines.array(layout.outcomes(), JsonPrimitive::new));
        json.addProperty("fingerprint", layout.fingerprint());
        json.addProperty("cases", sweep.cases().size());
        json.addProperty("warm", warm);
        folder.write(PLAN, writer -> writer.write(json + "\n"));
        return RowFile.restart(folder.path().resolve(ROWS), sweep);
    }

    public boolean exists() {
        return folder.has(PLAN);
    }

    public Design design() throws IOException {
        return folder.read(PLAN, lines -> {
            JsonFields json = JsonFields.of(ReportLines.next(lines));
            RowLayout layout = new RowLayout(
                    json.get("labelled").getAsBoolean(),
                    json.list("parameters", JsonElement::getAsString),
                    json.list("outcomes", JsonElement::getAsString),
                    json.text("fingerprint"));
            return new Design(
                    layout, json.get("cases").getAsLong(), json.get("warm").getAsBoolean());
        });
    }

    /** The rows from one index up to another, as far as the sweep came. */
    public List<Row> rows(long from, long to) throws IOException {
        List<Row> rows = new ArrayList<>();
        RowFile.read(folder.path().resolve(ROWS), design().layout(), from, to, rows::add);
        return rows;
    }

    void export(StudyReport report, Format format, Writer destination) throws IOException {
        RowLayout layout = design().layout();
        RowFormat lines = new RowFormat(layout);
        switch (format) {
            case CSV -> {
                destination.write(lines.csvHeader());
                forEach(layout, row -> destination.write(lines.csv(row)));
            }
            case JSON -> forEach(layout, row -> lines.writeJson(row, destination));
            default -> {
                Page page = format.page(destination, "Extremum study");
                withoutCases(report).writeAll(page, format);
                list(layout, page, Numbers::general);
                page.finish();
            }
        }
        destination.flush();
    }

    void export(StudyReport report, Page sheets) throws IOException {
        list(design().layout(), sheets, value -> "");
        withoutCases(report).write(sheets);
    }

    private void list(RowLayout layout, Page page, DoubleFunction<String> text) throws IOException {
        page.longTable(
                SweepSheet.TITLE,
                layout.headings(),
                sink -> forEach(layout, row -> sink.accept(SweepSheet.cells(row, layout, text))));
    }

    private void forEach(RowLayout layout, AtomicFile.Content<Row> use) throws IOException {
        try {
            RowFile.read(folder.path().resolve(ROWS), layout, 0, Long.MAX_VALUE, row -> {
                try {
                    use.writeTo(row);
                } catch (IOException unwritable) {
                    throw new UncheckedIOException(unwritable);
                }
            });
        } catch (UncheckedIOException unwritable) {
            throw unwritable.getCause();
        }
    }

    /** The report lists only some of them. */
    private static StudyReport withoutCases(StudyReport report) {
        List<Table> others = report.tables().stream()
                .filter(table -> !table.title().startsWith(SweepSheet.TITLE))
                .toList();
        return new StudyReport(
                report.title(),
                report.verdict(),
                report.tone(),
                report.facts(),
                report.warnings(),
                report.charts(),
                others,
                Optional.empty());
    }
}
