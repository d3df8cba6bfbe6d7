package org.extremum.algorithms.tree.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.form.FormBuilder;
import org.extremum.core.Problem;
import org.extremum.core.search.LocalSolve;
import org.extremum.core.search.SearchContext;

/**
 * Thins the constraints of an infeasible model out to a few that are still proved not to hold together: Chinneck's
 * deletion filter, on blocks that halve in size.
 */
final class ConflictSearch implements Judge {
    private static final long WORK_FOR_EACH = 5_000_000;
    private static final int MOST_TRIALS = 200;

    private final SearchContext context;
    private final Problem model;
    private final SearchLimits limits;

    ConflictSearch(SearchContext context, int threads) {
        this.context = context;
        model = context.model();
        limits = new SearchLimits(0, Long.MAX_VALUE, WORK_FOR_EACH, threads);
    }

    void run() {
        List<Integer> kept = IntStream.range(0, model.constraintCount()).boxed().toList();
        context.blame(List.of(), kept);
        int trials = 0;
        for (int block = Integer.highestOneBit(Math.max(1, kept.size() / 2)); block > 0; block /= 2) {
            for (int from = 0; from < kept.size() && trials++ < MOST_TRIALS; ) {
                List<Integer> fewer = new ArrayList<>(kept);
                fewer.subList(from, Math.min(from + block, kept.size())).clear();
                if (isInfeasible(fewer)) {
                    kept = fewer;
                    context.blame(List.of(), kept);
                } else {
                    from += block;
                }
            }
        }
    }

    private boolean isInfeasible(List<Integer> rows) {
        Form form = FormBuilder.ofConstraints(
                model, rows.stream().mapToInt(Integer::intValue).toArray());
        return Quest.search(form, this, new double[0], limits).bound() == Double.POSITIVE_INFINITY;
    }

    /** A point that the form accepts is reason enough to keep a constraint. */
    @Override
    public double offer(double[] variables) {
        return 0;
    }

    @Override
    public LocalSolve solveFrom(double[] start, int iterations) {
        return new LocalSolve(start, Double.POSITIVE_INFINITY, 0);
    }

    @Override
    public void advance(long nodes, long open, double bound, boolean enough) {
        // These nodes are not the search's.
    }

    @Override
    public void checkpoint() {
        context.checkpoint();
    }
}
