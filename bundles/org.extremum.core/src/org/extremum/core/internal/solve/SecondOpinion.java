package org.extremum.core.internal.solve;

import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.extremum.core.formula.Formula;
import org.extremum.core.internal.registry.Declaration;
import org.extremum.core.toolkit.Efforts;

/** What a global search can add to the local verdict of an algorithm that directs others. */
final class SecondOpinion {
    /** The most variables and constraints of a model that a search is likely to settle. */
    private static final int SMALL = 200;

    private SecondOpinion() {}

    static Result on(Result local, Settings settings, Budget budget, Journal journal, Problem problem) {
        boolean infeasible = local.status() == Status.INFEASIBLE;
        if (local.scope() == Scope.GLOBAL
                || !infeasible && !local.isOptimal()
                || problem.variableCount() + problem.constraintCount() > SMALL
                || problem.part(Formula.class).isEmpty()) {
            return local;
        }
        Declaration chosen = settings.registry().find(settings.algorithm());
        for (Declaration searcher : settings.registry().declarations()) {
            if (searcher.abilities().contains(Ability.GLOBAL) && chosen.directs(searcher)) {
                if (!infeasible) {
                    journal.note("The optimum is local; the algorithm " + searcher.id() + " can prove or improve it.");
                    return with(local, local.effort(), journal);
                }
                journal.note("No feasible point lies near; trying " + searcher.id() + " on the whole model.");
                budget.enforce();
                Settings searching = settings.withAlgorithm(searcher.id(), settings.options());
                return better(local, new SearchRun(searching, budget, journal, problem, true).run(), journal);
            }
        }
        return local;
    }

    private static Result better(Result local, Result searched, Journal journal) {
        Effort effort = new Effort(
                searched.effort().iterations(),
                Efforts.sum(local.effort().evaluations(), searched.effort().evaluations()),
                searched.effort().seconds());
        if (searched.lastPoint() != Point.NONE) {
            return with(searched, effort, journal);
        }
        if (searched.status() == Status.INFEASIBLE) {
            return new Result(searched.algorithm(), searched.diagnosis(), local.lastPoint(), effort, journal.notes());
        }
        journal.note("That found no feasible point either, and no proof that there is none.");
        return with(local, effort, journal);
    }

    private static Result with(Result result, Effort effort, Journal journal) {
        return new Result(result.algorithm(), result.diagnosis(), result.lastPoint(), effort, journal.notes())
                .withBound(result.bound());
    }
}
