package org.extremum.ui.study.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.IDialogSettings;
import org.eclipse.jface.dialogs.TitleAreaDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.run.Contenders;
import org.extremum.run.Request;
import org.extremum.run.Variant;

/** Asks for a study's definition, and stays open until that is sound. The entries are remembered for each model. */
abstract class StudyDialog extends TitleAreaDialog {
    private static final int FIELD_WIDTH = 300;

    private final Request request;
    private final String title;
    private final String explanation;
    private final IDialogSettings memory;
    private final Map<String, Supplier<String>> entries = new HashMap<>();
    private Supplier<String> algorithm = () -> "";

    StudyDialog(Shell parent, Request request, String title, String explanation) {
        super(parent);
        this.request = request;
        this.title = title;
        this.explanation = explanation;
        memory = StudySettings.of(title, request);
        setHelpAvailable(false);
    }

    /** Adds rows of a label and a field. */
    abstract void createFields(Composite form);

    /**
     * Makes the study, off the display's thread. A mistake is thrown as an {@link IllegalArgumentException}.
     *
     * @param entered the text of each field under its key
     */
    abstract StudyWork define(Map<String, String> entered, Solver solver);

    /** A labelled line of text. */
    final Text addText(Composite form, String label, String key, String initial, String hint) {
        new Label(form, SWT.NONE).setText(label);
        return addText(form, key, initial, hint);
    }

    /** A line of text in one cell. */
    final Text addText(Composite form, String key, String initial, String hint) {
        Text text = new Text(form, SWT.BORDER);
        text.setText(remember(key, initial, () -> text.getText().strip()));
        text.setMessage(hint);
        text.addModifyListener(event -> setErrorMessage(null));
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(FIELD_WIDTH, SWT.DEFAULT)
                .applyTo(text);
        return text;
    }

    /** A check box under the fields. */
    static Button addCheckBox(Composite form, String label) {
        new Label(form, SWT.NONE);
        Button box = new Button(form, SWT.CHECK);
        box.setText(label);
        return box;
    }

    /** The same, entered as "true" or "false". */
    final Button addCheckBox(Composite form, String label, String key, boolean initial) {
        Button box = addCheckBox(form, label);
        box.setSelection(Boolean.parseBoolean(
                remember(key, Boolean.toString(initial), () -> Boolean.toString(box.getSelection()))));
        return box;
    }

    /** A labelled choice, of which the first is the default. */
    final Combo addChoice(Composite form, String label, String key, List<String> choices) {
        new Label(form, SWT.NONE).setText(label);
        Combo combo = new Combo(form, SWT.READ_ONLY);
        choices.forEach(combo::add);
        combo.select(Math.max(0, choices.indexOf(remember(key, "", combo::getText))));
        return combo;
    }

    /** The text of each field under its key. */
    final Map<String, String> entered() {
        Map<String, String> entered = new HashMap<>();
        entries.forEach((key, entry) -> entered.put(key, entry.get()));
        return entered;
    }

    /** Registers a field, and returns what it held last time. */
    final String remember(String key, String initial, Supplier<String> entry) {
        entries.put(key, entry);
        return Optional.ofNullable(memory.get(key)).orElse(initial);
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }

    @Override
    @NonNullByDefault({})
    protected final Control createDialogArea(Composite parent) {
        getShell().setText(title);
        setTitle(title + " of " + Path.of(request.model()).getFileName());
        setMessage(explanation);
        Composite area = (Composite) super.createDialogArea(parent);
        Composite form = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(form);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(12, 10).applyTo(form);
        createFields(form);
        addAlgorithms(form);
        return area;
    }

    @Override
    @NonNullByDefault({})
    protected final void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setText("Run");
    }

    @Override
    protected final void okPressed() {
        Map<String, String> entered = entered();
        Request asked = with(algorithm.get());
        Waiting.on(cancelled -> define(entered, solver(asked)), this::setErrorMessage)
                .ifPresent(work -> {
                    entered.forEach(memory::put);
                    new StudyJob(asked, title.toLowerCase(Locale.ROOT), work).schedule();
                    super.okPressed();
                });
    }

    /** Another algorithm would not know the request's own options, so it gets only the common ones. */
    private Request with(String chosen) {
        return chosen.equals(request.algorithm())
                ? request
                : Contenders.request(request, new Variant(chosen, Options.DEFAULTS));
    }

    private static Solver solver(Request asked) {
        return Solver.standard().withAlgorithm(asked.algorithm()).withOptions(asked.options());
    }

    private void addAlgorithms(Composite form) {
        new Label(form, SWT.NONE).setText("&Algorithm:");
        Combo combo = new Combo(form, SWT.READ_ONLY);
        Solver.standard().algorithms().forEach(installed -> combo.add(installed.id()));
        combo.select(Math.max(0, combo.indexOf(request.algorithm())));
        algorithm = combo::getText;
    }
}
