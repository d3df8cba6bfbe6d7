package org.extremum.algorithms.tree.internal.anneal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Domains;
import org.extremum.core.toolkit.Points;

/**
 * Simulated annealing among feasible points. A move changes one variable, and then a few others that mend the rows
 * which that has broken, so it finds the swaps of an assignment unaided. The first feasible point comes from the same
 * mending, with weights on the rows that stay broken, as in Morris's breakout method.
 */
public final class Annealer {
    private static final int LONGEST_CHAIN = 7;
    private static final int MOST_TRIALS = 24;

    /** The temperature falls between these shares of a typical change in the objective. */
    private static final double HOT = 0.3;

    private static final double COLD = 0.02;
    private static final int FIRST_SWEEPS = 10;
    private static final double GROWTH = 1.3;

    private final Form form;
    private final Box box;
    private final Walker walker;
    private final double[] point;
    private final int[] movable;
    private final boolean linearRows;
    private final SplittableRandom random = new SplittableRandom(Points.SEED);
    private final int[] chain = new int[LONGEST_CHAIN];
    private final double[] earlier = new double[LONGEST_CHAIN];

    /** The moves of one cooling, and how many of them are made. */
    private double moves;

    private long made;
    private int length;
    private double typicalChange;
    private long work;

    /** @param box in which the form {@link #suits} */
    public Annealer(Form form, Box box) {
        this.form = form;
        this.box = box;
        walker = new Walker(form);
        point = walker.point();
        movable = IntStream.range(0, form.variableCount())
                .filter(j -> !box.isFixed(j))
                .toArray();
        linearRows = form.demands().stream()
                .flatMapToInt(demand -> Arrays.stream(demand.row().columns()))
                .allMatch(j -> j < form.variableCount());
        moves = FIRST_SWEEPS * movable.length;
        Arrays.setAll(point, j -> box.clamp(j, 0));
        walker.reset();
    }

    /** Whether the variables are discrete. One that lies between 0 and 1 is often a binary in all but name. */
    public static boolean suits(Form form, Box box) {
        int[] free = IntStream.range(0, form.variableCount())
                .filter(j -> !box.isFixed(j))
                .toArray();
        return Arrays.stream(free).anyMatch(form.domains()::isDecision)
                && Arrays.stream(free)
                        .allMatch(j -> form.domains().isDecision(j) || box.lower(j) == 0 && box.upper(j) == 1);
    }

    public long work() {
        return work + walker.work();
    }

    /** Goes on for so much work, and returns the best complete point below an objective, if it meets one. */
    public Optional<double[]> run(long allowance, double toBeat, Runnable checkpoint) {
        Optional<double[]> best = Optional.empty();
        double least = toBeat;
        for (long end = work() + allowance; work() < end; work += 10) {
            if (walker.violatedCount() > 0) {
                seekFeasible();
            } else if (walker.objective() < least - 1e-9 * Math.abs(walker.objective())) {
                least = walker.objective();
                best = Optional.of(point.clone());
                work += point.length / 4;
            } else {
                move();
            }
            if (++made >= moves) {
                made = 0;
                moves *= GROWTH;
                walker.reset();
            }
            if (made % 256 == 0) {
                checkpoint.run();
            }
        }
        best.ifPresent(form::complete);
        return best.filter(found -> form.holds(found) && form.objective().value(found) < toBeat);
    }

    private void seekFeasible() {
        double before = walker.violation();
        length = 0;
        mend();
        if (walker.violation() >= before) {
            if (random.nextInt(20) > 0) {
                undo();
            }
            walker.stress();
        }
        if (walker.violatedCount() == 0) {
            walker.settle();
        }
    }

    private void move() {
        double before = walker.objective();
        int column = movable[random.nextInt(movable.length)];
        length = 0;
        change(column, neighbour(column));
        boolean mending = true;
        while (mending && walker.violatedCount() > 0 && length < LONGEST_CHAIN) {
            mending = mend();
        }
        if (walker.violatedCount() > 0 || !accepts(before)) {
            undo();
            walker.settle();
        }
    }

    private boolean accepts(double before) {
        walker.settle();
        double rise = walker.objective() - before;
        typicalChange += rise == 0 ? 0 : (Math.abs(rise) - typicalChange) / 50;
        double temperature = typicalChange * HOT * Math.pow(COLD / HOT, made / moves);
        work += 20;
        return rise <= -temperature * Math.log(1 - random.nextDouble());
    }

    private void change(int column, double value) {
        chain[length] = column;
        earlier[length++] = point[column];
        place(column, value);
    }

    private void undo() {
        while (length > 0) {
            length--;
            place(chain[length], earlier[length]);
        }
    }

    private void place(int column, double value) {
        walker.set(column, value);
        if (!linearRows) {
            walker.settle();
        }
    }

    private double neighbour(int column) {
        boolean up = point[column] <= box.lower(column) || point[column] < box.upper(column) && random.nextBoolean();
        return step(column, up ? Double.MIN_VALUE : -Double.MIN_VALUE);
    }

    /** The allowed value that is at least so far away, or else the bound. */
    private double step(int column, double distance) {
        Domains domains = form.domains();
        double at = point[column];
        if (domains.isContinuous(column)) {
            return distance > 0 ? 1 : 0;
        }
        double value = distance > 0
                ? Math.max(domains.next(column, at), domains.above(column, at + distance))
                : Math.min(domains.previous(column, at), domains.below(column, at + distance));
        return box.clamp(column, value);
    }

    /** Makes the change, in one of the violated rows, that leaves the least violation. False if there is none. */
    private boolean mend() {
        int place = random.nextInt(walker.violatedCount());
        LinearRow row = walker.violatedRow(place);
        double shortfall = walker.shortfall(place);
        int count = row.columns().length;
        int best = -1;
        double bestValue = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0, first = random.nextInt(count + 1), trials = 0; k < count && trials < MOST_TRIALS; k++) {
            int position = (first + k) % count;
            int j = variableBeneath(row.columns()[position]);
            double old = point[j];
            double value = j == row.columns()[position] ? step(j, shortfall / row.values()[position]) : neighbour(j);
            work += 4;
            if (value != old && j < form.variableCount() && !box.isFixed(j) && !isInChain(j)) {
                trials++;
                place(j, value);
                double left = walker.violation() + 1e-3 * random.nextDouble();
                place(j, old);
                best = left < least ? j : best;
                bestValue = left < least ? value : bestValue;
                least = Math.min(least, left);
            }
        }
        if (best >= 0) {
            change(best, bestValue);
        }
        return best >= 0;
    }

    /** One at random. The column of a constant has none, and is returned itself. */
    private int variableBeneath(int column) {
        if (column < form.variableCount()) {
            return column;
        }
        int[] operands = form.term(column).operands();
        return operands.length == 0 ? column : variableBeneath(operands[random.nextInt(operands.length)]);
    }

    private boolean isInChain(int column) {
        for (int k = 0; k < length; k++) {
            if (chain[k] == column) {
                return true;
            }
        }
        return false;
    }
}
