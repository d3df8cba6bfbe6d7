package org.extremum.core.internal.solve;

import java.util.Optional;
import org.extremum.core.Effort;
import org.extremum.core.Evaluations;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.formula.Formula;
import org.extremum.core.internal.registry.Declaration;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Efforts;

/**
 * What a global search can add to the local verdict of an algorithm that directs others. Such a search takes the
 * problem whole, so that algorithm, which has it prepared, cannot ask for it.
 */
final class SecondOpinion {
    /** The most variables and constraints of a model that a search is likely to settle. */
    private static final int SMALL = 200;

    private final Settings settings;
    private final Budget budget;
    private final Journal journal;
    private final Problem problem;

    SecondOpinion(Settings settings, Budget budget, Journal journal, Problem problem) {
        this.settings = settings;
        this.budget = budget;
        this.journal = journal;
        this.problem = problem;
    }

    Result on(Result local) {
        boolean infeasible = local.status() == Status.INFEASIBLE;
        Optional<String> searcher =
                local.scope() == Scope.LOCAL && (infeasible || local.isOptimal()) ? searcher() : Optional.empty();
        if (searcher.isEmpty()) {
            return local;
        }
        if (infeasible) {
            journal.note("No feasible point lies near; trying " + searcher.get() + " on the whole model.");
            return afterInfeasible(local, search(searcher.get(), local));
        }
        if (isIdle(local.lastPoint())) {
            journal.note("The objective has died away there; trying " + searcher.get() + " on the whole model.");
            try {
                return afterIdle(local, search(searcher.get(), local));
            } catch (StopException noTimeLeft) {
                return local;
            }
        }
        journal.note("The optimum is local; the algorithm " + searcher.get() + " can prove or improve it.");
        return with(local, local.effort());
    }

    private Optional<String> searcher() {
        if (problem.variableCount() + problem.constraintCount() <= SMALL
                && problem.part(Formula.class).isPresent()) {
            Declaration chosen = settings.registry().find(settings.algorithm());
            for (Declaration searcher : settings.registry().declarations()) {
                if (searcher.abilities().contains(Ability.GLOBAL) && chosen.directs(searcher)) {
                    return Optional.of(searcher.id());
                }
            }
        }
        return Optional.empty();
    }

    /** A plant that stands still is a true local optimum, and of no use: all the objective's terms have vanished. */
    private boolean isIdle(Point point) {
        if (point.kind() != PointKind.DEGENERATE) {
            return false;
        }
        Formula formula = problem.part(Formula.class).orElseThrow();
        int objective = problem.constraintCount();
        double atStart = formula.termSizes(problem.start())[objective];
        double left = formula.termSizes(point.variables().values())[objective];
        return left <= settings.options().get(Options.TOLERANCE) * atStart;
    }

    /** With the effort of both. */
    private Result search(String searcher, Result local) {
        budget.enforce();
        Settings searching = settings.withAlgorithm(searcher, settings.options());
        Result searched = new SearchRun(searching, budget, journal, problem, true).run();
        Effort effort = searched.effort();
        Evaluations both = Efforts.sum(local.effort().evaluations(), effort.evaluations());
        return with(searched, new Effort(effort.iterations(), both, effort.seconds()));
    }

    private Result afterInfeasible(Result local, Result searched) {
        if (searched.status() == Status.INFEASIBLE) {
            return new Result(
                    searched.algorithm(), searched.diagnosis(), local.lastPoint(), searched.effort(), journal.notes());
        }
        if (searched.lastPoint() != Point.NONE) {
            return searched;
        }
        journal.note("That found no feasible point either, and no proof that there is none.");
        return with(local, searched.effort());
    }

    private Result afterIdle(Result local, Result searched) {
        double gain = (problem.sense() == Sense.MAXIMIZE ? 1 : -1)
                * (searched.lastPoint().objective() - local.objective());
        boolean proved = searched.isOptimal() && searched.scope() == Scope.GLOBAL;
        if (searched.status() == Status.UNBOUNDED || searched.isOptimal() && gain > 0 || proved && gain == 0) {
            return searched;
        }
        journal.note(
                gain > 0
                        ? "That reached a feasible point with the objective "
                                + Numbers.general(searched.lastPoint().objective()) + ", but no optimum."
                        : "That found no better point.");
        return with(local, searched.effort());
    }

    private Result with(Result result, Effort effort) {
        return new Result(result.algorithm(), result.diagnosis(), result.lastPoint(), effort, journal.notes())
                .withBound(result.bound());
    }
}
