package org.extremum.ui.product;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;

/** Creates a model from a starting point. It makes the project too, so it needs no preparation. */
@NonNullByDefault({})
public final class NewModelWizard extends ModelWizard {
    private static final String DEFAULT_PROJECT = "Models";
    private static final String DEFAULT_NAME = "model";

    public NewModelWizard() {
        super("New Model");
    }

    @Override
    ModelPage createPage(Optional<IContainer> selected) {
        return new Page(
                selected.map(folder -> folder.getFullPath().makeRelative().toString())
                        .orElse(DEFAULT_PROJECT));
    }

    private static final class Page extends ModelPage {
        private final String firstFolder;
        private Text folder;
        private Text name;

        Page(String firstFolder) {
            super("Model", "Name the model and choose what it begins as. A new folder or project is created for you.");
            this.firstFolder = firstFolder;
        }

        @Override
        void createFields(Composite grid) {
            folder = addField(grid, "F&older:", firstFolder, 1);
            Button browse = new Button(grid, SWT.PUSH);
            browse.setText("&Browse...");
            browse.addListener(SWT.Selection, event -> browse());
            name = addField(grid, "Na&me:", unusedName(), 2);
            name.selectAll();
        }

        @Override
        public void setVisible(boolean visible) {
            super.setVisible(visible);
            name.setFocus();
        }

        @Override
        List<String> labels() {
            return Stream.of(Starter.values()).map(Starter::label).toList();
        }

        @Override
        String textOf(int choice) {
            return files().values().iterator().next();
        }

        @Override
        Optional<String> objection() {
            if (path().segmentCount() == 0 || stem().isEmpty()) {
                return Optional.of("Give a folder and a name.");
            }
            return messageOf(workspace().validatePath(path().toString(), IResource.PROJECT | IResource.FOLDER))
                    .or(() -> messageOf(workspace().validateName(starter().fileName(stem()), IResource.FILE)))
                    .or(() -> files().keySet().stream()
                            .filter(this::exists)
                            .findFirst()
                            .map(file -> file + " already exists in this folder."));
        }

        @Override
        IFile createFiles() throws CoreException {
            WorkspaceFiles.createMissing(container(), files());
            return container().getFile(IPath.forPosix(starter().fileName(stem())));
        }

        private void browse() {
            ContainerSelectionDialog dialog = new ContainerSelectionDialog(
                    getShell(), workspace().getRoot(), false, "Choose the model's folder:");
            if (dialog.open() == Window.OK && dialog.getResult().length > 0) {
                folder.setText(((IPath) dialog.getResult()[0]).makeRelative().toString());
            }
        }

        private String unusedName() {
            String candidate = DEFAULT_NAME;
            for (int number = 2; isTaken(candidate); number++) {
                candidate = DEFAULT_NAME + number;
            }
            return candidate;
        }

        private boolean isTaken(String candidate) {
            return Stream.of(Starter.values()).anyMatch(starter -> exists(starter.fileName(candidate)));
        }

        /** The disk may have a file that the workspace has not yet noticed. */
        private boolean exists(String fileName) {
            IFile file = container().getFile(IPath.forPosix(fileName));
            IPath location = Objects.requireNonNullElse(
                    file.getLocation(), workspace().getRoot().getLocation().append(file.getFullPath()));
            return file.exists() || location.toFile().exists();
        }

        private Map<String, String> files() {
            return starter().files(stem());
        }

        private Starter starter() {
            return Starter.values()[choice()];
        }

        private String stem() {
            return name.getText().strip().replaceFirst("(?i)\\.(mod|run)$", "");
        }

        private IPath path() {
            return IPath.forPosix(folder.getText().strip()).makeAbsolute();
        }

        private IContainer container() {
            IWorkspaceRoot root = workspace().getRoot();
            return path().segmentCount() == 1 ? root.getProject(path().segment(0)) : root.getFolder(path());
        }
    }
}
