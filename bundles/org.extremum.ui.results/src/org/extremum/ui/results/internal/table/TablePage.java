package org.extremum.ui.results.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.extremum.ampl.inspect.Tabulation;
import org.extremum.report.Cell;
import org.extremum.run.IndexedVariable;
import org.extremum.run.history.Entry;
import org.extremum.run.inspect.Figure;
import org.extremum.run.inspect.Inspector;
import org.extremum.ui.common.SourceOpener;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.FilteredTable;
import org.extremum.ui.common.widgets.Rows;
import org.extremum.ui.common.widgets.TabPage;
import org.extremum.ui.results.internal.Patience;
import org.extremum.ui.results.internal.table.TableSource.Chosen;
import org.extremum.ui.results.internal.table.TableSource.Listed;

/** A table of a run: a list with the terms of its selected row beside it, or one declaration as a grid. */
public final class TablePage implements TabPage<Entry> {
    private static final String AS_GRID = " as a grid";
    private static final int VIEW_WIDTH = 150;

    /** A narrower page has room only for the names beside the terms. */
    private static final int ROOMY = 1100;

    private final TableSource source;
    private final Inspector inspector;
    private final FilteredTable table;
    private final Combo view;
    private final Combo figure;
    private final Button withTerms;
    private final PivotBar pivotBar;
    private final Label note;
    private final TermsPane terms;
    private final Background loading;
    private final Background listing;
    private final Background locating;
    private final Patience patience;
    private Optional<Entry> entry = Optional.empty();
    private NamedRows rows = new ValueRows(List.of());
    private Optional<String> selected = Optional.empty();
    private Optional<Chosen> chosen = Optional.empty();
    private Optional<Pivot> pivot = Optional.empty();
    private boolean termsWanted;

    /** The first column alone. */
    private record Names(NamedRows rows) implements Rows {
        @Override
        public List<String> headings() {
            return rows.headings().subList(0, 1);
        }

        @Override
        public int size() {
            return rows.size();
        }

        @Override
        public boolean isNumeric(int column) {
            return false;
        }

        @Override
        public Cell cell(int row, int column) {
            return rows.cell(row, column);
        }
    }

    /** A declaration laid out. */
    private record Laid(Chosen chosen, Pivot pivot, PivotRows rows) {
        static Laid out(Chosen chosen, Optional<Pivot> wanted) {
            Tabulation values = chosen.values();
            Pivot pivot = wanted.filter(known -> known.fits(values.subscripts()))
                    .orElseGet(() -> Pivot.of(values.subscripts()));
            return new Laid(chosen, pivot, new PivotRows(values, pivot));
        }
    }

    public TablePage(Composite parent, TableSource source, Inspector inspector, SourceOpener opener) {
        this.source = source;
        this.inspector = inspector;
        table = new FilteredTable(parent, source.noun());
        view = new Combo(table.controls(), SWT.READ_ONLY);
        view.setItems(source.scopes().toArray(String[]::new));
        view.select(0);
        view.setToolTipText("Which rows to show, or a declaration to show as a grid");
        GridDataFactory.swtDefaults().hint(VIEW_WIDTH, SWT.DEFAULT).applyTo(view);
        figure = new Combo(table.controls(), SWT.READ_ONLY);
        source.figures().forEach(each -> figure.add(each.label()));
        figure.select(0);
        figure.setToolTipText("What the cells show");
        GridDataFactory.swtDefaults().applyTo(figure);
        withTerms = new Button(table.controls(), SWT.PUSH);
        withTerms.setToolTipText("Expand the selected row, or else the objective, with the value of each term");
        GridDataFactory.swtDefaults().applyTo(withTerms);
        pivotBar = new PivotBar(table, this::layOut);
        note = new Label(table, SWT.WRAP);
        table.putAbove(pivotBar);
        table.putAbove(note);
        ((GridData) note.getLayoutData()).horizontalIndent = 8;
        terms = table.putBeside(beside -> new TermsPane(beside, inspector));
        loading = new Background(table, "Working out a table");
        listing = new Background(table, "Listing the declarations");
        locating = new Background(table, "Finding a declaration");
        patience = new Patience(table, () -> loading.isBusy() && chosen.isEmpty(), this::clear);
        listen(opener);
        arrange("");
    }

    private void listen(SourceOpener opener) {
        view.addListener(SWT.Selection, event -> {
            pivot = Optional.empty();
            load();
        });
        figure.addListener(SWT.Selection, event -> load());
        withTerms.addListener(SWT.Selection, event -> {
            termsWanted = !termsWanted;
            load();
        });
        table.table().onSelect(row -> {
            selected = Optional.of(rows.name(row));
            expand();
        });
        table.table()
                .onOpen(
                        "Go to &Declaration",
                        row -> entry.ifPresent(shown -> open(shown, grid().orElse(rows.name(row)), opener)));
    }

