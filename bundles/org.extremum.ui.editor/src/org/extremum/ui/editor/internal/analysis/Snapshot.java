package org.extremum.ui.editor.internal.analysis;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.editing.Occurrence;
import org.extremum.ampl.editing.OutlineEntry;
import org.extremum.ampl.editing.Region;
import org.extremum.ampl.editing.Vocabulary;

/**
 * One version of the edited text, and all that the features need to know of it. It is made off the display's thread.
 *
 * @param stamp the document's modification stamp
 * @param kinds what each declared name in the text stands for
 */
public record Snapshot(
        long stamp,
        Path file,
        String text,
        ModelAnalysis analysis,
        List<Finding> findings,
        List<OutlineEntry> outline,
        List<Region> folds,
        Map<String, Kind> kinds) {
    static Snapshot of(long stamp, Path file, String text, ModelAnalysis analysis, List<Finding> findings) {
        Map<String, Kind> kinds = new HashMap<>();
        for (Occurrence occurrence : analysis.occurrences()) {
            if (occurrence.kind() != Kind.INDEX) {
                kinds.put(
                        text.substring(
                                occurrence.region().start(), occurrence.region().end()),
                        occurrence.kind());
            }
        }
        // A half-typed declaration takes the keyword on the next line for its name.
        kinds.keySet().removeIf(name -> Vocabulary.isKeyword(name) && !Vocabulary.isName(name));
        return new Snapshot(
                stamp, file, text, analysis, findings, analysis.outline(), analysis.foldingRegions(), kinds);
    }

    /** Whether the document still has this text. */
    public boolean describes(@Nullable IDocument document) {
        return document instanceof IDocumentExtension4 stamped && stamped.getModificationStamp() == stamp;
    }
}
