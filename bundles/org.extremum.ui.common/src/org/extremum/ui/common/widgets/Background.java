package org.extremum.ui.common.widgets;

import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.extremum.ui.common.UiThread;

/** Does a widget's slow work off the display's thread, one piece at a time. Only the latest request is answered. */
public final class Background {
    private static final Runnable NOTHING = () -> {};

    /** Under this key the display holds those that are busy. */
    private static final String BUSY_KEY = Background.class.getName();

    private final Widget owner;
    private final Set<Background> allBusy;
    private final Job job;
    private final AtomicReference<Runnable> pending = new AtomicReference<>(NOTHING);
    private volatile Object latest = new Object();

    public Background(Widget owner, String name) {
        this.owner = owner;
        allBusy = allBusy(owner.getDisplay());
        job = Job.createSystem(
                name, (ICoreRunnable) monitor -> pending.getAndSet(NOTHING).run());
        job.setPriority(Job.INTERACTIVE);
        owner.addDisposeListener(event -> cancel());
    }

    /**
     * @param work is told when its answer is no longer wanted, and may then throw {@link CancellationException}
     * @param use takes the answer on the display's thread
     */
    public <T> void request(Function<BooleanSupplier, T> work, Consumer<T> use) {
        Object ticket = new Object();
        BooleanSupplier superseded = () -> latest != ticket;
        latest = ticket;
        allBusy.add(this);
        pending.set(() -> answer(work, use, superseded));
        job.schedule();
    }

    /** Whether a request awaits its answer. */
    public boolean isBusy() {
        return allBusy.contains(this);
    }

    /** Whether no widget awaits an answer. A stream of new inputs waits for this, or nothing would ever be drawn. */
    public static boolean areAllIdle(Display display) {
        return allBusy(display).isEmpty();
    }

    public void cancel() {
        latest = new Object();
        allBusy.remove(this);
        pending.set(NOTHING);
    }

    private <T> void answer(Function<BooleanSupplier, T> work, Consumer<T> use, BooleanSupplier superseded) {
        try {
            T answer = work.apply(superseded);
            UiThread.later(owner, () -> {
                if (!superseded.getAsBoolean()) {
                    allBusy.remove(this);
                    use.accept(answer);
                }
            });
        } catch (CancellationException e) {
            if (!superseded.getAsBoolean()) {
                throw e;
            }
        }
    }

    private static Set<Background> allBusy(Display display) {
        if (display.getData(BUSY_KEY) instanceof Busy busy) {
            return busy.members();
        }
        Busy none = new Busy(new HashSet<>());
        display.setData(BUSY_KEY, none);
        return none.members();
    }

    private record Busy(Set<Background> members) {}
}
