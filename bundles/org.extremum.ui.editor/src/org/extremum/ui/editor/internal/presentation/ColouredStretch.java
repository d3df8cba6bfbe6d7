package org.extremum.ui.editor.internal.presentation;

import java.util.Optional;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.extremum.ui.common.UiThread;

/**
 * The part of a text that is kept coloured: what is on the screen, and a margin around it. The widget moves every style
 * that it holds at each keystroke, and a large file would have hundreds of thousands.
 */
final class ColouredStretch {
    private static final int MARGIN = 20_000;

    private final SourceViewer viewer;

    /** These may lie beyond the text's ends. */
    private int from = -MARGIN;

    private int to = MARGIN;

    ColouredStretch(SourceViewer viewer) {
        this.viewer = viewer;
        viewer.addTextListener(
                event -> Optional.ofNullable(event.getDocumentEvent()).ifPresent(this::narrow));
        viewer.addViewportListener(pixel -> follow());
        // Folding, resizing and editing also bring other lines into view.
        viewer.getTextWidget().addListener(SWT.Paint, event -> UiThread.later(this::follow));
    }

    /** What of a damaged region is worth colouring now. */
    Optional<IRegion> clip(IRegion damage) {
        int start = Math.max(from, damage.getOffset());
        int end = Math.min(to, damage.getOffset() + damage.getLength());
        return start < end ? Optional.of(new Region(start, end - start)) : Optional.empty();
    }

    /** Colours afresh around what is on the screen. */
    void recolour() {
        if (isShown()) {
            from = viewer.getTopIndexStartOffset() - MARGIN;
            to = viewer.getBottomIndexEndOffset() + MARGIN;
            clip(new Region(0, viewer.getDocument().getLength()))
                    .ifPresent(part -> viewer.invalidateTextPresentation(part.getOffset(), part.getLength()));
        }
    }

    /** An edit may have moved uncoloured text in at either end. */
    private void narrow(DocumentEvent edit) {
        int moved = Math.abs(
                edit.getLength() - (edit.getText() == null ? 0 : edit.getText().length()));
        from += Math.min(moved, Math.max(0, to - from));
        to -= Math.min(moved, Math.max(0, to - from));
    }

    /** A word may be cut in two at either end, so those are kept well out of sight. */
    private void follow() {
        if (isShown()
                && (viewer.getTopIndexStartOffset() - MARGIN / 2 < from
                        || viewer.getBottomIndexEndOffset() + MARGIN / 2 > to)) {
            recolour();
        }
    }

    private boolean isShown() {
        return viewer.getTextWidget() != null && viewer.getDocument() != null;
    }
}
