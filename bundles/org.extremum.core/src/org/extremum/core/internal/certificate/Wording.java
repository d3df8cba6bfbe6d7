package org.extremum.core.internal.certificate;

import java.util.List;
import org.extremum.core.Diagnosis;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Scope;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.internal.prepare.Formulation;
import org.extremum.core.internal.prepare.Linearization;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;

/** Puts the certificate's findings into words, by the model's own names and its own sense. */
final class Wording {
    private final Problem whole;
    private final Formulation formulation;
    private final boolean maximising;
    private final String advice;

    Wording(Problem whole, Formulation formulation, Sense sense, boolean handwritten) {
        this.whole = whole;
        this.formulation = formulation;
        maximising = sense == Sense.MAXIMIZE;
        advice = handwritten ? " DerivativeCheck can tell whether the derivatives are right." : "";
    }

    private String sought() {
        return maximising ? "maximum" : "minimum";
    }

    private String improves() {
        return maximising ? "rises" : "falls";
    }

    /** Positions among all the variables, given those among the ones that are left. */
    private List<Integer> inWhole(List<Integer> variables) {
        return variables.stream().map(formulation.variables()::inWhole).toList();
    }

    private String names(List<Integer> variables) {
        return Prose.names(whole.variableNames(), inWhole(variables));
    }

    private String runAway(List<Integer> variables) {
        return names(variables) + (variables.size() == 1 ? " runs" : " run") + " away";
    }

    /** @param objective the same at every feasible point */
    Diagnosis feasible(double objective) {
        String message = objective == 0
                ? "Found a feasible point. There is no objective to improve, so any other would be as good."
                : "Found a feasible point. The objective is the same at all of them: nothing in it can move.";
        return new Diagnosis(Status.OPTIMAL, message, List.of(), List.of(), Scope.GLOBAL);
    }

    Diagnosis optimal(Proof proof, PointKind kind, List<Integer> singular) {
        String found = "Found " + (proof == Proof.NONE ? "a local " : "the global ") + sought()
                + " and checked it against the model. ";
        String reach =
                switch (proof) {
                    case LINEAR -> "The objective and the binding constraints are linear, so no point is better.";
                    case CONVEX -> "Convexity proves that no point is better.";
                    case BOUND -> "The objective's formula shows that no point is better.";
                    case ONLY_POINT -> "The constraints leave no other point.";
                    case NONE -> "The model is not known to be convex, so other and better optima may exist.";
                };
        String detail = "";
        if (kind == PointKind.DEGENERATE) {
            detail = " The objective is flat there in some direction, so other points may be as good.";
        } else if (kind == PointKind.UNCHECKED && proof == Proof.NONE) {
            detail = singular.isEmpty()
                    ? " No improving curvature was found, though not every direction could be examined."
                    : " The Hessian is not finite there in " + names(singular)
                            + ", so that curvature was not examined.";
        }
        Scope scope = proof == Proof.NONE ? Scope.LOCAL : Scope.GLOBAL;
        return new Diagnosis(Status.OPTIMAL, found + reach + detail, List.of(), List.of(), scope);
    }

    Diagnosis optimalWithoutDuals(Proof proof) {
        String message = optimal(proof, PointKind.UNCHECKED, List.of()).message()
                + " The optimality conditions do not apply there, so the duals mean nothing.";
        return new Diagnosis(Status.OPTIMAL, message, List.of(), List.of(), Scope.GLOBAL);
    }

    Diagnosis stationary(PointKind kind) {
        String found = kind == PointKind.SADDLE ? "a saddle point" : maximising ? "a local minimum" : "a local maximum";
        return new Diagnosis(
                Status.STATIONARY,
                "The first-order conditions hold, but this is " + found + ", not a " + sought()
                        + ": better points lie beside it.");
    }

