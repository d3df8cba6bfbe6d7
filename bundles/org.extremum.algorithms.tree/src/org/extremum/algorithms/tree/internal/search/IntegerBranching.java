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

    private final Box box;
    private final Domains domains;
    private final Relaxation relaxation;
    private final Pseudocosts pseudocosts;
    private final int[] decisions;

    private record Candidate(Split split, double score) {}

    IntegerBranching(Box box, Relaxation relaxation, Pseudocosts pseudocosts) {
        this.box = box;
        this.relaxation = relaxation;
        this.pseudocosts = pseudocosts;
        domains = box.domains();
        decisions =
                IntStream.range(0, domains.size()).filter(domains::isDecision).toArray();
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
     * @param probing whether there is work to spare for probes
     */
    @Nullable
    Split choose(Goal goal, boolean probing, Harvest harvest) {
        List<Candidate> candidates = new ArrayList<>();
        for (int column : decisions) {
            if (offWhole(column) > NEARLY_WHOLE) {
                Split split = Split.between(domains, column, relaxation.point()[column]);
                candidates.add(new Candidate(split, score(expected(split, false), expected(split, true))));
            }
        }
        candidates.sort((one, other) -> Double.compare(other.score(), one.score()));
        return probing && candidates.size() > 1
                ? probe(candidates, goal, harvest)
                : candidates.get(0).split();
    }

    private @Nullable Split probe(List<Candidate> candidates, Goal goal, Harvest harvest) {
        double base = relaxation.estimate();
        Candidate best = new Candidate(candidates.get(0).split(), -1);
        int probes = 0;
        for (int k = 0, idle = 0; k < candidates.size() && idle < LOOKAHEAD && probes < MOST_PROBES; k++, idle++) {
            Candidate candidate = candidates.get(k);
            Split split = candidate.split();
            if (pseudocosts.experience(split.column()) < RELIABLE) {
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
                candidate = new Candidate(split, score(down, up));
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
        double gain = Math.max(0, relaxation.probe(split.column(), from, to, goal.cutoff(), PROBE_ITERATIONS) - base);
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

    double expected(Split split, boolean up) {
        return split.distance(up) * pseudocosts.gain(split.column(), up);
    }

    private double score(double down, double up) {
        double least = 1e-4 * pseudocosts.average();
        return Math.max(down, least) * Math.max(up, least);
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
