package org.extremum.algorithms.tree.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.algorithms.tree.internal.relax.Relaxation;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Domains;

/** Reliability branching, after Achterberg, Koch and Martin: pseudocosts, and probes where they are not yet known. */
final class IntegerBranching {
    /** A value this near to an allowed one is not worth a branch while there is another. */
    static final double NEARLY_WHOLE = 1e-6;

    private static final int RELIABLE = 2;
    private static final int LOOKAHEAD = 6;
    private static final int MOST_PROBES = 30;
    private static final int PROBE_ITERATIONS = 30;

    /** A gain counts as at least this share of the average, so that the other side's still tells. */
    private static final double LEAST_GAIN = 1e-4;

    /** What a branch fixes decides only between branches that hardly move the bound. */
    private static final double INFERENCE_WEIGHT = 1e-4;

    private final Box box;
    private final Domains domains;
    private final Relaxation relaxation;
    private final Pseudocosts pseudocosts;
    private final Pseudocosts inferences;
    private final int[] decisions;

    private record Candidate(Split split, double score) {}

    IntegerBranching(Box box, Relaxation relaxation) {
        this.box = box;
        this.relaxation = relaxation;
        domains = box.domains();
        pseudocosts = new Pseudocosts(domains.size());
        inferences = new Pseudocosts(domains.size());
        decisions = IntStream.range(0, domains.size())
                .filter(j -> domains.isDecision(j) && !box.isFixed(j))
                .toArray();
    }

    void recall(Experience experience) {
        pseudocosts.become(experience.integerGains());
        inferences.become(experience.inferences());
    }

    private double offWhole(int column) {
        double fraction = domains.fraction(column, relaxation.point()[column]);
        return Math.min(fraction, 1 - fraction);
    }

    boolean isWhole() {
        for (int column : decisions) {
            if (offWhole(column) > NEARLY_WHOLE) {
                return false;
            }
        }
        return true;
    }

    /** What making the point whole is expected to cost. */
    double expectedLoss() {
        double loss = 0;
        for (int column : decisions) {
            double fraction = domains.fraction(column, relaxation.point()[column]);
            loss += Math.min(
                    fraction * pseudocosts.gain(column, false), (1 - fraction) * pseudocosts.gain(column, true));
        }
        return loss;
    }

    /**
     * The best split of a point that is not whole. Null if a probe has narrowed the box instead.
     *
     * @param mayProbe whether the linear program is in a state for probes
     */
    @Nullable
    Split choose(Goal goal, Orders orders, boolean mayProbe, Harvest harvest) {
        List<Candidate> candidates = new ArrayList<>();
        for (int column : decisions) {
            if (offWhole(column) > NEARLY_WHOLE) {
                Split split = Split.between(domains, column, relaxation.point()[column]);
                candidates.add(new Candidate(split, promise(split, orders.diving())));
            }
        }
        candidates.sort((one, other) -> Double.compare(other.score(), one.score()));
        return mayProbe && candidates.size() > 1 && harvest.probingWork < orders.probing()
                ? probe(candidates, goal, orders.probing(), harvest)
                : candidates.get(0).split();
    }

    private double promise(Split split, Diving diving) {
        double down = expected(split, false);
        double up = expected(split, true);
        return switch (diving) {
            case UPWARD -> -split.distance(true);
            case CHEAP -> Math.abs(Math.log(reluctance(split, true) / reluctance(split, false)));
            default -> score(split, down, up);
        };
    }

    private double reluctance(Split split, boolean up) {
        return split.distance(up) * (pseudocosts.gain(split.column(), up) + 0.1 * pseudocosts.average());
    }

    /** The side that a dive takes. Where nothing speaks against it, it switches things on, which decides more. */
    boolean goesUp(Split split, Orders orders) {
        return switch (orders.diving()) {
            case UPWARD -> true;
            case CHEAP -> reluctance(split, true) <= reluctance(split, false);
            default ->
                orders.hurried() && orders.guide().length > 0
                        ? orders.guide()[split.column()] >= split.above()
                        : split.distance(true) < 0.7;
        };
    }

    private @Nullable Split probe(List<Candidate> candidates, Goal goal, long allowance, Harvest harvest) {
        double base = relaxation.estimate();
        Candidate best = new Candidate(candidates.get(0).split(), -1);
        int probes = 0;
        for (int k = 0, idle = 0; k < candidates.size() && idle < LOOKAHEAD && probes < MOST_PROBES; k++, idle++) {
            Candidate candidate = candidates.get(k);
            Split split = candidate.split();
            if (pseudocosts.experience(split.column()) < RELIABLE && harvest.probingWork < allowance) {
                if (probes++ == 0) {
                    relaxation.mark();
                }
                double down = probe(split, false, base, goal, harvest);
                double up = probe(split, true, base, goal, harvest);
                if (Double.isInfinite(down) || Double.isInfinite(up)) {
                    split.apply(box, Double.isInfinite(down));
                    if (Double.isInfinite(down) && Double.isInfinite(up)) {
                        box.setEmpty();
                    }
                    return null;
                }
                candidate = new Candidate(split, score(split, down, up));
            }
            if (candidate.score() > best.score()) {
                best = candidate;
                idle = 0;
            }
        }
        return best.split();
    }

    private double probe(Split split, boolean up, double base, Goal goal, Harvest harvest) {
        double from = up ? split.above() : Double.NEGATIVE_INFINITY;
        double to = up ? Double.POSITIVE_INFINITY : split.below();
        long before = relaxation.work();
        double gain = Math.max(0, relaxation.probe(split.column(), from, to, goal.cutoff(), PROBE_ITERATIONS) - base);
        harvest.probingWork += relaxation.work() - before;
        learn(split, up, gain, harvest);
        return gain;
    }

    void learn(Split split, boolean up, double gain, Harvest harvest) {
        if (Double.isFinite(gain) && split.distance(up) > NEARLY_WHOLE) {
            Pseudocosts.Lesson lesson = new Pseudocosts.Lesson(split.column(), up, gain / split.distance(up));
            pseudocosts.learn(lesson);
            harvest.integerLessons.add(lesson);
        }
    }

    /** Counts the decisions that a branch has narrowed. One that closes its node has settled them all. */
    void learnInferences(Split split, boolean up, Box parent, boolean open, Harvest harvest) {
        int count = 0;
        for (int j : decisions) {
            count += (open ? box.width(j) : 0) < parent.width(j) ? 1 : 0;
        }
        Pseudocosts.Lesson lesson = new Pseudocosts.Lesson(split.column(), up, count);
        inferences.learn(lesson);
        harvest.inferenceLessons.add(lesson);
    }

    double expected(Split split, boolean up) {
        return split.distance(up) * pseudocosts.gain(split.column(), up);
    }

    private double score(Split split, double down, double up) {
        double usual = pseudocosts.average();
        double gains = Math.max(down / usual, LEAST_GAIN) * Math.max(up / usual, LEAST_GAIN);
        double fixed = inferences.gain(split.column(), false) * inferences.gain(split.column(), true);
        return gains + INFERENCE_WEIGHT * fixed / (fixed + inferences.average() * inferences.average());
    }

    /**
     * A split for a point that counts as whole and yet settles nothing, as when a large coefficient multiplies what
     * little is missing. Null if every such column is fixed.
     */
    @Nullable
    Split lastResort() {
        int best = -1;
        for (int column : decisions) {
            if (!box.isFixed(column) && (best < 0 || offWhole(column) > offWhole(best))) {
                best = column;
            }
        }
        return best < 0 ? null : Split.beside(box, best, relaxation.point()[best], 0);
    }
}
