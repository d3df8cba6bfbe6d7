package org.extremum.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Writes rows to a page as successive tables, each under the headings and the first under the title. */
final class TablePieces implements Consumer<List<Cell>> {
    private static final int ROWS = 2000;

    private final Page page;
    private final List<String> headings;
    private final List<List<Cell>> rows = new ArrayList<>();
    private String title;

    TablePieces(Page page, String title, List<String> headings) {
        this.page = page;
        this.title = title;
        this.headings = headings;
    }

    @Override
    public void accept(List<Cell> row) {
        if (rows.size() == ROWS) {
            flush();
        }
        rows.add(row);
    }

    void flush() {
        try {
            page.table(new Table(title, headings, rows));
        } catch (IOException unwritable) {
            throw new UncheckedIOException(unwritable);
        }
        title = "";
        rows.clear();
    }
}
