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
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.DecorationOverlayIcon;
import org.eclipse.jface.viewers.IDecoration;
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
import org.extremum.core.text.Escapes;
import org.extremum.report.RunSummary;
import org.extremum.run.history.Entry;
import org.extremum.run.history.LiveRun;
import org.extremum.run.history.RunHistory;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.widgets.Ellipsis;
import org.extremum.ui.common.widgets.Icons;

/** The solves under way, and then the finished runs and the exhibits, newest first. */
final class RunList extends Composite {
    private static final int HEADING_PADDING = 20;
    private static final int CELL_PADDING = 12;
    private static final int ICON_WIDTH = 20;

    private static final int EDGE = 16;
    private static final int LEAST_NAME_WIDTH = 76;
    private static final int LEAST_CHANGE_WIDTH = 140;
    private static final int NARROWEST = 48;

    private static final int NAME = 0;
    private static final int CHANGE = 1;
    private static final int ALGORITHM = 2;
    private static final int OUTCOME = 3;
    private static final int WHEN = 4;

    private static final DateTimeFormatter TODAY = DateTimeFormatter.ofPattern("HH:mm");
    private static final DateTimeFormatter EARLIER = DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH);

    private final TableViewer viewer = new TableViewer(this, SWT.MULTI | SWT.FULL_SELECTION);
    private final ResourceManager resources = JFaceResources.managerFor(this);

    private final List<Object> runs = new ArrayList<>();

    /** Whether the algorithm's column is hidden. What it says then stands in place of a missing change. */
    private boolean compact;

    RunList(Composite parent) {
        super(parent, SWT.NONE);
        setLayout(new FillLayout());
        addListener(SWT.Resize, event -> fitColumns());
        viewer.getTable().setHeaderVisible(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        ColumnViewerToolTipSupport.enableFor(viewer);
        Ellipsis.addTo(viewer.getTable());
        addColumn("Run", SWT.LEFT, RunLine::title);
        addColumn("Change", SWT.LEFT, line -> compact && line.change().isEmpty() ? line.method() : line.change());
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
        List<Object> before = List.copyOf(runs);
        runs.clear();
        runs.addAll(history.running());
        runs.addAll(history.entries());
        for (Exhibit exhibit : exhibits) {
            int place = (int) runs.stream()
                    .takeWhile(run -> startOf(run).isAfter(exhibit.started()))
                    .count();
            runs.add(place, exhibit);
        }
        if (before.size() == runs.size()
                && IntStream.range(0, runs.size()).allMatch(i -> before.get(i) == runs.get(i))) {
            // Only exhibits change in place, and one that follows sliders does so many times a second.
            viewer.update(exhibits.toArray(), null);
        } else {
            viewer.refresh();
        }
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

    /** The selected finished runs, oldest first, and then any that an exhibit stands for. */
    List<Entry> selectedEntries() {
        return Stream.concat(
                        selected(Entry.class).stream(),
                        selected(Exhibit.class).stream().flatMap(shown -> shown.run().stream()))
                .sorted(Comparator.comparingLong(entry -> entry.isProvisional() ? Long.MAX_VALUE : entry.id()))
                .toList();
    }

    <T> List<T> selected(Class<T> kind) {
        return viewer.getStructuredSelection().stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .toList();
    }

    private void fitColumns() {
        Table table = viewer.getTable();
        int[] needed = new int[table.getColumnCount()];
        GC gc = new GC(table);
        for (int column = 0; column < needed.length; column++) {
            needed[column] = gc.textExtent(table.getColumn(column).getText()).x + HEADING_PADDING;
            for (TableItem item : table.getItems()) {
                int icon = column == NAME ? ICON_WIDTH : 0;
                needed[column] = Math.max(needed[column], gc.textExtent(item.getText(column)).x + CELL_PADDING + icon);
            }
        }
        gc.dispose();
        if (runs.stream().allMatch(run -> RunLine.of(run).change().isEmpty())) {
            needed[CHANGE] = 0;
        }
        int[] widths = share(
                needed,
                getClientArea().width - Math.max(EDGE, table.getVerticalBar().getSize().x));
        for (int column = 0; column < widths.length; column++) {
            table.getColumn(column).setWidth(widths[column]);
        }
        if (compact != (widths[ALGORITHM] == 0)) {
            compact = !compact;
            viewer.update(runs.toArray(), null);
        }
    }

    /** The outcome is always whole. As room gets short the time goes, then the algorithm, and then the texts shrink. */
    private static int[] share(int[] needed, int room) {
        int[] widths = needed.clone();
        int least = Math.min(needed[NAME], LEAST_NAME_WIDTH) + Math.min(needed[CHANGE], LEAST_CHANGE_WIDTH);
        int left = room - needed[OUTCOME];
        int forAlgorithm = Math.min(needed[ALGORITHM], left - least);
        widths[ALGORITHM] = forAlgorithm >= (needed[CHANGE] > 0 ? needed[ALGORITHM] : NARROWEST) ? forAlgorithm : 0;
        widths[WHEN] = Arrays.stream(needed).sum() <= room ? needed[WHEN] : 0;
        left = Math.max(0, left - widths[ALGORITHM] - widths[WHEN]);
        int forChange = left - Math.min(needed[NAME], Math.max(LEAST_NAME_WIDTH, left - needed[CHANGE]));
        widths[CHANGE] = needed[CHANGE] > 0 && forChange >= NARROWEST ? forChange : 0;
        widths[NAME] = left - widths[CHANGE];
        return widths;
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
            cell.setText(Escapes.line(text.apply(line)));
            if (cell.getColumnIndex() == NAME) {
                ImageDescriptor icon = Icons.of(line.tone());
                cell.setImage(resources.create(
                        line.pinned()
                                ? new DecorationOverlayIcon(icon, Icons.named("pin"), IDecoration.TOP_RIGHT)
                                : icon));
            }
        }

        @Override
        public String getToolTipText(Object run) {
            if (run instanceof Entry entry) {
                List<String> lines = new ArrayList<>(List.of(
                        RunLine.caption(entry) + (entry.pinned() ? ", pinned" : ""),
                        new RunSummary(entry.run()).byline(),
                        "Options: " + RunSummary.settings(entry.run().request().options())));
                entry.changes().ifPresent(changes -> lines.addAll(changes.details(RunBanner.TOOL_TIP_LINES)));
                return String.join("\n", lines).replace("&", "&&");
            }
            return null;
        }
    }
}
