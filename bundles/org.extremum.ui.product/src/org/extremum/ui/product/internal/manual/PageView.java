package org.extremum.ui.product.internal.manual;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineBackgroundEvent;
import org.eclipse.swt.custom.PaintObjectEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.extremum.ui.product.Contents;
import org.extremum.ui.product.Paper;
import org.extremum.ui.product.internal.manual.Galley.Line;
import org.extremum.ui.product.internal.manual.Galley.Look;
import org.extremum.ui.product.internal.manual.Galley.Piece;

/** Shows a page in a text widget, from which it can be selected and copied. */
final class PageView {
    private static final int MARGIN = 22;
    private static final int LEADING = 4;

    private final StyledText widget;
    private final ResourceManager resources;
    private final Typefaces typefaces;
    private String markdown = "";
    private Galley galley = new Galley();
    private int width;

    /** @param follower is given the target of a link that is clicked */
    PageView(Composite parent, Consumer<String> follower) {
        widget = Paper.create(parent);
        resources = new LocalResourceManager(JFaceResources.getResources(), widget);
        typefaces = new Typefaces(widget, resources);
        widget.setFont(JFaceResources.getDialogFont());
        widget.setMargins(MARGIN, 0, MARGIN, 0);
        widget.setLineSpacing(LEADING);
        widget.setCaret(null);
        widget.addListener(SWT.Resize, event -> fitWidth());
        widget.addListener(SWT.MouseUp, event -> linkAt(event).ifPresent(follower));
        widget.addPaintObjectListener(this::paintPicture);
        widget.addLineBackgroundListener(this::shade);
    }

    void show(String page) {
        markdown = page;
        if (width > 0) {
            set();
        }
    }

    void goTo(String anchor) {
        reveal(galley.offsetOf(anchor));
    }

    /** Selects the words where they first stand, or where they next do. */
    void find(String words, boolean next) {
        Matcher matcher = Pattern.compile(words, Pattern.LITERAL | Pattern.CASE_INSENSITIVE)
                .matcher(widget.getText());
        if (!words.isEmpty() && ((next && matcher.find(widget.getSelection().y)) || matcher.find(0))) {
            widget.setSelectionRange(matcher.start(), words.length());
            reveal(matcher.start());
        }
    }

    private void reveal(int offset) {
        widget.setTopIndex(widget.getLineAtOffset(offset));
    }

    /** Pictures and tables depend on the width. */
    private void fitWidth() {
        int room = widget.getClientArea().width - 2 * MARGIN;
        if (room > 0 && room != width) {
            int top = widget.getTopIndex();
            width = room;
            set();
            widget.setTopIndex(top);
        }
    }

    private void set() {
        GC measure = new GC(widget);
        try {
            Map<Piece, Integer> widths = new HashMap<>();
            galley = Compositor.set(
                    markdown,
                    width,
                    piece -> widths.computeIfAbsent(piece, word -> {
                        measure.setFont(typefaces.fontOf(word.looks()));
                        return measure.stringExtent(word.text()).x;
                    }));
        } finally {
            measure.dispose();
        }
        widget.setText(galley.text());
        widget.setStyleRanges(galley.spans().stream().map(this::styleOf).toArray(StyleRange[]::new));
        for (int i = 0; i < galley.lines().size(); i++) {
            Line line = galley.lines().get(i);
            // This one comes first, since it does not discard the layout that the widget has cached.
            widget.setLineVerticalIndent(i, line.gap());
            widget.setLineIndent(i, 1, line.indent());
            widget.setLineWrapIndent(i, 1, line.wrapIndent());
            if (!line.stops().isEmpty()) {
                widget.setLineTabStops(
                        i, 1, line.stops().stream().mapToInt(Integer::intValue).toArray());
            }
        }
    }

    private StyleRange styleOf(Galley.Span span) {
        StyleRange style = typefaces.styleOf(span);
        if (span.piece().looks().contains(Look.PICTURE)) {
            Rectangle size = picture(span.piece().target()).getBounds();
            int shownWidth = Math.min(width - LEADING, size.width);
            style.metrics = new GlyphMetrics(size.height * shownWidth / size.width, 0, shownWidth);
        }
        return style;
    }

    private void shade(LineBackgroundEvent event) {
        int line = widget.getLineAtOffset(event.lineOffset);
        if (line < galley.lines().size() && galley.lines().get(line).shaded()) {
            event.lineBackground = typefaces.shade();
        }
    }

    private void paintPicture(PaintObjectEvent event) {
        GlyphMetrics place = event.style.metrics;
        Image picture = picture(String.valueOf(event.style.data));
        Rectangle size = picture.getBounds();
        event.gc.setInterpolation(SWT.HIGH);
        event.gc.drawImage(
                picture,
                0,
                0,
                size.width,
                size.height,
                event.x,
                event.y + event.ascent - place.ascent,
                place.width,
                place.ascent);
    }

    private Image picture(String target) {
        return resources.createImageWithDefault(Contents.image(Chapter.FOLDER + "/" + target));
    }

    private Optional<String> linkAt(Event click) {
        int offset = widget.getOffsetAtPoint(new Point(click.x, click.y));
        if (click.button != 1 || widget.getSelectionCount() > 0 || offset < 0 || offset >= widget.getCharCount()) {
            return Optional.empty();
        }
        return Optional.ofNullable(widget.getStyleRangeAtOffset(offset))
                .filter(style -> style.underline)
                .map(style -> String.valueOf(style.data));
    }
}
