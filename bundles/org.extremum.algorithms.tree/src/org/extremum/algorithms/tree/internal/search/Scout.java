package org.extremum.algorithms.tree.internal.search;

import java.nio.DoubleBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.relax.Descent;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.core.search.LocalSolve;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/**
 * Keeps the best point, and seeks better ones: by quick descents from the relaxations' points, from random ones and
 * from near the best, and by local solves where those promise something. For the thread that the context serves.
 */
final class Scout {
    private static final int ITERATIONS = 100;
    private static final int FIRST_STARTS = 4;
    private static final int MOST_SUGGESTIONS = 50;
    private static final int MOST_RESCUES = 200;

    /** Its share of the work is three times this at first, and falls after so much work without a gain. */
    private static final double LEAST_SHARE = 0.15;

    private static final double PATIENCE = 2e7;
    private static final long ATTEMPT_WORK = 5_000;

    /** The work of a local solve's iteration, besides that for each entry of the derivatives. */
    private static final long ITERATION_WORK = 10_000;

    private static final long ENTRY_WORK = 100;

    /** What preparing and checking a solve cost, in iterations. */
    private static final int OVERHEAD = 15;

    private final Judge judge;
    private final Form form;
    private final Optional<Descent> descent;
    private final boolean nonlinear;
    private final boolean continuous;
    private final long iterationWork;
    private final SplittableRandom random = new SplittableRandom(Points.SEED);
    private final Map<DoubleBuffer, Integer> visits = new HashMap<>();
    private final Set<DoubleBuffer> rescued = new HashSet<>();
    private final Deque<Suggestion> suggestions = new ArrayDeque<>();
    private double best = Double.POSITIVE_INFINITY;
    private double[] bestPoint = new double[0];

    /** The objective of the best point that a local solve has finished. */
    private double finished = Double.POSITIVE_INFINITY;

    private long attemptWork;
    private long solveWork;
    private long workAtGain;
    private int attempts;

    private record Suggestion(double[] point, double bound) {}

    Scout(Judge judge, Form form) {
        this.judge = judge;
        this.form = form;
        descent = Descent.suits(form) ? Optional.of(new Descent(form, judge::checkpoint)) : Optional.empty();
        nonlinear = form.terms().length > 0;
        continuous = IntStream.range(0, form.variableCount()).allMatch(form.domains()::isContinuous);
        long entries =
                form.rows().stream().mapToLong(row -> row.columns().length).sum();
        iterationWork = ITERATION_WORK + ENTRY_WORK * (entries + 3L * form.columnCount());
    }

    double best() {
        return best;
    }

    /** With a value for each column; empty while there is none. */
    double[] bestPoint() {
        return bestPoint;
    }

    long work() {
        return attemptWork + solveWork + (descent.isPresent() ? descent.get().work() : 0);
    }

    /** Tries the model's own start, unless that is an empty array. */
    void begin(double[] start) {
        if (start.length == 0) {
            return;
        }
        double[] rounded = round(start, form.box());
        keep(rounded, judge.offer(rounded));
        if (continuous) {
            solveFrom(rounded, 3 * ITERATIONS);
        } else if (nonlinear && Vectors.maxNorm(start) > 0) {
            descend(form.point(rounded), form.box());
        }
    }

    void followRoot(double[] point, Box box) {
        if (nonlinear) {
            descend(round(point, box), box);
        }
        for (int k = 0; k < FIRST_STARTS && continuous && descent.isPresent(); k++) {
            descend(scatter(box, point, 1), box);
        }
        finish();
    }

    private double[] round(double[] point, Box box) {
        double[] rounded = point.clone();
        for (int j = 0; j < form.variableCount(); j++) {
            rounded[j] = form.domains().isContinuous(j)
                    ? point[j]
                    : box.clamp(j, form.domains().nearest(j, point[j]));
        }
        return rounded;
    }

    void receive(Harvest harvest) {
        for (int k = harvest.points.size() - 1; k >= 0; k--) {
            double[] point = harvest.points.get(k);
            if (form.objective().value(point) < best && !offer(point)) {
                suggest(point, Double.NEGATIVE_INFINITY);
            }
        }
        harvest.leaves.forEach(this::offer);
        harvest.stranded.forEach(this::rescue);
        double[] suggestion = harvest.suggestion;
        if (suggestion != null) {
            suggest(suggestion, harvest.suggestionBound);
        }
    }

    /** A local solve has units of its own, so it sees a demand that lies below the tolerances of a linear program. */
    private void rescue(double[] point) {
        if (rescued.size() < MOST_RESCUES && rescued.add(assignment(point))) {
            solveFrom(form.variables(point), ITERATIONS);
        }
    }

