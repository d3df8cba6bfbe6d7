package org.extremum.ui.product;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Copies the examples into a project, and opens the one that is chosen. */
@NonNullByDefault({})
public final class ExamplesWizard extends ModelWizard {
    public ExamplesWizard() {
        super("Extremum Examples");
    }

    @Override
    ModelPage createPage(Optional<IContainer> selected) {
        return new Page();
    }

    private static final class Page extends ModelPage {
        private final List<@NonNull String> models = Examples.models();
        private Text project;

        Page() {
            super("Examples", "Choose an example to open. All are copied into the project, and your changes are kept.");
        }

        @Override
        void createFields(Composite grid) {
            project = addField(grid, "&Project:", Examples.PROJECT, 2);
        }

        @Override
        List<String> labels() {
            return List.copyOf(models);
        }

        @Override
        String textOf(int choice) {
            return Examples.text(models.get(choice));
        }

        @Override
        Optional<String> objection() {
            return models.isEmpty()
                    ? Optional.of("This installation has no examples.")
                    : messageOf(workspace().validateName(project.getText().strip(), IResource.PROJECT));
        }

        @Override
        IFile createFiles() throws CoreException {
            IProject target = workspace().getRoot().getProject(project.getText().strip());
            Examples.copyTo(target);
            return target.getFile(models.get(choice()));
        }
    }
}
