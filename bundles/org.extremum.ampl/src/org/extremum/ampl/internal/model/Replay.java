package org.extremum.ampl.internal.model;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.inspect.ModelState;
import org.extremum.ampl.internal.run.HeldState;
import org.extremum.ampl.internal.run.ScalarEvaluator;
import org.extremum.ampl.internal.run.StatementRunner;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.script.Script;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.text.Span;

/** Runs a model's commands without their output, and stops as a chosen solve returns. */
public final class Replay implements StatementRunner.Host {
    private final HeldState state;
    private final ScriptRun script;
    private final int wanted;
    private int made;
    private boolean atPoint;

    private Replay(LanguageInstance instance, int wanted, Script.Solving solving, BooleanSupplier cancelled) {
        this.wanted = wanted;
        state = new HeldState(instance.scenario()::start, cancelled);
        Script.Solving noting = new Script.Solving() {
            @Override
            public Result solve(Script.Task task) {
                Result result = solving.solve(task);
                int size = result.lastPoint().variables().size();
                atPoint = result.lastPoint() != Point.NONE
                        && size == task.problem().variableCount();
                return result;
            }

            @Override
            public Result solveAside(Problem problem) {
                return solving.solveAside(problem);
            }
        };
        script = new ScriptRun(state.evaluator(), instance, noting, Integer.MAX_VALUE);
    }

    public static Optional<ModelState> beforeSolving(Model model, BooleanSupplier cancelled) {
        if (!(model instanceof LanguageModel language)) {
            return Optional.empty();
        }
        HeldState state = new HeldState(language.scenario()::start, cancelled);
        return run(state.evaluator(), StatementRunner.Host.SILENT) ? Optional.of(state.hold(false)) : Optional.empty();
    }

    public static Optional<ModelState> afterSolving(
            Instance instance, int solves, Script.Solving solving, BooleanSupplier cancelled) {
        return instance instanceof LanguageInstance language
                ? new Replay(language, Math.max(1, solves), solving, cancelled).arrive(solves == 0)
                : Optional.empty();
    }

    private Optional<ModelState> arrive(boolean maySolveAtEnd) {
        boolean sound = run(state.evaluator(), this);
        if (sound && made == 0 && maySolveAtEnd) {
            solve(new Statement.Solve(Span.NOWHERE.start(), Span.NOWHERE.end()));
        }
        return sound && made == wanted ? Optional.of(state.hold(atPoint)) : Optional.empty();
    }

    private static boolean run(ScalarEvaluator evaluator, StatementRunner.Host host) {
        Findings findings = new Findings(evaluator.program().sources());
        new StatementRunner(evaluator, host, findings).run();
        return findings.errors().isEmpty();
    }

    @Override
    public boolean solve(Statement.Solve command) {
        if (++made == wanted) {
            state.stopRounding();
        }
        return script.solve(command) && made < wanted;
    }
}
