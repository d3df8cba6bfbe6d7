package org.extremum.ui.editor.internal.presentation;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.FastPartitioner;
import org.eclipse.jface.text.rules.IPredicateRule;
import org.eclipse.jface.text.rules.MultiLineRule;
import org.eclipse.jface.text.rules.RuleBasedPartitionScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.extremum.ui.editor.Editing;

/** Divides a document into code, comments and strings. */
public final class Partitions {
    public static final String ID = Editing.PLUGIN_ID + ".partitioning";

    static final String COMMENT = "comment";
    static final String STRING = "string";

    public static final List<String> ALL = List.of(IDocument.DEFAULT_CONTENT_TYPE, COMMENT, STRING);

    private static final char NO_ESCAPE = 0;

    private Partitions() {}

    /** Does nothing to a document that is already divided. */
    public static void install(@Nullable IDocument document) {
        if (document instanceof IDocumentExtension3 divisible && divisible.getDocumentPartitioner(ID) == null) {
            RuleBasedPartitionScanner scanner = new RuleBasedPartitionScanner();
            scanner.setPredicateRules(new IPredicateRule[] {
                new EndOfLineRule("#", new Token(COMMENT)),
                new MultiLineRule("/*", "*/", new Token(COMMENT), NO_ESCAPE, true),
                new SingleLineRule("\"", "\"", new Token(STRING), NO_ESCAPE, true),
                new SingleLineRule("'", "'", new Token(STRING), NO_ESCAPE, true)
            });
            FastPartitioner partitioner = new FastPartitioner(scanner, new String[] {COMMENT, STRING});
            partitioner.connect(document);
            divisible.setDocumentPartitioner(ID, partitioner);
        }
    }
}
