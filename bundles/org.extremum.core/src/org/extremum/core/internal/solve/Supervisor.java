package org.extremum.core.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext.Start;
import org.extremum.core.internal.certificate.Reading;
import org.extremum.core.internal.noise.NoiseGauge;
import org.extremum.core.internal.prepare.Magnitudes;
import org.extremum.core.internal.prepare.StartFinder;
import org.extremum.core.internal.prepare.StartedProblem;
import org.extremum.core.internal.registry.AlgorithmRegistry;
import org.extremum.core.toolkit.GivenMultipliers;
import org.extremum.core.toolkit.ProblemWithPart;
import org.extremum.core.toolkit.ScaledProblem;

/**
 * Runs algorithms on one prepared problem, trusting none of them. It follows up what the certificate finds: a better
 * point, or a doubt that another solve can settle. What to try after a failure is for {@code auto} to decide.
 */
final class Supervisor {
    /** Enough to leave a nest of saddles, or to follow a runaway to the end of the numbers. */
    private static final int MOST_CONTINUATIONS = 12;

    /** A unit that turns out wrong by this factor can be why an algorithm stopped. */
    private static final double OUTGROWN = 1e3;

    /** Beyond this many times a variable's size, its rounding error can hide a violation of ordinary size. */
    private static final double RESOLVED = 1e12;

    private static final int MOST_APPEALS = 6;

    /** A solve that is only to settle a doubt may take this many iterations. */
    private static final Options BRIEF = Options.DEFAULTS.with(Options.MAX_ITERATIONS, 150);

    private final AlgorithmRegistry registry;
    private final Budget budget;
    private final Journal journal;
    private final Examiner examiner;
    private final Problem problem;
    private final Magnitudes magnitudes;
    private final BestPoint best;
    private BestPoint bestOfLatestRun;
    private Magnitudes latestMagnitudes;
    private String latestAlgorithm;
    private boolean knownFeasible;

    /** @param problem the reduced problem, through the algorithms' channel */
    Supervisor(
            Settings settings,
            Budget budget,
            Journal journal,
            Examiner examiner,
            Problem problem,
            Magnitudes magnitudes) {
        registry = settings.registry();
        latestAlgorithm = settings.algorithm();
        this.budget = budget;
        this.journal = journal;
        this.examiner = examiner;
        this.problem = problem;
        this.magnitudes = magnitudes;
        latestMagnitudes = magnitudes;
        best = new BestPoint(problem, tolerance());
        bestOfLatestRun = best;
        knownFeasible = problem.constraintCount() == 0;
    }

    Budget budget() {
        return budget;
    }

    Journal journal() {
        return journal;
    }

    double tolerance() {
        return examiner.tolerance();
    }

    Optional<NoiseGauge> gauge() {
        return examiner.gauge();
    }

    String latestAlgorithm() {
        return latestAlgorithm;
    }

    /** The best point of all runs. */
    Proposal best() {
        return best.asProposal("it was cut short");
    }

    void record(Iterate iterate) {
        best.offer(iterate);
        bestOfLatestRun.offer(iterate);
        double objective = examiner.userObjective(iterate.objective());
        journal.iterated(new IterationReport(
                latestAlgorithm, budget.iterations(), budget.seconds(), objective, iterate, examiner.formulation()));
    }

    /** The algorithms that can take a problem, but for the one that asks. */
    List<AlgorithmDescriptor> candidates(Problem seen, String asker) {
        List<AlgorithmDescriptor> candidates = new ArrayList<>();
        for (AlgorithmDescriptor algorithm : Admission.able(seen, registry.declarations())) {
            if (!algorithm.abilities().contains(Ability.GLOBAL)
                    && !algorithm.id().equals(asker)) {
                candidates.add(algorithm);
            }
        }
        return candidates;
    }

    /** @throws PluginException if the algorithm throws, or returns no usable proposal */
    Outcome run(String id, Start start, Options options) {
        Errand errand = new Errand(registry.find(id), options, false);
        if (problem.variableCount() == 0) {
            return hear(errand, Proposal.stalled(start.x(), start.multipliers(), "every variable is fixed"), start.x());
        }
        return appeal(errand, pursue(errand, start, Double.POSITIVE_INFINITY).orElseThrow());
    }

    /** The same within limits of its own, and with a plug-in's fault as no more than a stall. */
    Outcome delegate(String id, Start start, Options options) {
        Errand errand = new Errand(registry.find(id), options, true);
        return appeal(
                errand, within(options, errand, start, Double.POSITIVE_INFINITY).orElseThrow());
    }

    private Optional<Outcome> within(Options limits, Errand errand, Start start, double toBeat) {
        Proposal stalled = Proposal.stalled(start.x(), start.multipliers(), "the model is undefined at its start");
        Budget.Allowance outer = budget.narrow(limits);
        try {
            if (new StartFinder(problem, problem.variableBounds(), false).isDefined(start.x())) {
                return pursue(errand, start, toBeat);
            }
        } catch (PluginException fault) {
            stalled = bestOfLatestRun.asProposal(fault.fault());
        } catch (StopException stop) {
            if (stop.endsSolve()) {
                throw stop;
            }
            stalled = bestOfLatestRun.asProposal(String.valueOf(stop.getMessage()));
        } finally {
            budget.restore(outer);
        }
        return beats(stalled, toBeat) ? Optional.of(hear(errand, stalled, start.x())) : Optional.empty();
    }

