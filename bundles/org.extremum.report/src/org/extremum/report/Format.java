package org.extremum.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import org.extremum.report.internal.CsvPage;
import org.extremum.report.internal.CsvReport;
import org.extremum.report.internal.HtmlPage;
import org.extremum.report.internal.JsonPage;
import org.extremum.report.internal.JsonReport;
import org.extremum.report.internal.TextPage;
import org.extremum.run.Run;

/** The forms that a report takes. */
public enum Format {
    TEXT,
    JSON,
    CSV,
    HTML;

    private static final int TEXT_ROWS = 40;
    private static final int HTML_ROWS = 1000;

    /** The name as a user writes it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Writes a whole report. Text and HTML shorten huge tables. */
    public void write(List<Run> runs, Writer destination) throws IOException {
        Report report = open(destination);
        for (Run run : runs) {
            report.add(run);
        }
        report.finish();
    }

    /** Begins a report. Text and HTML shorten huge tables. */
    public Report open(Writer destination) {
        return open(destination, this == HTML ? HTML_ROWS : TEXT_ROWS);
    }

    /** Begins a report in which text and HTML shorten the tables that exceed a number of rows. */
    public Report open(Writer destination, int rowLimit) {
        return switch (this) {
            case TEXT, HTML -> new ProseReport(page(destination, "Extremum report"), rowLimit);
            case JSON -> new JsonReport(destination);
            case CSV -> new CsvReport(destination);
        };
    }

    /** Begins a document of the caller's own making. */
    public Page page(Writer destination, String title) {
        return switch (this) {
            case TEXT -> new TextPage(destination);
            case JSON -> new JsonPage(destination);
            case CSV -> new CsvPage(destination);
            case HTML -> new HtmlPage(destination, title);
        };
    }
}
