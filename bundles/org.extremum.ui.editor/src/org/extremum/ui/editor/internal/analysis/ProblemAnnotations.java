package org.extremum.ui.editor.internal.analysis;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.extremum.ampl.editing.Region;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.editor.internal.AnnotationSet;

/** Underlines the findings in the text, and shows them in the rulers. */
public final class ProblemAnnotations {
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";
    private static final String WARNING = "org.eclipse.ui.workbench.texteditor.warning";
    private static final String CONFLICT = Editing.PLUGIN_ID + ".conflict";

    /** The types of the annotations. */
    public static final List<String> TYPES = List.of(ERROR, WARNING, CONFLICT);

    private final AnnotationSet shown;

    public ProblemAnnotations(ISourceViewer viewer) {
        shown = new AnnotationSet(viewer);
    }

    public void update(Snapshot snapshot) {
        Map<Annotation, Region> annotations = new HashMap<>();
        for (Finding finding : snapshot.findings()) {
            String type =
                    switch (finding.type()) {
                        case ERROR -> ERROR;
                        case WARNING -> WARNING;
                        case CONFLICT -> CONFLICT;
                    };
            annotations.put(new Annotation(type, false, finding.message()), finding.region());
        }
        shown.replace(annotations);
    }
}
