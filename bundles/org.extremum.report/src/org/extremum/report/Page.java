package org.extremum.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.chart.Chart;

/**
 * A document written from top to bottom. Each format shows what it can: text has no charts, and CSV and JSON have only
 * the tables. All strings are plain text, which the page escapes.
 */
public interface Page {
    /** Begins a part, such as one model's report. */
    default void section(String title) throws IOException {}

    /** The outcome, set off from the rest. */
    default void verdict(String text, Tone tone) throws IOException {}

    default void paragraph(String text) throws IOException {}

    /** Short values under their labels, in the map's order. */
    default void facts(Map<String, String> facts) throws IOException {}

    /** A list of sentences. */
    default void items(String title, List<String> items) throws IOException {}

    /** Text whose spacing matters. The title may be empty. */
    default void verbatim(String title, String text) throws IOException {}

    void table(Table table) throws IOException;

    /** A table that may be too long to hold. Unless the format does better, it is written in pieces. */
    default void longTable(String title, List<String> headings, AtomicFile.Content<Consumer<List<Cell>>> rows)
            throws IOException {
        TablePieces pieces = new TablePieces(this, title, headings);
        try {
            rows.writeTo(pieces);
            pieces.flush();
        } catch (UncheckedIOException unwritable) {
            throw unwritable.getCause();
        }
    }

    /** Whether charts appear, and so are worth preparing. */
    default boolean showsCharts() {
        return false;
    }

    default void charts(List<Chart> charts) throws IOException {}

    /** Passes on what has been written so far. */
    void flush() throws IOException;

    /** Ends the document and flushes. The destination stays open. */
    default void finish() throws IOException {
        flush();
    }
}
