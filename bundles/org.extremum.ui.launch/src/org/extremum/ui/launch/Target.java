package org.extremum.ui.launch;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.extremum.run.ModelFiles;
import org.extremum.run.Request;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;

/** What the user means by "the model" in a window. */
public record Target(IWorkbenchWindow window) {
    /** Whether an editor's input or a selected element is a model or a data file. */
    public static boolean isSolvable(Object element) {
        return Locations.fileOf(element).filter(Target::isModelOrData).isPresent();
    }

    /** The model or data file selected in the active view, or else in the editor, or else that of the selected run. */
    public Optional<Path> file() {
        return file(Target::isModelOrData).or(() -> selectedRun().map(Entry::model));
    }

    /** The file of a kind that is selected in the active view, or else in the editor. */
    public Optional<Path> file(Predicate<Path> kind) {
        return page().flatMap(page ->
                selected(page).filter(kind).or(() -> edited(page).filter(kind)));
    }

    /**
     * The selected run's request if the Results view is active, and otherwise what Solve would ask for.
     *
     * @return empty if there is no model, or the user cancels the choice of a configuration
     */
    public Optional<Request> request() throws CoreException {
        boolean inResults = page().map(IWorkbenchPage::getActivePartReference)
                .filter(part -> Results.VIEW_ID.equals(part.getId()))
                .isPresent();
        if (inResults && selectedRun().isPresent()) {
            return selectedRun().map(entry -> entry.run().request());
        }
        Optional<Path> file = file();
        Optional<ILaunchConfiguration> configuration =
                file.isPresent() ? Configurations.obtain(file.get(), window.getShell()) : Optional.empty();
        return configuration.isPresent()
                ? Optional.of(Setup.read(configuration.get()).request())
                : Optional.empty();
    }

    private Optional<Entry> selectedRun() {
        return Results.selection(window).stream().findFirst();
    }

    private Optional<IWorkbenchPage> page() {
        return Optional.ofNullable(window.getActivePage());
    }

    private static Optional<Path> selected(IWorkbenchPage page) {
        return page.getSelection() instanceof IStructuredSelection selection && selection.size() == 1
                ? Locations.fileOf(selection.getFirstElement())
                : Optional.empty();
    }

    private static Optional<Path> edited(IWorkbenchPage page) {
        return Optional.ofNullable(page.getActiveEditor())
                .map(IEditorPart::getEditorInput)
                .flatMap(Locations::fileOf);
    }

    private static boolean isModelOrData(Path file) {
        return ModelFiles.isModel(file) || ModelFiles.isData(file);
    }
}
