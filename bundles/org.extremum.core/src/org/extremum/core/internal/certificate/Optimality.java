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
import org.extremum.core.internal.certificate.Curvature.Sign;
import org.extremum.core.internal.certificate.Improvement.Ending;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** Judges a feasible point. Each step either settles the matter or leaves it to the next. */
final class Optimality {
    /** How far from a suspect point the solve is repeated, relative to the variables' sizes. */
    private static final double[] SECOND_OPINIONS = {0.05, 1};

    /** The same where derivatives say next to nothing, as at a start of all zeros. */
    private static final double[] WIDE_OPINIONS = {0.05, 1, 0.3, 3};

    private final Candidate candidate;
    private final Neighbourhood near;
    private final Knowledge knowledge;
    private final Finisher finisher;
    private final Wording wording;
    private final double[] start;
    private final String stop;

    /** @param stop a sentence on why the algorithm stopped, to open the message of a failure */
    Optimality(Candidate candidate, Finisher finisher, Wording wording, double[] start, String stop) {
        this.candidate = candidate;
        this.finisher = finisher;
        this.wording = wording;
        this.start = start;
        this.stop = stop;
        near = candidate.near;
        knowledge = near.standard.knowledge();
    }

    Judgement judge() {
        if (candidate.at.x.length == 0 || candidate.hasConstantObjective()) {
            return near.swallowsData() ? judged(wording.lostInRounding(stop)) : indifferent();
        }
        List<Integer> atPole = Runaway.towardsPole(candidate);
        if (!atPole.isEmpty()) {
            return judged(wording.pole(atPole));
        }
        Optional<Improvement> further = further();
        if (further.isPresent() && further.get().ending() != Ending.STOPPED) {
            return endless(further.get());
        }
        if (finisher.drift().isPresent()) {
            return approached(finisher.drift().get()).pointingTo(further);
        }
        if (Runaway.losesConstant(candidate)) {
            return judged(wording.lostInRounding(stop));
        }
        if (!candidate.passes()) {
            return unstationary(further);
        }
        double gain = further.map(Improvement::gain).orElse(0.0);
        if (gain > candidate.significantGain() || isUnfinished()) {
            return judged(wording.improvable(stop, gain)).pointingTo(further);
        }
        return stationary();
    }

    private Judgement judged(Diagnosis diagnosis) {
        return new Judgement(diagnosis, candidate);
    }

    private Judgement optimal(Proof proof, PointKind kind, List<Integer> singular) {
        return judged(wording.optimal(proof, kind, singular)).as(kind);
    }

    private Judgement approached(double[] direction) {
        return judged(wording.approached(Runaway.leaders(direction, near.sizes)));
    }

    private Judgement indifferent() {
        Bounds rows = candidate.at.rowBounds;
        long equations = IntStream.range(0, rows.size()).filter(rows::isFixed).count();
        return judged(wording.feasible(candidate.at.objective))
                .as(equations >= near.sizes.length ? PointKind.MINIMUM : PointKind.DEGENERATE);
    }

    /** A better point on the way that the algorithm came, or along Newton's step. One that has no end comes first. */
    private Optional<Improvement> further() {
        Optional<Improvement> ray =
                !candidate.passes() || near.isFarOut() ? Runaway.follow(candidate, start) : Optional.empty();
        boolean endless = ray.isPresent() && ray.get().ending() != Ending.STOPPED;
        if (endless || !candidate.isDifferentiable() || candidate.face().bend.isPresent()) {
            return ray;
        }
        NewtonStep newton = candidate.newtonStep();
        return ray.isEmpty() || newton.ending() != Ending.STOPPED ? newton.reached : ray;
    }

    private boolean isUnfinished() {
        return candidate.face().bend.isEmpty()
                && (candidate.newtonStep().isUnsettled() || (finisher.leftUnfinished(candidate) && !attainsBound()));
    }

