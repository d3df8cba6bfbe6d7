package org.extremum.ui.results.internal;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.widgets.Control;

/**
 * Lets what a page shows stand for a moment while its successor is made, which spares it a flicker. After that it must
 * go, so that one run's values are not taken for another's.
 */
public final class Patience {
    private static final int MILLISECONDS = 200;

    private final Control owner;
    private final Runnable check;

    public Patience(Control owner, BooleanSupplier waiting, Runnable clear) {
        this.owner = owner;
        check = () -> {
            if (!owner.isDisposed() && waiting.getAsBoolean()) {
                clear.run();
            }
        };
    }

    public void start() {
        owner.getDisplay().timerExec(MILLISECONDS, check);
    }
}
