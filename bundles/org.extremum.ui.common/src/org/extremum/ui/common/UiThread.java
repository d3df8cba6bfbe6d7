package org.extremum.ui.common;

import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.PlatformUI;

/** Hands work from any thread to the display's. Work for a workbench that is closing is dropped. */
public final class UiThread {
    private UiThread() {}

    public static void later(Runnable work) {
        if (!PlatformUI.isWorkbenchRunning()) {
            return;
        }
        try {
            PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                if (!PlatformUI.getWorkbench().isClosing()) {
                    work.run();
                }
            });
        } catch (SWTException e) {
            if (e.code != SWT.ERROR_DEVICE_DISPOSED) {
                throw e;
            }
        }
    }

    /** The work is dropped if the widget is disposed by then. */
    public static void later(Widget widget, Runnable work) {
        later(() -> {
            if (!widget.isDisposed()) {
                work.run();
            }
        });
    }
}
