package org.extremum.ui.product;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.LayoutConstants;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A page that offers models in a list, with a preview of the one selected. */
@NonNullByDefault({})
abstract class ModelPage extends WizardPage {
    private static final int PREVIEW_WIDTH = 700;
    private static final int PREVIEW_HEIGHT = 280;

    private org.eclipse.swt.widgets.List choices;
    private StyledText preview;

    ModelPage(String title, String description) {
        super(title);
        setTitle(title);
        setDescription(description);
    }

    /** Adds fields, each a label, a text and a button or nothing, to a grid of three columns. */
    abstract void createFields(Composite grid);

    abstract List<String> labels();

    abstract String textOf(int choice);

    /** Why the page cannot finish, if it cannot. */
    abstract Optional<String> objection();

    /** Returns the model to open. */
    abstract IFile createFiles() throws CoreException;

    @Override
    public final void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
        Composite fields = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).applyTo(fields);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(fields);
        createFields(fields);

        choices = new org.eclipse.swt.widgets.List(area, SWT.BORDER | SWT.SINGLE | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().hint(SWT.DEFAULT, PREVIEW_HEIGHT).applyTo(choices);
        labels().forEach(choices::add);
        choices.select(0);
        choices.addListener(SWT.Selection, event -> update());

        preview = Paper.create(area);
        GridDataFactory.fillDefaults()
                .grab(true, true)
                .hint(PREVIEW_WIDTH, PREVIEW_HEIGHT)
                .applyTo(preview);
        preview.setFont(JFaceResources.getTextFont());
        preview.setAlwaysShowScrollBars(false);
        int margin = LayoutConstants.getSpacing().x;
        preview.setMargins(margin, margin, margin, margin);
        setControl(area);
        update();
    }

    final int choice() {
        return Math.max(0, choices.getSelectionIndex());
    }

    final Text addField(Composite grid, String label, String value, int columns) {
        new Label(grid, SWT.NONE).setText(label);
        Text field = new Text(grid, SWT.BORDER);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(columns, 1)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(field);
        field.setText(value);
        field.addListener(SWT.Modify, event -> update());
        return field;
    }

    static IWorkspace workspace() {
        return ResourcesPlugin.getWorkspace();
    }

    static Optional<String> messageOf(IStatus status) {
        return status.isOK() ? Optional.empty() : Optional.of(status.getMessage());
    }

    private void update() {
        Optional<String> objection = objection();
        setErrorMessage(objection.isEmpty() ? null : objection.get());
        setPageComplete(objection.isEmpty());
        preview.setText(labels().isEmpty() ? "" : textOf(choice()));
    }
}
