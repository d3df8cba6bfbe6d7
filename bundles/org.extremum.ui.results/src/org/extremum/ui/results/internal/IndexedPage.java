package org.extremum.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.core.Quantities;
import org.extremum.report.chart.Charts;
import org.extremum.run.IndexedVariable;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.TabPage;

/** Plots an indexed variable against its index. */
final class IndexedPage implements TabPage<Entry> {
    private final ChartWithBar chart;
    private final Combo choice;
    private final Background background;
    private Quantities variables = Quantities.EMPTY;
    private List<IndexedVariable> indexed = List.of();

    IndexedPage(Composite parent) {
        chart = new ChartWithBar(parent);
        choice = chart.addCombo("Variable:", SWT.READ_ONLY);
        background = new Background(chart, "Plotting a variable");
        choice.addListener(SWT.Selection, event -> plot());
    }

    @Override
    public Control control() {
        return chart;
    }

    @Override
    public boolean suits(Entry input) {
        Quantities all = input.variables();
        return IntStream.range(1, all.size())
                .anyMatch(i -> all.name(i).startsWith(IndexedVariable.declaredName(all.name(i - 1)) + "["));
    }

    @Override
    public void show(Entry input) {
        choice.setEnabled(false);
        background.request(cancelled -> IndexedVariable.in(input.variables()), found -> {
            variables = input.variables();
            indexed = found;
            String before = choice.getText();
            choice.setItems(found.stream().map(IndexedVariable::name).toArray(String[]::new));
            choice.select(Math.max(0, choice.indexOf(before)));
            choice.setEnabled(true);
            plot();
        });
    }

    @Override
    public Optional<Drawing> drawing() {
        return chart.canvas.drawing();
    }

    private void plot() {
        if (indexed.isEmpty()) {
            chart.canvas.showMessage("No variable has several members.");
            return;
        }
        IndexedVariable variable = indexed.get(choice.getSelectionIndex());
        Quantities values = variables;
        background.request(cancelled -> Drawing.of(Charts.indexed(variable, values)), chart.canvas::show);
    }
}
