package org.extremum.algorithms.tree.internal.search;

import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Domains;
import org.extremum.core.toolkit.Points;

/**
 * Small parts of the box in which a better point is likely, to be searched in a hurry beside the main tree. They are
 * the neighbourhoods of RENS (Berthold), of RINS (Danna, Rothberg and Le Pape), and of mutation.
 */
final class Neighbourhoods {
    private final Groundwork ground;
    private final Domains domains;
    private final int[] decisions;
    private final SplittableRandom random = new SplittableRandom(Points.SEED);
    private int made;

    /** The share of the decisions that are left free. It grows while neighbourhoods are searched to the end. */
    private double freedom = 0.25;

    Neighbourhoods(Groundwork ground) {
        this.ground = ground;
        domains = ground.form().domains();
        decisions = IntStream.range(0, ground.form().variableCount())
                .filter(j -> domains.isDecision(j) && !ground.box().isFixed(j))
                .toArray();
    }

    boolean exist() {
        return decisions.length > 4;
    }

    void learn(boolean exhausted) {
        freedom = Math.max(0.03, Math.min(0.9, exhausted ? freedom * 1.15 : freedom / 1.3));
    }

    /**
     * @param relaxed the solution of a recent relaxation
     * @param best the best point, or an empty array
     */
    Trail next(double[] relaxed, double[] best) {
        Box box = ground.box().copy();
        int turn = made++;
        if (best.length == 0) {
            double share = turn % 3 == 0 ? 1 : turn % 3 == 1 ? 0 : random.nextDouble();
            for (int j : decisions) {
                if (random.nextDouble() < share) {
                    box.restrict(j, domains.below(j, relaxed[j] + 1e-9), domains.above(j, relaxed[j] - 1e-9));
                }
            }
        } else {
            BitSet free = turn % 3 == 0 ? disagreeing(relaxed, best) : turn % 3 == 1 ? related(best) : scattered();
            for (int j : decisions) {
                if (!free.get(j)) {
                    box.restrict(j, box.clamp(j, best[j]), box.clamp(j, best[j]));
                }
            }
        }
        return Trail.NONE.then(ground.box(), box);
    }

    private BitSet disagreeing(double[] relaxed, double[] best) {
        BitSet free = new BitSet();
        for (int j : decisions) {
            free.set(j, Math.abs(relaxed[j] - best[j]) > 0.01 || random.nextDouble() < freedom / 4);
        }
        return free;
    }

    private BitSet scattered() {
        BitSet free = new BitSet();
        for (int j : decisions) {
            free.set(j, random.nextDouble() < freedom);
        }
        return free;
    }

    /** Whole rows at a time, since one variable of an assignment cannot move without the others. */
    private BitSet related(double[] best) {
        BitSet free = new BitSet();
        List<LinearRow> rows = ground.rows();
        int count = 0;
        for (int tries = 0; tries < 2 * rows.size() && count < freedom * decisions.length; tries++) {
            for (int j : rows.get(random.nextInt(rows.size())).columns()) {
                count += domains.isDecision(j) && !free.get(j) ? 1 : 0;
                free.set(j);
            }
        }
        return count == 0 ? scattered() : free;
    }
}
