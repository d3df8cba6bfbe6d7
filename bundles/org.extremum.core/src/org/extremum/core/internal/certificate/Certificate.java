package org.extremum.core.internal.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Scope;
import org.extremum.core.Sense;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Formula;
import org.extremum.core.internal.certificate.Curvature.Sign;
import org.extremum.core.internal.certificate.Improvement.Ending;
import org.extremum.core.internal.prepare.Formulation;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.internal.proof.Refutation;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Sets the status of a point from the problem alone. What the algorithm believes about it is only quoted. */
public final class Certificate {
    /** How far from a suspect point the solve is repeated, relative to the variables' sizes. */
    private static final double[] SECOND_OPINIONS = {0.05, 1};

    /** The same where derivatives say next to nothing, as at a start of all zeros. */
    private static final double[] WIDE_OPINIONS = {0.05, 1, 0.3, 3};

    private final Problem whole;
    private final Formulation formulation;
    private final Problem problem;
    private final Standard standard;
    private final Wording wording;
    private final Runnable beforeCheck;

    /**
     * @param whole the user's problem as one to minimise, through a channel of the certificate's own
     * @param beforeCheck told whenever the check turns to a new point
     */
    public Certificate(Problem whole, Sense sense, Formulation formulation, Standard standard, Runnable beforeCheck) {
        this.whole = whole;
        this.formulation = formulation;
        this.standard = standard;
        this.beforeCheck = beforeCheck;
        problem = formulation.reduce(whole);
        wording = new Wording(whole, formulation, sense, standard.source() == Standard.Source.HANDWRITTEN);
    }

    /**
     * @param start where the algorithm began
     * @param finish whether the point may first be taken further, as that of a method that seeks a minimum may
     */
    public Judgement judge(Proposal proposal, String author, double[] start, boolean finish) {
        beforeCheck.run();
        Candidate candidate = new Candidate(problem, proposal.x(), proposal.multipliers(), finish, standard);
        Finisher finisher = new Finisher(start, beforeCheck);
        boolean untouched =
                proposal.stop() == Proposal.Stop.STALLED && Arrays.equals(proposal.x(), start) && !candidate.passes();
        boolean ranAway = proposal.stop() == Proposal.Stop.UNBOUNDED && candidate.feasibility.holds();
        candidate = finish && !untouched && !ranAway ? finisher.finish(candidate) : candidate;
        String stop = "Algorithm '" + author + "' stopped because " + proposal.reason() + ".";
        if (!candidate.at.hasValues()) {
            return new Judgement(wording.undefined(stop, candidate.at), candidate);
        }
        if (!candidate.feasibility.holds()) {
            return judgeViolated(candidate, proposal.multipliers(), stop);
        }
        if (!candidate.feasibility.holdsOutright() && candidate.near.isSmall()) {
            Optional<Judgement> refuted = refute(candidate, proposal.multipliers());
            if (refuted.isPresent()) {
                return refuted.get();
            }
        }
        return candidate.at.x.length == 0 || candidate.hasConstantObjective()
                ? judgeIndifferent(candidate)
                : judgeFeasible(candidate, finisher, start, stop);
    }

    /** Only measures a point, for a solve that was cut short. */
    public Reading read(double[] x, double[] multipliers) {
        beforeCheck.run();
        return Reading.of(new Candidate(problem, x, multipliers, false, standard));
    }

    private Judgement judgeIndifferent(Candidate candidate) {
        Bounds rows = candidate.at.rowBounds;
        long equations = IntStream.range(0, rows.size()).filter(rows::isFixed).count();
        PointKind kind = equations >= candidate.at.x.length ? PointKind.MINIMUM : PointKind.DEGENERATE;
        return new Judgement(wording.feasible(), candidate).as(kind);
    }

    private Judgement judgeFeasible(Candidate candidate, Finisher finisher, double[] start, String stop) {
        List<Integer> atPole = Runaway.towardsPole(candidate);
        if (!atPole.isEmpty()) {
            return new Judgement(wording.pole(atPole), candidate);
        }
        Optional<Improvement> further = Optional.empty();
        if (!candidate.passes() || candidate.near.isFarOut()) {
            further = Runaway.follow(candidate, start);
        }
        if (candidate.isDifferentiable() && further.map(Improvement::ending).orElse(Ending.STOPPED) == Ending.STOPPED) {
            NewtonStep newton = candidate.newtonStep();
            boolean decisive = newton.ending() != Ending.STOPPED || further.isEmpty();
            further = decisive && candidate.face().bend.isEmpty() ? newton.reached : further;
        }
        if (further.isPresent() && further.get().ending() != Ending.STOPPED) {
            return judgeEndless(candidate, further.get(), start);
        }
        Optional<double[]> drift = finisher.drift();
        if (drift.isPresent()) {
            Diagnosis approached = wording.approached(Runaway.leaders(drift.get(), candidate.near.sizes));
            return new Judgement(approached, candidate).pointingTo(further);
        }
        if (!candidate.passes()) {
            return judgeUnstationary(candidate, further, stop);
        }
        double gain = further.map(Improvement::gain).orElse(0.0);
        if (gain > candidate.significantGain()
                || (candidate.face().bend.isEmpty()
                        && (Finisher.isUnsettled(candidate)
                                || (finisher.leftUnfinished(candidate) && !attainsBound(candidate))))) {
            return new Judgement(wording.improvable(stop, gain), candidate).pointingTo(further);
        }
        return judgeStationary(candidate, start, stop);
    }

