package org.extremum.ui.tests;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Shell;

/**
 * What Display.post leaves out on GTK 3: where a click is on the screen, the event that makes two presses a double
 * click, motion with a button held, and a window manager's gift of the keyboard.
 * It uses reflection so that the tests compile on every platform.
 */
final class GdkQueue {
    private static final int MOTION = 3;
    private static final int PRESS = 4;
    private static final int DOUBLE_PRESS = 5;
    private static final int RELEASE = 7;
    private static final int LEFT_BUTTON_HELD = 1 << 8;

    // Offsets in GdkEventButton, whose layout GdkEventMotion shares.
    private static final int TYPE = 0;
    private static final int X = 24;
    private static final int Y = 32;
    private static final int STATE = 48;
    private static final int BUTTON = 52;
    private static final int X_ROOT = 64;
    private static final int Y_ROOT = 72;
    private static final int SIZE = 80;

    private GdkQueue() {}

    /** Gives the press or release that was posted last its place on the screen. */
    static void placeLastButton(Point place) {
        replaceLastButton(button ->
                putCopy(button, event -> event.putDouble(X_ROOT, place.x).putDouble(Y_ROOT, place.y)));
    }

    /** Makes the press that was posted last the second of a double click. */
    static void addDoubleClick() {
        replaceLastButton(press -> {
            put(press);
            putCopy(press, event -> event.putInt(TYPE, DOUBLE_PRESS));
        });
    }

    /** Follows the press that was posted last with moves to these offsets from it, and a release. */
    static void addDrag(List<Point> offsets) {
        replaceLastButton(press -> {
            put(press);
            for (Point offset : offsets) {
                putCopy(press, event -> move(event, offset).putInt(TYPE, MOTION).putInt(BUTTON, 0));
            }
            putCopy(press, event -> move(event, offsets.get(offsets.size() - 1)).putInt(TYPE, RELEASE));
        });
    }

    static boolean hasKeyboard(Shell shell) {
        return (boolean) call("gtk.GTK", "gtk_window_is_active", handle(shell));
    }

    static void giveKeyboard(Shell shell) {
        call("gtk.GDK", "gdk_window_focus", call("gtk3.GTK3", "gtk_widget_get_window", handle(shell)), 0);
    }

    private static ByteBuffer move(ByteBuffer event, Point offset) {
        return event.putInt(STATE, LEFT_BUTTON_HELD)
                .putDouble(X, event.getDouble(X) + offset.x)
                .putDouble(Y, event.getDouble(Y) + offset.y)
                .putDouble(X_ROOT, event.getDouble(X_ROOT) + offset.x)
                .putDouble(Y_ROOT, event.getDouble(Y_ROOT) + offset.y);
    }

    private static void replaceLastButton(LongConsumer replacing) {
        List<Long> queue = new ArrayList<>();
        for (long event = take(); event != 0; event = take()) {
            queue.add(event);
        }
        long last = queue.stream()
                .filter(event -> List.of(PRESS, RELEASE).contains(call("gtk.GDK", "gdk_event_get_event_type", event)))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        for (long event : queue) {
            if (event == last) {
                replacing.accept(event);
            } else {
                put(event);
            }
            call("gtk.GDK", "gdk_event_free", event);
        }
    }

    private static void put(long event) {
        call("gtk.GDK", "gdk_event_put", event);
    }

    private static long take() {
        return (long) call("gtk.GDK", "gdk_event_get");
    }

    private static void putCopy(long event, Consumer<ByteBuffer> change) {
        long copy = (long) call("gtk.GDK", "gdk_event_copy", event);
        byte[] bytes = new byte[SIZE];
        call("C", "memmove", bytes, copy, (long) SIZE);
        change.accept(ByteBuffer.wrap(bytes).order(ByteOrder.nativeOrder()));
        call("C", "memmove", copy, bytes, (long) SIZE);
        put(copy);
        call("gtk.GDK", "gdk_event_free", copy);
    }

    private static long handle(Shell shell) {
        try {
            Field field = Shell.class.getDeclaredField("shellHandle");
            field.setAccessible(true);
            return field.getLong(shell);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Object call(String type, String name, Object... arguments) {
        Class<?>[] parameters = Arrays.stream(arguments)
                .map(value -> value instanceof Long ? long.class : value instanceof Integer ? int.class : byte[].class)
                .toArray(Class<?>[]::new);
        try {
            Method method = SWT.class
                    .getClassLoader()
                    .loadClass("org.eclipse.swt.internal." + type)
                    .getMethod(name, parameters);
            return method.invoke(null, arguments);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }
}
