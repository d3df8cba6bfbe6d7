package org.extremum.ui.editor.internal.assist;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IInformationControlExtension2;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** Shows styled or plain text in a hover. It needs no browser, and never takes a model's text for markup. */
@NonNullByDefault({})
public final class HoverControl extends AbstractInformationControl implements IInformationControlExtension2 {
    private static final int MARGIN = 8;
    private static final int BORDER_OPACITY = 110;
    private static final int WIDEST = 720;

    private StyledText text;

    /** The hover that follows the pointer. */
    public HoverControl(Shell parent) {
        this(parent, false);
    }

    private HoverControl(Shell parent, boolean resizable) {
        super(parent, resizable);
        create();
    }

    @Override
    protected void createContent(Composite parent) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | (isResizable() ? SWT.V_SCROLL : SWT.NONE));
        text.setAlwaysShowScrollBars(false);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setFont(JFaceResources.getDialogFont());
        text.setForeground(parent.getForeground());
        text.setBackground(parent.getBackground());
        text.setCaret(null);
        if (!isResizable()) {
            text.addPaintListener(this::paintBorder);
        }
    }

    /** Some themes give a hover the colour of the page, and no edge. */
    private void paintBorder(PaintEvent event) {
        Point size = text.getSize();
        event.gc.setForeground(text.getForeground());
        event.gc.setAlpha(BORDER_OPACITY);
        event.gc.drawRectangle(0, 0, size.x - 1, size.y - 1);
    }

    @Override
    public void setInformation(String information) {
        text.setText(information);
    }

    @Override
    public void setInput(Object input) {
        text.setText(String.valueOf(input));
        if (input instanceof StyledString styled) {
            text.setStyleRanges(styled.getStyleRanges());
        }
    }

    @Override
    public boolean hasContents() {
        return text.getCharCount() > 0;
    }

    @Override
    public Point computeSizeHint() {
        Point natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
        return getShell().computeSize(Math.min(WIDEST, natural.x + MARGIN), SWT.DEFAULT, true);
    }

    /** Room for a table of values, which the platform's usual dozen lines would cut off. */
    @Override
    public Point computeSizeConstraints(int widthInCharacters, int heightInCharacters) {
        return new Point(WIDEST + 2 * MARGIN, WIDEST);
    }

    /** The hover that takes over when the pointer moves into this one, and whose text can be copied. */
    @Override
    public IInformationControlCreator getInformationPresenterControlCreator() {
        return parent -> new HoverControl(parent, true);
    }
}