    private Judgement endless(Improvement far) {
        double[] move = far.x().clone();
        Vectors.addScaled(-1, far.length() == 0 ? start : candidate.at.x, move);
        List<Integer> leaders = Runaway.leaders(move, Runaway.typical(near));
        if (far.ending() == Ending.LEVELLED || knowledge.leastObjective() > Double.NEGATIVE_INFINITY) {
            return judged(wording.approached(leaders));
        }
        return judged(
                Runaway.losesConstant(candidate, far.x())
                        ? wording.seemsUnbounded(leaders)
                        : wording.unbounded(leaders, Runaway.isLinearAlong(candidate, move)));
    }

    /** A point needs no derivatives, and no multipliers, if the formulas show that nothing can be better. */
    private Judgement unstationary(Optional<Improvement> further) {
        Optional<double[]> asymptote = candidate.isDifferentiable()
                ? Asymptote.find(candidate, new Plateau(candidate).idle, Proof.NONE)
                : Optional.empty();
        if (asymptote.isPresent()) {
            return approached(asymptote.get());
        }
        if (isAtBound(0) && !near.standard.differenced()) {
            return judged(wording.optimalWithoutDuals(Proof.BOUND));
        }
        Optional<Improvement> better = further.filter(found -> found.gain() > candidate.realGain());
        if (better.isEmpty()
                && candidate.feasibility.holdsOutright()
                && knowledge.confines(near.sizes, Linearization.ROUNDING)) {
            return judged(wording.optimalWithoutDuals(Proof.ONLY_POINT));
        }
        Diagnosis diagnosis = candidate.isDifferentiable()
                ? wording.notStationary(stop, candidate.conditions.stationarity)
                : wording.undefined(stop, candidate.at);
        return judged(diagnosis).pointingTo(better);
    }

    private Judgement stationary() {
        Face face = candidate.face();
        Plateau plateau = new Plateau(candidate);
        Proof proof = face.bend.isPresent() ? Proof.NONE : proof();
        if (proof == Proof.NONE) {
            double explained = 10 * Math.max(0, candidate.newtonStep().promise);
            boolean finished = candidate.movable && near.isSmall();
            Optional<Improvement> bend = HigherOrder.search(
                    candidate, explained + (finished ? candidate.realGain() : candidate.significantGain()));
            if (bend.isPresent()) {
                return bent(bend.get());
            }
            if (!plateau.scan().variables.isEmpty()) {
                return onPlateau(plateau);
            }
        }
        Optional<double[]> asymptote = Asymptote.find(candidate, plateau.idle, proof);
        Judgement judgement =
                asymptote.isPresent() ? approached(asymptote.get()) : optimal(proof, face.kind(), face.singular);
        boolean suspect = proof == Proof.NONE && (asymptote.isPresent() || face.kind() != PointKind.MINIMUM);
        List<double[]> seeds = new ArrayList<>(suspect ? secondOpinions() : List.of());
        if (proof != Proof.BOUND) {
            JointGrowth.seed(near).ifPresent(seeds::add);
        }
        return judgement.pending(seeds);
    }

    /** A point with a better one beside it is a saddle, unless a wrong derivative or a step made it look flat. */
    private Judgement bent(Improvement bend) {
        Face face = candidate.face();
        if (bend.ending() == Ending.ENDLESS && candidate.movable) {
            return endless(bend);
        }
        boolean handwritten = near.standard.source() == Standard.Source.HANDWRITTEN;
        boolean stepped = knowledge.formula().isPresent() && !knowledge.isSmooth();
        if (face.least.sign() == Sign.POSITIVE ? handwritten : stepped && face.least.sign() == Sign.FLAT) {
            return judged(wording.improvable(stop, bend.gain())).pointingTo(Optional.of(bend));
        }
        PointKind kind = face.isSummit() ? PointKind.MAXIMUM : PointKind.SADDLE;
        return judged(wording.stationary(kind)).as(kind).pointingTo(Optional.of(bend));
    }

