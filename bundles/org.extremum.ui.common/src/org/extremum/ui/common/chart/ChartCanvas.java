package org.extremum.ui.common.chart;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleAdapter;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.accessibility.AccessibleEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.extremum.report.Tone;
import org.extremum.ui.common.widgets.Background;
import org.extremum.ui.common.widgets.Palette;

/** Shows a drawing in the theme's colours, or a message instead. A picture stays until the next is ready. */
public final class ChartCanvas extends Canvas {
    private static final int SMALLEST_SIDE = 40;
    private static final int MESSAGE_MARGIN = 24;
    private static final double POINTS_PER_INCH = 72;

    /** Charts read better a little smaller than the surrounding text. */
    private static final double FONT_SCALE = 0.92;

    private final Background background = new Background(this, "Drawing a chart");
    private Optional<Drawing> drawing = Optional.empty();
    private Optional<Conditions> requested = Optional.empty();
    private Optional<Picture> picture = Optional.empty();
    private Optional<Image> image = Optional.empty();
    private String message = "";

    /** Everything on which a picture depends. */
    private record Conditions(Drawing drawing, ChartStyle style, Point size, int zoom) {}

    public ChartCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.Resize, event -> redraw());
        addMouseMoveListener(event -> showToolTip(event.x, event.y));
        addDisposeListener(event -> image.ifPresent(Image::dispose));
        // A canvas takes the focus, and so is read out, only if it listens for keys.
        addListener(SWT.KeyDown, event -> {});
        addListener(SWT.Traverse, event -> event.doit = true);
        getAccessible().addAccessibleListener(new AccessibleAdapter() {
            @Override
            @NonNullByDefault({})
            public void getName(AccessibleEvent event) {
                event.result = caption().name();
            }

            @Override
            @NonNullByDefault({})
            public void getDescription(AccessibleEvent event) {
                event.result = caption().description();
            }
        });
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            @NonNullByDefault({})
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_GRAPHIC;
            }
        });
    }

    /** What a screen reader is told of the picture, or of the message in its place. */
    public Caption caption() {
        return picture.map(Picture::caption).orElseGet(() -> new Caption("Chart", message));
    }

    public void show(Drawing newDrawing) {
        drawing = Optional.of(newDrawing);
        render();
    }

    public void showMessage(String text) {
        background.cancel();
        drawing = Optional.empty();
        requested = Optional.empty();
        replaceImage(Optional.empty(), text);
    }

    public Optional<Drawing> drawing() {
        return drawing;
    }

    /** Whether the latest drawing is on the screen. */
    public boolean isDrawn() {
        return image.isPresent() && !background.isBusy();
    }

    /** Whether a picture is being made. Live charts wait for it, since a newer request would discard it. */
    public boolean isBusy() {
        return background.isBusy();
    }

    private void paint(GC gc) {
        // Painting is the one event that follows every change of size, theme and screen.
        render();
        gc.setBackground(new Color(Palette.forContent(this).background()));
        gc.fillRectangle(getClientArea());
        if (image.isPresent()) {
            gc.drawImage(image.get(), 0, 0);
            return;
        }
        TextLayout layout = new TextLayout(getDisplay());
        layout.setFont(getFont());
        layout.setText(message);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, getSize().x - 2 * MESSAGE_MARGIN));
        gc.setForeground(Palette.of(this).color(Tone.QUIET));
        layout.draw(gc, MESSAGE_MARGIN, (getSize().y - layout.getBounds().height) / 2);
        layout.dispose();
    }

    private void render() {
        Point size = getSize();
        if (drawing.isEmpty() || Math.min(size.x, size.y) < SMALLEST_SIDE) {
            return;
        }
        int zoom = Math.max(100, getMonitor().getZoom());
        Conditions wanted = new Conditions(drawing.get(), style(), size, zoom);
        if (!requested.equals(Optional.of(wanted))) {
            requested = Optional.of(wanted);
            background.request(
                    cancelled -> new Picture(wanted.drawing(), wanted.style(), size.x, size.y, zoom),
                    rendered -> accept(rendered, size));
        }
    }

    private void accept(Picture rendered, Point size) {
        if (rendered.isBlank()) {
            replaceImage(Optional.empty(), "There is nothing to plot.");
            return;
        }
        ImageData data = rendered.imageData();
        ImageDataProvider atZoom = zoom ->
                data.width == size.x * zoom / 100 ? data : data.scaledTo(size.x * zoom / 100, size.y * zoom / 100);
        replaceImage(Optional.of(new Image(getDisplay(), atZoom)), "");
        picture = Optional.of(rendered);
    }

    private void replaceImage(Optional<Image> newImage, String newMessage) {
        image.ifPresent(Image::dispose);
        image = newImage;
        picture = Optional.empty();
        message = newMessage;
        redraw();
    }

    private ChartStyle style() {
        FontData font = getFont().getFontData()[0];
        double pixels = font.getHeight() * getDisplay().getDPI().y / POINTS_PER_INCH;
        return new ChartStyle(Palette.forContent(this), font.getName(), (int) Math.round(FONT_SCALE * pixels));
    }

    private void showToolTip(int x, int y) {
        String text = picture.flatMap(shown -> shown.toolTip(x, y)).orElse("").replace("&", "&&");
        if (!text.equals(getToolTipText())) {
            setToolTipText(text);
        }
    }
}