    private Judgement judgeEndless(Candidate candidate, Improvement far, double[] start) {
        double[] move = far.x().clone();
        Vectors.addScaled(-1, far.length() == 0 ? start : candidate.at.x, move);
        List<Integer> leaders = Runaway.leaders(move, Runaway.typical(candidate.near));
        if (far.ending() == Ending.LEVELLED || standard.knowledge().leastObjective() > Double.NEGATIVE_INFINITY) {
            return new Judgement(wording.approached(leaders), candidate);
        }
        if (Runaway.losesConstant(candidate, far.x())) {
            return new Judgement(wording.seemsUnbounded(leaders), candidate);
        }
        return new Judgement(wording.unbounded(leaders, Runaway.isLinearAlong(candidate, move)), candidate);
    }

    /** A point needs no derivatives, and no multipliers, if the formula shows that nothing can be lower. */
    private Judgement judgeUnstationary(Candidate candidate, Optional<Improvement> further, String stop) {
        if (isAtBound(candidate, 0) && !standard.differenced()) {
            return new Judgement(wording.optimal(Proof.BOUND, PointKind.MINIMUM, List.of()), candidate);
        }
        if (candidate.feasibility.holdsOutright()
                && standard.knowledge().confines(candidate.near.sizes, standard.tolerance())) {
            return new Judgement(wording.optimal(Proof.ONLY_POINT, PointKind.MINIMUM, List.of()), candidate);
        }
        Diagnosis diagnosis = candidate.isDifferentiable()
                ? wording.notStationary(stop, candidate.conditions.stationarity)
                : wording.undefined(stop, candidate.at);
        return new Judgement(diagnosis, candidate)
                .pointingTo(further.filter(found -> found.gain() > candidate.realGain()));
    }

    private Judgement judgeStationary(Candidate candidate, double[] start, String stop) {
        Face face = candidate.face();
        Plateau plateau = new Plateau(candidate);
        Proof proof = face.bend.isPresent() ? Proof.NONE : proof(candidate);
        if (proof == Proof.NONE) {
            boolean finished = candidate.movable && candidate.near.isSmall();
            double explained = 10 * Math.max(0, candidate.newtonStep().promise);
            Optional<Improvement> bend = HigherOrder.search(
                    candidate, explained + (finished ? candidate.realGain() : candidate.significantGain()));
            if (bend.isPresent() && bend.get().ending() == Ending.ENDLESS && candidate.movable) {
                return judgeEndless(candidate, bend.get(), start);
            }
            if (bend.isPresent()
                    && face.least.sign() == Sign.POSITIVE
                    && standard.source() == Standard.Source.HANDWRITTEN) {
                return new Judgement(wording.improvable(stop, bend.get().gain()), candidate).pointingTo(bend);
            }
            if (bend.isPresent()) {
                PointKind kind = face.isSummit() ? PointKind.MAXIMUM : PointKind.SADDLE;
                return new Judgement(wording.stationary(kind), candidate)
                        .as(kind)
                        .pointingTo(bend);
            }
            if (!plateau.scan().variables.isEmpty()) {
                return judgePlateau(candidate, plateau);
            }
        }
        Optional<double[]> asymptote = proof == Proof.LINEAR ? Optional.empty() : plateau.asymptote(start);
        if (asymptote.isPresent()) {
            Judgement approached = new Judgement(
                    wording.approached(Runaway.leaders(asymptote.get(), candidate.near.sizes)), candidate);
            return proof == Proof.NONE ? approached.pending(secondOpinions(candidate)) : approached;
        }
        Judgement optimal =
                new Judgement(wording.optimal(proof, face.kind(), face.singular), candidate).as(face.kind());
        return proof == Proof.NONE && face.kind() != PointKind.MINIMUM
                ? optimal.pending(secondOpinions(candidate))
                : optimal;
    }

    /** A function with kinks, or a black box, may be flat by design, as a penalty is where nothing is amiss. */
    private Judgement judgePlateau(Candidate candidate, Plateau plateau) {
        List<double[]> seeds = new ArrayList<>(plateau.seeds);
        seeds.addAll(secondOpinions(candidate));
        Knowledge knowledge = standard.knowledge();
        boolean byDesign = knowledge.formula().isEmpty() || (!knowledge.isSmooth() && !plateau.isNarrow());
        boolean excusable = byDesign && plateau.improvement().isEmpty();
        Judgement judgement = excusable
                ? new Judgement(wording.optimal(Proof.NONE, PointKind.DEGENERATE, List.of()), candidate)
                        .as(PointKind.DEGENERATE)
                : new Judgement(wording.plateau(plateau.variables), candidate);
        return judgement.pointingTo(plateau.improvement()).pending(seeds);
    }

