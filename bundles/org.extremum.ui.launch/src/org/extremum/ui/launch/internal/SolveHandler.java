package org.extremum.ui.launch.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchWindow;

/** Solves the model at hand. */
public final class SolveHandler extends ModelHandler {
    @Override
    void actOn(Path file, IWorkbenchWindow window) throws CoreException {
        SolveShortcut.solve(file, window.getShell());
    }
}
