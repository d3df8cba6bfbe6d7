package org.extremum.ui.results.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.core.text.Escapes;
import org.extremum.run.history.Entry;
import org.extremum.run.inspect.Inspection;
import org.extremum.run.inspect.Inspector;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.RowsTable;
import org.extremum.ui.results.internal.Patience;

/** A constraint, an objective or a defined variable written out, above its terms and their values. */
final class TermsPane extends Composite {
    private static final int LINES = 3;
    private static final int MARGIN = 4;
    private static final int LONGEST_FORMULA = 2000;

    /** The end of a long formula has its bound. */
    private static final int FORMULA_END = 60;

    private final Inspector inspector;
    private final StyledText text = new StyledText(this, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
    private final RowsTable table = new RowsTable(this);
    private final Background background = new Background(this, "Expanding a formula");
    private final Patience patience =
            new Patience(this, background::isBusy, () -> display(Written.without("", "Working out the terms…")));

    /** @param words follow the name */
    private record Written(String name, String words, TermRows terms) {
        static Written without(String name, String why) {
            return new Written(name, why, new TermRows(new ExpandedRow(name, "", List.of(), 0, 0)));
        }
    }

    TermsPane(Composite parent, Inspector inspector) {
        super(parent, SWT.NONE);
        this.inspector = inspector;
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(2 * MARGIN, MARGIN, MARGIN, MARGIN);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(1, LINES * text.getLineHeight())
                .applyTo(text);
        GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(table);
    }

    /** @param name of a member; without one, the objective is shown */
    void show(Entry entry, Optional<String> name) {
        background.request(cancelled -> write(entry, name, cancelled), this::display);
        patience.start();
    }

    private void display(Written written) {
        String heading = written.name().isEmpty() ? "" : Escapes.line(written.name()) + ": ";
        text.setText(heading + written.words());
        text.setStyleRange(new StyleRange(0, heading.length(), null, null, SWT.BOLD));
        table.setRows(written.terms());
    }

    private Written write(Entry entry, Optional<String> wanted, BooleanSupplier cancelled) {
        Inspection inspection = inspector.inspect(entry, cancelled);
        if (!inspection.obstacle().isEmpty() || !entry.run().hasPoint()) {
            return Written.without("", inspection.caveat());
        }
        // The row may have been selected in another run.
        Optional<String> name = wanted.filter(known -> entry.constraints().indexOf(known) >= 0
                        || inspection
                                .state()
                                .flatMap(state -> state.value(known, cancelled))
                                .isPresent())
                .or(inspection::objective);
        if (name.isEmpty()) {
            return Written.without("", "Select a row to see its terms.");
        }
        return inspection
                .expand(name.get(), cancelled)
                .map(row -> {
                    TermRows terms = new TermRows(row);
                    return new Written(row.name(), terms.summary() + "\n" + abridged(row.text()), terms);
                })
                .orElseGet(() -> Written.without(name.get(), whyNone(entry, inspection, name.get())));
    }

    private static String whyNone(Entry entry, Inspection inspection, String name) {
        if (inspection.state().isEmpty()) {
            return "A .nl file gives the terms only of what is linear.";
        }
        return entry.constraints().indexOf(name) >= 0
                ? "Its data depend on the solution, so it can no longer be written out as it was solved."
                : "Only constraints, objectives and defined variables have terms.";
    }

    private static String abridged(String formula) {
        return formula.length() <= LONGEST_FORMULA + FORMULA_END
                ? formula
                : TermRows.shortened(formula, LONGEST_FORMULA) + formula.substring(formula.length() - FORMULA_END);
    }
}
