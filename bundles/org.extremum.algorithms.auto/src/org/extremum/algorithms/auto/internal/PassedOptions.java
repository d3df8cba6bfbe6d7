package org.extremum.algorithms.auto.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Option;
import org.extremum.core.OptionException;
import org.extremum.core.Options;

/** The options that were given to {@code auto} for the algorithms that it runs. */
final class PassedOptions {
    private final Map<String, String> settings;

    PassedOptions(Options given) {
        settings = new LinkedHashMap<>(given.settings());
        settings.remove(Automatic.RESTARTS.name());
        for (Option<?> common : Options.COMMON) {
            settings.remove(common.name());
        }
    }

    /** Whoever sets an algorithm's options expects it to run, so those go first. The order is otherwise kept. */
    List<AlgorithmDescriptor> favour(List<AlgorithmDescriptor> ranked) {
        List<AlgorithmDescriptor> ordered = new ArrayList<>();
        int favoured = 0;
        for (AlgorithmDescriptor algorithm : ranked) {
            ordered.add(concerns(algorithm) ? favoured++ : ordered.size(), algorithm);
        }
        return ordered;
    }

    boolean concerns(AlgorithmDescriptor algorithm) {
        return !addTo(Options.DEFAULTS, algorithm).settings().isEmpty();
    }

    /** Whether settings that {@code auto} would like to try leave the given ones alone. */
    boolean allows(Options alternative) {
        return alternative.settings().keySet().stream().noneMatch(settings::containsKey);
    }

    /** Adds those that the algorithm has. */
    Options addTo(Options options, AlgorithmDescriptor algorithm) {
        Options added = options;
        for (Option<?> option : settings.isEmpty() ? List.<Option<?>>of() : optionsOf(algorithm)) {
            if (settings.containsKey(option.name())) {
                added = added.with(option.name(), settings.getOrDefault(option.name(), ""));
            }
        }
        return added;
    }

    private static List<Option<?>> optionsOf(AlgorithmDescriptor algorithm) {
        try {
            return algorithm.options();
        } catch (OptionException brokenAsItsAttemptWillShow) {
            return List.of();
        }
    }
}
