package org.extremum.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext.Start;
import org.extremum.core.algorithm.Verdict;
import org.extremum.core.internal.prepare.CallbackException;
import org.extremum.core.internal.prepare.StartFinder;
import org.extremum.core.internal.prepare.StartedProblem;
import org.extremum.core.internal.registry.AlgorithmRegistry;
import org.extremum.core.internal.registry.Declaration;
import org.extremum.core.text.Prose;
import org.extremum.core.toolkit.Points;

/** Runs algorithms on one prepared problem, trusting none of them. */
final class Supervisor {
    private static final int MOST_CONTINUATIONS = 5;

    private final AlgorithmRegistry registry;
    private final Budget budget;
    private final Journal journal;
    private final Examiner examiner;
    private final Problem problem;
    private final BestPoint best;
    private final Map<Proposal, String> authors = new IdentityHashMap<>();
    private BestPoint bestOfLatestRun;
    private String latestAlgorithm;

    Supervisor(Settings settings, Budget budget, Journal journal, Examiner examiner) {
        registry = settings.registry();
        latestAlgorithm = settings.algorithm();
        this.budget = budget;
        this.journal = journal;
        this.examiner = examiner;
        problem = examiner.formulation().problem();
        best = new BestPoint(problem, examiner.tolerance());
        bestOfLatestRun = best;
    }

    Budget budget() {
        return budget;
    }

    Journal journal() {
        return journal;
    }

    Examiner examiner() {
        return examiner;
    }

    String latestAlgorithm() {
        return latestAlgorithm;
    }

    String authorOf(Proposal proposal, String otherwise) {
        return authors.getOrDefault(proposal, otherwise);
    }

    /** The best point of all runs. */
    Proposal best() {
        return best.asProposal("it was cut short");
    }

    void record(String algorithm, Iterate iterate) {
        best.offer(iterate);
        bestOfLatestRun.offer(iterate);
        double objective = examiner.userObjective(iterate.objective());
        journal.iterated(new IterationReport(
                algorithm, budget.iterations(), budget.seconds(), objective, iterate, examiner.formulation()));
    }

    /** The algorithms that can take the problem, but for the one that asks. */
    List<AlgorithmDescriptor> candidates(String asker) {
        Set<Ability> needs = Admission.needs(problem);
        List<AlgorithmDescriptor> candidates = new ArrayList<>();
        for (Declaration declaration : registry.declarations()) {
            if (declaration.abilities().containsAll(needs) && !declaration.id().equals(asker)) {
                candidates.add(declaration);
            }
        }
        return candidates;
    }

    /**
     * Runs an algorithm, and lets it go on wherever the certificate finds that it stopped short.
     *
     * @throws PluginException if it throws, or returns no usable proposal
     */
    Proposal run(String id, Start start, Options options) {
        Declaration algorithm = registry.find(id);
        Start from = start;
        for (int round = 0; ; round++) {
            Problem started = new StartedProblem(problem, from.x(), from.multipliers());
            AlgorithmRun run = new AlgorithmRun(this, id, options, from.warm());
            Proposal proposal = call(algorithm, started, run);
            authors.putIfAbsent(proposal, id);
            boolean mayGoOn = round < MOST_CONTINUATIONS && !run.hasDelegated();
            Optional<Start> next = mayGoOn ? continuation(algorithm, from, proposal) : Optional.empty();
            if (next.isEmpty()) {
                return proposal;
            }
            from = next.get();
        }
    }

    /** The same within limits of its own, and with a plug-in's fault as no more than a stall. */
    Proposal delegate(String id, Start start, Options options) {
        Start inside =
                new Start(Points.clamp(start.x().clone(), problem.variableBounds()), start.multipliers(), start.warm());
        Budget.Allowance outer = budget.narrow(options);
        Proposal proposal;
        try {
            boolean defined = new StartFinder(problem, problem.variableBounds(), false).isDefined(inside.x());
            proposal = defined
                    ? run(id, inside, options)
                    : Proposal.stalled(inside.x(), inside.multipliers(), "the model is undefined at its start");
        } catch (PluginException fault) {
            proposal = fault.stalled();
        } catch (StopException stop) {
            if (stop.endsSolve()) {
                throw stop;
            }
            proposal = bestOfLatestRun.asProposal(String.valueOf(stop.getMessage()));
        } finally {
            budget.restore(outer);
        }
        authors.putIfAbsent(proposal, id);
        return proposal;
    }

    private Proposal call(Declaration algorithm, Problem started, AlgorithmRun run) {
        latestAlgorithm = algorithm.id();
        bestOfLatestRun = new BestPoint(started, examiner.tolerance());
        String fault;
        try {
            Proposal proposal = algorithm.create().solve(started, run);
            if (proposal.x().length == started.variableCount()
                    && proposal.multipliers().length == started.constraintCount()) {
                return proposal;
            }
            fault = "it returned " + proposal.x().length + " values and " + proposal.multipliers().length
                    + " multipliers for " + started.variableCount() + " variables and " + started.constraintCount()
                    + " constraints";
        } catch (StopException | CallbackException notItsFault) {
            throw notItsFault;
        } catch (OptionException unusable) {
            fault = "of this: " + unusable.getMessage();
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError thrown) {
            fault = "it threw " + Prose.cause(thrown);
        }
        throw new PluginException(algorithm, bestOfLatestRun.asProposal(fault));
    }

    private Optional<Start> continuation(Declaration algorithm, Start start, Proposal proposal) {
        Verdict verdict = examiner.verdict(proposal, algorithm.id());
        if (verdict.status() != Status.FAILED) {
            return Optional.empty();
        }
        if (Double.isNaN(verdict.residuals().stationarity()) && Arrays.equals(proposal.x(), start.x())) {
            Optional<double[]> smooth = new StartFinder(problem, problem.variableBounds(), true).near(start.x());
            if (smooth.isPresent()) {
                journal.note("The derivatives are not finite at the start, so it was moved to a point where they are.");
                return Optional.of(new Start(smooth.get(), start.multipliers(), false));
            }
        }
        boolean feasible = verdict.residuals().violation() <= examiner.tolerance();
        if (proposal.stop() == Proposal.Stop.UNBOUNDED && feasible && !Arrays.equals(proposal.x(), start.x())) {
            // A huge objective is not yet an unbounded one.
            return Optional.of(new Start(proposal.x(), start.multipliers(), false));
        }
        if (verdict.betterPoint().isEmpty() || !algorithm.abilities().contains(Ability.DESCENT)) {
            return Optional.empty();
        }
        journal.note(
                "The check found a better point than where " + algorithm.id() + " stopped, so it went on from there.");
        return Optional.of(new Start(
                verdict.betterPoint().get(), feasible ? proposal.multipliers() : start.multipliers(), feasible));
    }
}
