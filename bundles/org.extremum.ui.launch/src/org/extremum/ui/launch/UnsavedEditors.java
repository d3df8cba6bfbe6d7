package org.extremum.ui.launch;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.extremum.run.ModelFiles;
import org.extremum.run.NamedFiles;
import org.extremum.run.Request;

/**
 * A solve reads its files from the disk, so edits to them must be saved first, in whichever editor they are. Whether
 * the user is asked is a preference. Any thread may call these methods.
 */
public final class UnsavedEditors {
    private final Set<IEditorPart> settled = new HashSet<>();

    private UnsavedEditors() {}

    /** @return false if the user cancels */
    public static boolean save(Request request) {
        return new UnsavedEditors().saveFor(request);
    }

    /** @return what to solve now that the files are saved, or empty if the user cancels */
    public static Optional<Request> save(Setup setup) throws CoreException {
        // Which data goes with a model depends on its text.
        UnsavedEditors editors = new UnsavedEditors();
        return editors.saveFor(setup.request()) && editors.saveFor(setup.request())
                ? Optional.of(setup.request())
                : Optional.empty();
    }

    private boolean saveFor(Request request) {
        boolean confirm = !Launching.prefers(Launching.SAVE_BEFORE_SOLVING);
        return PlatformUI.getWorkbench().getDisplay().syncCall(() -> {
            // A saved edit may name further files.
            for (Optional<IEditorPart> next = nextOf(request); next.isPresent(); next = nextOf(request)) {
                IEditorPart editor = next.get();
                settled.add(editor);
                if (!editor.getSite().getPage().saveEditor(editor, confirm) || !confirm && editor.isDirty()) {
                    return false;
                }
            }
            return true;
        });
    }

    private Optional<IEditorPart> nextOf(Request request) {
        List<IEditorPart> dirty = Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getDirtyEditors()))
                .filter(editor -> !settled.contains(editor))
                .toList();
        if (dirty.isEmpty()) {
            return Optional.empty();
        }
        NamedFiles files = new NamedFiles(request);
        return dirty.stream()
                .filter(editor -> Locations.fileOf(editor.getEditorInput())
                        .filter(file -> files.contains(file)
                                || files.mayRead(file) && (!ModelFiles.isModel(file) || FileKinds.isSolvable(file)))
                        .isPresent())
                .findFirst();
    }
}
