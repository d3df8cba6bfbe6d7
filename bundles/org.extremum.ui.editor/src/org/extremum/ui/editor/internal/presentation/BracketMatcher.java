package org.extremum.ui.editor.internal.presentation;

import java.util.Arrays;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.source.ICharacterPairMatcher;

/**
 * Finds the partner of the bracket at the caret. It is asked at every keystroke, and a bracket that has just been typed
 * often has none, so unlike the platform's it does not search the whole file.
 */
@NonNullByDefault({})
public final class BracketMatcher implements ICharacterPairMatcher {
    private static final int REACH = 50_000;
    private static final String OPENING = "([{";
    private static final String CLOSING = ")]}";

    private int anchor = LEFT;

    @Override
    public IRegion match(IDocument document, int caret) {
        try {
            char before = caret > 0 ? document.getChar(caret - 1) : ' ';
            char after = caret < document.getLength() ? document.getChar(caret) : ' ';
            if (OPENING.indexOf(before) >= 0 || (CLOSING.indexOf(before) >= 0 && CLOSING.indexOf(after) < 0)) {
                return pair(document, caret - 1, before);
            }
            return (OPENING + CLOSING).indexOf(after) >= 0 ? pair(document, caret, after) : null;
        } catch (BadLocationException outside) {
            return null;
        }
    }

    private IRegion pair(IDocument document, int offset, char bracket) throws BadLocationException {
        boolean forwards = OPENING.indexOf(bracket) >= 0;
        char partner = forwards ? CLOSING.charAt(OPENING.indexOf(bracket)) : OPENING.charAt(CLOSING.indexOf(bracket));
        int start = forwards ? offset : Math.max(0, offset - REACH);
        int end = forwards ? Math.min(document.getLength(), offset + REACH) : offset + 1;
        char[] text = textLike(document, offset, start, end);
        int depth = 0;
        for (int i = offset - start; i >= 0 && i < text.length; i += forwards ? 1 : -1) {
            depth += text[i] == bracket ? 1 : text[i] == partner ? -1 : 0;
            if (depth == 0) {
                anchor = forwards ? LEFT : RIGHT;
                return new Region(Math.min(offset, start + i), Math.abs(start + i - offset) + 1);
            }
        }
        return null;
    }

    /** A stretch of the text, blank wherever it is not code, comment or string as the character at an offset is. */
    private static char[] textLike(IDocument document, int offset, int start, int end) throws BadLocationException {
        String type = TextUtilities.getContentType(document, Partitions.ID, offset, false);
        char[] text = document.get(start, end - start).toCharArray();
        for (ITypedRegion part :
                TextUtilities.computePartitioning(document, Partitions.ID, start, end - start, false)) {
            if (!part.getType().equals(type)) {
                Arrays.fill(text, part.getOffset() - start, part.getOffset() - start + part.getLength(), ' ');
            }
        }
        return text;
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {
        anchor = LEFT;
    }

    @Override
    public void dispose() {
        clear();
    }
}
