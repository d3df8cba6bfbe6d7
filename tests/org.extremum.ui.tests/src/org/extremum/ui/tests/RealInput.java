package org.extremum.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.eclipse.jface.bindings.keys.KeyStroke;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;

/**
 * Keys and the mouse, through the toolkit's own event queue, so that focus, key bindings and native widgets take part.
 * It needs no window manager. On X11 the events reach this process alone, and the pointer is put back. Elsewhere they
 * would go to whichever program is in front, so there a test that uses them is skipped.
 */
public final class RealInput {
    private static final int LEFT_BUTTON = 1;
    private static final int DRAG_STEPS = 5;
    private static final String SHIFTED = "~!@#$%^&*()_+{}|:\"<>?";

    private RealInput() {}

    /** Gives a control the keyboard, and its window with it. */
    public static void focus(Control control) {
        activate(control.getShell());
        Ui.waitUntil(control + " has the focus", () -> control.setFocus() && hasFocus(control));
    }

    /** Presses keys where the focus is, each written as in plugin.xml: "M1+R", "F1", "CR", "ARROW_DOWN". */
    public static void press(String... strokes) {
        for (String text : strokes) {
            try {
                KeyStroke stroke = KeyStroke.getInstance(text);
                int key = stroke.getNaturalKey();
                boolean plain = (stroke.getModifierKeys() & SWT.SHIFT) == 0;
                strike(stroke.getModifierKeys(), plain && key >= 'A' && key <= 'Z' ? Character.toLowerCase(key) : key);
            } catch (ParseException e) {
                throw new IllegalArgumentException(text, e);
            }
        }
    }

    /** Types ASCII text where the focus is. A line break is the Enter key. */
    public static void type(String text) {
        for (char character : text.toCharArray()) {
            boolean shifted = Character.isUpperCase(character) || SHIFTED.indexOf(character) >= 0;
            strike(shifted ? SWT.SHIFT : SWT.NONE, character == '\n' ? SWT.CR : character);
        }
    }

    public static void click(Control control) {
        click(control, new Point(control.getSize().x / 2, control.getSize().y / 2));
    }

    /** Clicks at a point in the control's own coordinates. */
    public static void click(Control control, Point point) {
        at(control, point, () -> {
            button(SWT.MouseDown);
            button(SWT.MouseUp);
        });
    }

    public static void doubleClick(Control control, Point point) {
        // A click just before would count as the first of the two.
        CompletableFuture<Void> pause = new CompletableFuture<>();
        Ui.display().timerExec(Ui.display().getDoubleClickTime() + 1, () -> pause.complete(null));
        Ui.waitUntil("earlier clicks are forgotten", pause::isDone);
        at(control, point, () -> {
            button(SWT.MouseDown);
            button(SWT.MouseUp);
            button(SWT.MouseDown);
            GdkQueue.addDoubleClick();
            button(SWT.MouseUp);
        });
    }

    /** Presses at one point, moves to another in a few steps, and lets go there. */
    public static void drag(Control control, Point from, Point to) {
        at(control, from, () -> {
            List<Point> path = new ArrayList<>();
            for (int step = 1; step <= DRAG_STEPS; step++) {
                path.add(new Point((to.x - from.x) * step / DRAG_STEPS, (to.y - from.y) * step / DRAG_STEPS));
            }
            button(SWT.MouseDown);
            GdkQueue.addDrag(path);
        });
    }

    /** A point in the first cell of a row, which is scrolled into view. */
    public static Point rowOf(Table table, int row) {
        table.showItem(table.getItem(row));
        Ui.settle();
        Rectangle cell = table.getItem(row).getBounds(0);
        return new Point(cell.x + cell.width / 2, cell.y + cell.height / 2);
    }

    private static void strike(int modifiers, int key) {
        List<Shell> dialogs = Ui.dialogs();
        Shell active = Ui.display().getActiveShell();
        if (dialogs.isEmpty()) {
            activate(active == null ? Ui.window().getShell() : active);
        } else {
            activate(dialogs.get(dialogs.size() - 1));
        }
        if (Ui.display().getFocusControl() == null) {
            // Without a window manager, a window that opens gives none of its controls the focus.
            Ui.display().getActiveShell().setFocus();
        }
        // Both are queued before either is handled, since the first may open a dialog and not return.
        for (int type : List.of(SWT.KeyDown, SWT.KeyUp)) {
            Event event = new Event();
            event.type = type;
            event.stateMask = modifiers;
            event.keyCode = key;
            event.character = (key & SWT.KEYCODE_BIT) == 0 ? (char) key : 0;
            post(event);
        }
        Ui.settle();
    }

    private static void at(Control control, Point point, Runnable buttons) {
        activate(control.getShell());
        Point before = Ui.display().getCursorLocation();
        try {
            Ui.waitUntil("the pointer is over " + control, () -> {
                Ui.display().setCursorLocation(control.toDisplay(point));
                Ui.settle();
                return isWithin(Ui.display().getCursorControl(), control);
            });
            buttons.run();
            Ui.settle();
        } finally {
            Ui.display().setCursorLocation(before);
            Ui.settle();
        }
    }

    private static void button(int type) {
        Event event = new Event();
        event.type = type;
        event.button = LEFT_BUTTON;
        post(event);
        GdkQueue.placeLastButton(Ui.display().getCursorLocation());
    }

    private static void post(Event event) {
        assertTrue(Ui.display().post(event), "The toolkit refused " + event);
    }

    private static void activate(Shell shell) {
        assumeTrue("x11".equals(System.getProperty("org.eclipse.swt.internal.gdk.backend")), "Real input needs X11.");
        Ui.waitUntil("'" + shell.getText() + "' has the keyboard", () -> {
            if (Ui.display().getActiveShell() == shell && GdkQueue.hasKeyboard(shell)) {
                return true;
            }
            GdkQueue.giveKeyboard(shell);
            shell.forceActive();
            return false;
        });
    }

    private static boolean hasFocus(Control control) {
        return isWithin(Ui.display().getFocusControl(), control);
    }

    private static boolean isWithin(Control inner, Control outer) {
        return inner != null && (inner == outer || isWithin(inner.getParent(), outer));
    }
}
