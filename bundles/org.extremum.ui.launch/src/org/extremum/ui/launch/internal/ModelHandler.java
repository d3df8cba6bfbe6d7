package org.extremum.ui.launch.internal;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.ui.launch.Target;

/** A command that acts on the model at hand. It stays enabled without one, so that it can say what it needs. */
abstract class ModelHandler extends AbstractHandler {
    private static final String TITLE = "Solve";

    /** @param file the model or the data file */
    abstract void actOn(Path file, IWorkbenchWindow window) throws CoreException;

    @Override
    @NonNullByDefault({})
    public final Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<Path> file = Optional.ofNullable(event.getParameter("file"))
                .map(name -> Path.of(name).toAbsolutePath().normalize())
                .or(new Target(window)::file);
        try {
            if (file.isPresent()) {
                actOn(file.get(), window);
            } else {
                MessageDialog.openInformation(window.getShell(), TITLE, new Target(window).objection());
            }
        } catch (CoreException e) {
            MessageDialog.openError(window.getShell(), TITLE, e.getMessage());
        }
        return null;
    }
}
