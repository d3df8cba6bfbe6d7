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
import org.eclipse.ui.PlatformUI;
import org.extremum.run.Request;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Results;

/** What the user means by "the model" in a window. It is always something that is in front of them. */
public record Target(IWorkbenchWindow window) {
    private static final String OUR_EDITORS = "org.extremum.ui.editor.";

    /** Whether an editor's input or a selected element is a model, a script or a data file. */
    public static boolean isSolvable(Object element) {
        return Locations.fileOf(element).filter(Target::canSolve).isPresent();
    }

    /**
     * The file selected in the active view, or else the editor's, if it can be solved or a model reads it. In the
     * Results view, the selected run's model stands in for an editor that has none.
     */
    public Optional<Path> file() {
        return inFront()
                .filter(file -> canSolve(file) || Readers.of(file).isPresent())
                .or(() -> selectedRun().filter(run -> isInResults()).map(Entry::model));
    }

    /** Why there is no {@link #file()}. */
    public String objection() {
        return inFront()
                        .map(file -> file.getFileName() + " is not a model, and no model is known to read it. ")
                        .orElse("")
                + "Open or select one .mod, .run or .nl file first.";
    }

    /** The file of a kind that is selected in the active view, or else in the editor. */
    public Optional<Path> file(Predicate<Path> kind) {
        return page().flatMap(page ->
                selected(page).filter(kind).or(() -> edited(page).filter(kind)));
    }

    /**
     * The selected run's request if the Results view is active, and otherwise what Solve would ask for. Its files have
     * been saved.
     *
     * @return empty if there is no model, or the user cancels
     */
    public Optional<Request> request() throws CoreException {
        if (isInResults() && selectedRun().isPresent()) {
            return selectedRun().map(entry -> entry.run().request()).filter(UnsavedEditors::save);
        }
        Optional<Path> file = file();
        Optional<ILaunchConfiguration> configuration =
                file.isPresent() ? Configurations.obtain(file.get(), window.getShell()) : Optional.empty();
        return configuration.isPresent() ? UnsavedEditors.save(Setup.read(configuration.get())) : Optional.empty();
    }

    /** What is open in our editor counts whatever the disk holds, so that its errors get reported. */
    private static boolean canSolve(Path file) {
        return FileKinds.hasOurName(file) && (isInOurEditor(file) || FileKinds.isSolvable(file));
    }

    private static boolean isInOurEditor(Path file) {
        return Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
                .map(IWorkbenchWindow::getActivePage)
                .filter(page -> edited(page).equals(Optional.of(file)))
                .filter(page -> page.getActiveEditor().getSite().getId().startsWith(OUR_EDITORS))
                .isPresent();
    }

    private Optional<Path> inFront() {
        return page().flatMap(page -> selectsFiles(page) ? selected(page) : edited(page));
    }

    private static boolean selectsFiles(IWorkbenchPage page) {
        return page.getSelection() instanceof IStructuredSelection selection
                && selection.stream()
                        .anyMatch(element -> Locations.fileOf(element).isPresent());
    }

    private boolean isInResults() {
        return page().map(IWorkbenchPage::getActivePartReference)
                .filter(part -> Results.VIEW_ID.equals(part.getId()))
                .isPresent();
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
}
