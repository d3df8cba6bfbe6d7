package org.extremum.algorithms.tree.internal.presolve;

import java.util.ArrayList;
import java.util.List;
import org.extremum.algorithms.tree.internal.relax.Implication;
import org.extremum.algorithms.tree.internal.relax.Propagator;
import org.extremum.algorithms.tree.internal.term.Box;

/**
 * Sets each binary column to 0 and to 1, and propagates, after Savelsbergh. What holds both times holds always; the
 * rest is kept as implications, and shrinks the binary's coefficients.
 */
final class Probing {
    private static final int MOST_IMPLICATIONS = 200_000;

    /** An implication must take this share off its column's range. */
    private static final double NOTABLE = 0.02;

    private final Box box;
    private final Box off;
    private final Box on;
    private final Propagator propagator;
    private final RowReducer rows;
    private final double cutoff;
    private final List<Implication> implications = new ArrayList<>();
    private long work;

    Probing(Box box, Propagator propagator, RowReducer rows, double cutoff) {
        this.box = box;
        this.propagator = propagator;
        this.rows = rows;
        this.cutoff = cutoff;
        off = box.copy();
        on = box.copy();
    }

    List<Implication> implications() {
        return implications;
    }

    long work() {
        return work + propagator.work() + rows.work();
    }

    /** Probes until the work is used up. The binaries after that only have their coefficients fitted to the box. */
    void run(long allowance, Runnable checkpoint) {
        for (int j = 0; j < box.columnCount() && !box.isEmpty() && work() < 2 * allowance; j++) {
            if (box.isBinary(j) && box.domains().isDecision(j)) {
                checkpoint.run();
                if (work() < allowance) {
                    probe(j);
                } else {
                    rows.tighten(j, box, box);
                }
            }
        }
    }

    private void probe(int binary) {
        work += 2L * box.columnCount();
        boolean mayBeOff = suppose(off, binary, 0);
        boolean mayBeOn = suppose(on, binary, 1);
        if (mayBeOff && mayBeOn) {
            compare(binary);
            rows.tighten(binary, off, on);
        } else {
            box.restrict(binary, mayBeOff ? 0 : 1, mayBeOn ? 1 : 0);
        }
        if (box.hasChanges()) {
            propagator.run(box, cutoff);
        }
    }

    private boolean suppose(Box trial, int binary, int value) {
        trial.become(box);
        trial.restrict(binary, value, value);
        return propagator.run(trial, cutoff);
    }

    private void compare(int binary) {
        for (int j = 0; j < box.columnCount(); j++) {
            if (j != binary && (off.lower(j) != on.lower(j) || off.upper(j) != on.upper(j) || isNotable(on, j))) {
                box.narrow(j, Math.min(off.lower(j), on.lower(j)), Math.max(off.upper(j), on.upper(j)));
                if ((isNotable(off, j) || isNotable(on, j)) && implications.size() < MOST_IMPLICATIONS) {
                    implications.add(new Implication(binary, j, off.get(j), on.get(j)));
                }
            }
        }
    }

    private boolean isNotable(Box trial, int column) {
        double step = NOTABLE * Math.min(box.width(column), box.size(column));
        return trial.lower(column) > box.lower(column) + step || trial.upper(column) < box.upper(column) - step;
    }
}
