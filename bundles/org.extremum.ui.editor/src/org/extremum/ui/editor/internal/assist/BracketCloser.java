package org.extremum.ui.editor.internal.assist;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.link.ILinkedModeListener;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedModeUI.ExitFlags;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.custom.VerifyKeyListener;
import org.eclipse.swt.events.VerifyEvent;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.extremum.ui.editor.internal.presentation.Partitions;

/**
 * Adds the closing bracket or quote as the opening one is typed. While the caret stays between them, typing the closing
 * one or Tab steps over it, and Backspace removes an empty pair.
 */
@NonNullByDefault({})
public final class BracketCloser implements VerifyKeyListener {
    private static final String OPENING = "([{'\"";
    private static final String CLOSING = ")]}'\"";
    /** Before anything else, the bracket is probably meant to go around it. */
    private static final String MAY_FOLLOW = ")]},;:";

    private final SourceViewer viewer;
    private final BooleanSupplier wanted;
    private final Supplier<String> indent;

    /** @param indent gives the white space of one level */
    public BracketCloser(SourceViewer viewer, BooleanSupplier wanted, Supplier<String> indent) {
        this.viewer = viewer;
        this.wanted = wanted;
        this.indent = indent;
    }

    @Override
    public void verifyKey(VerifyEvent event) {
        int kind = OPENING.indexOf(event.character);
        StyledText widget = viewer.getTextWidget();
        if (kind < 0 || !event.doit || widget.getBlockSelection() || widget.getSelectionRanges().length > 2) {
            return;
        }
        int offset = viewer.getSelectedRange().x;
        int length = viewer.getSelectedRange().y;
        try {
            if (suits(offset, length, event.character) && wanted.getAsBoolean()) {
                insert(offset, length, event.character, CLOSING.charAt(kind));
                event.doit = false;
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The selection lies in this very text.", e);
        }
    }

    private boolean suits(int offset, int length, char opening) throws BadLocationException {
        IDocument document = viewer.getDocument();
        char before = offset == 0 ? ' ' : document.getChar(offset - 1);
        char after = offset + length == document.getLength() ? ' ' : document.getChar(offset + length);
        // A quote that is doubled stands for itself within a string.
        boolean continuesWord =
                CLOSING.indexOf(opening) >= 0 && (before == opening || Character.isLetterOrDigit(before));
        return !continuesWord
                && (Character.isWhitespace(after) || MAY_FOLLOW.indexOf(after) >= 0)
                && Partitions.isCodeAt(document, offset);
    }

    private void insert(int offset, int length, char opening, char closing) throws BadLocationException {
        IDocument document = viewer.getDocument();
        document.replace(offset, length, String.valueOf(opening) + closing);
        LinkedPosition inside = new LinkedPosition(document, offset + 1, 0, LinkedPositionGroup.NO_STOP);
        LinkedPositionGroup group = new LinkedPositionGroup();
        group.addPosition(inside);
        LinkedModeModel model = new LinkedModeModel();
        model.addGroup(group);
        model.forceInstall();
        LinkedModeUI mode = new EditorLinkedModeUI(model, viewer);
        mode.setSimpleMode(true);
        mode.setExitPolicy((unused, event, at, selected) -> {
            if (!leaves(inside, closing, event.character, at, selected)) {
                return null;
            }
            // Left to itself the mode ends later, and a pair around this one would miss a quick typist's next key.
            model.exit(ILinkedModeListener.NONE);
            return new ExitFlags(ILinkedModeListener.NONE, false);
        });
        mode.setExitPosition(viewer, offset + 2, 0, Integer.MAX_VALUE);
        mode.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
        mode.enter();
        viewer.setSelectedRange(offset + 1, 0);
    }

    /** Acts on a key that ends the pair. False for any other. */
    private boolean leaves(LinkedPosition inside, char closing, char key, int caret, int selected) {
        boolean atEnd = selected == 0 && caret == inside.getOffset() + inside.getLength();
        boolean empty = atEnd && inside.getLength() == 0;
        try {
            if (key == SWT.TAB
                    || (key == closing && atEnd && (OPENING.indexOf(key) >= 0 || closesThePair(inside, closing)))) {
                viewer.setSelectedRange(inside.getOffset() + inside.getLength() + 1, 0);
                return true;
            }
            if (key == SWT.BS && empty) {
                viewer.getDocument().replace(caret - 1, 2, "");
                return true;
            }
            if (key == SWT.CR && empty && closing == '}') {
                openBlock(caret);
                return true;
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The pair lies in this very text.", e);
        }
        return false;
    }

    /** Not so if it closes another bracket inside, which got no partner, or stands in a string. */
    private boolean closesThePair(LinkedPosition inside, char closing) throws BadLocationException {
        String content = inside.getContent();
        char opening = OPENING.charAt(CLOSING.indexOf(closing));
        return content.chars()
                                .map(c -> c == opening ? 1 : c == closing ? -1 : 0)
                                .sum()
                        <= 0
                && Partitions.isCodeAt(viewer.getDocument(), inside.getOffset() + inside.getLength());
    }

    /** Puts the closing brace on a line of its own, and the caret on an indented one above it. */
    private void openBlock(int caret) throws BadLocationException {
        IDocument document = viewer.getDocument();
        IRegion line = document.getLineInformationOfOffset(caret);
        String margin = document.get(line.getOffset(), line.getLength()).replaceFirst("\\S.*", "");
        String newLine = TextUtilities.getDefaultLineDelimiter(document) + margin;
        document.replace(caret, 0, newLine + indent.get() + newLine);
        viewer.setSelectedRange(caret + newLine.length() + indent.get().length(), 0);
    }
}
