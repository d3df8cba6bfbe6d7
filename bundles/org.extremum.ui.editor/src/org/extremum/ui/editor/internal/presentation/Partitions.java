package org.extremum.ui.editor.internal.presentation;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextUtilities;
import org.extremum.ui.editor.Editing;

/** Divides a document into code, comments and strings. */
public final class Partitions {
    public static final String ID = Editing.PLUGIN_ID + ".partitioning";

    static final String COMMENT = "comment";
    static final String STRING = "string";

    public static final List<String> ALL = List.of(IDocument.DEFAULT_CONTENT_TYPE, COMMENT, STRING);

    private Partitions() {}

    /** Does nothing to a document that is already divided. */
    public static void install(@Nullable IDocument document) {
        if (document instanceof IDocumentExtension3 divisible && divisible.getDocumentPartitioner(ID) == null) {
            LinePartitioner partitioner = new LinePartitioner();
            partitioner.connect(document);
            divisible.setDocumentPartitioner(ID, partitioner);
        }
    }

    /** Whether what is typed at an offset would be code. */
    public static boolean isCodeAt(IDocument document, int caret) throws BadLocationException {
        return isCode(TextUtilities.getPartition(document, ID, caret, true));
    }

    static boolean isCode(ITypedRegion part) {
        return IDocument.DEFAULT_CONTENT_TYPE.equals(part.getType());
    }
}
