package org.extremum.core.internal.kinks;

import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.algorithm.SolveContext.Start;
import org.extremum.core.formula.Junction;
import org.extremum.core.formula.Kinks;
import org.extremum.core.internal.kinks.PieceSearch.Outcome;
import org.extremum.core.internal.kinks.Visit.Standing;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;

/** Solves a model that has kinks: as a whole first, and piece by piece only if that ends on one or fails. */
public final class KinkSolve {
    /** Nothing draws a method to a kink at which it can pass the check, so it is on one or clear of it. */
    private static final double ON = 1e-8;

    /** But a constraint may hold it just beside a jump. */
    private static final double BESIDE_JUMP = 1e-5;

    private final Problem model;
    private final Kinks kinks;
    private final SmoothSolver smooth;
    private final PieceSolver solver;

    private KinkSolve(Problem model, Kinks kinks, SmoothSolver smooth) {
        this.model = model;
        this.kinks = kinks;
        this.smooth = smooth;
        solver = new PieceSolver(model, kinks, smooth);
    }

    /**
     * The result has the evaluations of all smooth solves, and leaves iterations, time and notes to the caller.
     *
     * @param start its multipliers belong to the objective as written
     */
    public static Result run(Problem model, Kinks kinks, Start start, SmoothSolver smooth) {
        KinkSolve solve = new KinkSolve(model, kinks, smooth);
        try {
            return smooth.takesSideConstraints() ? solve.byPieces(start) : solve.asWritten(start);
        } catch (PieceSolver.CutShort stop) {
            return solve.result(solve.solver.best(), stop.diagnosis);
        }
    }

    private Result asWritten(Start start) {
        Visit visit = solver.whole(true, start, PieceSolver.TO_THE_END);
        Status status = visit.result().status();
        boolean claimsPoint = status == Status.OPTIMAL || status == Status.INFEASIBLE;
        if (!claimsPoint
                || visit.result().scope() == Scope.GLOBAL
                || !junction(visit).isOnKink()) {
            return ownVerdict(visit);
        }
        String message = "The solve ended on a kink of abs, min, max or a condition, whose other side algorithm '"
                + visit.result().algorithm() + "' cannot examine. Use one that takes inequalities, such as 'auto'.";
        return result(visit, new Diagnosis(Status.FAILED, message));
    }

    private Result byPieces(Start start) {
        boolean asWritten = kinks.whole().isAsWritten();
        Lookout lookout = new Lookout(solver);
        Visit whole = solver.whole(asWritten, start, kinks.areAllLifted() ? PieceSolver.TO_THE_END : lookout);
        if (kinks.areAllLifted() || isFinal(whole)) {
            return ownVerdict(whole);
        }
        smooth.note("The model has kinks, so the solve went on in the smooth pieces between them.");
        Outcome outcome =
                new PieceSearch(solver).from(solver.visit(junction(whole).piece(), whole));
        if (!outcome.visit().isFeasible()) {
            Junction everywhere = kinks.everywhere(whole.x());
            Meeting all = new Meeting(solver, everywhere, solver.visit(everywhere.piece(), whole), new HashMap<>());
            Optional<Visit> feasible = all.findFeasible();
            if (feasible.isPresent()) {
                outcome = new PieceSearch(solver).from(feasible.get());
            } else if (all.isProvedInfeasible()) {
                return result(solver.best(), infeasibleInAll(all.blamed()));
            }
        }
        if (!outcome.visit().isSettled() && lookout.hasRaisedAlarm()) {
            whole = solver.whole(asWritten, start, PieceSolver.TO_THE_END);
        }
        boolean wholeStands = isFinal(whole) || whole.result().status() == Status.INFEASIBLE && isClear(whole);
        if (!outcome.visit().isSettled() && wholeStands && !outcome.visit().isBetterThan(whole)) {
            return ownVerdict(whole);
        }
        smooth.note("That took " + solver.solves() + " smooth solves in all.");
        return verdict(outcome);
    }

    /** Whether the solve of the whole model has settled the matter, or has left no point to go on from. */
    private boolean isFinal(Visit whole) {
        boolean proved = whole.result().scope() == Scope.GLOBAL;
        return switch (whole.standing()) {
            case UNBOUNDED, VOID -> true;
            case OPTIMAL -> proved && !isBesideOpenEdge(whole) || isClear(whole);
            default -> proved && whole.result().status() == Status.INFEASIBLE;
        };
    }

