package org.extremum.run;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.script.Script;
import org.extremum.core.OptionException;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Solver;

/**
 * Gives a script the results that it had in a past run. Only the last was kept, so the others are found again, and
 * each must end as the run recorded. One that does not ends the script.
 */
public final class Reenactment implements Script.Solving {
    private final Run run;
    private final Solver solver;
    private final BooleanSupplier cancelled;
    private int made;
    private Optional<Problem> last = Optional.empty();

    public Reenactment(Run run, BooleanSupplier cancelled) {
        this.run = run;
        this.cancelled = cancelled;
        solver = Solver.standard().withCancellation(cancelled);
    }

    /** What the solves before a run's last one took. */
    public static double seconds(Run run) {
        List<ScriptRecord.Solve> solves = run.script().solves();
        return solves.stream()
                .limit(Math.max(0, solves.size() - 1))
                .mapToDouble(ScriptRecord.Solve::seconds)
                .sum();
    }

    /** The problem that was given the run's own result, once the script has come that far. */
    public Optional<Problem> lastProblem() {
        return last;
    }

    @Override
    public Result solve(Script.Task task) {
        List<ScriptRecord.Solve> solves = run.script().solves();
        if (++made >= solves.size()) {
            last = Optional.of(task.problem());
            return run.result();
        }
        Result result = solveAgain(task);
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        ScriptRecord.Solve then = solves.get(made - 1);
        boolean same = result.status() == then.status()
                && result.effort().iterations() == then.iterations()
                && Double.compare(result.lastPoint().objective() + 0.0, then.objective() + 0.0) == 0;
        return same ? result : Result.error(then.algorithm(), "The solve went another way.");
    }

    @Override
    public Result solveAside(Problem problem) {
        return solver.withAlgorithm("auto").solve(problem);
    }

    private Result solveAgain(Script.Task task) {
        try {
            return new ScriptOptions(task.options(), run.request(), solver)
                    .configure(solver)
                    .solve(task.problem());
        } catch (OptionException noLongerInstalled) {
            return Result.error(run.request().algorithm(), String.valueOf(noLongerInstalled.getMessage()));
        }
    }
}