    private boolean beats(Proposal proposal, double objective) {
        return objective == Double.POSITIVE_INFINITY || problem.objective(proposal.x()) < objective;
    }

    /** Runs an algorithm, and on from each better point that the certificate finds. Empty if it ends too high. */
    private Optional<Outcome> pursue(Errand errand, Start first, double toBeat) {
        Start start = first;
        Optional<Outcome> outcome = Optional.empty();
        for (int round = 0; round <= MOST_CONTINUATIONS; round++) {
            ScaledProblem scaled = scale(errand, start);
            AlgorithmRun run = begin(errand, start, scaled);
            Proposal proposal = run.call();
            Proposal unscaled = run.unscaled(proposal);
            if (round == 0 && !beats(unscaled, toBeat)) {
                break;
            }
            Outcome latest = run.outcomeOf(proposal).orElseGet(() -> hear(errand, unscaled, first.x()));
            if (outcome.isPresent() && !isProgress(latest, outcome.get())) {
                break;
            }
            outcome = Optional.of(run.hasDelegated() ? latest.settled() : latest);
            Optional<Start> next = run.hasDelegated() ? Optional.empty() : continuation(errand, start, scaled, latest);
            if (next.isEmpty()) {
                break;
            }
            start = next.get();
        }
        return outcome;
    }

    private ScaledProblem scale(Errand errand, Start start) {
        Problem started = new StartedProblem(problem, start.x(), start.multipliers());
        Optional<GivenMultipliers> given = problem.part(GivenMultipliers.class);
        if (given.isPresent() && Arrays.equals(start.x(), problem.start())) {
            started = new ProblemWithPart(started, given.get());
        }
        return errand.descends() ? magnitudesAround(start.x()).scale(started) : ScaledProblem.asWritten(started);
    }

    /** A continuation is scaled once to decide on it, and again to run it. */
    private Magnitudes magnitudesAround(double[] x) {
        if (!latestMagnitudes.isAround(x)) {
            latestMagnitudes = magnitudes.around(x);
        }
        return latestMagnitudes;
    }

    private AlgorithmRun begin(Errand errand, Start start, ScaledProblem scaled) {
        latestAlgorithm = errand.algorithm().id();
        bestOfLatestRun = new BestPoint(new StartedProblem(problem, start.x(), start.multipliers()), tolerance());
        return new AlgorithmRun(this, errand, start, scaled, true);
    }

    private static boolean isProgress(Outcome latest, Outcome earlier) {
        Reading now = latest.reading();
        Reading before = earlier.reading();
        if (latest.status() == Status.OPTIMAL || latest.status() == Status.UNBOUNDED || latest.isProved()) {
            return true;
        }
        if (!before.feasible()) {
            return now.feasible()
                    || latest.status() == Status.INFEASIBLE
                    || now.residuals().violation() < before.residuals().violation();
        }
        return now.feasible()
                && (now.objective() < before.objective()
                        || Double.isNaN(before.residuals().stationarity()));
    }

    private Optional<Start> continuation(Errand errand, Start start, ScaledProblem scaled, Outcome outcome) {
        Reading reading = outcome.reading();
        String id = errand.algorithm().id();
        if (outcome.status() == Status.FAILED
                && Double.isNaN(reading.residuals().stationarity())
                && Arrays.equals(reading.x(), start.x())) {
            Optional<double[]> smooth = new StartFinder(problem, problem.variableBounds(), true).near(start.x());
            if (smooth.isPresent()) {
                journal.note("The derivatives are not finite at the start, so it was moved to a point where they are.");
                return Optional.of(new Start(smooth.get(), start.multipliers(), false));
            }
        }
        boolean saddle = outcome.status() == Status.STATIONARY && errand.delegated();
        if (!errand.descends()
                || !(saddle || outcome.status() == Status.FAILED)
                || !Double.isFinite(reading.objective())) {
            return Optional.empty();
        }
        boolean refused = Arrays.equals(reading.x(), start.x());
        boolean crawled = reading.residuals().within(tolerance());
        if (!saddle && outcome.proposal().stop() == Proposal.Stop.STALLED && (refused || crawled)) {
            return Optional.empty();
        }
        Optional<double[]> better = outcome.judgement().betterPoint();
        if (better.isPresent()) {
            journal.note(
                    saddle
                            ? id + " ended at a saddle point; leaving it along a direction of improving curvature."
                            : "The check found a better point than where " + id
                                    + " stopped, so it went on from there.");
            return Optional.of(new Start(better.get(), reading.multipliers(), reading.feasible()));
        }
        Start there = new Start(reading.x(), reading.multipliers(), false);
        boolean worthGoingOn = outcome.judgement().diagnosis().variables().isEmpty()
                && (reading.feasible()
                        || !reading.farOut()
                        || outcome.proposal().stop() == Proposal.Stop.UNBOUNDED);
        if (worthGoingOn && scale(errand, there).differsFrom(scaled, OUTGROWN)) {
            journal.note("The sizes in the model changed on the way, so " + id + " went on in other units.");
            return Optional.of(there);
        }
        return Optional.empty();
    }

