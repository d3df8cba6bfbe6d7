package org.extremum.core.internal.solve;

import java.util.List;
import java.util.Optional;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Integrality;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.formula.Contradiction;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;
import org.extremum.core.toolkit.Searches;

/** Makes a status and its words of a search's best point and bound. The results have neither effort nor notes. */
final class SearchVerdict {
    /** A gap of zero would ask for more than rounding leaves. */
    private static final double LEAST_GAP = 1e-8;

    /** A checked point that beats the bound by this gap, beyond the one asked for, shows the bound to be wrong. */
    private static final double REFUTING = 1e-2;

    private final Problem model;
    private final Incumbent incumbent;
    private final String author;
    private final double gap;
    private final boolean brief;
    private final boolean discrete;

    SearchVerdict(Problem model, Incumbent incumbent, String author, double gap, boolean brief) {
        this.model = model;
        this.incumbent = incumbent;
        this.author = author;
        this.gap = Math.max(gap, LEAST_GAP);
        this.brief = brief;
        discrete = model.part(Integrality.class).isPresent();
    }

    /** For a search that a local solve has ended. */
    Result settledBy(Result local) {
        return result(local.diagnosis(), incumbent.asDeclared(local.lastPoint()));
    }

    /** @param bound on the objective that is minimised */
    Result after(SearchEnding ending, double claimed, long nodes, Contradiction blame) {
        double mark = Math.min(
                ending.complete() && Double.isFinite(claimed) ? claimed : Double.POSITIVE_INFINITY,
                incumbent.objective());
        incumbent.finish(objective -> Searches.gap(objective, mark) <= gap, ending.interrupted());
        boolean refuted =
                incumbent.objective() < claimed && Searches.gap(incumbent.objective(), claimed) > gap + REFUTING;
        double bound = refuted ? Double.NEGATIVE_INFINITY : claimed;
        String searched = Numbers.count(nodes, "node");
        if (!incumbent.exists()) {
            return bound == Double.POSITIVE_INFINITY
                    ? infeasible(blame.constraints())
                    : empty(ending, searched, blame.variables()).withBound(written(bound));
        }
        if (bound == Double.NEGATIVE_INFINITY && discrete && !ending.interrupted()) {
            List<Integer> runaways = new IntegerRay(model, incumbent).runaways(blame.variables());
            if (!runaways.isEmpty()) {
                return unbounded(runaways);
            }
        }
        double least = Math.min(bound, incumbent.objective());
        double distance = Searches.gap(incumbent.objective(), least);
        if (ending.complete() && distance <= gap) {
            String proof = incumbent.objective() - least <= LEAST_GAP * Math.abs(least)
                    ? "that no feasible point is better" + (least < incumbent.objective() ? ", to eight digits" : "")
                    : limit(least, distance);
            String message = "The global " + (model.sense() == Sense.MAXIMIZE ? "maximum" : "minimum")
                    + ": a search of " + searched + " by " + author + " proved " + proof + "." + duals();
            Diagnosis optimal = new Diagnosis(Status.OPTIMAL, message, List.of(), List.of(), Scope.GLOBAL);
            return result(optimal, incumbent.point()).withBound(written(least));
        }
        return unproved(ending, least, distance, blame.variables()).withBound(written(least));
    }

    private double written(double bound) {
        return Double.isFinite(bound) ? incumbent.flip(bound) : Double.NaN;
    }

    /** Near zero the gap is no share of the objective, and would mislead. */
    private String limit(double bound, double distance) {
        boolean relative = Math.abs(incumbent.objective()) >= Searches.NEAR_ZERO;
        return "that no feasible point is better than " + Numbers.general(written(bound))
                + (relative ? ", a gap of " + Numbers.percent(distance) : "");
    }

    private String duals() {
        return incumbent.source().filter(Result::isOptimal).isPresent()
                ? ""
                : " The point has no duals that pass the check.";
    }

    private Result infeasible(List<Integer> constraints) {
        String within =
                discrete ? " within the bounds and with the discrete variables as they must be" : " within the bounds";
        String cause = constraints.isEmpty()
                ? "the model has no value" + within
                : (constraints.size() == 1 ? "constraint " : "constraints ")
                        + Prose.names(model.constraintNames(), constraints)
                        + (constraints.size() == 1 ? " cannot hold" : " cannot hold together")
                        + within;
        String message = "No feasible point exists: a search by " + author + " proved that " + cause + ".";
        return result(
                new Diagnosis(Status.INFEASIBLE, message, List.of(), constraints, Scope.GLOBAL),
                incumbent.at(model.start()));
    }

    private Result unbounded(List<Integer> runaways) {
        String message = "The objective has no limit: feasible points get ever better, up to the end of the numbers."
                + " Is a bound or a constraint on " + Prose.names(model.variableNames(), runaways) + " missing?";
        Point point = incumbent.at(incumbent.point().variables().values());
        return result(new Diagnosis(Status.UNBOUNDED, message, runaways, List.of()), point);
    }

    private Result empty(SearchEnding ending, String searched, List<Integer> unbounded) {
        String message =
                "A search of " + searched + " found no feasible point, and no proof that there is none, because "
                        + cause(ending, unbounded) + ".";
        return result(
                new Diagnosis(ending.complete() ? Status.FAILED : ending.status(), message, unbounded, List.of()),
                Point.NONE);
    }

    private String cause(SearchEnding ending, List<Integer> unbounded) {
        if (unbounded.isEmpty()) {
            return ending.reason();
        }
        String names = Prose.names(model.variableNames(), unbounded);
        return ending.interrupted()
                ? ending.reason() + "; bounds on " + names + " would help"
                : names + (unbounded.size() == 1 ? " needs" : " need") + " bounds";
    }

    /** Where no proof was to be had, a point is still what the certificate made of it. */
    private Result unproved(SearchEnding ending, double bound, double distance, List<Integer> unbounded) {
        Optional<Result> local = incumbent.source().filter(Result::isOptimal);
        boolean blind = ending.complete() && Double.isInfinite(bound);
        boolean beyondProof = !discrete && (brief || !unbounded.isEmpty());
        if (local.isPresent() && !ending.interrupted() && (blind || beyondProof)) {
            String what =
                    discrete ? "The best point that the search found" : "The best local optimum that the search found";
            String message = what + ". It is not proved the best of all, because " + cause(ending, unbounded) + ".";
            return result(new Diagnosis(Status.OPTIMAL, message, unbounded, List.of()), incumbent.point());
        }
        String known = Double.isFinite(bound)
                ? " The search by " + author + " proved " + limit(bound, distance) + "."
                : " No bound is known"
                        + (ending.interrupted() || !hasGoneFar(unbounded) ? "." : ", and the model may be unbounded.");
        String why = ending.complete() && !blind ? "finishing the point left the gap open" : cause(ending, unbounded);
        String message = "Stopped at the best point so far, because " + why + "." + known;
        return result(new Diagnosis(ending.status(), message, unbounded, List.of()), incumbent.point());
    }

    private boolean hasGoneFar(List<Integer> variables) {
        return variables.stream()
                .anyMatch(j -> Math.abs(incumbent.point().variables().value(j)) > IntegerRay.FAR);
    }

    private Result result(Diagnosis diagnosis, Point point) {
        return new Result(author, diagnosis, point, Effort.NONE, List.of());
    }
}
