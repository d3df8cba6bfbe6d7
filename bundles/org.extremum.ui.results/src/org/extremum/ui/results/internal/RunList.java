package org.extremum.ui.results.internal;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.extremum.report.RunSummary;
import org.extremum.run.history.Entry;
import org.extremum.run.history.LiveRun;
import org.extremum.run.history.RunHistory;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.widgets.Icons;

/** The solves under way, and then the finished runs and the exhibits, newest first. */
final class RunList extends Composite {
    private static final int HEADING_PADDING = 20;
    private static final int CELL_PADDING = 12;
    private static final int ICON_WIDTH = 20;

    private static final int EDGE = 8;
    private static final int LEAST_NAME_WIDTH = 90;
    private static final DateTimeFormatter TODAY = DateTimeFormatter.ofPattern("HH:mm");
    private static final DateTimeFormatter EARLIER = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    private final TableViewer viewer = new TableViewer(this, SWT.MULTI | SWT.FULL_SELECTION);
    private final ResourceManager resources = JFaceResources.managerFor(this);

    private final List<Object> runs = new ArrayList<>();

    RunList(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        addListener(SWT.Resize, event -> fitColumns());
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(viewer);
        addColumn("Run", SWT.LEFT, line -> line.request().name());
        addColumn("Algorithm", SWT.LEFT, RunLine::method);
        addColumn("Outcome", SWT.RIGHT, RunLine::outcome);
        addColumn("When", SWT.RIGHT, line -> line.started().map(RunList::when).orElse(""));
        viewer.setInput(runs);
    }

    TableViewer viewer() {
        return viewer;
    }

    /** Catches up with the history. If nothing is selected any more, the newest finished run is. */
    void update(RunHistory history, List<Exhibit> exhibits) {
        runs.clear();
        runs.addAll(history.running());
        runs.addAll(history.entries());
        for (Exhibit exhibit : exhibits) {
            int place = (int) runs.stream()
                    .takeWhile(run -> startOf(run).isAfter(exhibit.started()))
                    .count();
            runs.add(place, exhibit);
        }
        viewer.refresh();
        fitColumns();
        if (viewer.getSelection().isEmpty()) {
            select(runs.stream()
                    .filter(run -> !(run instanceof LiveRun))
                    .limit(1)
                    .toList());
        }
    }

    boolean contains(Object run) {
        return runs.contains(run);
    }

    void select(List<?> chosen) {
        viewer.setSelection(new StructuredSelection(chosen), true);
    }

    /** The selected finished runs, oldest first. */
    List<Entry> selectedEntries() {
        return selected(Entry.class).stream()
                .sorted(Comparator.comparingLong(Entry::id))
                .toList();
    }

    <T> List<T> selected(Class<T> kind) {
        return viewer.getStructuredSelection().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    /** Each column gets what its text needs, and the names the rest. The time gives way when room is short. */
    private void fitColumns() {
        Table table = viewer.getTable();
        int[] widths = new int[table.getColumnCount()];
        GC gc = new GC(table);
        for (int column = 0; column < widths.length; column++) {
            widths[column] = gc.textExtent(table.getColumn(column).getText()).x + HEADING_PADDING;
            for (TableItem item : table.getItems()) {
                widths[column] = Math.max(widths[column], gc.textExtent(item.getText(column)).x + CELL_PADDING);
            }
        }
        gc.dispose();
        int spare = getClientArea().width
                - Math.max(EDGE, table.getVerticalBar().getSize().x)
                - Arrays.stream(widths).sum();
        if (spare < ICON_WIDTH) {
            spare += widths[widths.length - 1];
            widths[widths.length - 1] = 0;
        }
        widths[0] = Math.max(LEAST_NAME_WIDTH, widths[0] + spare);
        for (int column = 0; column < widths.length; column++) {
            table.getColumn(column).setWidth(widths[column]);
        }
    }

    private void addColumn(String heading, int alignment, Function<RunLine, String> text) {

        TableViewerColumn column = new TableViewerColumn(viewer, alignment);
        column.getColumn().setText(heading);

        column.setLabelProvider(new Labels(text));
    }

    private static Instant startOf(Object run) {
        return run instanceof Entry entry
                ? entry.run().started()
                : run instanceof Exhibit exhibit ? exhibit.started() : Instant.MAX;
    }

    private static String when(Instant instant) {
        ZonedDateTime started = instant.atZone(ZoneId.systemDefault());
        return (started.toLocalDate().equals(LocalDate.now()) ? TODAY : EARLIER).format(started);
    }

    /** Fills one column. The first also shows the outcome's icon. */
    @NonNullByDefault({})
    private final class Labels extends CellLabelProvider {
        private final Function<RunLine, String> text;

        Labels(Function<RunLine, String> text) {
            this.text = text;
        }

        @Override
        public void update(ViewerCell cell) {
            RunLine line = RunLine.of(cell.getElement());
            cell.setText(text.apply(line));
            if (cell.getColumnIndex() == 0) {
                cell.setImage(resources.create(Icons.of(line.tone())));
            }
        }

        @Override
        public String getToolTipText(Object run) {
            if (run instanceof Entry entry) {
                String options = RunSummary.settings(entry.run().request().options());
                return (new RunSummary(entry.run()).byline() + "\nOptions: " + options).replace("&", "&&");
            }
            return null;
        }
    }
}