    /** A bound on the objective may be met to the last digit where it is only approached. */
    private boolean isBesideOpenEdge(Visit whole) {
        Junction junction = junction(whole);
        return junction.hasJump() && junction.offOpenEdges(junction.piece(), 0).isPresent();
    }

    private boolean isClear(Visit whole) {
        return junction(whole).fits(kinks.whole());
    }

    private Junction junction(Visit whole) {
        Junction beside = solver.junction(whole.x(), BESIDE_JUMP);
        return beside.hasJump() ? beside : solver.junction(whole.x(), ON);
    }

    /** The certificate's own verdict, on a problem that is the whole model. */
    private Result ownVerdict(Visit visit) {
        Diagnosis verdict = Rewording.of(model, visit);
        if (visit.result().isOptimal() && visit.standing() != Standing.OPTIMAL) {
            String message = "The smooth form of the model was solved, but at that point the model's own formulas "
                    + (Double.isFinite(visit.value() + visit.point().violation())
                            ? "leave a relative violation of "
                                    + Numbers.brief(visit.point().violation()) + "."
                            : "are undefined.");
            verdict = new Diagnosis(Status.FAILED, message);
        }
        return result(visit, verdict);
    }

    /** What holds for one piece is at most a local truth about the model. */
    private Result verdict(Outcome outcome) {
        Visit visit = outcome.visit();
        String sought = model.sense() == Sense.MAXIMIZE ? "maximum" : "minimum";
        Diagnosis own = Rewording.of(model, visit);
        if (visit.standing() == Standing.OPTIMAL && outcome.doubt().isEmpty()) {
            String message = "Found a local " + sought + " and checked it against the model"
                    + (outcome.onKink() ? ", on every side of the kinks there." : ".")
                    + " The model is not known to be convex, so other and better optima may exist.";
            return result(visit, visit.piece().isWhole() ? own : new Diagnosis(Status.OPTIMAL, message));
        }
        if (visit.standing() == Standing.UNBOUNDED) {
            return result(visit, new Diagnosis(Status.UNBOUNDED, own.message(), own.variables(), own.constraints()));
        }
        String message =
                switch (visit.standing()) {
                    case OPTIMAL ->
                        "The point is feasible and lies on a kink, but was not shown to be a " + sought + ": "
                                + outcome.doubt() + ".";
                    case APPROACHED ->
                        "The optimum near here, " + Numbers.brief(Audit.sign(model) * visit.value())
                                + ", is approached but not attained: the model jumps where a condition changes."
                                + " Make a strict comparison weak, or a weak one strict, so that the limit counts.";
                    default -> unsolved(visit, own);
                };
        List<Integer> blamed = visit.isFeasible() ? List.of() : own.constraints();
        return result(visit, new Diagnosis(Status.FAILED, message, List.of(), blamed));
    }

    private static String unsolved(Visit visit, Diagnosis own) {
        if (own.status() == Status.FAILED || own.status() == Status.STATIONARY) {
            return own.message();
        }
        return visit.isFeasible()
                ? "The point is feasible, but lies at a jump that could not be examined."
                : "No feasible point was found in the smooth pieces that were tried, though the model was not shown to"
                        + " be infeasible.";
    }

    private Diagnosis infeasibleInAll(List<Integer> blamed) {
        List<Integer> constraints = blamed.isEmpty()
                ? IntStream.range(0, model.constraintCount()).boxed().toList()
                : blamed;
        String names = Prose.names(model.constraintNames(), constraints);
        String subject = constraints.size() == 1
                ? "constraint " + names + " cannot hold"
                : "constraints " + names + " cannot hold together";
        String message = "No feasible point exists: " + subject + " on any side of the model's kinks.";
        return new Diagnosis(Status.INFEASIBLE, message, List.of(), constraints, Scope.GLOBAL);
    }

    private Result result(Visit visit, Diagnosis diagnosis) {
        Point point = visit.point();
        return new Result(
                visit.result().algorithm(), diagnosis, point, new Effort(0, solver.evaluations(), 0), List.of());
    }
}
