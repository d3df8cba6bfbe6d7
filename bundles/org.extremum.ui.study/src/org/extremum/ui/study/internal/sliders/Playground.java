package org.extremum.ui.study.internal.sliders;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.script.Script;
import org.extremum.ampl.script.Tunable;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.run.Input;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.Runner;
import org.extremum.run.history.Entry;
import org.extremum.run.history.Origin;
import org.extremum.study.job.WarmStarts;

/** Solves one model again and again for other values, each time from the last solution. One thread at a time. */
final class Playground {
    /** The history's ids are positive, and the view tells runs apart by theirs. */
    private static final AtomicLong IDS = new AtomicLong();

    private final Request request;
    private Optional<Reading> reading = Optional.empty();
    private Optional<Result> start = Optional.empty();

    /**
     * Where the sliders stand.
     *
     * @param values those that differ from the files'
     * @param unsaved the editors' texts, which take the place of the files
     */
    record Position(Map<String, Double> values, Map<String, String> unsaved) {}

    /**
     * What came of a position.
     *
     * @param entry the run, which is not in the history
     * @param parameters as the files now give them, by name; empty if they have errors
     */
    record Outcome(Entry entry, Map<String, Tunable> parameters) {}

    private record Reading(
            Model model, Map<String, Tunable> parameters, Map<String, String> unsaved, List<Long> stamps) {}

    /** @param request without values for parameters */
    Playground(Request request) {
        this.request = request;
    }

    Outcome solve(Position position, BooleanSupplier cancelled) {
        Request varied = request.withParameters(position.values());
        Input input = runner(Solver.standard(), cancelled)
                .read(varied, () -> Script.override(read(position.unsaved(), cancelled), position.values()));
        Solver cold = Solver.standard();
        Run run = runner(start.map(cold::withStart).orElse(cold), cancelled).solve(varied, input);
        if (start.isPresent() && !WarmStarts.settles(run.result(), start.get()) && !cancelled.getAsBoolean()) {
            run = runner(cold, cancelled).solve(varied, input);
        }
        if (WarmStarts.isSolved(run.result())) {
            start = Optional.of(run.result());
        }
        return new Outcome(
                new Entry(IDS.decrementAndGet(), run, Origin.of(input, run)),
                reading.map(Reading::parameters).orElse(Map.of()));
    }

    /** The next solve begins at the model's own start. */
    void forgetStart() {
        start = Optional.empty();
    }

    static Map<String, Tunable> byName(List<Tunable> parameters) {
        Map<String, Tunable> named = new LinkedHashMap<>();
        parameters.stream()
                .filter(parameter -> Double.isFinite(parameter.value()))
                .forEach(parameter -> named.put(parameter.name(), parameter));
        return named;
    }

    /** Parses the model again only if one of its files has changed. */
    private Model read(Map<String, String> unsaved, BooleanSupplier cancelled) {
        reading = reading.filter(
                before -> before.unsaved().equals(unsaved) && before.stamps().equals(stamps(before.model())));
        if (reading.isEmpty()) {
            Model model = request.read(unsaved);
            List<Long> stamps = stamps(model);
            reading = Optional.of(new Reading(model, parametersOf(model, cancelled), unsaved, stamps));
        }
        return reading.get().model();
    }

    private static Map<String, Tunable> parametersOf(Model model, BooleanSupplier cancelled) {
        try {
            return byName(Tunable.likeliestFirst(Script.tunablesOf(model.instantiate(cancelled))));
        } catch (ModelException faulty) {
            // The sliders' values may mend it, and otherwise the run will say what is wrong.
            return Map.of();
        }
    }

    private static List<Long> stamps(Model model) {
        return model.sources().texts().keySet().stream()
                .map(File::new)
                .flatMap(file -> Stream.of(file.lastModified(), file.length()))
                .toList();
    }

    private static Runner runner(Solver solver, BooleanSupplier cancelled) {
        return new Runner(solver).withCancellation(cancelled).withFirstSolveOnly();
    }
}
