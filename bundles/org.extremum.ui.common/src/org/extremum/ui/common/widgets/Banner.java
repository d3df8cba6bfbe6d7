package org.extremum.ui.common.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.extremum.core.text.Escapes;
import org.extremum.report.Tone;

/** An outcome in a sentence, with an icon, above a quieter line of particulars. */
public final class Banner extends Composite {
    /** Stands between particulars. */
    public static final String SEPARATOR = "  ·  ";

    /** A longer verdict would push the tables out of the view. */
    private static final int MOST_CHARACTERS = 420;

    private final ResourceManager resources = JFaceResources.managerFor(this);
    private final Label icon = new Label(this, SWT.NONE);
    private final StyledText text = new StyledText(this, SWT.READ_ONLY | SWT.WRAP);
    private final Button next = new Button(this, SWT.PUSH);
    private Tone tone = Tone.PLAIN;
    private int leadLength;

    public Banner(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .margins(10, 8)
                .spacing(8, 0)
                .applyTo(this);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.BEGINNING)
                .indent(0, 1)
                .applyTo(icon);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(next);
        showButton(false);
        text.setCaret(null);
        text.setLineSpacing(2);
        text.setBackground(getBackground());
        // Styles are made when a line is drawn, by when the theme has set the background.
        text.addLineStyleListener(event -> event.styles = styles(event.lineOffset, event.lineText.length()));
    }

    /** The verdict's opening words, up to the first full stop or colon, are set in the tone's colour. */
    public void show(Tone verdictTone, String verdict, String particulars) {
        String line = Escapes.line(verdict.replace('\n', ' '));
        if (line.length() > MOST_CHARACTERS) {
            line = line.substring(0, MOST_CHARACTERS) + "…";
        }
        tone = verdictTone;
        leadLength = line.split("(?<=[.:]) ", 2)[0].length();
        icon.setImage(resources.create(Icons.of(verdictTone)));
        text.setText(line + "\n" + Escapes.line(particulars));
        layout();
        requestLayout();
    }

    /** Sets up a button beside the verdict, for the step that may follow it. */
    public void setButton(String label, String toolTip, Runnable work) {
        next.setText(label);
        next.setToolTipText(toolTip);
        next.addListener(SWT.Selection, event -> work.run());
    }

    public void showButton(boolean visible) {
        next.setVisible(visible);
        ((GridData) next.getLayoutData()).exclude = !visible;
        next.requestLayout();
    }

    public String getText() {
        return text.getText();
    }

    private StyleRange[] styles(int lineOffset, int length) {
        Palette palette = Palette.of(text);
        if (lineOffset > 0) {
            return new StyleRange[] {new StyleRange(lineOffset, length, palette.color(Tone.QUIET), null)};
        }
        int lead = Math.min(leadLength, length);
        return new StyleRange[] {
            new StyleRange(0, lead, palette.color(tone == Tone.QUIET ? Tone.PLAIN : tone), null, SWT.BOLD),
            new StyleRange(lead, length - lead, palette.color(Tone.PLAIN), null)
        };
    }
}
