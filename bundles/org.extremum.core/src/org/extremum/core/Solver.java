package org.extremum.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.extremum.core.internal.registry.AlgorithmRegistry;
import org.extremum.core.internal.solve.Pipeline;
import org.extremum.core.internal.solve.Settings;

/**
 * Solves problems and checks the answers. Immutable: each {@code with} method returns a new solver, and one solver may
 * serve many threads at once.
 *
 * <pre>{@code
 * Result result = Solver.standard().with(Options.TIME_LIMIT, 10.0).solve(problem);
 * }</pre>
 */
public final class Solver {
    private final Settings settings;

    private Solver(Settings settings) {
        this.settings = settings;
    }

    private Solver(AlgorithmRegistry registry) {
        this(new Settings(registry, Settings.AUTOMATIC, Options.DEFAULTS, List.of(), List.of(), Optional.empty()));
    }

    /** A solver that chooses among the installed algorithms, with every option at its default. */
    public static Solver standard() {
        return new Solver(AlgorithmRegistry.installed());
    }

    /** The same, with the algorithms of all the jars that a class loader sees. */
    public static Solver standard(ClassLoader plugins) {
        return new Solver(AlgorithmRegistry.onClassPath(plugins));
    }

    /** Chooses the algorithm by its id, which is checked by {@link #validate()}. */
    public Solver withAlgorithm(String id) {
        return new Solver(settings.withAlgorithm(id, settings.options()));
    }

    /** @throws OptionException if the value breaks the option's rule */
    public <T> Solver with(Option<T> option, T value) {
        return new Solver(
                settings.withAlgorithm(settings.algorithm(), settings.options().with(option, value)));
    }

    /** Sets an option as a user writes it, to be checked by {@link #validate()}. */
    public Solver with(String option, String value) {
        return new Solver(
                settings.withAlgorithm(settings.algorithm(), settings.options().with(option, value)));
    }

    /** Sets every option that is set in {@code options}, and keeps the others. */
    public Solver withOptions(Options options) {
        Solver solver = this;
        for (Map.Entry<String, String> setting : options.settings().entrySet()) {
            solver = solver.with(setting.getKey(), setting.getValue());
        }
        return solver;
    }

    /** Adds a listener to those already there. */
    public Solver withListener(ProgressListener listener) {
        return new Solver(settings.withObservers(plus(settings.listeners(), listener), settings.cancellations()));
    }

    /**
     * Adds a condition that ends a solve with status cancelled. It is asked often, on the solving thread. Interrupting
     * that thread has the same effect, and leaves its interrupt flag set.
     */
    public Solver withCancellation(BooleanSupplier cancelled) {
        return new Solver(settings.withObservers(settings.listeners(), plus(settings.cancellations(), cancelled)));
    }

    /** Starts from the values and duals of an earlier result, matched by name. */
    public Solver withStart(Result earlier) {
        Point point = earlier.lastPoint();
        return new Solver(
                settings.withWarmStart(point.variables().size() == 0 ? Optional.empty() : Optional.of(point)));
    }

    private static <T> List<T> plus(List<T> list, T element) {
        List<T> longer = new ArrayList<>(list);
        longer.add(element);
        return List.copyOf(longer);
    }

    /** The id of the chosen algorithm. */
    public String algorithm() {
        return settings.algorithm();
    }

    /** The options that were set. */
    public Options settings() {
        return settings.options();
    }

    /**
     * The options that may be set: the common ones, the chosen algorithm's, and those of the algorithms that it runs.
     *
     * @throws OptionException if the algorithm is unknown or broken
     */
    public List<Option<?>> options() {
        return settings.registry().optionsOf(settings.algorithm());
    }

    /** The installed algorithms. */
    public List<AlgorithmDescriptor> algorithms() {
        return List.copyOf(settings.registry().declarations());
    }

    /** Faults in the plug-ins' declarations, such as an id used twice, a sentence each. */
    public List<String> registryProblems() {
        return settings.registry().problems();
    }

    /** @throws OptionException if the algorithm or an option is unknown, or a value breaks its option's rule */
    public void validate() {
        settings.registry().validate(settings.algorithm(), settings.options());
    }

    /**
     * Solves a problem. Whatever goes wrong in the problem or the algorithm is told by the result.
     *
     * @throws OptionException as {@link #validate()} does
     */
    public Result solve(Problem problem) {
        validate();
        return Pipeline.solve(settings, problem);
    }
}
