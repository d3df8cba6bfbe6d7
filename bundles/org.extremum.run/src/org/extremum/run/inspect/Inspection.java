package org.extremum.run.inspect;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.ampl.inspect.ModelItem;
import org.extremum.ampl.inspect.ModelState;
import org.extremum.ampl.script.Script;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.text.Numbers;
import org.extremum.run.Reenactment;
import org.extremum.run.Run;
import org.extremum.run.history.Entry;

/**
 * A past run's model, read again and brought to the state of the run's last solve, or else the reason why that cannot
 * be done. It shows nothing unless it has made sure that the state is the run's. Safe to share between threads.
 */
public final class Inspection {
    /** A script's earlier solves are not made again if they took longer than this. */
    private static final int MOST_SECONDS = 20;

    private static final String CHANGED =
            "The model's files have changed or gone since this run. Solve it again to see this.";

    private final Run run;
    private final Optional<ModelState> state;
    private final Optional<Problem> problem;
    private final String obstacle;

    private Inspection(Run run, Optional<ModelState> state, Optional<Problem> problem, String obstacle) {
        this.run = run;
        this.state = state;
        this.problem = problem;
        this.obstacle = obstacle;
    }

    /** @throws java.util.concurrent.CancellationException once {@code cancelled} is true */
    public static Inspection of(Entry entry, BooleanSupplier cancelled) {
        Run run = entry.run();
        if (run.isUnreadable()) {
            return refused(run, "The model has errors, so it has no values to show.");
        }
        if (Reenactment.seconds(run) > MOST_SECONDS) {
            return refused(
                    run,
                    "To show this, the script's earlier solves would have to be made again, and they took "
                            + Numbers.seconds(Reenactment.seconds(run)) + ". A display command can show any value.");
        }
        try {
            Model model = run.request().read(entry.origin().texts());
            Instance instance = model.instantiate(cancelled);
            if (instance instanceof Script) {
                return replayed(entry, instance, cancelled);
            }
            // A .nl model reads its file again to give the text, which only a digest is worth.
            Map<String, String> texts = entry.origin().isKnown()
                    ? model.sources().texts()
                    : Map.of(run.request().model(), "");
            return checked(entry, Optional.empty(), instance.problem(), texts);
        } catch (ModelException unreadable) {
            return refused(run, CHANGED);
        }
    }

    private static Inspection replayed(Entry entry, Instance instance, BooleanSupplier cancelled) {
        Run run = entry.run();
        Reenactment solving = new Reenactment(run, cancelled);
        Optional<ModelState> state =
                ModelState.afterSolving(instance, run.script().solves().size(), solving, cancelled);
        if (state.isPresent()) {
            return checked(
                    entry,
                    state,
                    solving.lastProblem().orElseThrow(),
                    state.get().texts());
        }
        return refused(
                run,
                run.script().hasSeveralSolves()
                        ? "Made again, the script's earlier solves did not go as they had, so the state at its last"
                                + " solve cannot be shown. Solve it again to see this."
                        : CHANGED);
    }

    /** The point cannot vouch for a value that does not act on it, so the texts are checked too. */
    private static Inspection checked(
            Entry entry, Optional<ModelState> state, Problem problem, Map<String, String> texts) {
        Run run = entry.run();
        if (!texts.entrySet().stream().allMatch(file -> Agreement.wasRead(entry, file.getKey(), file.getValue()))) {
            return refused(run, CHANGED);
        }
        if (!run.hasPoint()) {
            return new Inspection(run, state, Optional.empty(), "");
        }
        return Agreement.reproduces(problem, run.result().lastPoint())
                ? new Inspection(run, state, Optional.of(problem), "")
                : refused(run, "Read again, the model does not give this run's values. Solve it again to see this.");
    }

    private static Inspection refused(Run run, String obstacle) {
        return new Inspection(run, Optional.empty(), Optional.empty(), obstacle);
    }

    /** Why nothing can be shown, in sentences; empty if all is well. */
    public String obstacle() {
        return obstacle;
    }

    /** Which moment the values belong to, if that needs saying, or else the obstacle. */
    public String caveat() {
        if (!obstacle.isEmpty()) {
            return obstacle;
        }
        if (!run.hasPoint()) {
            return "The run reached no point, so only its sets and parameters have values.";
        }
        return run.script().hasSeveralSolves()
                ? "As at the last of the script's "
                        + Numbers.count(run.script().solves().size(), "solve") + "."
                : "";
    }

    /** Empty also for a .nl file, which has no names but those of its variables and constraints. */
    public Optional<ModelState> state() {
        return state;
    }

    public List<ModelItem> items() {
        return state.map(ModelState::items).orElse(List.of());
    }

    public Optional<ModelItem> item(String name) {
        return items().stream().filter(item -> item.name().equals(name)).findFirst();
    }

    /** Lends the problem that was solved, to one caller at a time. Empty if the run has no point. */
    public synchronized <T> Optional<T> withProblem(Function<Problem, T> use) {
        return problem.map(use);
    }

    /** What {@link #expand} calls the objective that was optimised. Empty if there was none. */
    public Optional<String> objective() {
        return state.isPresent() ? state.get().objective() : problem.map(known -> LinearRows.OBJECTIVE);
    }

    /**
     * A constraint, an objective or a defined variable, term by term. Empty if it has no formula, as for what is
     * nonlinear in a .nl file, or if the formula's data were themselves changed by the solve.
     */
    public Optional<ExpandedRow> expand(String name, BooleanSupplier cancelled) {
        Point point = run.result().lastPoint();
        if (state.isEmpty()) {
            return withProblem(known -> LinearRows.expand(known, point, name)).flatMap(row -> row);
        }
        return problem.flatMap(known -> state.get().expand(name, cancelled))
                .filter(row -> Agreement.matches(row, point.constraints()));
    }
}
