package org.extremum.ui.editor.internal.presentation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.SourceViewer;
import org.extremum.ampl.editing.Occurrence;
import org.extremum.ampl.editing.Region;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.editor.internal.AnnotationSet;
import org.extremum.ui.editor.internal.analysis.Analyser;
import org.extremum.ui.editor.internal.analysis.Snapshot;

/** Marks the occurrences of the name at the caret. */
public final class Occurrences {
    private static final String USE = Editing.PLUGIN_ID + ".occurrence";
    private static final String DECLARATION = Editing.PLUGIN_ID + ".declaration";

    /** Every mark has to be moved at each keystroke, so only those nearest the caret are made. */
    private static final int MOST_MARKED = 300;

    private final SourceViewer viewer;
    private final Analyser analyser;
    private final AnnotationSet marks;
    private boolean enabled;

    public Occurrences(SourceViewer viewer, Analyser analyser) {
        this.viewer = viewer;
        this.analyser = analyser;
        marks = new AnnotationSet(viewer);
        viewer.addPostSelectionChangedListener(event -> update());
    }

    public void setEnabled(boolean wanted) {
        enabled = wanted;
    }

    /** Leaves the marks alone while the analysis lags behind the text. */
    public void update() {
        analyser.settled().ifPresent(snapshot -> {
            int caret = viewer.getSelectedRange().x;
            List<Occurrence> found = enabled ? snapshot.analysis().occurrencesAt(caret) : List.of();
            Map<Annotation, Region> annotations = new HashMap<>();
            found.stream()
                    .sorted(Comparator.comparingInt(
                            occurrence -> Math.abs(occurrence.region().start() - caret)))
                    .limit(MOST_MARKED)
                    .forEach(occurrence -> annotations.put(annotation(snapshot, occurrence), occurrence.region()));
            marks.replace(annotations);
        });
    }

    private static Annotation annotation(Snapshot snapshot, Occurrence occurrence) {
        String name = snapshot.text()
                .substring(occurrence.region().start(), occurrence.region().end());
        return occurrence.declares()
                ? new Annotation(DECLARATION, false, "Declaration of " + name)
                : new Annotation(USE, false, "Occurrence of " + name);
    }
}
