package org.extremum.ampl.script;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.Sources;
import org.extremum.ampl.internal.model.LanguageModel;
import org.extremum.ampl.internal.model.NlModel;
import org.extremum.core.Problem;
import org.extremum.core.Result;

/** The commands of a model in the AMPL language. Every instance of such a model is one. */
public interface Script {
    /**
     * What a {@code solve} command asks for.
     *
     * @param name of the problem, or else of its objective
     * @param options the script's options at that time
     */
    record Task(SourceRange place, String name, Problem problem, Map<String, String> options) {}

    /** Carries out the solves. A failure without a point ends the script, as a {@link CancellationException} does. */
    @FunctionalInterface
    interface Solving {
        Result solve(Task task);

        /** Solves a problem that is none of the script's own, to work out a suffix. */
        default Result solveAside(Problem problem) {
            return Result.error("", "Only the script's own problems are solved.");
        }
    }

    /** How a script ended. */
    enum Ending {
        /** No solve was left undone. */
        COMPLETE,
        /** It was told to stop. */
        STOPPED,
        /** A command failed where a solve might yet have followed. */
        FAILED
    }

    /**
     * What came of a script.
     *
     * @param options the script's options at its end
     * @param truncated whether the output passed its limit
     */
    record Outcome(
            Ending ending,
            String output,
            List<ScriptFile> files,
            boolean truncated,
            List<Diagnostic> diagnostics,
            Map<String, String> options) {}

    /**
     * As {@link Model#read(Path, List)}.
     *
     * @param legacy the encoding of the files that are not in Unicode, if the user has named one
     */
    static Model read(Path model, List<Path> data, Optional<Charset> legacy) {
        return read(
                new Sources(model.toString(), data.stream().map(Path::toString).toList(), Map.of()), legacy);
    }

    /** The same, as {@link Model#of}. */
    static Model read(Sources sources, Optional<Charset> legacy) {
        return legacy.isEmpty() || NlModel.takes(sources.model())
                ? Model.of(sources)
                : new LanguageModel(sources, legacy.get());
    }

    /** The {@link #tunables()} of any instance. A .nl file has none. */
    static List<Tunable> tunablesOf(Instance instance) {
        return instance instanceof Script script ? script.tunables() : List.of();
    }

    /**
     * The model with these values for some parameters, whatever its data and commands give them. A discrete variable
     * that is named is fixed. A name or a value that the model cannot take is reported when it is expanded.
     */
    static Model override(Model model, Map<String, Double> values) {
        if (model instanceof LanguageModel language) {
            return language.with(values);
        }
        // A .nl file has no parameters, and refuses any that is named.
        model.family(List.copyOf(values.keySet()));
        return model;
    }

    /** What {@link #override} has put in place. */
    static Map<String, Double> overrides(Model model) {
        return model instanceof LanguageModel language ? language.overrides() : Map.of();
    }

    /** Whether there is more to it than a model and its data. */
    boolean hasCommands();

    /** Runs the commands from the start. Each call is a run of its own. */
    Outcome run(Solving solving, BooleanSupplier stopped);

    /** The files that have been read, by any run too. */
    Set<String> files();

    /** Where a name was last declared. */
    Optional<SourceRange> declaration(String name);

    /** The {@linkplain Instance#parameters() parameters}, with what a study needs to know of each. */
    List<Tunable> tunables();
}
