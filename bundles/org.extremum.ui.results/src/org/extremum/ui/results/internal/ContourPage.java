package org.extremum.ui.results.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.extremum.core.Quantities;
import org.extremum.run.history.Entry;
import org.extremum.run.inspect.Inspection;
import org.extremum.run.inspect.Inspector;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.Icons;
import org.extremum.ui.common.widgets.TabPage;
import org.extremum.ui.results.internal.contour.ContourMap;
import org.extremum.ui.results.internal.contour.Plane;
import org.extremum.ui.results.internal.contour.PlaneSampler;
import org.extremum.ui.results.internal.contour.Window;

/** Contours of the objective over two chosen variables, with the constraints and the iterates' path. */
final class ContourPage implements TabPage<Entry> {
    /** A longer list is of no use. The name of any other variable can be typed. */
    private static final int MOST_LISTED = 200;

    private static final int MOST_ZOOM_STEPS = 20;

    /** A point further out than this has run away, and the arithmetic of a window around it would overflow. */
    private static final double FARTHEST = 1e100;

    private final Inspector inspector;
    private final ChartWithBar chart;
    private final Combo horizontal;
    private final Combo vertical;
    private final Background background;
    private Optional<Entry> entry = Optional.empty();
    private int zoomSteps;

    /** @param obstacle why there is no map, if there is none */
    private record Traced(Optional<ContourMap> map, String obstacle) {}

    ContourPage(Composite parent, Inspector inspector) {
        this.inspector = inspector;
        chart = new ChartWithBar(parent);
        horizontal = chart.addCombo("Across:", SWT.DROP_DOWN);
        vertical = chart.addCombo("Up:", SWT.DROP_DOWN);
        background = new Background(chart, "Tracing contours");
        horizontal.addModifyListener(event -> zoomTo(0));
        vertical.addModifyListener(event -> zoomTo(0));
        ToolBar tools = new ToolBar(chart.bar, SWT.FLAT);
        addTool(tools, "zoom-in", "Zoom in on the final point", () -> zoomTo(zoomSteps + 1));
        addTool(tools, "zoom-out", "Zoom out", () -> zoomTo(zoomSteps - 1));
        addTool(tools, "zoom-fit", "Show the whole path", () -> zoomTo(0));
    }

    @Override
    public Control control() {
        return chart;
    }

    @Override
    public boolean suits(Entry input) {
        return input.variables().size() >= 2;
    }

    @Override
    public void show(Entry input) {
        // A run that follows sliders keeps the zoom, and the last picture until the next is ready.
        if (input.isProvisional()
                && entry.filter(before -> before.isProvisional()
                                && before.model().equals(input.model())
                                && before.variables().size()
                                        == input.variables().size())
                        .isPresent()) {
            entry = Optional.of(input);
            plot(input);
            return;
        }
        // Filling the lists fires their listeners, which must not plot a half-made choice.
        entry = Optional.empty();
        Quantities variables = input.variables();
        boolean keep = variables.indexOf(horizontal.getText()) >= 0 && variables.indexOf(vertical.getText()) >= 0;
        offer(horizontal, variables, keep ? horizontal.getText() : variables.name(0));
        offer(vertical, variables, keep ? vertical.getText() : variables.name(1));
        entry = Optional.of(input);
        chart.canvas.showMessage("Tracing contours…");
        zoomTo(0);
    }

    @Override
    public Optional<Drawing> drawing() {
        return chart.canvas.drawing();
    }

    private void zoomTo(int steps) {
        zoomSteps = Math.max(-MOST_ZOOM_STEPS, Math.min(MOST_ZOOM_STEPS, steps));
        entry.ifPresent(this::plot);
    }

    private void plot(Entry shown) {
        background.cancel();
        int across = shown.variables().indexOf(horizontal.getText().strip());
        int up = shown.variables().indexOf(vertical.getText().strip());
        if (across < 0 || up < 0 || across == up) {
            chart.canvas.showMessage("Choose two different variables, or type their names.");
            return;
        }
        Plane plane = new Plane(shown.variables(), shown.run().trace(), across, up);
        Window whole = plane.window();
        if (!(whole.horizontal().length() < FARTHEST && whole.vertical().length() < FARTHEST)) {
            chart.canvas.showMessage("These variables went too far out to be plotted.");
            return;
        }
        Window window = whole.scaled(plane.end().x(), plane.end().y(), Math.pow(2, -zoomSteps));
        background.request(cancelled -> sample(shown, plane, window, cancelled), this::display);
    }

    private Traced sample(Entry shown, Plane plane, Window window, BooleanSupplier cancelled) {
        Inspection inspection = inspector.inspect(shown, cancelled);
        return new Traced(
                inspection.withProblem(problem -> new PlaneSampler(problem, plane, window).sample(cancelled)),
                inspection.obstacle());
    }

    private void display(Traced traced) {
        traced.map()
                .ifPresentOrElse(
                        found -> chart.canvas.show(new ContourDrawing(found)),
                        () -> chart.canvas.showMessage(traced.obstacle()));
    }

    private static void offer(Combo combo, Quantities variables, String chosen) {
        combo.setItems(IntStream.range(0, Math.min(MOST_LISTED, variables.size()))
                .mapToObj(variables::name)
                .toArray(String[]::new));
        combo.setText(chosen);
    }

    private static void addTool(ToolBar tools, String icon, String label, Runnable work) {
        ToolItem item = new ToolItem(tools, SWT.PUSH);
        item.setImage(JFaceResources.managerFor(tools).create(Icons.named(icon)));
        item.setToolTipText(label);
        item.addListener(SWT.Selection, event -> work.run());
    }
}
