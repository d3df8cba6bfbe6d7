package org.extremum.ui.common.widgets;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;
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

    /** In a panel lower than this many lines of text, what follows a headline gives way to the tables. */
    private static final int ROOMY_LINES = 22;

    private final ResourceManager resources = JFaceResources.managerFor(this);
    private final Label icon = new Label(this, SWT.NONE);
    private final StyledText text = new StyledText(this, SWT.READ_ONLY | SWT.WRAP);
    private final Button next = new Button(this, SWT.PUSH);
    private Tone tone = Tone.PLAIN;
    private int leadLength;
    private int boldLength;
    private String whole = "";
    private String below = "";
    private String explanation = "";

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
        parent.addListener(SWT.Resize, event -> fill());
        text.addListener(SWT.Resize, event -> fill());
        text.setCaret(null);
        text.setLineSpacing(2);
        text.setBackground(getBackground());
        // Styles are made when a line is drawn, by when the theme has set the background.
        text.addLineStyleListener(event -> event.styles = styles(event.lineOffset, event.lineText.length()));
    }

    /** The verdict's opening words, up to the first full stop or colon, are set in the tone's colour. */
    public void show(Tone verdictTone, String verdict, String particulars) {
        show(verdictTone, "", verdict, particulars, "");
    }

    /**
     * @param headline set in bold after the verdict's opening words; may be empty
     * @param caution a last line that calls for attention; may be empty
     */
    public void show(Tone verdictTone, String headline, String verdict, String particulars, String caution) {
        String line = Escapes.line(verdict.replace('\n', ' '));
        if (line.length() > MOST_CHARACTERS) {
            line = line.substring(0, MOST_CHARACTERS).replaceFirst("(?<=\\s)\\S{1,30}$", "") + "…";
        }
        tone = verdictTone;
        leadLength = line.split("(?<=[.:]) ", 2)[0].length();
        String bold = headline.isEmpty() ? "" : " " + headline;
        boldLength = bold.length();
        whole = line.substring(0, leadLength) + bold + line.substring(leadLength);
        below = "\n" + Escapes.line(particulars) + (caution.isEmpty() ? "" : "\n" + Escapes.line(caution));
        icon.setImage(resources.create(Icons.of(verdictTone)));
        icon.requestLayout();
        fill();
    }

    /** Sets the tool tip; empty for none. */
    public void explain(String toolTip) {
        explanation = toolTip;
        fill();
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

    private void fill() {
        boolean cramped = boldLength > 0 && getParent().getSize().y < ROOMY_LINES * text.getLineHeight();
        String verdict = cramped ? withinTwoLines() : whole;
        String toolTip = (verdict.equals(whole) ? "" : whole + "\n\n") + explanation;
        text.setToolTipText(toolTip.strip().replace("&", "&&"));
        if (!text.getText().equals(verdict + below)) {
            text.setText(verdict + below);
            text.requestLayout();
        }
    }

    /** The verdict less as many of its last sentences as it takes. The headline stays. */
    private String withinTwoLines() {
        TextLayout layout = new TextLayout(getDisplay());
        layout.setFont(text.getFont());
        layout.setWidth(Math.max(1, text.getClientArea().width));
        Font bold = resources.create(FontDescriptor.createFrom(text.getFont()).setStyle(SWT.BOLD));
        int headline = leadLength + boldLength;
        String verdict = whole;
        for (int end = whole.length(); end > headline; verdict = whole.substring(0, end) + " …") {
            layout.setText(verdict);
            layout.setStyle(new TextStyle(bold, null, null), 0, headline - 1);
            if (layout.getLineCount() <= 2) {
                break;
            }
            end = Math.max(headline, whole.lastIndexOf(". ", end - 2) + 1);
        }
        layout.dispose();
        return verdict;
    }

    private StyleRange[] styles(int lineOffset, int length) {
        Palette palette = Palette.of(text);
        if (lineOffset > 0) {
            Tone lineTone = text.getLineAtOffset(lineOffset) == 1 ? Tone.QUIET : Tone.DOUBTFUL;
            return new StyleRange[] {new StyleRange(lineOffset, length, palette.color(lineTone), null)};
        }
        int lead = Math.min(leadLength, length);
        int bold = Math.min(boldLength, length - lead);
        return new StyleRange[] {
            new StyleRange(0, lead, palette.color(tone == Tone.QUIET ? Tone.PLAIN : tone), null, SWT.BOLD),
            new StyleRange(lead, bold, palette.color(Tone.PLAIN), null, SWT.BOLD),
            new StyleRange(lead + bold, length - lead - bold, palette.color(Tone.PLAIN), null)
        };
    }
}
