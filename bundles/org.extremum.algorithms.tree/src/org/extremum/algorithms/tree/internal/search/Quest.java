package org.extremum.algorithms.tree.internal.search;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.form.FormBuilder;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Proposal.Stop;
import org.extremum.core.search.LocalSolve;
import org.extremum.core.search.SearchContext;

/** All that is done for one problem: the search itself, and what follows if it is infeasible or unbounded. */
public final class Quest implements Judge {
    /** The work of a search that is only to give a second opinion. */
    private static final long BRIEF_WORK = 100_000_000;

    private final SearchContext context;
    private final Problem model;
    private final double[] start;
    private final SearchLimits limits;

    public Quest(SearchContext context, double[] start, long nodes, int threads) {
        this.context = context;
        this.start = start;
        model = context.model();
        limits = new SearchLimits(
                context.options().get(Options.GAP), nodes, context.isBrief() ? BRIEF_WORK : Long.MAX_VALUE, threads);
    }

    public Proposal run() {
        if (!FormBuilder.canRead(model)) {
            return ended(
                    new BlindSearch(context, limits.nodes()).run(start), "it has no formulas to derive a bound from");
        }
        Conclusion conclusion = search(FormBuilder.whole(model), this, start, limits);
        if (conclusion.kind() == Conclusion.Kind.UNBOUNDED_RELAXATION) {
            int[] all = IntStream.range(0, model.constraintCount()).toArray();
            conclusion = search(FormBuilder.ofConstraints(model, all), new Feasible(), start, limits);
            if (conclusion.kind() == Conclusion.Kind.CLOSED && Double.isFinite(conclusion.bound())) {
                return ended(Stop.UNBOUNDED, "its relaxation is unbounded");
            }
        }
        if (conclusion.bound() == Double.POSITIVE_INFINITY) {
            context.advance(0, 0, conclusion.bound(), true);
            new ConflictSearch(context, limits.threads()).run();
            return ended(Stop.INFEASIBLE, "no part of the box is left");
        }
        context.blame(conclusion.impasse().unbounded(), List.of());
        return switch (conclusion.kind()) {
            case CLOSED -> ended(Stop.CONVERGED, "the gap is closed");
            case LIMITED -> ended(Stop.STALLED, "it reached its limit of " + (context.isBrief() ? "work" : "nodes"));
            default -> ended(Stop.STALLED, conclusion.impasse().describe(model.variableNames()));
        };
    }

    private Proposal ended(Stop stop, String reason) {
        return new Proposal(stop, start, new double[model.constraintCount()], reason);
    }

    /** Searches a form from nothing. */
    static Conclusion search(Form form, Judge judge, double[] start, SearchLimits limits) {
        Scout scout = new Scout(judge, form);
        scout.begin(start);
        judge.checkpoint();
        Optional<Groundwork> ground = Groundwork.lay(form, scout.best());
        double bound = scout.best();
        if (ground.isPresent()) {
            Goal goal = Goal.of(form, scout.best(), limits.gap());
            judge.advance(0, 1, form.objective().range(ground.get().box()).lower(), false);
            judge.checkpoint();
            RootNode root =
                    new RootNode(ground.get(), goal.strict(limits.gap()), scout, judge::checkpoint, limits.work() / 4);
            boolean open = root.prepare();
            if (root.isUnbounded() && form.terms().length == 0) {
                return new Conclusion(Conclusion.Kind.UNBOUNDED_RELAXATION, Double.NEGATIVE_INFINITY, Impasse.NONE);
            }
            bound = Math.min(root.bound(), scout.best());
            if (open
                    || form.hasFiniteTree()
                            && !goal.withBest(scout.best()).strict(0).isMetBy(bound)) {
                return new Search(root, goal, judge, scout, limits).run();
            }
        }
        judge.advance(1, 0, bound, true);
        return new Conclusion(Conclusion.Kind.CLOSED, bound, Impasse.NONE);
    }

    @Override
    public void wantsBounds(List<Integer> variables) {
        context.blame(variables, List.of());
    }

    @Override
    public double offer(double[] variables) {
        return context.offer(variables);
    }

    @Override
    public LocalSolve solveFrom(double[] from, int iterations) {
        return context.solveWithIntegersFixed(from, iterations);
    }

    @Override
    public void advance(long nodes, long open, double bound, boolean enough) {
        context.advance(nodes, open, bound, enough);
    }

    @Override
    public void checkpoint() {
        context.checkpoint();
    }

    /** For a search in which every feasible point is as good as another. */
    private final class Feasible implements Judge {
        @Override
        public void wantsBounds(List<Integer> variables) {
            Quest.this.wantsBounds(variables);
        }

        @Override
        public double offer(double[] variables) {
            return Double.isFinite(context.offer(variables)) ? 0 : Double.POSITIVE_INFINITY;
        }

        @Override
        public LocalSolve solveFrom(double[] from, int iterations) {
            LocalSolve solve = context.solveWithIntegersFixed(from, iterations);
            return new LocalSolve(solve.x(), offer(solve.x()), solve.iterations());
        }

        @Override
        public void advance(long nodes, long open, double bound, boolean enough) {
            context.advance(nodes, open, Double.NEGATIVE_INFINITY, false);
        }

        @Override
        public void checkpoint() {
            context.checkpoint();
        }
    }
}
