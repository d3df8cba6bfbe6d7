package org.extremum.algorithms.tree.internal.cut;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.kit.simplex.Simplex;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Relaxation;
import org.extremum.algorithms.tree.internal.term.Box;

/** Finds the cuts that rest on whole numbers, for the latest solution of a relaxation. For one thread. */
public final class Cutter {
    /** The most work that one family of cuts may take in one round. */
    private static final long ALLOWANCE = 1_000_000;

    private static final int LEAST_ENTRIES = 200;

    private final Groundwork ground;
    private final Relaxation relaxation;
    private final Gauge gauge;
    private final Combination cut;
    private final Selection selection;
    private final Perspectives perspectives;
    private final OddCycles cycles;
    private final VariableBounds bounds;
    private final MixedRounding rounding;
    private final Set<LinearRow> made = Collections.newSetFromMap(new IdentityHashMap<>());
    private @Nullable Cliques cliques;

    /** @param box is that of the relaxation. A cut holds in it as it is when the cut is made. */
    public Cutter(Groundwork ground, Box box, Relaxation relaxation) {
        this.ground = ground;
        this.relaxation = relaxation;
        gauge = new Gauge(box, relaxation.point());
        cut = new Combination(gauge);
        selection = new Selection(gauge);
        perspectives = new Perspectives(gauge, ground);
        cycles = new OddCycles(gauge, ground);
        bounds = new VariableBounds(gauge, ground.implications());
        rounding = new MixedRounding(gauge, bounds, selection);
    }

    public long work() {
        return gauge.work();
    }

    /** Whether the row is one of those from {@link #thorough}. */
    public boolean hasMade(LinearRow row) {
        return made.contains(row);
    }

    /** The few kinds that pay at every node. What it finds does not depend on earlier calls. */
    public List<LinearRow> quick() {
        if (!perspectives.exist() && !cycles.exist()) {
            return List.of();
        }
        gauge.refresh();
        perspectives.run(cut, selection);
        cycles.run(cut, selection, ALLOWANCE / 10);
        return selection.take(mostEntries());
    }

    private int mostEntries() {
        return LEAST_ENTRIES + gauge.point().length;
    }

    /** Every kind, for the root. */
    public List<LinearRow> thorough() {
        gauge.refresh();
        bounds.refresh();
        perspectives.run(cut, selection);
        cycles.run(cut, selection, ALLOWANCE);
        bounds.offerViolated(cut, selection);
        Cliques known = cliques == null ? new Cliques(gauge, ground.implications()) : cliques;
        cliques = known;
        known.run(cut, selection, ALLOWANCE);
        Simplex program = relaxation.program();
        List<LinearRow> rows = IntStream.range(0, program.rowCount())
                .mapToObj(program::row)
                .filter(row -> !made.contains(row))
                .toList();
        new Aggregation(gauge, bounds, rounding, rows, made.size()).run(ALLOWANCE);
        new GomoryCuts(gauge, rounding).run(program, ALLOWANCE);
        List<LinearRow> cuts = selection.take(mostEntries());
        made.addAll(cuts);
        return cuts;
    }
}
