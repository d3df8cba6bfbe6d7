package org.extremum.ui.results.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.extremum.core.text.Escapes;
import org.extremum.report.RunSummary;
import org.extremum.report.Tone;
import org.extremum.run.Remark;
import org.extremum.run.Run;
import org.extremum.run.history.Changes;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.SourceOpener;
import org.extremum.ui.common.widgets.Palette;
import org.extremum.ui.common.widgets.TabPage;

/** A run in words: errors and warnings with links to their lines, what changed, the output, and the facts. */
final class DetailsPage implements TabPage<Entry> {
    private static final int MARGIN = 10;

    /** Where the values of the facts begin, in lines' heights. */
    private static final int VALUE_COLUMN = 7;

    private final StyledText text;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();

    DetailsPage(Composite parent, SourceOpener opener) {
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        text.setAlwaysShowScrollBars(false);
        text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
        text.setLineSpacing(2);
        text.setTabStops(new int[] {VALUE_COLUMN * text.getLineHeight()});
        text.addListener(SWT.MouseUp, event -> follow(text.getOffsetAtPoint(new Point(event.x, event.y)), opener));
        text.addListener(SWT.KeyDown, event -> follow(event.character == SWT.CR ? text.getCaretOffset() : -1, opener));
    }

    @Override
    public Control control() {
        return text;
    }

    @Override
    public void show(Entry input) {
        Run run = input.run();
        Palette palette = Palette.forContent(text);
        text.setBackground(new Color(palette.background()));
        content.setLength(0);
        styles.clear();
        for (Remark remark : run.remarks()) {
            addRemark(remark, palette);
        }
        input.changes().ifPresent(this::addChanges);
        String transcript = run.transcript();
        if (!transcript.isBlank()) {
            add("Output\n").fontStyle = SWT.BOLD;
            add(transcript.stripTrailing() + "\n\n").font = JFaceResources.getTextFont();
        }
        if (run.remarks().stream().noneMatch(Remark::error)) {
            add("Outcome\n").fontStyle = SWT.BOLD;
            run.result().notes().forEach(note -> add(note + "\n"));
            add(run.verdict() + "\n\n");
        }
        for (Map.Entry<String, String> fact : new RunSummary(run).facts().entrySet()) {
            add(fact.getKey() + "\t").foreground = palette.color(Tone.QUIET);
            add(fact.getValue() + "\n");
        }
        text.setText(content.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
    }

    private void addChanges(Changes changes) {
        add("Changed since the run before\n").fontStyle = SWT.BOLD;
        changes.details(changes.count()).forEach(line -> add(line + "\n"));
        add(changes.isEmpty() ? "Nothing in the files or the settings.\n\n" : "\n");
    }

    private void addRemark(Remark remark, Palette palette) {
        String[] lines = remark.rendered().stripTrailing().split("\n", 2);
        StyleRange link = add(RunSummary.place(remark));
        link.underline = true;
        link.underlineStyle = SWT.UNDERLINE_LINK;
        link.foreground = palette.color(remark.error() ? Tone.BAD : Tone.DOUBTFUL);
        link.data = remark;
        add("  " + remark.message() + "\n");
        if (lines.length > 1) {
            add(lines[1] + "\n").font = JFaceResources.getTextFont();
        }
        add("\n");
    }

    /** Appends text and returns its style, for the caller to fill in. */
    private StyleRange add(String addition) {
        String visible = Escapes.terminal(addition);
        StyleRange style = new StyleRange(content.length(), visible.length(), null, null);
        content.append(visible);
        styles.add(style);
        return style;
    }

    private void follow(int offset, SourceOpener opener) {
        for (StyleRange style : styles) {
            if (style.data instanceof Remark remark && offset >= style.start && offset < style.start + style.length) {
                opener.open(Path.of(remark.file()), remark.line(), remark.column());
                return;
            }
        }
    }
}
