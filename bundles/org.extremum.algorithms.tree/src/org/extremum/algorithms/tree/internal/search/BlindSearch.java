package org.extremum.algorithms.tree.internal.search;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.extremum.core.Bounds;
import org.extremum.core.Integrality;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Proposal.Stop;
import org.extremum.core.search.LocalSolve;
import org.extremum.core.search.SearchContext;

/**
 * Branch and bound on a problem without formulas, with a local solve in place of each bound. That finds the best point
 * of a convex problem, and proves nothing.
 */
final class BlindSearch {
    private static final int ITERATIONS = 500;

    private final SearchContext context;
    private final Problem model;
    private final Integrality discrete;
    private final long mostNodes;
    private final double gap;
    private final Deque<Part> open = new ArrayDeque<>();
    private double best = Double.POSITIVE_INFINITY;

    /** @param guess the objective of the local solve of the part that this one was split from */
    private record Part(double[] lower, double[] upper, double[] start, double guess) {}

    BlindSearch(SearchContext context, long mostNodes) {
        this.context = context;
        this.mostNodes = mostNodes;
        model = context.model();
        discrete = model.part(Integrality.class)
                .orElseGet(() -> Integrality.builder().build());
        gap = context.options().get(Options.GAP);
    }

    /** Depth first, so that memory stays small. */
    Stop run(double[] start) {
        Bounds hull = discrete.hull(model.variableBounds());
        double[] lower = new double[start.length];
        double[] upper = new double[start.length];
        Arrays.setAll(lower, hull::lower);
        Arrays.setAll(upper, hull::upper);
        open.push(new Part(lower, upper, start, Double.NEGATIVE_INFINITY));
        for (long nodes = 1; !open.isEmpty() && nodes <= mostNodes; nodes++) {
            visit(open.pop());
            open.removeIf(part -> !isPromising(part.guess()));
            context.advance(nodes, open.size(), Double.NEGATIVE_INFINITY, false);
        }
        return open.isEmpty() ? Stop.CONVERGED : Stop.STALLED;
    }

    private boolean isPromising(double objective) {
        return objective < best
                && !(Math.abs(best - objective) <= gap * Math.abs(objective) && Double.isFinite(objective));
    }

    private void visit(Part part) {
        LocalSolve relaxed = context.solveWithin(new Bounds(part.lower(), part.upper()), part.start(), ITERATIONS);
        if (!isPromising(relaxed.objective())) {
            return;
        }
        double[] x = relaxed.x();
        int furthest = -1;
        double distance = -1;
        for (int j : discrete.variables()) {
            double span = discrete.above(j, x[j]) - discrete.below(j, x[j]);
            double off = span == 0 ? 0 : Math.abs(discrete.nearest(j, x[j]) - x[j]) / span;
            if (off > distance && part.lower()[j] < part.upper()[j]) {
                furthest = j;
                distance = off;
            }
        }
        if (distance <= IntegerBranching.NEARLY_WHOLE || best == Double.POSITIVE_INFINITY) {
            best = Math.min(best, context.solveWithIntegersFixed(x, ITERATIONS).objective());
        }
        if (furthest >= 0 && isPromising(relaxed.objective() + Math.ulp(relaxed.objective()))) {
            split(part, furthest, x, relaxed.objective());
        }
    }

    private void split(Part part, int j, double[] x, double guess) {
        double below = discrete.below(j, x[j] < part.upper()[j] ? x[j] : Math.nextDown(x[j]));
        double[] upper = part.upper().clone();
        double[] lower = part.lower().clone();
        upper[j] = below;
        lower[j] = discrete.above(j, Math.nextUp(below));
        Part down = new Part(part.lower(), upper, x, guess);
        Part up = new Part(lower, part.upper(), x, guess);
        boolean nearerUp = discrete.nearest(j, x[j]) > below;
        open.push(nearerUp ? down : up);
        open.push(nearerUp ? up : down);
    }
}
