package org.extremum.algorithms.tree.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Incidence;
import org.extremum.algorithms.tree.internal.relax.Propagator;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Domains;
import org.extremum.core.toolkit.Points;

/**
 * Small parts of the box in which a better point is likely. They are the neighbourhoods of RENS (Berthold), of RINS
 * (Danna, Rothberg and Le Pape), of mutation, and of variables that share rows.
 */
final class Neighbourhoods {
    private static final int KINDS = 4;
    private static final double NEAR = 0.01;

    /** A large model is rounded in batches, since each is preceded by a copy of the box. */
    private static final int MOST_BATCHES = 500;

    /** The most work for each column that goes into choosing which are free. */
    private static final long CHOOSING_WORK = 300;

    private final Groundwork ground;
    private final Domains domains;
    private final int[] decisions;
    private final Incidence incidence;
    private final Incidence uses;
    private final Propagator propagator;
    private final SplittableRandom random = new SplittableRandom(Points.SEED);

    /** For each kind, the share of the decisions that are left free. It grows while they are searched to the end. */
    private final double[] freedoms = new double[KINDS];

    private int kind;
    private long work;

    Neighbourhoods(Groundwork ground) {
        this.ground = ground;
        domains = ground.form().domains();
        decisions = IntStream.range(0, ground.form().variableCount())
                .filter(j -> domains.isDecision(j) && !ground.box().isFixed(j))
                .toArray();
        incidence = Incidence.of(ground.rows(), domains.size());
        uses = Incidence.ofOperands(ground.form().terms(), domains.size());
        propagator = new Propagator(ground.propagator());
        Arrays.fill(freedoms, 0.3);
    }

    boolean exist() {
        return decisions.length > 4;
    }

    long work() {
        return work + propagator.work();
    }

    /** Of the latest one. */
    void learn(boolean exhausted) {
        freedoms[kind] = Math.max(0.03, Math.min(0.9, exhausted ? freedoms[kind] * 1.2 : freedoms[kind] / 1.3));
    }

    /**
     * @param relaxed the solution of a recent relaxation
     * @param best the best point, or an empty array
     */
    Box next(double[] relaxed, double[] best) {
        Box box = ground.box().copy();
        kind = (kind + 1) % KINDS;
        work += 10L * box.columnCount();
        if (best.length == 0 || kind == 0) {
            round(relaxed, box, best.length == 0 && kind % 2 == 1 ? 1 : freedoms[kind]);
            return box;
        }
        BitSet free = kind == 1 ? disagreeing(relaxed, best) : kind == 2 ? related() : scattered();
        for (int j : decisions) {
            if (!free.get(j)) {
                box.restrict(j, box.clamp(j, best[j]), box.clamp(j, best[j]));
            }
        }
        return box;
    }

    /** Rounds the variables that are nearest to whole, with propagation, until a share of them is left. */
    private void round(double[] relaxed, Box box, double freedom) {
        double[] doubts = new double[relaxed.length];
        for (int j : decisions) {
            double fraction = domains.fraction(j, relaxed[j]);
            doubts[j] = Math.min(fraction, 1 - fraction) + 0.1 * random.nextDouble();
        }
        List<Integer> order = Arrays.stream(decisions)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> doubts[j]))
                .toList();
        Box trial = box.copy();
        int count = (int) ((1 - freedom) * order.size());
        int batch = 1 + count / MOST_BATCHES;
        for (int k = 0; k < count; k++) {
            int j = order.get(k);
            double value = trial.clamp(j, domains.nearest(j, relaxed[j]));
            trial.restrict(j, value, value);
            if (k % batch == 0 && trial.hasChanges()) {
                boolean fits = propagator.run(trial, Double.POSITIVE_INFINITY);
                (fits ? box : trial).become(fits ? trial : box);
                work += box.columnCount() / 4;
            }
        }
    }

    private BitSet disagreeing(double[] relaxed, double[] best) {
        BitSet free = new BitSet();
        long differing = Arrays.stream(decisions)
                .filter(j -> Math.abs(relaxed[j] - best[j]) > NEAR)
                .count();
        double wanted = freedoms[kind] * decisions.length;
        for (int j : decisions) {
            double chance = Math.abs(relaxed[j] - best[j]) > NEAR
                    ? wanted / differing
                    : (wanted - differing) / (decisions.length - differing);
            free.set(j, random.nextDouble() < chance);
        }
        return free;
    }

    /** Whole rows at a time, since one variable of an assignment cannot move without the others. */
    private BitSet scattered() {
        BitSet free = new BitSet();
        List<LinearRow> rows = ground.rows();
        for (long end = work + CHOOSING_WORK * domains.size(); work < end && !isEnough(free); ) {
            int j = decisions[random.nextInt(decisions.length)];
            int count = incidence.start(j + 1) - incidence.start(j);
            free.set(j);
            if (count > 0) {
                release(
                        rows.get(incidence.rows()[incidence.start(j) + random.nextInt(count)])
                                .columns(),
                        free);
            }
        }
        return free;
    }

    /** All that shares a row or a term with the columns on a random walk, such as the orders of one job. */
    private BitSet related() {
        BitSet free = new BitSet();
        int column = decisions[random.nextInt(decisions.length)];
        for (long end = work + CHOOSING_WORK * domains.size(); work < end && !isEnough(free); ) {
            List<int[]> groups = groupsOf(column);
            groups.forEach(group -> release(group, free));
            int[] group =
                    groups.isEmpty() || random.nextInt(8) == 0 ? decisions : groups.get(random.nextInt(groups.size()));
            column = group[random.nextInt(group.length)];
        }
        return free;
    }

    private List<int[]> groupsOf(int column) {
        List<int[]> groups = new ArrayList<>();
        for (int k = incidence.start(column); k < incidence.start(column + 1); k++) {
            groups.add(ground.rows().get(incidence.rows()[k]).columns());
        }
        for (int k = uses.start(column); k < uses.start(column + 1); k++) {
            groups.add(ground.form().terms()[uses.rows()[k]].operands());
        }
        return groups;
    }

    /** A long row is released only in part. */
    private void release(int[] columns, BitSet free) {
        double chance = freedoms[kind] * decisions.length / (2 * columns.length);
        for (int j : columns) {
            if (domains.isDecision(j) && !ground.box().isFixed(j) && random.nextDouble() < chance) {
                free.set(j);
            }
        }
        work += 4L * columns.length;
    }

    private boolean isEnough(BitSet free) {
        work += 20 + domains.size() / Long.SIZE;
        return free.cardinality() >= freedoms[kind] * decisions.length;
    }
}
