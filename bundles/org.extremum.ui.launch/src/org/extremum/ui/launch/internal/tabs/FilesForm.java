package org.extremum.ui.launch.internal.tabs;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.List;
import org.eclipse.swt.widgets.Text;
import org.extremum.ui.launch.EncodingChoice;
import org.extremum.ui.launch.Locations;
import org.extremum.ui.launch.Setup;

/** Chooses the model and its data files. */
final class FilesForm implements SetupForm {
    private static final int LIST_WIDTH = 360;
    private static final int LIST_HEIGHT = 120;

    private final Composite form;
    private final Runnable changed;
    private final Text model;
    private final List data;
    private final Button remove;
    private final Button up;
    private final Button down;
    private final Button findsData;
    private final EncodingChoice encoding;
    private final Button allowsWriting;

    FilesForm(Composite parent, Runnable changed) {
        this.changed = changed;
        form = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).margins(10, 10).applyTo(form);

        addHeading("&Model (.mod, .run or .nl):", 0);
        model = new Text(form, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(LIST_WIDTH, SWT.DEFAULT)
                .applyTo(model);
        model.addModifyListener(event -> changed.run());
        addButton(form, "&Browse...", this::browseForModel);

        addHeading("&Data (.dat, .csv or .xlsx), read in this order after the model:", 10);
        data = new List(form, SWT.BORDER | SWT.SINGLE | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(LIST_WIDTH, LIST_HEIGHT)
                .applyTo(data);
        data.addListener(SWT.Selection, event -> enableButtons());
        Composite buttons = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        addButton(buttons, "&Add...", this::browseForData);
        remove = addButton(buttons, "R&emove", this::removeSelected);
        up = addButton(buttons, "&Up", () -> move(-1));
        down = addButton(buttons, "Do&wn", () -> move(1));

        findsData = new Button(form, SWT.CHECK);
        findsData.setText("If none is listed, read the .dat file of the &same name as the model");
        findsData.setToolTipText("Not if the model has a data or include command of its own");
        findsData.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.swtDefaults().span(2, 1).applyTo(findsData);

        Composite line = new Composite(form, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(line);
        GridDataFactory.swtDefaults().span(2, 1).applyTo(line);
        new Label(line, SWT.NONE).setText("Enc&oding:");
        encoding = new EncodingChoice(line, changed);

        allowsWriting = new Button(line, SWT.CHECK);
        allowsWriting.setText("Allow the script to wr&ite files in its folder");
        allowsWriting.setToolTipText("Otherwise what it sends to files appears only in the report");
        allowsWriting.addListener(SWT.Selection, event -> changed.run());
        GridDataFactory.swtDefaults().indent(16, 0).applyTo(allowsWriting);
    }

    @Override
    public Control control() {
        return form;
    }

    @Override
    public void show(Setup setup) {
        model.setText(setup.model());
        data.setItems(setup.data().toArray(String[]::new));
        findsData.setSelection(setup.findsData());
        encoding.setName(setup.encoding());
        allowsWriting.setSelection(setup.allowsWriting());
        enableButtons();
    }

    @Override
    public Setup applyTo(Setup setup) {
        return setup.withFiles(model.getText().strip(), Arrays.asList(data.getItems()), findsData.getSelection())
                .withFileHandling(encoding.name(), allowsWriting.getSelection());
    }

    @Override
    public Optional<String> fault(Setup setup) {
        if (setup.model().isBlank()) {
            return Optional.of("Choose a model.");
        }
        try {
            EncodingChoice.parse(setup.encoding());
        } catch (IllegalArgumentException unknown) {
            return Optional.of(String.valueOf(unknown.getMessage()));
        }
        return Stream.concat(Stream.of(setup.model()), setup.data().stream())
                .filter(location -> existing(location).isEmpty())
                .map(location -> "There is no file " + location + ".")
                .findFirst();
    }

    private void browseForModel() {
        browse("Choose a Model", "*.mod;*.run;*.nl", SWT.SINGLE).forEach(model::setText);
    }

    private void browseForData() {
        browse("Add Data", "*.dat;*.csv;*.tsv;*.xlsx", SWT.MULTI)
                .filter(location -> data.indexOf(location) < 0)
                .forEach(data::add);
    }

    private Stream<String> browse(String title, String extensions, int multiplicity) {
        FileDialog dialog = new FileDialog(form.getShell(), SWT.OPEN | multiplicity);
        dialog.setText(title);
        dialog.setFilterExtensions(new String[] {extensions, "*"});
        dialog.setFilterPath(existing(model.getText().strip())
                .map(Path::getParent)
                .orElse(Locations.resolve(""))
                .toString());
        return dialog.open() == null
                ? Stream.empty()
                : Arrays.stream(dialog.getFileNames())
                        .map(name ->
                                Locations.of(Path.of(dialog.getFilterPath()).resolve(name)));
    }

    private void removeSelected() {
        data.remove(data.getSelectionIndices());
    }

    private void move(int step) {
        int from = data.getSelectionIndex();
        String moved = data.getItem(from);
        data.setItem(from, data.getItem(from + step));
        data.setItem(from + step, moved);
        data.setSelection(from + step);
    }

    private void enableButtons() {
        int selected = data.getSelectionIndex();
        remove.setEnabled(selected >= 0);
        up.setEnabled(selected > 0);
        down.setEnabled(selected >= 0 && selected < data.getItemCount() - 1);
        findsData.setEnabled(data.getItemCount() == 0);
    }

    private void addHeading(String text, int spaceAbove) {
        Label label = new Label(form, SWT.NONE);
        label.setText(text);
        GridDataFactory.swtDefaults().span(2, 1).indent(0, spaceAbove).applyTo(label);
    }

    private Button addButton(Composite parent, String label, Runnable work) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(label);
        GridDataFactory.fillDefaults().grab(parent != form, false).applyTo(button);
        button.addListener(SWT.Selection, event -> {
            work.run();
            enableButtons();
            changed.run();
        });
        return button;
    }

    private static Optional<Path> existing(String location) {
        try {
            return Optional.of(Locations.resolve(location)).filter(Files::isRegularFile);
        } catch (InvalidPathException invalid) {
            return Optional.empty();
        }
    }
}
