package org.extremum.ui.study.internal;

import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.Table;
import org.extremum.report.study.StudyReport;

/**
 * What a study has found, for the view and for export.
 *
 * @param report what the view shows
 * @param text writes it in a format, or throws {@link UnsupportedOperationException} with the reason why not
 * @param sheets the same for a workbook
 */
record StudyFindings(
        StudyReport report,
        Function<Format, AtomicFile.Content<Writer>> text,
        Supplier<AtomicFile.Content<Page>> sheets) {
    static StudyFindings of(StudyReport report) {
        return new StudyFindings(
                report,
                format -> {
                    if (format == Format.CSV || format == Format.JSON) {
                        requireWhole(report);
                    }
                    return destination -> report.write(format, destination);
                },
                () -> {
                    requireWhole(report);
                    return report::write;
                });
    }

    /** The same, with a workbook that has this table in the place of the report's own. */
    StudyFindings withSheet(Table table) {
        StudyReport whole = new StudyReport(
                report.title(),
                report.verdict(),
                report.tone(),
                report.facts(),
                report.warnings(),
                List.of(),
                List.of(),
                Optional.of(table));
        return new StudyFindings(report, text, () -> whole::write);
    }

    private static void requireWhole(StudyReport report) {
        if (report.result().isEmpty() && !report.tables().isEmpty()) {
            throw new UnsupportedOperationException(
                    "Only some of the cases were kept. For them all, run the sweep with a file for its rows.");
        }
    }
}
