package org.extremum.ui.editor.internal.presentation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.extremum.ampl.editing.Region;
import org.extremum.ui.editor.internal.analysis.Snapshot;

/** Lets statements and comments of several lines be folded. What is folded stays so while other lines are edited. */
public final class FoldingSupport {
    /** The platform's time to add folds grows with the square of their number, so only the longest are offered. */
    private static final int MOST_FOLDS = 500;

    private final ProjectionViewer viewer;

    public FoldingSupport(ProjectionViewer viewer) {
        this.viewer = viewer;
    }

    public void setEnabled(boolean wanted) {
        if (wanted != viewer.isProjectionMode()) {
            viewer.doOperation(ProjectionViewer.TOGGLE);
        }
    }

    public void update(Snapshot snapshot) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null || !viewer.isProjectionMode()) {
            return;
        }
        Set<Position> wanted = snapshot.folds().stream()
                .sorted(Comparator.comparingInt(Region::length).reversed())
                .limit(MOST_FOLDS)
                .map(this::wholeLines)
                .collect(Collectors.toSet());
        List<Annotation> obsolete = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (!wanted.remove(model.getPosition(annotation))) {
                obsolete.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.forEach(position -> added.put(new ProjectionAnnotation(), position));
        if (!obsolete.isEmpty() || !added.isEmpty()) {
            model.modifyAnnotations(obsolete.toArray(Annotation[]::new), added, null);
        }
    }

    private Position wholeLines(Region region) {
        IDocument document = viewer.getDocument();
        try {
            int start = document.getLineOffset(document.getLineOfOffset(region.start()));
            int last = document.getLineOfOffset(Math.max(region.start(), region.end() - 1));
            return new Position(start, document.getLineOffset(last) + document.getLineLength(last) - start);
        } catch (BadLocationException e) {
            throw new IllegalStateException("The snapshot is of this very text.", e);
        }
    }
}
