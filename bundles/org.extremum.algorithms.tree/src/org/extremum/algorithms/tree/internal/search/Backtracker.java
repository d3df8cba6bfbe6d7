package org.extremum.algorithms.tree.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Propagator;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/**
 * Seeks a first point by fixing and propagating alone, which on a puzzle is a hundred times cheaper than a linear
 * program. It turns first to the variables of the rows that have failed most, after Boussemart, Hemery, Lecoutre and
 * Sais, and starts anew at growing intervals.
 */
final class Backtracker {
    private static final double GROWTH = 1.2;
    private static final double DECAY = 0.99;

    private final Groundwork ground;
    private final Box box;
    private final Box before;
    private final Propagator propagator;
    private final double[] blame;
    private final Deque<Fork> forks = new ArrayDeque<>();
    private final SplittableRandom random = new SplittableRandom(Points.SEED);
    private Trail trail = Trail.NONE;
    private double patience = 30;
    private double penalty = 1;
    private int failures;
    private boolean apt;
    private long work;

    /** The side of a split that is still to be tried. */
    private record Fork(Trail trail, Split split, boolean up) {}

    Backtracker(Groundwork ground) {
        this.ground = ground;
        box = ground.box().copy();
        before = box.copy();
        propagator = new Propagator(ground.propagator());
        blame = random.doubles(ground.form().variableCount()).toArray();
        apt = 2
                        * IntStream.range(0, blame.length)
                                .filter(box.domains()::isDecision)
                                .count()
                > blame.length;
    }

    /** False if most variables are continuous, or once it is seen that fixing the others does not settle them. */
    boolean isApt() {
        return apt;
    }

    long work() {
        return work + propagator.work();
    }

    /** Goes on for so much work, or until it has a complete feasible point. */
    Optional<double[]> run(long allowance, Runnable checkpoint) {
        for (long end = work() + allowance; apt && work() < end; ) {
            checkpoint.run();
            work += 20 + box.columnCount();
            int column = choose();
            if (column < 0) {
                double[] point = new double[box.columnCount()];
                Arrays.setAll(point, j -> box.clamp(j, 0));
                ground.form().complete(point);
                retreat();
                if (ground.form().holds(point)
                        && Double.isFinite(ground.form().objective().value(point))) {
                    return Optional.of(point);
                }
                apt = false;
            } else {
                boolean up = box.isBinary(column) || random.nextBoolean();
                Split split = Split.beside(box, column, valueIn(column), 0);
                forks.push(new Fork(trail, split, !up));
                if (!descend(split, up)) {
                    retreat();
                }
            }
        }
        return Optional.empty();
    }

    private double valueIn(int column) {
        return box.clamp(column, box.clamp(column, 0) + box.size(column) * random.nextDouble(-1, 1));
    }

    private int choose() {
        int best = -1;
        for (int j = 0; j < blame.length; j++) {
            if (!box.isFixed(j)
                    && (best < 0 || blame[j] > blame[best])
                    && box.domains().isDecision(j)) {
                best = j;
            }
        }
        return best;
    }

    private boolean descend(Split split, boolean up) {
        before.become(box);
        split.apply(box, up);
        if (propagator.run(box, Double.POSITIVE_INFINITY)) {
            trail = trail.then(before, box);
            return true;
        }
        failures++;
        penalty /= DECAY;
        propagator.latestColumns().filter(j -> j < blame.length).forEach(j -> blame[j] += penalty);
        if (penalty > 1e100) {
            Vectors.scale(1 / penalty, blame);
            penalty = 1;
        }
        return false;
    }

    private void retreat() {
        while (!forks.isEmpty() && failures < patience) {
            Fork fork = forks.pop();
            restore(fork.trail());
            if (descend(fork.split(), fork.up())) {
                return;
            }
        }
        forks.clear();
        failures = 0;
        patience *= GROWTH;
        restore(Trail.NONE);
    }

    private void restore(Trail earlier) {
        trail = earlier;
        box.become(ground.box());
        trail.apply(box);
        box.forgetChanges();
        work += 2L * box.columnCount();
    }
}
