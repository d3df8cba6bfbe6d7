package org.extremum.ui.results.internal;

import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.run.Run;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.SourceOpener;
import org.extremum.ui.common.widgets.FilteredTable;
import org.extremum.ui.common.widgets.TabPage;

/** The table of a run's variables, or of its constraints. */
final class QuantitiesPage implements TabPage<Entry> {
    private static final List<Scope> SCOPES = List.of(
            new Scope("All", (rows, row) -> true),
            new Scope("Active", QuantityRows::isActive),
            new Scope("Violated or at fault", QuantityRows::isAtFault));

    private final Function<Run, QuantityRows> source;
    private final FilteredTable table;
    private final Combo scope;
    private Optional<Entry> entry = Optional.empty();

    private record Scope(String label, BiPredicate<QuantityRows, Integer> admits) {}

    /** @param noun what a row is, in the singular */
    QuantitiesPage(Composite parent, String noun, Function<Run, QuantityRows> source, SourceOpener opener) {
        this.source = source;
        table = new FilteredTable(parent, noun);
        scope = new Combo(table.controls(), SWT.READ_ONLY);
        SCOPES.forEach(choice -> scope.add(choice.label()));
        scope.select(0);
        scope.setToolTipText("Which rows to show");
        scope.addListener(SWT.Selection, event -> entry.ifPresent(this::show));
        table.table()
                .onOpen(
                        "Go to &Declaration",
                        row -> entry.ifPresent(shown -> opener.openDeclaration(
                                shown, source.apply(shown.run()).name(row))));
    }

    @Override
    public Control control() {
        return table;
    }

    @Override
    public boolean suits(Entry input) {
        return source.apply(input.run()).size() > 0;
    }

    @Override
    public void show(Entry input) {
        entry = Optional.of(input);
        QuantityRows rows = source.apply(input.run());
        Scope chosen = SCOPES.get(scope.getSelectionIndex());
        table.table().setRows(rows, row -> chosen.admits().test(rows, row));
    }
}