    /** False if the point is not feasible. */
    private boolean offer(double[] point) {
        double[] variables = form.variables(point);
        double objective = judge.offer(variables);
        keep(variables, objective);
        return objective < Double.POSITIVE_INFINITY;
    }

    /** The latest go first, unless their integers have been tried. */
    private void suggest(double[] point, double bound) {
        if (suggestions.size() == MOST_SUGGESTIONS) {
            suggestions.removeLast();
        }
        if (continuous || !visits.containsKey(assignment(point))) {
            suggestions.addFirst(new Suggestion(point, bound));
        } else {
            suggestions.addLast(new Suggestion(point, bound));
        }
    }

    private DoubleBuffer assignment(double[] point) {
        return DoubleBuffer.wrap(IntStream.range(0, form.variableCount())
                .filter(form.domains()::isDecision)
                .mapToDouble(j -> point[j] + 0.0)
                .toArray());
    }

    /** Goes on while its work is within a share of the tree's, which shrinks for as long as nothing comes of it. */
    void search(long treeWork, Goal goal, Box box) {
        while (work() < share() * treeWork) {
            boolean roaming = continuous && nonlinear && (attempts % 3 > 0 || suggestions.isEmpty());
            if (roaming) {
                boolean near = bestPoint.length > 0 && attempts % 3 == 1;
                descend(scatter(box, near ? bestPoint : box.middle(), near ? random.nextDouble(0.1, 0.4) : 1), box);
            } else if (suggestions.isEmpty()) {
                break;
            } else {
                Suggestion next = suggestions.removeFirst();
                if (!goal.withBest(best).isMetBy(next.bound())) {
                    descend(next.point(), box);
                }
            }
        }
        if (solveWork < treeWork / 2) {
            finish();
        }
    }

    private double share() {
        double idle = (double) (work() - workAtGain) / (workAtGain + PATIENCE);
        return LEAST_SHARE * (1 + 2 / (1 + idle));
    }

    /** A point with about this share of its variables drawn anew. */
    private double[] scatter(Box box, double[] from, double share) {
        double[] point = from.clone();
        double stretch = Math.pow(10, random.nextDouble(-1.5, 1.5));
        for (int j = 0; j < form.variableCount(); j++) {
            if (random.nextDouble() < share) {
                double centre = box.clamp(j, 0);
                double reach = (box.width(j) <= 4 * box.size(j) ? 4 : stretch) * (box.size(j) + Math.abs(centre));
                double least = box.clamp(j, centre - reach);
                point[j] = least + random.nextDouble() * (box.clamp(j, centre + reach) - least);
            }
        }
        return point;
    }

    private void descend(double[] point, Box box) {
        judge.checkpoint();
        attempts++;
        attemptWork += ATTEMPT_WORK + form.columnCount();
        if (visits.size() > 10_000) {
            visits.clear();
        }
        visits.merge(assignment(point), 1, Integer::sum);
        if (descent.isEmpty()) {
            solveFrom(form.variables(point), ITERATIONS);
            return;
        }
        Descent.End end = descent.get().from(point, box, best);
        boolean promising = end.near() && isClearGain(form.objective().value(end.point()), best);
        if (promising && form.holds(end.point()) && offer(end.point())) {
            return;
        }
        // Descents miss what needs curvature, so a fixed share of the work goes to local solves whatever they find.
        if (promising || solveWork < descent.get().work() / (best < Double.POSITIVE_INFINITY ? 8 : 2)) {
            solveFrom(form.variables(Vectors.isFinite(end.point()) ? end.point() : point), ITERATIONS);
        }
    }

    private static boolean isClearGain(double objective, double over) {
        return objective < over - 1e-5 * Math.abs(objective) - 1e-9;
    }

    private void finish() {
        if (nonlinear && isClearGain(best, finished)) {
            finished = best;
            solveFrom(form.variables(bestPoint), ITERATIONS);
        }
    }

    private void solveFrom(double[] start, int iterations) {
        LocalSolve solve = judge.solveFrom(start, iterations);
        solveWork += (OVERHEAD + solve.iterations()) * iterationWork;
        finished = Math.min(finished, solve.objective());
        keep(solve.x(), solve.objective());
    }

    private void keep(double[] variables, double objective) {
        if (objective < best) {
            workAtGain = isClearGain(objective, best) ? work() : workAtGain;
            best = objective;
            bestPoint = form.point(variables);
        }
    }
}