    @Override
    public Control control() {
        return table;
    }

    @Override
    public boolean suits(Entry input) {
        return source.suits(input);
    }

    @Override
    public void show(Entry input) {
        if (entry.filter(former -> former.model().equals(input.model())).isEmpty()) {
            selected = Optional.empty();
        }
        entry = Optional.of(input);
        load();
        listing.request(cancelled -> source.grids(input, cancelled), this::offer);
    }

    private void offer(List<String> grids) {
        List<String> items = new ArrayList<>(source.scopes());
        grids.forEach(name -> items.add(name + AS_GRID));
        if (!items.equals(List.of(view.getItems()))) {
            int kept = items.indexOf(view.getText());
            view.setItems(items.toArray(String[]::new));
            view.select(Math.max(0, kept));
            if (kept < 0) {
                load();
            }
        }
    }

    /** The declaration that is to be shown as a grid. */
    private Optional<String> grid() {
        String text = view.getText();
        return view.getSelectionIndex() < source.scopes().size()
                ? Optional.empty()
                : Optional.of(text.substring(0, text.length() - AS_GRID.length()));
    }

    private void load() {
        Entry shown = entry.orElseThrow();
        int scope = view.getSelectionIndex();
        Optional<String> grid = grid();
        loading.cancel();
        chosen = Optional.empty();
        expand();
        if (grid.isPresent()) {
            Figure wanted = source.figures().get(figure.getSelectionIndex());
            Optional<Pivot> former = pivot;
            loading.request(
                    cancelled ->
                            source.grid(shown, grid.get(), wanted, cancelled).map(found -> Laid.out(found, former)),
                    laid -> laid.ifPresent(this::display));
        } else {
            source.listAtOnce(shown, scope)
                    .ifPresentOrElse(
                            this::display,
                            () -> loading.request(cancelled -> source.list(shown, scope, cancelled), this::display));
        }
        patience.start();
    }

    private void layOut(Pivot wanted) {
        chosen.ifPresent(values -> loading.request(cancelled -> Laid.out(values, Optional.of(wanted)), this::display));
    }

    private void clear() {
        rows = new ValueRows(List.of());
        table.table().setRows(rows);
        arrange("Working out the values…");
    }

    private void display(Listed listed) {
        rows = listed.rows();
        table.setNoun(source.noun());
        table.table().setRows(showsTerms() && table.getSize().x < ROOMY ? new Names(rows) : rows, listed.admits());
        arrange(listed.note());
    }

    private void display(Laid laid) {
        chosen = Optional.of(laid.chosen());
        pivot = Optional.of(laid.pivot());
        rows = laid.rows();
        table.setNoun("row");
        table.table().setRows(rows);
        if (laid.pivot().columns() != Pivot.NONE) {
            pivotBar.show(laid.chosen().values(), laid.pivot());
        }
        arrange((laid.chosen().note() + " " + laid.rows().omission()).strip());
    }

    private boolean showsTerms() {
        return grid().isEmpty() && termsWanted;
    }

    private void expand() {
        if (showsTerms()) {
            entry.ifPresent(shown -> terms.show(shown, selected));
        }
    }

    /** Shows the controls that apply. */
    private void arrange(String remark) {
        boolean asGrid = grid().isPresent();
        note.setText(remark.replace("&", "&&"));
        withTerms.setText(termsWanted ? "Hide Terms" : "Show Terms");
        include(note, !remark.isEmpty());
        include(figure, asGrid && source.figures().size() > 1);
        include(withTerms, !asGrid && source.hasTerms());
        include(
                pivotBar,
                asGrid && pivot.filter(shown -> shown.columns() != Pivot.NONE).isPresent());
        table.showBeside(showsTerms());
        table.layout(true, true);
    }

    private static void include(Control control, boolean included) {
        ((GridData) control.getLayoutData()).exclude = !included;
        control.setVisible(included);
    }

    /** A run records the files only of its variables and constraints. */
    private void open(Entry shown, String name, SourceOpener opener) {
        if (shown.origin().declaration(name).isPresent() || !DataSource.hasDeclarations(shown)) {
            opener.openDeclaration(shown, name);
            return;
        }
        locating.request(
                cancelled -> inspector
                        .inspect(shown, cancelled)
                        .item(IndexedVariable.declaredName(name))
                        .map(item -> Path.of(item.place().file()))
                        .orElse(shown.model()),
                file -> opener.openDeclaration(file, name));
    }
}
