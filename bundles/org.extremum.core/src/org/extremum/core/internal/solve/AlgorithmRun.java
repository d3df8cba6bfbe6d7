package org.extremum.core.internal.solve;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Residuals;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.algorithm.Verdict;
import org.extremum.core.internal.certificate.Reading;
import org.extremum.core.internal.noise.NoiseWatch;
import org.extremum.core.internal.prepare.CallbackException;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.internal.registry.Declaration;
import org.extremum.core.text.Prose;
import org.extremum.core.toolkit.Points;
import org.extremum.core.toolkit.ScaledProblem;

/** One call of one algorithm, and its context. It translates between the algorithm's units and the problem's. */
final class AlgorithmRun implements SolveContext {
    private final Supervisor supervisor;
    private final Errand errand;
    private final Start start;
    private final ScaledProblem scaled;
    private final boolean withObjective;
    private final Map<Proposal, Hearing> hearings = new IdentityHashMap<>();
    private final Optional<NoiseWatch> watch;
    private boolean started;
    private boolean delegated;

    /** An outcome, with a copy of the point that it was about, since the algorithm may go on changing that. */
    private record Hearing(double[] x, Outcome outcome) {}

    /** @param withObjective false if only a feasible point is sought, whose iterates mean nothing to the user */
    AlgorithmRun(Supervisor supervisor, Errand errand, Start start, ScaledProblem scaled, boolean withObjective) {
        this.supervisor = supervisor;
        this.errand = errand;
        this.start = start;
        this.scaled = scaled;
        this.withObjective = withObjective;
        watch = supervisor.gauge().filter(any -> errand.descends()).map(gauge -> new NoiseWatch(scaled, gauge));
    }

    /** @throws PluginException if the algorithm throws, or returns no usable proposal */
    Proposal call() {
        Problem watched = watch.isPresent() ? watch.get() : scaled;
        try {
            return call(errand.algorithm(), withObjective ? watched : new FeasibilityProblem(scaled), this);
        } catch (NoiseWatch.Reached hidden) {
            return watch.orElseThrow().proposal();
        }
    }

    static Proposal call(Declaration algorithm, Problem problem, SolveContext context) {
        String fault;
        try {
            Proposal proposal = algorithm.create().solve(problem, context);
            if (proposal.x().length == problem.variableCount()
                    && proposal.multipliers().length == problem.constraintCount()) {
                return proposal;
            }
            fault = "it returned " + proposal.x().length + " values and " + proposal.multipliers().length
                    + " multipliers for " + problem.variableCount() + " variables and " + problem.constraintCount()
                    + " constraints";
        } catch (StopException | NoiseWatch.Reached | CallbackException notItsFault) {
            throw notItsFault;
        } catch (OptionException unusable) {
            fault = "of this: " + unusable.getMessage();
        } catch (Exception | LinkageError | StackOverflowError | AssertionError thrown) {
            fault = "it threw " + Prose.cause(thrown);
        }
        throw new PluginException(algorithm, fault);
    }

    /** Whether the algorithm directed others, and so has made its own decisions about going on. */
    boolean hasDelegated() {
        return delegated;
    }

    /** The outcome that is already known for one of the algorithm's proposals. */
    Optional<Outcome> outcomeOf(Proposal proposal) {
        Hearing known = hearings.get(proposal);
        return known != null && Arrays.equals(known.x(), proposal.x())
                ? Optional.of(known.outcome())
                : Optional.empty();
    }

    Proposal unscaled(Proposal proposal) {
        return new Proposal(
                proposal.stop(),
                scaled.unscaledPoint(proposal.x()),
                unscaled(proposal.multipliers()),
                proposal.reason());
    }

    private double[] unscaled(double[] multipliers) {
        double[] unscaled = new double[multipliers.length];
        scaled.unscaleMultipliers(multipliers, unscaled);
        return unscaled;
    }

    @Override
    public Options options() {
        return errand.options();
    }

    @Override
    public boolean isWarmStart() {
        return start.warm();
    }

    @Override
    public void checkpoint() {
        supervisor.budget().run();
    }

    @Override
    public void report(Iterate iterate) {
        if (started) {
            supervisor.budget().countIteration();
        }
        started = true;
        watch.ifPresent(present -> present.price(iterate.multipliers()));
        if (withObjective) {
            supervisor.record(new Iterate(
                    scaled.unscaledPoint(iterate.x()),
                    unscaled(iterate.multipliers()),
                    iterate.objective() / scaled.objectiveFactor(),
                    iterate.violation(),
                    iterate.stationarity(),
                    iterate.measures()));
        }
        checkpoint();
    }

    @Override
    public void note(String sentence) {
        supervisor.journal().note(sentence);
    }

    @Override
    public Residuals measure(double[] x, double[] multipliers) {
        double[] inside = Points.clamp(Arrays.copyOf(x, scaled.variableCount()), scaled.variableBounds());
        Linearization at = new Linearization(withObjective ? scaled : new FeasibilityProblem(scaled), inside);
        Residuals aim = Aim.measure(at, multipliers, scaled, supervisor.tolerance());
        if (errand.descends() || !withObjective || !aim.within(supervisor.tolerance())) {
            return aim;
        }
        // Nothing will finish this algorithm's point, so it has to meet the certificate's own measures.
        Residuals strict = supervisor
                .read(scaled.unscaledPoint(inside), unscaled(multipliers))
                .residuals();
        return strict.within(supervisor.tolerance()) ? aim : strict;
    }

    @Override
    public Verdict certify(Proposal proposal) {
        Outcome outcome = outcomeOf(proposal).orElseGet(() -> hear(unscaled(proposal)));
        hearings.put(proposal, new Hearing(proposal.x().clone(), outcome));
        return new Verdict(
                outcome.status(),
                outcome.reading().objective() * scaled.objectiveFactor(),
                outcome.reading().residuals(),
                outcome.judgement().betterPoint().map(scaled::scaledPoint),
                outcome.judgement().diagnosis().scope(),
                outcome.judgement().kind());
    }

    /** A hearing may seek a feasible point, so the run that seeks one cannot have a hearing of its own. */
    private Outcome hear(Proposal proposal) {
        return withObjective
                ? supervisor.hear(errand, proposal, start.x())
                : supervisor.judge(errand, proposal, start.x());
    }

    @Override
    public List<AlgorithmDescriptor> candidates() {
        return supervisor.candidates(scaled, errand.algorithm().id());
    }

    @Override
    public Proposal delegate(AlgorithmDescriptor other, Start from, Options limits) {
        delegated = true;
        Start unscaled = new Start(scaled.unscaledPoint(from.x()), unscaled(from.multipliers()), from.warm());
        Outcome outcome = supervisor.delegate(other.id(), unscaled, limits);
        Reading reading = outcome.reading();
        Proposal proposal = new Proposal(
                outcome.proposal().stop(),
                scaled.scaledPoint(reading.x()),
                scaled.scaledMultipliers(
                        reading.feasible()
                                ? reading.multipliers()
                                : outcome.proposal().multipliers()),
                outcome.proposal().reason());
        hearings.put(proposal, new Hearing(proposal.x().clone(), outcome));
        return proposal;
    }
}
