package org.extremum.ampl.internal.run;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;

/** Counts the work of one run, to stop it when it is cancelled or would never end. */
public final class StepBudget {
    private static final int POLL_INTERVAL = 1 << 14;

    /** Lets the commands after a solve that was stopped show where it ended. */
    private static final int GRACE = 1 << 22;

    private final BooleanSupplier cancelled;
    private long steps;
    private long nextPoll;

    StepBudget(BooleanSupplier cancelled) {
        this.cancelled = cancelled;
    }

    public void spend(int cost, Located place) {
        steps += cost;
        if (steps >= nextPoll) {
            nextPoll = steps + POLL_INTERVAL;
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("Expanding the model was cancelled.");
            }
            if (steps > Limits.STEPS) {
                throw Fault.limit(
                        place,
                        "The model takes more than " + Numbers.count(Limits.STEPS)
                                + " steps to expand. Look for a loop without end or a huge index set.");
            }
        }
    }

    /** Begins a new count. A solve does this, since time and cancellation bound a loop around it. */
    void renew() {
        steps = 0;
        nextPoll = GRACE;
    }

    /** Refuses at once to run over a set that would use up the budget. */
    static void requireWalkable(long size, Located place) {
        require(size, Limits.STEPS, place);
    }

    /** Refuses a set too large to keep, or to make variables or constraints for. */
    public static int requireStorable(long size, Located place) {
        require(size, Limits.MEMBERS, place);
        return (int) size;
    }

    private static void require(long size, long limit, Located place) {
        if (size > limit) {
            String count = size == TupleSet.ENDLESS ? "too many members to count" : Numbers.count(size) + " members";
            throw Fault.limit(place, "This has " + count + "; the limit is " + Numbers.count(limit) + ".");
        }
    }
}
