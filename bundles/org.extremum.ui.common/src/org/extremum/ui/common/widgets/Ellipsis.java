package org.extremum.ui.common.widgets;

import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;

/** Draws a cell that is too narrow with an ellipsis, and never with part of a number. GTK would just cut it off. */
public final class Ellipsis {
    /** What a cell needs beside its text. */
    private static final int MARGINS = 8;

    private static final String MARK = "…";
    private static final Pattern NUMBER = Pattern.compile("-?\\d+([.,]\\d+)*([eE][-+]?\\d+)?");

    private Ellipsis() {}

    /** The items keep their whole texts, for screen readers and for copying. */
    public static void addTo(Table table) {
        table.addListener(SWT.EraseItem, event -> {
            if (isOurs(event)) {
                event.detail &= ~SWT.FOREGROUND;
            }
        });
        table.addListener(SWT.PaintItem, event -> {
            if (isOurs(event)) {
                paint(event);
            }
        });
    }

    /** Whether a cell is drawn with an ellipsis. */
    public static boolean isShortened(TableItem item, int column) {
        GC gc = new GC(item.getParent());
        boolean whole = fits(item.getText(column), item, column, gc);
        gc.dispose();
        return !whole;
    }

    /** The longest beginning that fits with the ellipsis, and does not end within a number. */
    static String shorten(String text, Predicate<String> fits) {
        int end = 0;
        for (int step = Integer.highestOneBit(text.length()); step > 0; step /= 2) {
            if (end + step < text.length() && fits.test(text.substring(0, end + step) + MARK)) {
                end += step;
            }
        }
        Matcher number = NUMBER.matcher(text);
        while (number.find() && number.start() < end) {
            end = number.end() > end ? number.start() : end;
        }
        boolean splitsPair = end > 0 && Character.isHighSurrogate(text.charAt(end - 1));
        return text.substring(0, splitsPair ? end - 1 : end) + MARK;
    }

    /** Once a table listens to EraseItem, GTK no longer draws its images. */
    private static boolean isOurs(Event event) {
        return ((TableItem) event.item).getImage(event.index) != null || !fits(text(event), event);
    }

    private static void paint(Event event) {
        TableItem item = (TableItem) event.item;
        Rectangle cell = item.getBounds(event.index);
        Image image = item.getImage(event.index);
        int left = cell.x + MARGINS / 2;
        if (image != null) {
            Rectangle place = item.getImageBounds(event.index);
            event.gc.drawImage(image, place.x, cell.y + (cell.height - image.getBounds().height) / 2);
            left = item.getTextBounds(event.index).x;
        }
        String shown = fits(text(event), event) ? text(event) : shorten(text(event), text -> fits(text, event));
        event.gc.drawString(shown, left, cell.y + (cell.height - event.gc.stringExtent(shown).y) / 2, true);
    }

    private static String text(Event event) {
        return ((TableItem) event.item).getText(event.index);
    }

    private static boolean fits(String text, Event event) {
        return fits(text, (TableItem) event.item, event.index, event.gc);
    }

    private static boolean fits(String text, TableItem item, int column, GC gc) {
        Image image = item.getImage(column);
        int taken = MARGINS + (image == null ? 0 : image.getBounds().width + MARGINS / 2);
        return text.isEmpty()
                || gc.stringExtent(text).x + taken
                        <= item.getParent().getColumn(column).getWidth();
    }
}
