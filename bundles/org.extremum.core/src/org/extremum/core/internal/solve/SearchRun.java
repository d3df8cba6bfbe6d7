package org.extremum.core.internal.solve;

import java.util.List;
import java.util.Optional;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Bounds;
import org.extremum.core.Derivatives;
import org.extremum.core.Effort;
import org.extremum.core.Integrality;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Residuals;
import org.extremum.core.algorithm.Verdict;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.internal.prepare.Channel;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.internal.prepare.StartedProblem;
import org.extremum.core.internal.prepare.ValueLog;
import org.extremum.core.internal.registry.Declaration;
import org.extremum.core.search.LocalSolve;
import org.extremum.core.search.SearchContext;
import org.extremum.core.toolkit.Linearity;
import org.extremum.core.toolkit.Points;
import org.extremum.core.toolkit.ProblemWithPart;
import org.extremum.core.toolkit.ScaledProblem;

/** One call of an algorithm that takes the problem whole, and its context. */
final class SearchRun implements SearchContext {
    /** Listeners hear again when the nodes have grown by this factor, or there is a better point. */
    private static final double GROWTH = 1.03;

    private final Settings settings;
    private final Budget budget;
    private final Journal journal;
    private final Problem model;
    private final Problem problem;
    private final Incumbent incumbent;
    private final boolean brief;
    private Declaration running;
    private Options options;
    private double bound = Double.NEGATIVE_INFINITY;
    private boolean closed;
    private long nodes;
    private long nodesTold = -1;
    private double objectiveTold;
    private List<Integer> variables = List.of();
    private List<Integer> constraints = List.of();
    private Optional<Result> settled = Optional.empty();

    SearchRun(Settings settings, Budget budget, Journal journal, Problem model, boolean brief) {
        this.settings = settings;
        this.budget = budget;
        this.journal = journal;
        this.model = model;
        this.brief = brief;
        options = settings.options();
        running = settings.registry().find(settings.algorithm());
        incumbent = new Incumbent(settings, budget, model);
        Derivatives wanted = options.get(Options.DERIVATIVES);
        Problem standard = Channel.forAlgorithm(
                        model,
                        wanted.compareTo(model.derivatives()) < 0 ? wanted : model.derivatives(),
                        budget,
                        new ValueLog(model, options.get(Options.TOLERANCE)))
                .problem();
        Optional<Point> earlier = settings.warmStart();
        Problem started = earlier.isPresent() ? WarmStart.apply(standard, model.sense(), earlier.get()) : standard;
        started = new StartedProblem(
                started, Points.clamp(started.start(), model.variableBounds()), started.startMultipliers());
        Optional<Integrality> discrete = model.part(Integrality.class);
        problem = discrete.isPresent() ? new ProblemWithPart(started, discrete.get()) : started;
    }

    Result run() {
        SearchEnding ending;
        try {
            Proposal proposal = AlgorithmRun.call(running, problem, this);
            if (!incumbent.exists() && proposal.stop() == Proposal.Stop.CONVERGED || !searchesGlobally()) {
                solveWithIntegersFixed(proposal.x(), Integer.MAX_VALUE);
            }
            ending = SearchEnding.of(proposal);
            if (proposal.stop() == Proposal.Stop.UNBOUNDED && incumbent.exists() && Linearity.isLinear(model)) {
                settleIfUnbounded(
                        solve(ConfinedProblem.relax(model).variableBounds(), problem.start(), Integer.MAX_VALUE));
            }
        } catch (StopException stop) {
            ending = SearchEnding.of(stop, closed);
        } catch (OutOfMemoryError exhausted) {
            ending = SearchEnding.of(new StopException(Status.LIMIT, "memory ran out", true), closed);
        }
        budget.lift();
        SearchVerdict verdict = new SearchVerdict(model, incumbent, running.id(), options.get(Options.GAP), brief);
        Result result = settled.isPresent()
                ? verdict.settledBy(settled.get())
                : verdict.after(ending, bound, nodes, new Contradiction(constraints, variables));
        Effort effort = new Effort(
                budget.iterations() + (int) Math.min(nodes, Integer.MAX_VALUE / 2),
                incumbent.evaluations(),
                budget.seconds());
        return new Result(running.id(), result.diagnosis(), result.lastPoint(), effort, journal.notes())
                .withBound(result.bound());
    }

