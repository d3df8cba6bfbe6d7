package org.extremum.core.internal.certificate;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Problem;
import org.extremum.core.Scope;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.formula.Formula;
import org.extremum.core.internal.prepare.Formulation;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.internal.proof.Refutation;

/** Judges a point that is not feasible: by a proof that none is, or else by whether the violation is locally least. */
final class Infeasibility {
    private final Problem whole;
    private final Formulation formulation;
    private final Standard standard;
    private final Wording wording;

    Infeasibility(Problem whole, Formulation formulation, Standard standard, Wording wording) {
        this.whole = whole;
        this.formulation = formulation;
        this.standard = standard;
        this.wording = wording;
    }

    /** @param weights the algorithm's, of the violations that it could not reduce */
    Judgement judge(Candidate candidate, double[] weights, String stop) {
        // Differences are too rough to be the coefficients of a proof.
        Optional<Judgement> refuted =
                standard.differenced() ? refuteByIntervals(candidate) : refute(candidate, weights);
        if (refuted.isPresent()) {
            return refuted.get();
        }
        if (!candidate.isDifferentiable()) {
            return new Judgement(wording.undefined(stop, candidate.at), candidate);
        }
        Optional<Conflict> conflict = Conflict.find(candidate.near, weights);
        Optional<Improvement> escape = conflict.flatMap(found -> found.lessViolated(candidate.feasibility));
        if (conflict.isPresent() && escape.isEmpty()) {
            Contradiction parts = parts(candidate, conflict.get());
            // Of linear constraints nothing is true only nearby, so they need the proof.
            if (standard.differenced() || !parts.constraints().stream().allMatch(whole::isLinear)) {
                return new Judgement(wording.infeasible(parts, Scope.LOCAL, candidate), candidate);
            }
        }
        return new Judgement(wording.stillViolated(stop, candidate), candidate).pointingTo(escape);
    }

    Optional<Judgement> refuteByIntervals(Candidate candidate) {
        return proved(
                standard.knowledge().formula().flatMap(known -> known.contradiction(standard.tolerance())), candidate);
    }

    private Optional<Judgement> refute(Candidate candidate, double[] weights) {
        Linearization at = new Linearization(whole, formulation.expand(candidate.at.x));
        Conflict rough = new Conflict(candidate.near, weights);
        double[] restored = formulation.restoreMultipliers(at, rough.weights, rough.boundForces(), 0);
        Optional<Formula> formula = standard.knowledge().formula();
        return proved(
                Refutation.prove(whole, formula, at.x, restored, candidate.feasibility.leeway(), standard.checkpoint()),
                candidate);
    }

    private Optional<Judgement> proved(Optional<Contradiction> proof, Candidate candidate) {
        return proof.map(parts -> new Judgement(wording.infeasible(parts, Scope.GLOBAL, candidate), candidate));
    }

    /** A bound that came from a constraint is named as that constraint. */
    private Contradiction parts(Candidate candidate, Conflict conflict) {
        Linearization at = new Linearization(whole, formulation.expand(candidate.at.x));
        double[] forces = conflict.boundForces();
        double[] weights = formulation.restoreMultipliers(at, conflict.involvedWeights(), forces, 0);
        double[] spans = at.rowTerms(formulation.expand(candidate.near.sizes));
        Arrays.setAll(weights, i -> weights[i] * Math.max(spans[i], Math.abs(at.excess(i))));
        double[] declared = new double[at.x.length];
        for (int j = 0; j < forces.length; j++) {
            int inWhole = formulation.variables().inWhole(j);
            boolean own = at.room(inWhole, forces[j]) == candidate.at.room(j, forces[j]);
            declared[inWhole] = own ? forces[j] * candidate.near.sizes[j] : 0;
        }
        return new Contradiction(Runaway.largestFirst(weights, 0), Runaway.largestFirst(declared, 0));
    }
}
