package org.extremum.ui.launch;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.extremum.run.Request;

/** A solve reads its files from the disk, so edits must be saved first. */
public final class UnsavedEditors {
    private UnsavedEditors() {}

    /**
     * Saves the editors on the request's files, and on the models and data beside them that it may include. Whether
     * the user is asked is a preference. Any thread may call this.
     *
     * @return false if the user cancels
     */
    public static boolean save(Request request) {
        IWorkbench workbench = PlatformUI.getWorkbench();
        boolean confirm = !Launching.prefers(Launching.SAVE_BEFORE_SOLVING);
        AtomicBoolean proceed = new AtomicBoolean();
        workbench
                .getDisplay()
                .syncExec(() -> proceed.set(editorsOf(request).stream()
                        .allMatch(editor -> editor.getSite().getPage().saveEditor(editor, confirm))));
        return proceed.get();
    }

    private static List<IEditorPart> editorsOf(Request request) {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Arrays.stream(window.getPages()))
                .flatMap(page -> Arrays.stream(page.getDirtyEditors()))
                .filter(editor -> mayBeRead(editor, request))
                .toList();
    }

    private static boolean mayBeRead(IEditorPart editor, Request request) {
        Path folder = Path.of(request.model()).getParent();
        return Locations.fileOf(editor.getEditorInput())
                .filter(file -> file.equals(Path.of(request.model()))
                        || request.data().contains(file)
                        || file.startsWith(folder) && Target.isSolvable(editor.getEditorInput()))
                .isPresent();
    }
}
