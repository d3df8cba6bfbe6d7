package org.extremum.ui.results.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Charts;
import org.extremum.run.history.Entry;
import org.extremum.run.inspect.Inspection;
import org.extremum.run.inspect.Inspector;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.TabPage;

/** Plots any indexed quantities of a run against their index, or against another. The choice outlasts the run. */
final class PlotPage implements TabPage<Entry> {
    private static final String INDEX = "the index";

    private final Inspector inspector;
    private final SashForm sash;
    private final Table list;
    private final ChartWithBar chart;
    private final Combo against;
    private final Combo scale;
    private final Background listing;
    private final Background plotting;
    private final Patience patience;
    private final Set<String> ticked = new LinkedHashSet<>();
    private Plottables offered = Plottables.NONE;
    private String across = INDEX;
    private String obstacle = "";

    private record Offer(Plottables quantities, String obstacle) {}

    PlotPage(Composite parent, Inspector inspector) {
        this.inspector = inspector;
        sash = new SashForm(parent, SWT.HORIZONTAL);
        list = new Table(sash, SWT.CHECK | SWT.SINGLE);
        chart = new ChartWithBar(sash);
        sash.setWeights(1, 3);
        against = chart.addCombo("Against:", SWT.READ_ONLY);
        scale = new Combo(chart.bar, SWT.READ_ONLY);
        scale.setItems("Linear", "Logarithmic");
        scale.select(0);
        scale.setToolTipText("The scale of the vertical axis");
        listing = new Background(sash, "Listing what can be plotted");
        plotting = new Background(sash, "Plotting");
        patience = new Patience(
                sash,
                () -> plotting.isBusy() || listing.isBusy() && !canPlot(),
                () -> chart.canvas.showMessage("Plotting…"));

        list.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK) {
                tick(Stream.of(list.getItems())
                        .filter(TableItem::getChecked)
                        .map(TableItem::getText)
                        .toList());
            }
        });
        list.addListener(SWT.DefaultSelection, event -> tick(List.of(((TableItem) event.item).getText())));
        against.addListener(SWT.Selection, event -> {
            across = against.getText();
            plot();
        });
        scale.addListener(SWT.Selection, event -> plot());
    }

    @Override
    public Control control() {
        return sash;
    }

    @Override
    public boolean suits(Entry input) {
        return Plottables.mayBeIn(input);
    }

    /** What the result holds is plotted first, since the model may take a while to read. */
    @Override
    public void show(Entry input) {
        plotting.cancel();
        offered = Plottables.NONE;
        patience.start();
        listing.request(cancelled -> Plottables.of(input), own -> {
            List<String> names = own.names();
            boolean enough =
                    !names.isEmpty() && names.containsAll(ticked) && (INDEX.equals(across) || names.contains(across));
            if (enough) {
                if (!listed().containsAll(names)) {
                    fill(names);
                }
                offered = own;
                choose(names);
                plot();
            }
            listing.request(cancelled -> complete(input, own, cancelled), offer -> accept(offer, enough));
        });
    }

    @Override
    public Optional<Drawing> drawing() {
        return chart.canvas.drawing();
    }

    private Offer complete(Entry input, Plottables own, BooleanSupplier cancelled) {
        Inspection inspection = inspector.inspect(input, cancelled);
        return new Offer(own.withData(inspection), inspection.obstacle());
    }

    private void accept(Offer offer, boolean plotted) {
        boolean stands = plotted && canPlot();
        offered = offer.quantities();
        obstacle = offer.obstacle();
        if (!offered.names().equals(listed())) {
            fill(offered.names());
        }
        if (!stands) {
            choose(offered.names());
            plot();
        }
    }

    private List<String> listed() {
        return Stream.of(list.getItems()).map(TableItem::getText).toList();
    }

    private void fill(List<String> names) {
        list.deselectAll();
        list.removeAll();
        names.forEach(name -> new TableItem(list, SWT.NONE).setText(name));
        against.setItems(Stream.concat(Stream.of(INDEX), names.stream()).toArray(String[]::new));
        showChoice();
    }

    /** Keeps as much of the choice as is on offer, and otherwise takes the first. */
    private void choose(List<String> names) {
        ticked.retainAll(names);
        if (ticked.isEmpty()) {
            names.stream().limit(1).forEach(ticked::add);
        }
        across = names.contains(across) ? across : INDEX;
        showChoice();
    }

    private void showChoice() {
        Stream.of(list.getItems()).forEach(item -> item.setChecked(ticked.contains(item.getText())));
        against.select(Math.max(0, against.indexOf(across)));
    }

    private void tick(List<String> names) {
        ticked.clear();
        ticked.addAll(names);
        showChoice();
        plot();
    }

    private boolean canPlot() {
        return offered.names().containsAll(ticked)
                && (INDEX.equals(across) || offered.names().contains(across));
    }

    private void plot() {
        plotting.cancel();
        if (ticked.isEmpty()) {
            String none = obstacle.isEmpty() ? "Nothing in this model has an index." : obstacle;
            chart.canvas.showMessage(list.getItemCount() == 0 ? none : "Tick what is to be plotted.");
        } else if (canPlot()) {
            Plottables source = offered;
            List<String> names = List.copyOf(ticked);
            String abscissa = across;
            boolean decades = scale.getSelectionIndex() > 0;
            plotting.request(cancelled -> charts(source, names, abscissa, decades, cancelled), this::display);
        }
    }

    private static Chart[] charts(
            Plottables source, List<String> names, String across, boolean decades, BooleanSupplier cancelled) {
        List<Tabulation> quantities =
                names.stream().map(name -> source.get(name, cancelled)).toList();
        List<Chart> charts = INDEX.equals(across)
                ? Charts.againstIndex(quantities)
                : List.of(Charts.against(source.get(across, cancelled), quantities));
        return charts.stream()
                .map(plain -> new Chart(
                        plain.title(),
                        plain.xLabel(),
                        decades,
                        plain.series(),
                        plain.categories(),
                        plain.scattered(),
                        List.of()))
                .toArray(Chart[]::new);
    }

    private void display(Chart[] charts) {
        if (!Stream.of(charts).allMatch(Chart::isBlank)) {
            chart.canvas.show(Drawing.of(charts));
        } else if (charts[0].series().isEmpty() && !INDEX.equals(across)) {
            chart.canvas.showMessage("What is ticked has no subscripts in common with " + across + ".");
        } else {
            chart.canvas.showMessage(charts[0].title() + ": there is no "
                    + (charts[0].logarithmic() ? "positive" : "finite") + " value to plot.");
        }
    }
}
