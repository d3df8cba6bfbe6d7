package org.extremum.algorithms.tree.internal.search;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.core.search.LocalSolve;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Keeps the best point, and seeks better ones by local solves. It works on the thread that the context serves. */
final class Scout {
    private static final int ITERATIONS = 150;
    private static final int FIRST_STARTS = 3;

    /** The work of an iteration, besides that for each entry of the derivatives. */
    private static final long ITERATION_WORK = 20_000;

    private static final long ENTRY_WORK = 150;

    /** What preparing and checking a solve cost, in iterations. */
    private static final int OVERHEAD = 15;

    private final Judge judge;
    private final Form form;
    private final boolean nonlinear;
    private final boolean continuous;
    private final long iterationWork;
    private final SplittableRandom random = new SplittableRandom(Points.SEED);
    private final Map<DoubleBuffer, Integer> visits = new HashMap<>();
    private final PriorityQueue<Suggestion> suggestions =
            new PriorityQueue<>(Comparator.comparingDouble(Suggestion::rank).thenComparingLong(Suggestion::arrival));
    private double best = Double.POSITIVE_INFINITY;
    private double[] bestPoint = new double[0];
    private boolean unfinished;
    private long arrivals;
    private long work;
    private int failures;
    private int solves;

    private record Suggestion(double[] point, double bound, double rank, long arrival) {}

    Scout(Judge judge, Form form) {
        this.judge = judge;
        this.form = form;
        nonlinear = Arrays.stream(form.terms()).anyMatch(term -> !(term instanceof SumTerm));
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
        return work;
    }

    /** Tries the model's own start, unless that is an empty array. */
    void begin(double[] start) {
        if (start.length == 0) {
            return;
        }
        double[] rounded = round(start, form.box());
        keep(rounded, judge.offer(rounded));
        if (continuous || Vectors.maxNorm(start) > 0) {
            solveFrom(rounded, ITERATIONS);
        }
    }

    void followRoot(double[] point, Box box) {
        if (nonlinear) {
            solveFrom(form.variables(round(point, box)), ITERATIONS);
        }
        for (int k = 0; k < FIRST_STARTS && continuous && nonlinear && best == Double.POSITIVE_INFINITY; k++) {
            solveFrom(scatter(box), ITERATIONS);
        }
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
            if (form.objective().value(point) < best) {
                double[] variables = form.variables(point);
                double objective = judge.offer(variables);
                unfinished |= keep(variables, objective) && nonlinear;
                if (objective == Double.POSITIVE_INFINITY) {
                    suggest(point, Double.NEGATIVE_INFINITY);
                }
            }
        }
        double[] suggestion = harvest.suggestion;
        if (suggestion != null) {
            suggest(suggestion, harvest.suggestionBound);
        }
    }

    private void suggest(double[] point, double bound) {
        if (suggestions.size() > 200) {
            suggestions.clear();
        }
        int earlier = continuous ? 0 : visits.getOrDefault(assignment(point), 0);
        suggestions.add(new Suggestion(point, bound, earlier, -arrivals++));
    }

    private DoubleBuffer assignment(double[] point) {
        return DoubleBuffer.wrap(IntStream.range(0, form.variableCount())
                .filter(form.domains()::isDecision)
                .mapToDouble(j -> point[j] + 0.0)
                .toArray());
    }

    /** Solves for as long as its work stays within a share of the tree's, which shrinks while nothing comes of it. */
    void search(long treeWork, Goal goal, Box box) {
        if (unfinished && work < treeWork) {
            unfinished = false;
            solveFrom(form.variables(bestPoint), ITERATIONS);
        }
        while (work < share() * treeWork) {
            Suggestion next = continuous && solves % 3 == 2 ? null : suggestions.poll();
            if (next == null && !(continuous && nonlinear)) {
                return;
            }
            if (next == null) {
                solveFrom(scatter(box), ITERATIONS);
            } else if (!goal.withBest(best).isMetBy(next.bound())) {
                solveFrom(form.variables(next.point()), ITERATIONS);
            }
        }
    }

    private double share() {
        return best == Double.POSITIVE_INFINITY ? 3 * Tune.SCOUT : Tune.SCOUT * (0.5 + 2 / (1 + 0.1 * failures));
    }

    private double[] scatter(Box box) {
        double[] point = new double[form.columnCount()];
        for (int j = 0; j < form.variableCount(); j++) {
            double centre = box.clamp(j, 0);
            double reach = Math.pow(10, random.nextDouble(-0.5, 1.5)) * (box.size(j) + Math.abs(centre));
            double from = box.clamp(j, centre - reach);
            point[j] = from + random.nextDouble() * (box.clamp(j, centre + reach) - from);
        }
        return form.variables(point);
    }

    private void solveFrom(double[] start, int iterations) {
        if (visits.size() > 10_000) {
            visits.clear();
        }
        visits.merge(assignment(start), 1, Integer::sum);
        long t0 = System.nanoTime();
        LocalSolve solve = judge.solveFrom(start, iterations);
        solves++;
        work += (OVERHEAD + solve.iterations()) * iterationWork;
        double before = best;
        keep(solve.x(), solve.objective());
        if (Tune.LOG) {
            System.err.printf(
                    "   local %g its %d %.1f ms work %d%n",
                    solve.objective(),
                    solve.iterations(),
                    (System.nanoTime() - t0) * 1e-6,
                    (OVERHEAD + solve.iterations()) * iterationWork);
        }
        failures = best < before - 1e-6 * Math.abs(best) ? 0 : failures + 1;
    }

    private boolean keep(double[] variables, double objective) {
        if (!(objective < best)) {
            return false;
        }
        best = objective;
        bestPoint = form.point(variables);
        return true;
    }
}
