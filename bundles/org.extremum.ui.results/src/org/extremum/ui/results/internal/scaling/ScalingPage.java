package org.extremum.ui.results.internal.scaling;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;
import org.extremum.run.history.Entry;
import org.extremum.run.inspect.Inspection;
import org.extremum.run.inspect.Inspector;
import org.extremum.run.inspect.ScalingAdvice;
import org.extremum.run.inspect.ScalingAdvice.Warning;
import org.extremum.run.inspect.Sparsity;
import org.extremum.run.inspect.Sparsity.Block;
import org.extremum.ui.common.SourceOpener;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.Palette;
import org.extremum.ui.common.widgets.TabPage;
import org.extremum.ui.results.internal.ChartWithBar;
import org.extremum.ui.results.internal.Patience;

/** The constraints' derivatives at a run's point, beside what is badly scaled in words. */
public final class ScalingPage implements TabPage<Entry> {
    private static final String ALL = "All";
    private static final int MARGIN = 8;
    private static final int MOST_WARNINGS = 50;
    private static final int MOST_LISTED = 500;

    private final Inspector inspector;
    private final ChartWithBar chart;
    private final Combo rows;
    private final Combo columns;
    private final StyledText advice;
    private final Background background;
    private final Patience patience;
    private final List<String> linked = new ArrayList<>();
    private Optional<Entry> entry = Optional.empty();
    private Optional<Sparsity> matrix = Optional.empty();

    /** @param obstacle why there is no matrix, if there is none */
    private record Examined(Optional<Sparsity> matrix, List<Warning> warnings, String obstacle) {}

    public ScalingPage(Composite parent, Inspector inspector, SourceOpener opener) {
        this.inspector = inspector;
        chart = new ChartWithBar(parent);
        rows = chart.addCombo("Rows:", SWT.READ_ONLY);
        columns = chart.addCombo("Columns:", SWT.READ_ONLY);
        rows.addListener(SWT.Selection, event -> plot());
        columns.addListener(SWT.Selection, event -> plot());
        advice = new StyledText(chart.body, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        advice.setAlwaysShowScrollBars(false);
        advice.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        advice.addListener(SWT.MouseUp, event -> {
            int offset = advice.getOffsetAtPoint(new Point(event.x, event.y));
            if (offset >= 0 && offset < advice.getCharCount() && advice.getStyleRangeAtOffset(offset) != null) {
                follow(offset, opener);
            }
        });
        advice.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                follow(advice.getCaretOffset(), opener);
            }
        });
        chart.body.setWeights(5, 3);
        background = new Background(chart, "Examining the derivatives");
        patience = new Patience(chart, background::isBusy, () -> clear("Working out the derivatives…"));
    }

    @Override
    public Control control() {
        return chart;
    }

    @Override
    public boolean suits(Entry input) {
        return input.constraints().size() > 0 && input.variables().size() > 0;
    }

    @Override
    public void show(Entry input) {
        entry = Optional.of(input);
        matrix = Optional.empty();
        patience.start();
        background.request(cancelled -> examine(input, cancelled), this::display);
    }

    @Override
    public Optional<Drawing> drawing() {
        return chart.canvas.drawing();
    }

    private Examined examine(Entry input, BooleanSupplier cancelled) {
        Inspection inspection = inspector.inspect(input, cancelled);
        Optional<Sparsity> found = inspection.withProblem(
                problem -> new Sparsity(problem, input.run().result().lastPoint()));
        return new Examined(
                found,
                found.map(known -> ScalingAdvice.on(known, input.run().tolerance()))
                        .orElse(List.of()),
                inspection.obstacle());
    }

    private void display(Examined examined) {
        matrix = examined.matrix();
        offer(rows, matrix.map(Sparsity::rowBlocks).orElse(List.of()));
        offer(columns, matrix.map(Sparsity::columnBlocks).orElse(List.of()));
        if (matrix.isEmpty()) {
            clear(examined.obstacle());
        } else {
            advise(matrix.get(), examined.warnings());
            plot();
        }
    }

    private void clear(String message) {
        linked.clear();
        advice.setText("");
        chart.canvas.showMessage(message);
    }

    private static void offer(Combo combo, List<Block> blocks) {
        String before = combo.getText();
        combo.setItems(blocks.stream().limit(MOST_LISTED).map(Block::name).toArray(String[]::new));
        combo.add(ALL, 0);
        combo.select(Math.max(0, combo.indexOf(before)));
    }

    private void plot() {
        matrix.ifPresent(
                known -> chart.canvas.show(new SparsityDrawing(Excerpt.of(known, chosen(rows), chosen(columns)))));
    }

    private static String chosen(Combo combo) {
        return combo.getSelectionIndex() > 0 ? combo.getText() : "";
    }

    /** Each warning is a paragraph that begins with a link, with an empty line after it. */
    private void advise(Sparsity known, List<Warning> warnings) {
        linked.clear();
        Palette palette = Palette.forContent(advice);
        StringBuilder text = new StringBuilder();
        List<StyleRange> links = new ArrayList<>();
        for (Warning warning : warnings.subList(0, Math.min(MOST_WARNINGS, warnings.size()))) {
            String name = Escapes.line(warning.name());
            StyleRange link = new StyleRange(text.length(), name.length(), new Color(palette.series(0)), null);
            link.underline = true;
            link.underlineStyle = SWT.UNDERLINE_LINK;
            links.add(link);
            linked.add(warning.name());
            text.append(name + " " + Escapes.line(warning.sentence()) + "\n\n");
        }
        if (warnings.isEmpty()) {
            text.append("No row or column is badly scaled at this point.\n\n");
        } else if (warnings.size() > MOST_WARNINGS) {
            text.append("And " + Numbers.count(warnings.size() - MOST_WARNINGS) + " more.\n\n");
        }
        text.append(Numbers.count(known.rows().size(), "constraint") + ", "
                + Numbers.count(known.columns().size(), "variable") + ", " + Numbers.count(known.size(), "derivative")
                + ".");
        advice.setBackground(new Color(palette.background()));
        advice.setText(text.toString());
        advice.setStyleRanges(links.toArray(StyleRange[]::new));
    }

    private void follow(int offset, SourceOpener opener) {
        int paragraph = advice.getLineAtOffset(offset) / 2;
        if (paragraph < linked.size()) {
            entry.ifPresent(shown -> opener.openDeclaration(shown, linked.get(paragraph)));
        }
    }
}
