package org.extremum.algorithms.tree.internal.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.anneal.Annealer;
import org.extremum.algorithms.tree.internal.cut.Cutter;
import org.extremum.algorithms.tree.internal.presolve.Presolver;
import org.extremum.algorithms.tree.internal.relax.Footing;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Propagator;
import org.extremum.algorithms.tree.internal.relax.Relaxation;
import org.extremum.algorithms.tree.internal.relax.Relaxation.State;
import org.extremum.algorithms.tree.internal.relax.Vertex;
import org.extremum.algorithms.tree.internal.term.Box;

/** Works on the whole box before it is split: many rounds of cuts, and ranges narrowed by linear programs. */
final class RootNode {
    private static final int MOST_ROUNDS = 100;
    private static final int PATIENCE = 4;
    private static final int MOST_PASSES = 6;
    private static final long TIGHTENING_WORK = 60_000_000;

    /** Another pass is made if the last one left no more than this share of the ranges, on average. */
    private static final double SHRUNK = 0.93;

    private static final long PRESOLVE_WORK = 20_000_000;
    private static final long MOST_GUESSING = 3_000_000;
    private static final long GUESSING_FOR_EACH = 3000;
    private static final long CUTTING_WORK = 30_000_000;

    /** A round of cuts for whole numbers is idle if it adds less than this share to what they have gained. */
    private static final double PROGRESS = 0.01;

    private static final double LEAST_PROGRESS = 1e-4;

    private final Box box;
    private final Runnable checkpoint;
    private final Presolver presolver;
    private final Scout scout;
    private final long allowance;
    private final Goal first;
    private Groundwork ground;
    private Propagator propagator;
    private Relaxation relaxation;
    private List<LinearRow> pool = List.of();
    private long earlierWork;
    private double bound = Double.NEGATIVE_INFINITY;
    private State state = State.FAILED;

    /** @param allowance the most work for each of presolving, narrowing and cutting */
    RootNode(Groundwork ground, Goal goal, Scout scout, Runnable checkpoint, long allowance) {
        this.allowance = allowance;
        this.ground = ground;
        this.scout = scout;
        this.checkpoint = checkpoint;
        presolver = new Presolver(checkpoint);
        first = goal;
        box = ground.box().copy();
        propagator = new Propagator(ground.propagator());
        relaxation = new Relaxation(ground, box, checkpoint);
    }

    private Goal goal() {
        return first.withBest(scout.best());
    }

    /** False if that closes the gap already. */
    boolean prepare() {
        boolean discrete = isDiscrete();
        if (discrete) {
            presolve();
            if (!box.isEmpty()) {
                guess();
            }
        }
        relaxation.load(Vertex.NONE);
        if (!cut()) {
            return false;
        }
        scout.followRoot(relaxation.point(), box);
        return narrow() && (!discrete || cutFractions());
    }

    private void presolve() {
        earlierWork += relaxation.work() + propagator.work();
        ground = presolver.run(ground, box, goal().cutoff(), Math.min(allowance, PRESOLVE_WORK));
        propagator = new Propagator(ground.propagator());
        relaxation = new Relaxation(ground, box, checkpoint);
    }

    /** Briefly, for a first cutoff, and for a point to show should the linear programs prove too large. */
    private void guess() {
        Harvest harvest = new Harvest();
        long allowance = Math.min(MOST_GUESSING, GUESSING_FOR_EACH * box.columnCount());
        if (Annealer.suits(ground.form(), box)) {
            Annealer annealer = new Annealer(ground.form(), box);
            annealer.run(allowance, scout.best(), checkpoint).ifPresent(harvest.points::add);
            earlierWork += annealer.work();
        }
        if (harvest.points.isEmpty() && !goal().hasPoint()) {
            Backtracker backtracker = new Backtracker(ground);
            backtracker.run(3 * allowance, checkpoint).ifPresent(harvest.points::add);
            earlierWork += backtracker.work();
        }
        scout.receive(harvest);
    }

    private boolean narrow() {
        long end = work() + Math.min(allowance, TIGHTENING_WORK);
        for (int pass = 0; pass < MOST_PASSES && work() < end && !goal().isMetBy(bound); pass++) {
            Box before = box.copy();
            int[] columns = splittable();
            if (columns.length == 0) {
                break;
            }
            Vertex vertex = relaxation.save(0);
            relaxation.narrowByOptimizing(columns, goal().cutoff(), end - work());
            relaxation.load(vertex);
            if (!cut()) {
                return false;
            }
            if (Arrays.stream(columns).mapToDouble(j -> left(before, j)).sum() > SHRUNK * columns.length) {
                break;
            }
        }
        return !goal().isMetBy(bound);
    }