    private boolean searchesGlobally() {
        return running.abilities().contains(Ability.GLOBAL);
    }

    @Override
    public Problem model() {
        return model;
    }

    @Override
    public boolean isBrief() {
        return brief;
    }

    @Override
    public double offer(double[] x) {
        return incumbent.offer(x);
    }

    @Override
    public LocalSolve solveWithIntegersFixed(double[] start, int iterations) {
        Result result = solve(incumbent.fixedAt(start), start, iterations);
        settleIfUnbounded(result);
        if (result.scope() == Scope.GLOBAL && model.part(Integrality.class).isEmpty()) {
            settle(result);
        }
        return summary(result, start);
    }

    @Override
    public LocalSolve solveWithin(Bounds box, double[] start, int iterations) {
        return summary(solve(box, start, iterations), start);
    }

    private Result solve(Bounds box, double[] start, int iterations) {
        Result result = incumbent.solve(box, start, iterations);
        checkpoint();
        return result;
    }

    private LocalSolve summary(Result result, double[] start) {
        Point point = result.lastPoint();
        return new LocalSolve(
                point == Point.NONE ? start : point.variables().values(),
                incumbent.isFeasible(result) ? incumbent.flip(point.objective()) : Double.POSITIVE_INFINITY,
                result.effort().iterations());
    }

    private void settleIfUnbounded(Result result) {
        if (result.status() == Status.UNBOUNDED) {
            settle(result);
        }
    }

    /** Ends the search, since the certificate of a local solve has spoken for the whole model. */
    private void settle(Result result) {
        settled = Optional.of(result);
        throw new StopException(Status.LIMIT, "a local solve settled the matter", true);
    }

    @Override
    public void advance(long finished, long open, double proved, boolean enough) {
        closed = enough;
        nodes = Math.max(nodes, finished);
        bound = Math.max(bound, proved);
        double objective = incumbent.objective();
        if (nodes > GROWTH * nodesTold || objective != objectiveTold || open == 0 && nodes > nodesTold) {
            nodesTold = nodes;
            objectiveTold = objective;
            double least = Math.min(bound, objective);
            journal.iterated(new SearchReport(
                    running.id(),
                    nodes,
                    open,
                    budget.seconds(),
                    Double.isFinite(least) ? incumbent.flip(least) : Double.NaN,
                    incumbent.point(),
                    problem.start()));
        }
    }

    @Override
    public void blame(List<Integer> unbounded, List<Integer> conflicting) {
        variables = List.copyOf(unbounded);
        constraints = List.copyOf(conflicting);
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public boolean isWarmStart() {
        return settings.warmStart().isPresent();
    }

    @Override
    public void checkpoint() {
        budget.run();
    }

    @Override
    public void report(Iterate iterate) {
        budget.countIteration();
        offer(iterate.x());
        advance(nodes, 1, bound, false);
        checkpoint();
    }

    @Override
    public void note(String sentence) {
        journal.note(sentence);
    }

    @Override
    public Residuals measure(double[] x, double[] multipliers) {
        Linearization at = new Linearization(problem, Points.clamp(x.clone(), problem.variableBounds()));
        return Aim.measure(at, multipliers, ScaledProblem.asWritten(problem), options.get(Options.TOLERANCE));
    }

    @Override
    public Verdict certify(Proposal proposal) {
        Result result = solve(incumbent.fixedAt(proposal.x()), proposal.x(), Integer.MAX_VALUE);
        Point point = result.lastPoint();
        Residuals residuals = new Residuals(point.violation(), point.stationarity());
        return new Verdict(
                result.status(), incumbent.flip(point.objective()), residuals, Optional.empty(), Scope.LOCAL);
    }

    @Override
    public List<AlgorithmDescriptor> candidates() {
        return Admission.able(problem, settings.registry().declarations()).stream()
                .filter(other -> other != running)
                .toList();
    }

    /** The other algorithm takes over the whole search. */
    @Override
    public Proposal delegate(AlgorithmDescriptor algorithm, Start start, Options limits) {
        running = settings.registry().find(algorithm.id());
        options = limits;
        return AlgorithmRun.call(running, problem, this);
    }
}