    /** @param parts positions in the whole problem */
    Diagnosis infeasible(Contradiction parts, Scope scope, Candidate candidate) {
        List<Integer> constraints = parts.constraints();
        List<Integer> variables = parts.variables();
        String names = Prose.names(whole.constraintNames(), constraints);
        String subject = constraints.isEmpty()
                ? "the model is undefined"
                : constraints.size() == 1
                        ? "constraint " + names + " cannot hold"
                        : "constraints " + names + " cannot hold together";
        String bounds =
                variables.isEmpty() ? "" : " within the bounds on " + Prose.names(whole.variableNames(), variables);
        String opening = scope == Scope.GLOBAL ? "No feasible point exists: " : "No feasible point lies near here: ";
        String left = candidate.feasibility.holds()
                ? ""
                : " At the point shown, constraint " + worstViolation(candidate) + ".";
        String caveat = scope == Scope.GLOBAL ? "" : " One may exist elsewhere.";
        return new Diagnosis(
                Status.INFEASIBLE, opening + subject + bounds + "." + caveat + left, variables, constraints, scope);
    }

    private String worstViolation(Candidate candidate) {
        int worst = candidate.feasibility.worst();
        return whole.constraintNames().get(formulation.rows().inWhole(worst)) + " is violated by "
                + Numbers.brief(Math.abs(candidate.at.excess(worst))) + " in its own units";
    }

    Diagnosis stillViolated(String stop, Candidate candidate) {
        String message = stop + " Constraint " + worstViolation(candidate)
                + ", though the model was not shown to be infeasible.";
        return new Diagnosis(
                Status.FAILED, message, List.of(), List.of(formulation.rows().inWhole(candidate.feasibility.worst())));
    }

    /** @param linear whether the model is linear in them, which makes a ray a proof */
    Diagnosis unbounded(List<Integer> variables, boolean linear) {
        String message = "The objective " + improves() + " without limit as " + runAway(variables)
                + ". A bound or a constraint is probably missing.";
        return new Diagnosis(
                Status.UNBOUNDED, message, inWhole(variables), List.of(), linear ? Scope.GLOBAL : Scope.LOCAL);
    }

    Diagnosis seemsUnbounded(List<Integer> variables) {
        String message =
                "The objective seems to have no limit: it " + improves() + " for as long as " + runAway(variables)
                        + ", but out there rounding hides whether the nonlinear constraints hold."
                        + " A bound or a constraint is probably missing.";
        return new Diagnosis(Status.FAILED, message, inWhole(variables), List.of());
    }

    Diagnosis pole(List<Integer> variables) {
        String message = "The objective " + improves() + " without limit towards the bound on " + names(variables)
                + ", where it is infinite.";
        return new Diagnosis(Status.UNBOUNDED, message, inWhole(variables), List.of());
    }

    Diagnosis approached(List<Integer> variables) {
        String message = "The optimum is approached but not attained: the objective " + improves()
                + " ever more slowly as " + runAway(variables) + ". A bound or a cost is probably missing.";
        return new Diagnosis(Status.FAILED, message, inWhole(variables), List.of());
    }

    Diagnosis plateau(List<Integer> variables) {
        String message = "The point lies on a plateau: " + names(variables) + (variables.size() == 1 ? " has" : " have")
                + " no influence there, unlike elsewhere, so it cannot be checked. Try other starting values.";
        return new Diagnosis(Status.FAILED, message, inWhole(variables), List.of());
    }

    Diagnosis undefined(String stop, Linearization at) {
        String cause = at.problem.explainUndefined(at.x).orElse("a value or a derivative is not finite");
        return failed(stop, "At that point " + cause + ".");
    }

    Diagnosis notStationary(String stop, double stationarity) {
        return failed(
                stop,
                "The point is feasible, but misses the optimality conditions by a relative error of "
                        + Numbers.brief(stationarity) + ".");
    }

    Diagnosis improvable(String stop, double gain) {
        return failed(
                stop,
                "The point is feasible and its gradient is small, but a further step improves the objective by "
                        + Numbers.brief(gain) + ".");
    }

    Diagnosis lostInRounding(String stop) {
        return failed(stop, "The variables are so large there that rounding hides whether the constraints hold.");
    }

    private Diagnosis failed(String stop, String finding) {
        return new Diagnosis(Status.FAILED, stop + " " + finding + advice);
    }
}
