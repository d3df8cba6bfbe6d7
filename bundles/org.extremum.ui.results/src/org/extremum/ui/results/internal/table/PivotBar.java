package org.extremum.ui.results.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extremum.ampl.inspect.Subscripts;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.core.text.Escapes;

/** The controls that lay a grid out: its two axes, and what becomes of any others. */
final class PivotBar extends Composite {
    private static final int COMBO_WIDTH = 130;

    /** A longer list is of no use. Stacking the axis shows every member. */
    private static final int MOST_LISTED = 500;

    private final Consumer<Pivot> change;
    private final Chooser rows;
    private final Chooser columns;
    private final List<Chooser> others = new ArrayList<>();
    private Pivot pivot = new Pivot(0, 1, Map.of());

    /** A list with its label. It is refilled and not remade, so that it keeps the focus. */
    private final class Chooser {
        private final Composite box = new Composite(PivotBar.this, SWT.NONE);
        private final Label label = new Label(box, SWT.NONE);
        private final Combo combo = new Combo(box, SWT.READ_ONLY);
        private IntConsumer chosen = index -> {};

        Chooser() {
            GridLayoutFactory.fillDefaults().numColumns(2).applyTo(box);
            GridDataFactory.swtDefaults().hint(COMBO_WIDTH, SWT.DEFAULT).applyTo(combo);
            combo.addListener(SWT.Selection, event -> chosen.accept(combo.getSelectionIndex()));
        }

        void offer(String text, List<String> items, int selected, IntConsumer use) {
            label.setText(Escapes.line(text).replace("&", "&&") + ":");
            List<String> lines = items.stream().map(Escapes::line).toList();
            if (!lines.equals(List.of(combo.getItems()))) {
                combo.setItems(lines.toArray(String[]::new));
            }
            combo.select(selected);
            chosen = use;
        }
    }

    PivotBar(Composite parent, Consumer<Pivot> change) {
        super(parent, SWT.NONE);
        this.change = change;
        RowLayoutFactory.fillDefaults()
                .extendedMargins(6, 6, 0, 4)
                .spacing(8)
                .center(true)
                .applyTo(this);
        rows = new Chooser();
        Button swap = new Button(this, SWT.PUSH);
        swap.setText("Swap");
        swap.setToolTipText("Exchange the rows and the columns");
        swap.addListener(SWT.Selection, event -> change.accept(pivot.swapped()));
        columns = new Chooser();
    }

    /** @param values has at least two axes */
    void show(Tabulation values, Pivot shown) {
        pivot = shown;
        List<String> axes = values.indices();
        rows.offer("Rows", axes, shown.rows(), axis -> change.accept(pivot.withRows(axis)));
        columns.offer("Columns", axes, shown.columns(), axis -> change.accept(pivot.withColumns(axis)));
        while (others.size() > axes.size() - 2) {
            others.remove(others.size() - 1).box.dispose();
        }
        while (others.size() < axes.size() - 2) {
            others.add(new Chooser());
        }
        for (int axis = 0, next = 0; axis < axes.size(); axis++) {
            if (axis != shown.rows() && axis != shown.columns()) {
                offerMembers(others.get(next++), values, axis);
            }
        }
    }

    private void offerMembers(Chooser chooser, Tabulation values, int axis) {
        List<Object> members = values.subscripts().members(axis);
        List<String> items = new ArrayList<>(List.of("All, stacked"));
        members.stream().limit(MOST_LISTED).map(Subscripts::plain).forEach(items::add);
        int selected =
                pivot.held().containsKey(axis) ? members.indexOf(pivot.held().get(axis)) + 1 : 0;
        chooser.offer(
                values.indices().get(axis),
                items,
                selected,
                index ->
                        change.accept(index == 0 ? pivot.stacking(axis) : pivot.holding(axis, members.get(index - 1))));
    }
}
