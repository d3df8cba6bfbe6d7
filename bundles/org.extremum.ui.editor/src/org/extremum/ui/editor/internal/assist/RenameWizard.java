package org.extremum.ui.editor.internal.assist;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.ltk.ui.refactoring.RefactoringWizard;
import org.eclipse.ltk.ui.refactoring.RefactoringWizardOpenOperation;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks for the new name, and offers a preview. */
@NonNullByDefault({})
public final class RenameWizard extends RefactoringWizard {
    private static final String TITLE = "Rename";

    private final RenameRefactoring refactoring;

    private RenameWizard(RenameRefactoring refactoring) {
        super(refactoring, DIALOG_BASED_USER_INTERFACE | PREVIEW_EXPAND_FIRST_NODE);
        this.refactoring = refactoring;
        setDefaultPageTitle(TITLE);
    }

    public static void open(Shell shell, RenameRefactoring refactoring) {
        try {
            new RefactoringWizardOpenOperation(new RenameWizard(refactoring)).run(shell, TITLE);
        } catch (InterruptedException cancelled) {
            // The platform throws this when the user cancels, and nothing has been changed.
        }
    }

    @Override
    protected void addUserInputPages() {
        addPage(new NamePage());
    }

    private final class NamePage extends UserInputWizardPage {
        NamePage() {
            super("name");
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(2).applyTo(area);
            new Label(area, SWT.NONE).setText("New &name:");
            Text name = new Text(area, SWT.BORDER);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
            name.setText(refactoring.oldName());
            name.selectAll();
            name.addListener(SWT.Modify, event -> validate(name.getText().strip()));
            name.setFocus();
            setPageComplete(false);
            setControl(area);
        }

        private void validate(String name) {
            Optional<String> objection = refactoring.setNewName(name);
            setErrorMessage(objection.isEmpty() || name.isEmpty() ? null : objection.get());
            setPageComplete(objection.isEmpty() && !name.equals(refactoring.oldName()));
        }
    }
}