    private double left(Box before, int column) {
        return box.width(column) == before.width(column)
                ? 1
                : box.isThin(column) ? 0 : box.width(column) / before.width(column);
    }

    private int[] splittable() {
        return Arrays.stream(ground.form().terms())
                .filter(term -> ground.needs().callsForBranching(term, box))
                .flatMapToInt(term -> Arrays.stream(term.operands()))
                .filter(j -> !box.isThin(j) && !box.isBinary(j))
                .sorted()
                .distinct()
                .toArray();
    }

    private boolean cut() {
        double start = Double.NaN;
        double latest = Double.NEGATIVE_INFINITY;
        for (int round = 0, idle = 0; round < MOST_ROUNDS && idle < PATIENCE; round++) {
            if (!solve()) {
                return false;
            }
            if (state == State.FAILED) {
                break;
            }
            if (state == State.SOLVED) {
                double value = relaxation.estimate();
                start = Double.isNaN(start) ? value : start;
                idle = value - latest > 1e-3 * Math.min(value - start, Math.abs(value)) ? 0 : idle + 1;
                latest = value;
            }
            relaxation.save(PATIENCE);
            if (!relaxation.separate()) {
                break;
            }
        }
        return !goal().isMetBy(bound);
    }

    /** False if that closes the gap. */
    private boolean solve() {
        double cutoff = goal().cutoff();
        state = propagator.run(box, cutoff) ? relaxation.solve(cutoff) : State.EXCLUDED;
        if (state == State.EXCLUDED) {
            bound = Double.POSITIVE_INFINITY;
            return false;
        }
        bound = Math.max(bound, goal().lift(relaxation.bound()));
        bound = Math.max(bound, ground.form().objective().range(box).lower());
        if (state == State.SOLVED) {
            relaxation.narrowByCosts(cutoff);
        }
        return !goal().isMetBy(bound);
    }

    /** Rounds of the cuts that rest on whole numbers. They are kept only if they raise the bound. */
    private boolean cutFractions() {
        if (!solve()) {
            return false;
        }
        Cutter cutter = new Cutter(ground, box, relaxation);
        Vertex plain = relaxation.save(PATIENCE);
        long began = work();
        double start = relaxation.estimate();
        double latest = start;
        int idle = 0;
        for (int round = 0; round < MOST_ROUNDS && idle < PATIENCE && state == State.SOLVED; round++) {
            List<LinearRow> cuts =
                    work() + cutter.work() < began + Math.min(allowance, CUTTING_WORK) ? cutter.thorough() : List.of();
            if (cuts.isEmpty()) {
                break;
            }
            relaxation.save(1);
            relaxation.separate();
            relaxation.add(cuts);
            if (!solve()) {
                return false;
            }
            double value = relaxation.estimate();
            idle = value - latest > PROGRESS * (value - start) + LEAST_PROGRESS * Math.abs(value) ? 0 : idle + 1;
            latest = idle == 0 ? value : latest;
        }
        earlierWork += cutter.work();
        if (state == State.FAILED || latest == start) {
            relaxation.load(plain);
            return solve();
        }
        pool = Arrays.stream(relaxation.save(1).cuts()).filter(cutter::hasMade).toList();
        return true;
    }

    double bound() {
        return bound;
    }

    /** The solution of the latest relaxation. */
    double[] point() {
        return relaxation.point();
    }

    boolean isUnbounded() {
        return state == State.UNBOUNDED;
    }

    long work() {
        return earlierWork + presolver.work() + relaxation.work() + propagator.work();
    }

    /** With what has been learnt. */
    Footing footing() {
        return new Footing(ground.with(box.resized(), ground.rows(), pool), relaxation.save(PATIENCE));
    }

    /** Whether the tree is mostly one of whole numbers, so that the rows which are slack now may be left aside. */
    boolean suitsLazyRows() {
        return state == State.SOLVED && isDiscrete();
    }

    private boolean isDiscrete() {
        return IntStream.range(0, box.columnCount()).anyMatch(box.domains()::isDecision);
    }
}
