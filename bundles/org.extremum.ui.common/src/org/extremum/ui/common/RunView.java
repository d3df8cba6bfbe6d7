package org.extremum.ui.common;

import java.util.List;
import java.util.Optional;
import org.eclipse.ui.IWorkbenchWindow;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.chart.Drawing;

/** What the rest of the workbench knows of the Results view, which need not be installed. */
public interface RunView {
    /** The window's view, if it has been created. */
    static Optional<RunView> in(IWorkbenchWindow window) {
        return Optional.ofNullable(window.getActivePage())
                .map(page -> page.findViewReference(Results.VIEW_ID))
                .map(reference -> reference.getView(false))
                .filter(RunView.class::isInstance)
                .map(RunView.class::cast);
    }

    /** The selected finished runs, oldest first. */
    List<Entry> selection();

    List<Exhibit> selectedExhibits();

    /** @param listed entries of the history, or exhibits */
    void select(List<?> listed);

    void choosePage(String title);

    /** The chart that an export as a picture writes. */
    Optional<Drawing> drawing();
}
