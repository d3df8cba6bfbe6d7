package org.extremum.ui.study.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.data.ColumnSheet;
import org.extremum.core.Solver;
import org.extremum.core.text.Escapes;
import org.extremum.run.Request;
import org.extremum.study.Regression;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.launch.EncodingChoice;

/** Asks for a formula to fit to a sheet of data, and checks it as it is typed. */
final class FormulaDialog extends FitDialog {
    private static final int PAUSE_MILLISECONDS = 200;
    private static final int LISTED_COLUMNS = 4;
    private static final int FORMULA_WIDTH = 460;

    private final Path file;
    private final List<String> sheets;
    private Runnable changed = () -> {};

    /** What is known of the entries so far. The fault is empty if they are sound. */
    private record Review(List<String> headings, List<String> parameters, String fault) {}

    /** @param sheets those of a workbook; none for any other file */
    FormulaDialog(Shell parent, Request request, List<String> sheets) {
        super(
                parent,
                request,
                "Write a formula such as y = a * exp(-b * x). Names that are not columns are parameters.");
        this.file = Path.of(request.model());
        this.sheets = sheets;
    }

    @Override
    void createFields(Composite form) {
        addSource(form);
        Label label = new Label(form, SWT.NONE);
        label.setText("&Columns:");
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(label);
        Table columns = new Table(form, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
        columns.setToolTipText("Double-click a column to put it in the formula");
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(FORMULA_WIDTH, LISTED_COLUMNS * columns.getItemHeight())
                .applyTo(columns);

        Text formula = addWatched(form, "F&ormula:", FormulaEntries.FORMULA, "y = a * exp(-b * x)");
        columns.addListener(SWT.DefaultSelection, event -> {
            formula.insert(String.valueOf(event.item.getData()));
            formula.setFocus();
        });
        // Enter puts a column in, and must not run the fit as well.
        columns.addTraverseListener(event -> event.doit &= event.detail != SWT.TRAVERSE_RETURN);
        new Label(form, SWT.NONE).setText("Parameters:");
        Label parameters = new Label(form, SWT.NONE);
        GridDataFactory.fillDefaults().hint(FORMULA_WIDTH, SWT.DEFAULT).applyTo(parameters);
        addWatched(form, "&Starts:", FormulaEntries.STARTS, "found by a search, or as in a=2, b=0.1");
        addWatched(form, "&Bounds:", FormulaEntries.BOUNDS, "none, or as in a=0..10, b=0..");
        addWatched(
                form, "Si&gmas:", FormulaEntries.SIGMAS, "each row's standard deviation: a column, or as in sqrt(y)");
        addWatched(form, "or &Weights:", FormulaEntries.WEIGHTS, "a column, or as in 1 / y^2");
        addStatistics(form);

        Background background = new Background(form, "Checking a formula");
        Runnable check = () -> {
            if (!form.isDisposed()) {
                FormulaEntries entries = new FormulaEntries(file, entered());
                background.request(cancelled -> review(entries), review -> show(review, columns, parameters));
            }
        };
        changed = () -> {
            background.cancel();
            form.getDisplay().timerExec(PAUSE_MILLISECONDS, check);
        };
        check.run();
        formula.setFocus();
    }

    @Override
    StudyWork define(Map<String, String> entered, Solver solver) {
        solver.validate();
        FormulaEntries entries = new FormulaEntries(file, entered);
        Regression regression = withStatistics(entries.regression(), entered);
        String title = "Fit of " + entries.formula() + " to " + entries.source();
        return watch -> fit(title, regression, result -> "", solver, watch);
    }

    private void addSource(Composite form) {
        if (sheets.isEmpty()) {
            new Label(form, SWT.NONE).setText("&Encoding:");
            EncodingChoice encoding = new EncodingChoice(form, () -> changed.run());
            encoding.setName(remember(FormulaEntries.ENCODING, "", encoding::name));
        } else {
            addChoice(form, "Sh&eet:", FormulaEntries.SHEET, sheets).addListener(SWT.Selection, event -> changed.run());
        }
    }

    private Text addWatched(Composite form, String label, String key, String hint) {
        Text text = addText(form, label, key, "", hint);
        text.addModifyListener(event -> changed.run());
        return text;
    }

    private static Review review(FormulaEntries entries) {
        List<String> headings = List.of();
        try {
            headings = entries.headings();
            return new Review(
                    headings,
                    entries.formula().isEmpty()
                            ? List.of()
                            : entries.regression().parameters(),
                    "");
        } catch (ModelException faults) {
            return new Review(headings, List.of(), describe(faults.diagnostics().get(0)));
        } catch (RuntimeException | VirtualMachineError mistake) {
            return new Review(headings, List.of(), Waiting.explain(mistake));
        }
    }

    /** A fault in a field needs no line, as one in the file does. */
    private static String describe(Diagnostic fault) {
        String place = fault.range().file();
        return List.of(FormulaEntries.FORMULA, FormulaEntries.SIGMAS, FormulaEntries.WEIGHTS)
                        .contains(place)
                ? "In the " + place + ", at character " + fault.range().column() + ": " + fault.message()
                : fault.toString();
    }

    private void show(Review review, Table columns, Label parameters) {
        List<String> lines = review.headings().stream().map(FormulaDialog::line).toList();
        if (!lines.equals(Stream.of(columns.getItems()).map(TableItem::getText).toList())) {
            columns.removeAll();
            for (String heading : review.headings()) {
                TableItem item = new TableItem(columns, SWT.NONE);
                item.setText(line(heading));
                item.setData(name(heading));
            }
        }
        parameters.setText(String.join(", ", review.parameters()));
        setErrorMessage(review.fault().isEmpty() ? null : review.fault());
    }

    /** How a formula names a column. */
    private static String name(String heading) {
        String name = ColumnSheet.nameOf(heading);
        return name.matches("\\p{L}[\\p{L}\\d_]*") ? name : "\"" + heading.replace("\"", "\"\"") + "\"";
    }

    private static String line(String heading) {
        String name = name(heading);
        return Escapes.line(name.contains(heading) ? name : name + "  —  " + heading);
    }
}
