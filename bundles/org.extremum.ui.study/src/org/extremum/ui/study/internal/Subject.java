package org.extremum.ui.study.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.script.Script;
import org.extremum.ampl.script.Tunable;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.run.Request;

/**
 * The model that a study is to be made of.
 *
 * @param request its files, with the algorithm and options that Solve would use
 * @param model as it was read
 * @param parameters the likeliest to be varied first; empty if the model cannot be expanded as it stands
 * @param discrete the first of its discrete variables
 */
record Subject(Request request, Model model, List<Tunable> parameters, List<String> discrete) {
    /** The most names that a list offers. Any other can be typed. */
    static final int MOST_OFFERED = 500;

    /** @throws ModelException if the model cannot be read */
    static Subject read(Request request, BooleanSupplier cancelled) {
        Model model = request.read();
        try {
            Instance instance = model.instantiate(cancelled);
            return new Subject(
                    request,
                    model,
                    Tunable.likeliestFirst(Script.tunablesOf(instance)),
                    discreteVariables(instance.problem()));
        } catch (ModelException incomplete) {
            // A sweep may supply the very parameter that is missing.
            return new Subject(request, model, List.of(), List.of());
        }
    }

    Path file() {
        return Path.of(request.model());
    }

    String fileName() {
        return file().getFileName().toString();
    }

    private static List<String> discreteVariables(Problem problem) {
        return problem.part(Integrality.class).stream()
                .flatMapToInt(integrality -> IntStream.of(integrality.variables()))
                .limit(MOST_OFFERED)
                .mapToObj(problem.variableNames()::get)
                .toList();
    }
}
