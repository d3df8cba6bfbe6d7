package org.extremum.ui.editor.internal.presentation;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentPartitioner;
import org.eclipse.jface.text.IDocumentPartitionerExtension;
import org.eclipse.jface.text.IDocumentPartitionerExtension2;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TypedRegion;

/**
 * Keeps only what each line begins in, and divides a line when it is asked to. A keystroke thus costs its own line. The
 * platform's partitioner reads on to the next comment or string, which in a table of numbers is the end of the file.
 */
@NonNullByDefault({})
final class LinePartitioner
        implements IDocumentPartitioner, IDocumentPartitionerExtension, IDocumentPartitionerExtension2 {
    private static final char CODE = 0;
    private static final char BLOCK_COMMENT = '*';

    /** For each line, one of the above, or the quote of a string that a backslash has carried over. */
    private final StringBuilder beginnings = new StringBuilder();

    private IDocument document;

    @Override
    public void connect(IDocument connected) {
        document = connected;
        beginnings.setLength(0);
        beginnings.setLength(document.getNumberOfLines());
        update(0, beginnings.length() - 1);
    }

    @Override
    public void disconnect() {
        beginnings.setLength(0);
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        // The number of lines afterwards tells all that is needed.
    }

    @Override
    public boolean documentChanged(DocumentEvent event) {
        return documentChanged2(event) != null;
    }

    /** A single quote or mark can change the rest of its line, so the edited lines always count as changed. */
    @Override
    public IRegion documentChanged2(DocumentEvent event) {
        int first = lineOf(Math.max(0, event.getOffset() - 1));
        int last = lineOf(event.getOffset()
                + (event.getText() == null ? 0 : event.getText().length()));
        int added = document.getNumberOfLines() - beginnings.length();
        if (added > 0) {
            beginnings.insert(first + 1, new char[added]);
        } else {
            beginnings.delete(first + 1, first + 1 - added);
        }
        int start = lineAt(first).getOffset();
        IRegion end = lineAt(update(first, last));
        return new Region(start, end.getOffset() + end.getLength() - start);
    }

    /** Reads some lines, and on until one begins as it did before. Returns the last that it read. */
    private int update(int first, int last) {
        List<ITypedRegion> unused = new ArrayList<>();
        int line = first;
        for (; line + 1 < beginnings.length(); line++) {
            unused.clear();
            char next = divide(line, unused);
            if (line >= last && beginnings.charAt(line + 1) == next) {
                break;
            }
            beginnings.setCharAt(line + 1, next);
        }
        return line;
    }

    /** Adds the parts of a line, with its delimiter, and tells what the next line begins in. */
    private char divide(int line, List<ITypedRegion> parts) {
        IRegion place = lineAt(line);
        String text = textOf(place);
        char state = beginnings.charAt(line);
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (state == CODE && (c == '#' || c == '"' || c == '\'' || text.startsWith("/*", i))) {
                add(parts, place, start, i, state);
                start = i;
                state = c == '/' ? BLOCK_COMMENT : c;
                i += c == '/' ? 1 : 0;
            } else if (state == BLOCK_COMMENT ? text.startsWith("*/", i) : isQuote(state) && c == state) {
                i += state == BLOCK_COMMENT ? 1 : 0;
                add(parts, place, start, i + 1, state);
                start = i + 1;
                state = CODE;
            }
        }
        add(parts, place, start, text.length(), state);
        boolean carried = isQuote(state) && text.matches("(?s).*\\\\\\R");
        return state == BLOCK_COMMENT || carried ? state : CODE;
    }

    private static void add(List<ITypedRegion> parts, IRegion line, int from, int to, char state) {
        if (to > from) {
            parts.add(new TypedRegion(line.getOffset() + from, to - from, typeOf(state)));
        }
    }

    private static String typeOf(char state) {
        return state == CODE ? IDocument.DEFAULT_CONTENT_TYPE : isQuote(state) ? Partitions.STRING : Partitions.COMMENT;
    }

    private static boolean isQuote(char state) {
        return state == '"' || state == '\'';
    }

    @Override
    public ITypedRegion getPartition(int offset) {
        return getPartition(offset, false);
    }

    /** @param forCaret whether the place just before a comment or a string counts as code */
    @Override
    public ITypedRegion getPartition(int offset, boolean forCaret) {
        int line = lineOf(offset);
        List<ITypedRegion> parts = new ArrayList<>();
        divide(line, parts);
        for (ITypedRegion part : parts) {
            boolean continued = offset == lineAt(line).getOffset() && beginnings.charAt(line) != CODE;
            if (forCaret && offset == part.getOffset() && !continued && !Partitions.isCode(part)) {
                return new TypedRegion(offset, 0, IDocument.DEFAULT_CONTENT_TYPE);
            }
            if (offset < part.getOffset() + part.getLength()) {
                return part;
            }
        }
        return atEnd(line, parts, offset);
    }

    /** The end of the text is still within a comment or a string that is not closed. */
    private ITypedRegion atEnd(int line, List<ITypedRegion> parts, int offset) {
        if (parts.isEmpty()) {
            return new TypedRegion(offset, 0, typeOf(beginnings.charAt(line)));
        }
        ITypedRegion last = parts.get(parts.size() - 1);
        boolean closed = textOf(last).matches("(?s)(['\"]).*\\1|(?!#).*\\*/");
        return closed ? new TypedRegion(offset, 0, IDocument.DEFAULT_CONTENT_TYPE) : last;
    }

    @Override
    public ITypedRegion[] computePartitioning(int offset, int length) {
        List<ITypedRegion> parts = new ArrayList<>();
        int end = offset + length;
        for (int line = lineOf(offset), last = lineOf(end); line <= last; line++) {
            divide(line, parts);
        }
        List<ITypedRegion> joined = new ArrayList<>();
        for (ITypedRegion part : parts) {
            int from = Math.max(offset, part.getOffset());
            int to = Math.min(end, part.getOffset() + part.getLength());
            if (from < to) {
                boolean joins = !joined.isEmpty()
                        && joined.get(joined.size() - 1).getType().equals(part.getType());
                from = joins ? joined.remove(joined.size() - 1).getOffset() : from;
                joined.add(new TypedRegion(from, to - from, part.getType()));
            }
        }
        return joined.isEmpty()
                ? new ITypedRegion[] {new TypedRegion(offset, 0, getContentType(offset))}
                : joined.toArray(ITypedRegion[]::new);
    }

    @Override
    public ITypedRegion[] computePartitioning(int offset, int length, boolean withEmptyOnes) {
        return computePartitioning(offset, length);
    }

    @Override
    public String getContentType(int offset) {
        return getPartition(offset).getType();
    }

    @Override
    public String getContentType(int offset, boolean forCaret) {
        return getPartition(offset, forCaret).getType();
    }

    @Override
    public String[] getLegalContentTypes() {
        return Partitions.ALL.toArray(String[]::new);
    }

    @Override
    public String[] getManagingPositionCategories() {
        return new String[0];
    }

    private int lineOf(int offset) {
        try {
            return document.getLineOfOffset(offset);
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("The document has no offset " + offset + ".", e);
        }
    }

    private IRegion lineAt(int line) {
        try {
            return new Region(document.getLineOffset(line), document.getLineLength(line));
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("The document has no line " + line + ".", e);
        }
    }

    private String textOf(IRegion place) {
        try {
            return document.get(place.getOffset(), place.getLength());
        } catch (BadLocationException e) {
            throw new IllegalArgumentException("The document does not reach to " + place + ".", e);
        }
    }
}
