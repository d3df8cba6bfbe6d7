package org.extremum.ui.launch.internal;

import java.nio.file.Path;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchWindow;
import org.extremum.core.Solver;
import org.extremum.ui.launch.Target;
import org.extremum.ui.launch.internal.jobs.ComparisonJob;

/** Asks which algorithms to try on the model at hand, and compares them. */
public final class CompareHandler extends ModelHandler {
    @Override
    void actOn(Path file, IWorkbenchWindow window) throws CoreException {
        new Target(window).request().ifPresent(request -> {
            CompareDialog dialog = new CompareDialog(
                    window.getShell(), request, Solver.standard().algorithms());
            if (dialog.open() == Window.OK) {
                new ComparisonJob(request, dialog.chosen()).schedule();
            }
        });
    }
}
