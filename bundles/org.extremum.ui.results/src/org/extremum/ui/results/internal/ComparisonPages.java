package org.extremum.ui.results.internal;

import java.util.List;
import java.util.function.Function;
import org.eclipse.swt.widgets.Control;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.report.Comparison;
import org.extremum.report.chart.Chart;
import org.extremum.ui.common.chart.ChartPage;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.FilteredTable;
import org.extremum.ui.common.widgets.Rows;
import org.extremum.ui.common.widgets.RowsTable;
import org.extremum.ui.common.widgets.TabPage;
import org.extremum.ui.common.widgets.Tabs;

/** The tabs that compare runs. */
final class ComparisonPages {
    private ComparisonPages() {}

    public static void addTo(Tabs<Comparison> tabs) {
        tabs.add("Summary", parent -> new Summary(new RowsTable(parent)));
        tabs.add("Variables", parent -> new Values(new FilteredTable(parent, "variable"), Point::variables));
        tabs.add("Constraints", parent -> new Values(new FilteredTable(parent, "constraint"), Point::constraints));
        for (String title : List.of("Objective", "Violation", "Stationarity")) {
            tabs.add(title, parent -> new ChartPage<>(parent, comparison -> overlay(comparison, title)));
        }
    }

    private static Chart[] overlay(Comparison comparison, String title) {
        return comparison.charts().stream()
                .filter(chart -> chart.title().equals(title))
                .toArray(Chart[]::new);
    }

    /** A row for each run. */
    private record Summary(RowsTable table) implements TabPage<Comparison> {
        @Override
        public Control control() {
            return table;
        }

        @Override
        public void show(Comparison input) {
            table.setRows(Rows.of(input.briefTable()));
        }
    }

    /** A column for each run. */
    private static final class Values implements TabPage<Comparison> {
        private final FilteredTable table;
        private final Function<Point, Quantities> part;
        private final Background background;

        Values(FilteredTable table, Function<Point, Quantities> part) {
            this.table = table;
            this.part = part;
            background = new Background(table, "Matching the values of runs");
        }

        @Override
        public Control control() {
            return table;
        }

        @Override
        public boolean suits(Comparison input) {
            return quantities(input).stream().anyMatch(run -> run.size() > 0);
        }

        @Override
        public void show(Comparison input) {
            background.request(
                    cancelled -> new SideBySideRows(input.labels(), quantities(input)), table.table()::setRows);
        }

        private List<Quantities> quantities(Comparison comparison) {
            return comparison.runs().stream()
                    .map(run -> part.apply(run.result().lastPoint()))
                    .toList();
        }
    }
}
