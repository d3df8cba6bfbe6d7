package org.extremum.ui.study.internal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.extremum.ampl.script.Tunable;
import org.extremum.core.Solver;

/** Asks which cases to solve, and where to keep their rows. */
final class SweepDialog extends StudyDialog {

    private static final int NAME_WIDTH = 170;
    private static final List<String> HINTS =
            List.of("0..10:21, or 0..10 by 0.5", "1, 2, 5", "normal(10, 2)", "1e-3..10:41:log");

    private final Subject subject;

    SweepDialog(Shell parent, Subject subject) {
        super(
                parent,
                subject.request(),
                "Sweep",
                "Give each parameter a range, a list, or a uniform, normal, lognormal or triangular distribution."
                        + " The first is the horizontal axis.");
        this.subject = subject;
    }

    @Override
    void createFields(Composite form) {
        for (int line = 0; line < SweepEntries.LINES; line++) {
            addParameter(form, line);
        }
        addText(form, "&Draws:", SweepEntries.DRAWS, "1000", "");
        addText(form, "S&eed:", SweepEntries.SEED, "1", "");
        addFile(form, "S&cenarios:", SweepEntries.SCENARIOS, "a CSV file with a column for each parameter", SWT.OPEN);
        addText(form, "Rec&ord:", SweepEntries.RECORD, "", "the variables, or as in x, stress, stress.dual");
        addFile(form, "Ro&ws:", SweepEntries.ROWS, "a CSV file to write, or to resume", SWT.SAVE);
        // Discarding is never remembered, so that it is always a deliberate choice.
        Button restart = addCheckBox(form, "Discard the rows that the file &holds");
        remember(SweepEntries.RESTART, "", () -> Boolean.toString(restart.getSelection()));
        addCheckBox(form, "Start each case from a &neighbour's solution", SweepEntries.WARM, true);
    }

    @Override
    StudyWork define(Map<String, String> entered, Solver solver) {
        return new SweepEntries(subject, entered).work(solver);
    }

    private void addParameter(Composite form, int line) {
        new Label(form, SWT.NONE).setText(line == 0 ? "&Vary:" : "and:");
        Composite pair = addPair(form);
        Combo name = new Combo(pair, SWT.DROP_DOWN);
        GridDataFactory.swtDefaults().hint(NAME_WIDTH, SWT.DEFAULT).applyTo(name);
        name.setItems(Stream.concat(
                        subject.parameters().stream().map(Tunable::name).limit(Subject.MOST_OFFERED),
                        subject.discrete().stream())
                .toArray(String[]::new));
        String first = line == 0 ? proposal() : "";
        name.setText(
                remember(SweepEntries.NAME + line, first, () -> name.getText().strip()));
        Text values = addText(pair, SweepEntries.VALUES + line, suggestion(first), HINTS.get(line));
        name.addListener(SWT.Selection, event -> values.setText(suggestion(name.getText())));
    }

    private String proposal() {
        return Stream.concat(
                        Tunable.proposed(subject.parameters()).stream().map(Tunable::name), subject.discrete().stream())
                .findFirst()
                .orElse("");
    }

    /** Half the model's own value either way, or every value of a discrete variable. */
    private String suggestion(String parameter) {
        if (subject.discrete().contains(parameter)) {
            return SweepEntries.ALL_VALUES;
        }
        return subject.parameters().stream()
                .filter(tunable -> tunable.name().equals(parameter) && Double.isFinite(tunable.value()))
                .findFirst()
                .map(tunable -> ValueRange.around(tunable).ends()
                        + (tunable.whole()
                                ? " by "
                                        + ValueRange.text(
                                                ValueRange.around(tunable).step())
                                : ":41"))
                .orElse("");
    }

    private void addFile(Composite form, String label, String key, String hint, int style) {
        new Label(form, SWT.NONE).setText(label);
        Composite pair = addPair(form);
        Text path = addText(pair, key, "", hint);
        Button browse = new Button(pair, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(getShell(), style);
            dialog.setFilterPath(String.valueOf(subject.file().getParent()));
            dialog.setFilterExtensions(new String[] {"*.csv", "*"});
            Optional.ofNullable(dialog.open()).ifPresent(path::setText);
        });
    }

    private static Composite addPair(Composite form) {
        Composite pair = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(pair);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(pair);
        return pair;
    }
}
