package org.extremum.ui.study.internal;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.core.Option;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.run.Request;

/**
 * The model that a study is to be made of.
 *
 * @param request its files, with the algorithm and options that Solve would use
 * @param model as it was read
 * @param parameters those that have values; empty if the model cannot be expanded as it stands
 */
record Subject(Request request, Model model, Map<String, Double> parameters) {
    /** @throws ModelException if the model cannot be read */
    static Subject read(Request request, BooleanSupplier cancelled) {
        Model model = Model.read(Path.of(request.model()), request.data());
        try {
            return new Subject(request, model, model.instantiate(cancelled).parameters());
        } catch (ModelException incomplete) {
            // A sweep may supply the very parameter that is missing.
            return new Subject(request, model, Map.of());
        }
    }

    Path file() {
        return Path.of(request.model());
    }

    String fileName() {
        return file().getFileName().toString();
    }

    /** Another algorithm would not know the chosen one's own options, so it gets only the common ones. */
    Solver solver(String algorithm) {
        Solver solver = Solver.standard().withAlgorithm(algorithm);
        Options options = request.options();
        if (algorithm.equals(request.algorithm())) {
            return solver.withOptions(options);
        }
        for (Option<?> common : Options.COMMON) {
            if (options.isSet(common)) {
                solver = solver.with(common.name(), options.settings().get(common.name()));
            }
        }
        return solver;
    }
}
