package org.extremum.ui.common;

import java.io.Writer;
import java.time.Instant;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.Tone;
import org.extremum.run.Request;
import org.extremum.run.history.Entry;
import org.extremum.run.history.Relocation;
import org.extremum.ui.common.chart.Drawing;

/** Something other than a single solve, such as a study, that the Results view lists among its runs and shows. */
public interface Exhibit {
    /** What was solved. */
    Request request();

    /** A word that stands where a run has its algorithm. */
    String kind();

    Instant started();

    boolean isRunning();

    /** The outcome so far, in a word or two. */
    String outcome();

    Tone tone();

    /** Makes the controls that show it. The view disposes of them when something else is selected. */
    Presentation present(Composite parent);

    /** @throws UnsupportedOperationException with a message for the user, if it cannot be had in that format */
    AtomicFile.Content<Writer> export(Format format);

    /** The same for the sheets of a workbook. The content ends the page. */
    AtomicFile.Content<Page> sheets();

    /** The run that it stands for, if any, which the view then shows as it does those of the history. */
    default Optional<Entry> run() {
        return Optional.empty();
    }

    /** What it takes on the disk. */
    default long bytes() {
        return 0;
    }

    /** Hears of files that have been renamed or moved, which may not be its own. */
    default void follow(Relocation relocation) {}

    /** Called once it has left the list, to delete whatever is stored of it. */
    default void discard() {}

    /** An exhibit on the screen. */
    interface Presentation {
        Control control();

        /** Catches up with the exhibit. */
        void refresh();

        /** The picture for export, if there is one. */
        Optional<Drawing> drawing();
    }
}