    /** A function with kinks, or a black box, may be flat by design, as a penalty is where nothing is amiss. */
    private Judgement onPlateau(Plateau plateau) {
        List<double[]> seeds = new ArrayList<>(plateau.seeds);
        seeds.addAll(secondOpinions());
        boolean byDesign = knowledge.formula().isEmpty() || (!knowledge.isSmooth() && !plateau.isNarrow());
        Judgement judgement = byDesign && plateau.improvement().isEmpty()
                ? optimal(Proof.NONE, PointKind.DEGENERATE, List.of())
                : judged(wording.plateau(plateau.variables));
        return judgement.pointingTo(plateau.improvement()).pending(seeds);
    }

    private Proof proof() {
        Face face = candidate.face();
        if (Knowledge.isLinear(candidate.at.problem, face.multipliers)) {
            return Proof.LINEAR;
        }
        // Reading the formulas costs as much as several iterations, so the numbers are asked first.
        double slight = near.standard.tolerance() * near.variation / near.sizes.length;
        boolean mayBeConvex = face.least.sign() != Sign.NEGATIVE
                && candidate
                        .hessian()
                        .map(known -> known.mayBeSemidefinite(near.sizes, slight))
                        .orElse(true);
        if (mayBeConvex && knowledge.isConvex(face.multipliers)) {
            return Proof.CONVEX;
        }
        boolean promising = near.isSmall() || Math.abs(candidate.at.objective) <= candidate.worthwhileGain();
        // A proof rests on gains that values have shown. What slacks promise may be all that a small objective has.
        return promising && isAtBound(2 * candidate.newtonStep().gain()) ? Proof.BOUND : Proof.NONE;
    }

    /** Whether all that is still to be gained here would take the objective to the least value that it can have. */
    private boolean attainsBound() {
        return isAtBound(2 * (candidate.newtonStep().gain() + candidate.conditions.gap));
    }

    /** A violation within the tolerance may take the objective a little below the bound. */
    private boolean isAtBound(double allowance) {
        double headroom = candidate.at.objective - knowledge.leastObjective();
        // Under a huge constant every value is within rounding error of the bound.
        double rounding = Math.min(10 * near.noise, Math.max(near.variation, near.noise) * Finisher.CLOSE);
        return headroom <= rounding + allowance && headroom >= -candidate.significantGain() / 2;
    }

    /** A large problem is solved again only on strong suspicion: negative curvature in a corner, or no slope at all. */
    private List<double[]> secondOpinions() {
        boolean uncurved = candidate
                .hessian()
                .map(known -> Vectors.maxNorm(known.values()) == 0)
                .orElse(false);
        boolean blind = !candidate.face().whole || (uncurved && Vectors.maxNorm(candidate.at.gradient) == 0);
        if (!near.isSmall() && !blind) {
            return List.of();
        }
        SplittableRandom random = new SplittableRandom(Points.SEED);
        List<double[]> seeds = new ArrayList<>();
        for (double radius : blind && near.isSmall() ? WIDE_OPINIONS : SECOND_OPINIONS) {
            seeds.add(Points.scatter(near.at.x, near.sizes, radius, near.at.variableBounds, random));
        }
        if (near.standard.differenced() && candidate.face().least.sign() == Sign.FLAT) {
            seeds.add(aDecadeSmaller());
        }
        return seeds;
    }

    /**
     * Differences miss the faint slope of a valley in which a term has died away, as an exponential does when its rate
     * is too high. So the variables along the valley are also tried much smaller.
     */
    private double[] aDecadeSmaller() {
        double[] along = Runaway.mainPart(candidate.face().least.direction(), near.sizes);
        double[] x = near.at.x.clone();
        Arrays.setAll(x, j -> along[j] == 0 ? x[j] : x[j] / 10);
        return Points.clamp(x, near.at.variableBounds);
    }
}