    private Proof proof(Candidate candidate) {
        double[] multipliers = candidate.face().multipliers;
        if (Knowledge.isLinear(problem, multipliers)) {
            return Proof.LINEAR;
        }
        if (candidate.face().least.sign() != Sign.NEGATIVE
                && standard.knowledge().isConvex(multipliers)) {
            return Proof.CONVEX;
        }
        return attainsBound(candidate) ? Proof.BOUND : Proof.NONE;
    }

    /** Whether all that is still to be gained here would take the objective to the least value that it can have. */
    private boolean attainsBound(Candidate candidate) {
        double toGain = candidate.newtonStep().reached.map(Improvement::gain).orElse(0.0) + candidate.conditions.gap;
        double unresolved = Math.pow(standard.tolerance(), 3) * candidate.near.variation;
        return isAtBound(candidate, 10 * toGain + unresolved);
    }

    /** A violation within the tolerance may take the objective a little below the bound. */
    private boolean isAtBound(Candidate candidate, double allowance) {
        double headroom = candidate.at.objective - standard.knowledge().leastObjective();
        return headroom <= 10 * candidate.near.noise + allowance && headroom >= -candidate.significantGain() / 2;
    }

    private List<double[]> secondOpinions(Candidate candidate) {
        Neighbourhood near = candidate.near;
        Face face = candidate.face();
        boolean blind = !face.whole
                || Vectors.weightedSize(near.at.gradient, near.sizes)
                                + Vectors.maxNorm(candidate
                                        .hessian()
                                        .map(LocalHessian::values)
                                        .orElse(new double[] {1}))
                        == 0;
        if (!near.isSmall() && !blind) {
            return List.of();
        }
        SplittableRandom random = new SplittableRandom(Points.SEED);
        List<double[]> seeds = new ArrayList<>();
        for (double radius : blind && near.isSmall() ? WIDE_OPINIONS : SECOND_OPINIONS) {
            seeds.add(Points.scatter(near.at.x, near.sizes, radius, near.at.variableBounds, random));
        }
        return seeds;
    }

    private Judgement judgeViolated(Candidate candidate, double[] weights, String stop) {
        Optional<Judgement> refuted = refute(candidate, weights);
        if (refuted.isPresent()) {
            return refuted.get();
        }
        if (!candidate.isDifferentiable()) {
            return new Judgement(wording.undefined(stop, candidate.at), candidate);
        }
        Optional<Conflict> conflict = Conflict.find(candidate.near, weights);
        Optional<Improvement> escape = conflict.filter(found -> candidate.at.x.length > 0)
                .flatMap(found -> found.lessViolated(candidate.feasibility));
        if (conflict.isPresent() && escape.isEmpty()) {
            Contradiction parts = parts(candidate, conflict.get());
            // Of linear constraints nothing is true only nearby, so they need the proof.
            boolean provable =
                    !standard.differenced() && parts.constraints().stream().allMatch(whole::isLinear);
            if (!provable) {
                return new Judgement(wording.infeasible(parts, Scope.LOCAL, candidate), candidate);
            }
        }
        return new Judgement(wording.stillViolated(stop, candidate), candidate).pointingTo(escape);
    }

    private Optional<Judgement> refute(Candidate candidate, double[] weights) {
        Optional<Formula> formula = standard.knowledge().formula();
        double[] x = formulation.expand(candidate.at.x);
        // Differences are too rough to be the coefficients of a proof.
        Optional<Contradiction> proof = standard.differenced()
                ? formula.flatMap(known -> known.contradiction(standard.tolerance()))
                : Refutation.prove(
                        whole,
                        formula,
                        x,
                        restore(x, new Conflict(candidate.near, weights), false),
                        standard.tolerance(),
                        standard.checkpoint());
        return proof.map(parts -> new Judgement(wording.infeasible(parts, Scope.GLOBAL, candidate), candidate));
    }

    private double[] restore(double[] wholeX, Conflict conflict, boolean onlyInvolved) {
        double[] weights = onlyInvolved ? conflict.involvedWeights() : conflict.weights;
        return formulation.restoreMultipliers(new Linearization(whole, wholeX), weights, conflict.boundForces(), 0);
    }

    /** A bound that came from a constraint is named as that constraint. */
    private Contradiction parts(Candidate candidate, Conflict conflict) {
        double[] x = formulation.expand(candidate.at.x);
        double[] weights = restore(x, conflict, true);
        Linearization at = new Linearization(whole, x);
        double[] terms = at.rowTerms(formulation.expand(candidate.near.sizes));
        Arrays.setAll(weights, i -> weights[i] * Math.max(terms[i], Math.abs(at.excess(i))));
        double[] forces = formulation.variables().scatter(conflict.boundForces(), new double[x.length]);
        Arrays.setAll(
                forces,
                j -> at.room(j, forces[j]) <= Math.sqrt(standard.tolerance()) * Math.abs(x[j])
                                || at.variableBounds.clamp(j, -forces[j] * Double.MAX_VALUE) == 0
                        ? forces[j]
                        : 0);
        return new Contradiction(Runaway.largestFirst(weights, 0), Runaway.largestFirst(forces, 0));
    }
}