    /** Solves again from the certificate's seeds, for as long as that overturns a suspect point. */
    private Outcome appeal(Errand errand, Outcome first) {
        Outcome outcome = first;
        for (int round = 0; round < MOST_APPEALS && errand.descends() && !outcome.isSettled(); round++) {
            Outcome suspect = outcome;
            double toBeat = suspect.reading().objective()
                    + (suspect.status() == Status.OPTIMAL ? -1 : 1)
                            * suspect.reading().realGain();
            List<double[]> seeds = whereDefined(suspect.judgement().seeds());
            for (double[] seed : seeds) {
                Start start = new Start(seed, new double[problem.constraintCount()], false);
                Errand again = new Errand(errand.algorithm(), errand.options(), true);
                Optional<Outcome> rival = within(BRIEF, again, start, toBeat);
                outcome = rival.isPresent() && overturns(rival.get(), outcome) ? rival.get() : outcome;
            }
            if (outcome == suspect) {
                journal.note("The point is degenerate, so it was solved again from " + seeds.size()
                        + " other starts, none of which did better.");
                break;
            }
            journal.note("The point was degenerate, and solving again from other starts did better.");
        }
        return outcome;
    }

    private List<double[]> whereDefined(List<double[]> seeds) {
        StartFinder finder = new StartFinder(problem, problem.variableBounds(), false);
        List<double[]> defined = new ArrayList<>();
        for (double[] seed : seeds) {
            (finder.isDefined(seed) ? Optional.of(seed) : finder.near(seed)).ifPresent(defined::add);
        }
        return defined;
    }

    private static boolean overturns(Outcome rival, Outcome suspect) {
        double gain = suspect.reading().objective() - rival.reading().objective();
        if (!rival.reading().feasible() || suspect.status() == Status.UNBOUNDED) {
            return false;
        }
        if (rival.status() == Status.OPTIMAL) {
            return gain
                    > (suspect.status() == Status.OPTIMAL ? 1 : -1)
                            * suspect.reading().realGain();
        }
        return rival.status() == Status.UNBOUNDED || gain > suspect.reading().significantGain();
    }

    /** Has a proposal judged. Far out, rounding hides violations, so there the model must be shown feasible apart. */
    Outcome hear(Errand errand, Proposal proposal, double[] start) {
        Outcome outcome = judge(errand, proposal, start);
        if (knownFeasible || !outcome.reading().farOut() || outcome.isProvedInfeasible()) {
            return outcome;
        }
        if (outcome.reading().feasible() && wasSeekingFeasiblePoint(start)) {
            knownFeasible = true;
            return outcome;
        }
        Proposal sought = seekFeasiblePoint(errand);
        knownFeasible = read(sought.x(), sought.multipliers()).feasible();
        if (knownFeasible && outcome.reading().feasible()) {
            return outcome;
        }
        Outcome near = judge(errand, sought, start);
        boolean believed = outcome.status() == Status.OPTIMAL
                && resolvesTypicalSizes(outcome.reading().x());
        boolean stands = outcome.reading().feasible() && (knownFeasible || believed);
        return stands && !near.isProvedInfeasible() ? outcome : near;
    }

    private boolean resolvesTypicalSizes(double[] x) {
        return IntStream.range(0, x.length).allMatch(j -> Math.abs(x[j]) <= RESOLVED * magnitudes.variable(j));
    }

    /** Without an objective, {@link #seekFeasiblePoint} would only repeat a brief run from the problem's start. */
    private boolean wasSeekingFeasiblePoint(double[] start) {
        return magnitudes.lacksObjective()
                && budget.iterations() <= BRIEF.get(Options.MAX_ITERATIONS)
                && Arrays.equals(start, problem.start());
    }

    Reading read(double[] x, double[] multipliers) {
        return examiner.certificate().read(x, multipliers);
    }

    Outcome judge(Errand errand, Proposal proposal, double[] start) {
        String author = errand.algorithm().id();
        Outcome outcome =
                new Outcome(author, proposal, examiner.judge(proposal, author, start, errand.descends()), false);
        knownFeasible |= outcome.reading().feasible() && !outcome.reading().farOut();
        return outcome;
    }

    private Proposal seekFeasiblePoint(Errand errand) {
        Start start = new Start(problem.start(), new double[problem.constraintCount()], false);
        AlgorithmRun run = new AlgorithmRun(this, errand, start, scale(errand, start), false);
        Budget.Allowance outer = budget.narrow(BRIEF);
        try {
            return run.unscaled(run.call());
        } catch (PluginException fault) {
            return Proposal.stalled(start.x(), start.multipliers(), fault.fault());
        } catch (StopException stop) {
            if (stop.endsSolve()) {
                throw stop;
            }
            return Proposal.stalled(
                    start.x(), start.multipliers(), "it ran away, and found no feasible point nearer by");
        } finally {
            budget.restore(outer);
        }
    }
}
