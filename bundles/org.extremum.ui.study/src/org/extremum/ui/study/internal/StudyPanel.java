package org.extremum.ui.study.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.report.study.StudyReport;
import org.extremum.run.Trouble;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.FilteredTable;
import org.extremum.ui.common.widgets.Panel;
import org.extremum.ui.common.widgets.Rows;
import org.extremum.ui.common.widgets.TabPage;
import org.extremum.ui.common.widgets.Tabs;

/** A study's verdict above its plots and a tab for each of its tables. */
final class StudyPanel implements Exhibit.Presentation {
    /** The tables whose rows open as runs, and the column that numbers them. */
    private static final Map<String, String> NUMBER_COLUMNS =
            Map.of("Solutions", "solution", "Cases", "case", "Not optimal", "case");

    private final Study study;
    private final Panel panel;
    private final Tabs<StudyReport> tabs;
    private final Background background;
    private final Set<String> tableTabs = new HashSet<>();
    private Optional<StudyReport> shown = Optional.empty();

    StudyPanel(Composite parent, Study study) {
        this.study = study;
        panel = new Panel(parent);
        tabs = new Tabs<>(panel);
        background = new Background(panel, "Reading a study");
        panel.setBody(tabs.control());
        tabs.add("Plots", PlotsPage::new);
    }

    @Override
    public Control control() {
        return panel;
    }

    @Override
    public void refresh() {
        if (study.reportAtHand().isPresent()) {
            study.reportAtHand().ifPresent(this::show);
        } else if (shown.isEmpty() && !background.isBusy()) {
            background.request(cancelled -> read(), this::show);
        }
    }

    private StudyReport read() {
        try {
            return study.report();
        } catch (IOException unreadable) {
            String reason = "Lost. The stored study cannot be read: " + Trouble.reason(unreadable) + ".";
            return StudyReport.plain(study.request().name(), reason, Tone.BAD);
        }
    }

    private void show(StudyReport report) {
        if (shown.filter(before -> before == report).isPresent()) {
            return;
        }
        shown = Optional.of(report);
        for (Table table : tables(report)) {
            String title = tabTitle(table);
            if (tableTabs.add(title)) {
                tabs.add(title, folder -> new TablePage(folder, title, study));
            }
        }
        String particulars = report.warnings().isEmpty()
                ? report.title()
                        + report.facts().values().stream()
                                .findFirst()
                                .map(fact -> ": " + fact)
                                .orElse("")
                : report.warnings().get(0) + (report.warnings().size() > 1 ? " Details has the other warnings." : "");
        panel.banner().show(report.tone(), report.verdict(), particulars);
        tabs.show(report);
    }

    @Override
    public Optional<Drawing> drawing() {
        return tabs.drawing()
                .or(() -> shown.flatMap(report -> report.charts().stream().findFirst())
                        .map(Drawing::of));
    }

    /** The report's own tables, and one of its facts and warnings. */
    private static List<Table> tables(StudyReport report) {
        List<List<Cell>> details = new ArrayList<>();
        report.warnings().forEach(warning -> details.add(List.of(Cell.of("Warning", Tone.DOUBTFUL), Cell.of(warning))));
        report.facts().forEach((label, fact) -> details.add(List.of(Cell.of(label), Cell.of(fact))));
        List<Table> tables = new ArrayList<>(report.tables());
        if (!tables.isEmpty()) {
            tables.add(new Table("Details", List.of("topic", "detail"), details));
        }
        return tables;
    }

    /** What follows a comma qualifies the title, and changes as the study goes on. */
    private static String tabTitle(Table table) {
        return table.title().split(",", 2)[0];
    }

    /** One of the tables, under its full title if that says more than the tab. */
    private static final class TablePage implements TabPage<StudyReport> {
        private final String title;
        private final FilteredTable table;
        private final Label qualification;
        private Rows rows = Rows.of(new Table("", List.of(), List.of()));

        TablePage(Composite parent, String title, Study study) {
            this.title = title;
            table = new FilteredTable(parent, "row");
            qualification = new Label(table.controls(), SWT.NONE);
            if (NUMBER_COLUMNS.containsKey(title)) {
                table.table().onOpen("&Open as a Run", row -> {
                    int column = rows.headings().indexOf(NUMBER_COLUMNS.get(title));
                    new RowOpening(study, (long) rows.number(row, column)).schedule();
                });
            }
        }

        @Override
        public Control control() {
            return table;
        }

        @Override
        public boolean suits(StudyReport report) {
            return find(report).isPresent();
        }

        @Override
        public void show(StudyReport report) {
            find(report).ifPresent(found -> {
                String omitted = found.rows().stream()
                        .filter(found::isRemark)
                        .map(row -> row.get(0).text())
                        .findFirst()
                        .orElse("");
                String hint = NUMBER_COLUMNS.containsKey(title) ? "Double-click a row to open it as a run" : omitted;
                qualification.setText(found.title().equals(title) ? hint : found.title());
                qualification.requestLayout();
                rows = Rows.of(found);
                table.table().setRows(rows);
            });
        }

        private Optional<Table> find(StudyReport report) {
            return tables(report).stream()
                    .filter(candidate -> tabTitle(candidate).equals(title)
                            && !candidate.rows().isEmpty())
                    .findFirst();
        }
    }
}
