package org.extremum.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Values for options, by name, and the options that every algorithm has. Immutable. */
public final class Options {
    public static final Option<Double> TOLERANCE = Option.real(
            "tolerance",
            1e-6,
            1e-14,
            1e-1,
            "The largest relative violation of an optimal point. Its stationarity error may be ten times this.");

    public static final Option<Integer> MAX_ITERATIONS = Option.integer(
            "max_iterations", 10_000, 0, Integer.MAX_VALUE, "The most iterations, over all restarts and fallbacks.");

    public static final Option<Integer> MAX_EVALUATIONS = Option.integer(
            "max_evaluations",
            Integer.MAX_VALUE,
            1,
            Integer.MAX_VALUE,
            "The most evaluations of the functions' values, those for differences and for the check included.");

    public static final Option<Double> TIME_LIMIT = Option.real(
            "time_limit", Double.POSITIVE_INFINITY, 0, Double.POSITIVE_INFINITY, "The most seconds for one solve.");

    public static final Option<Derivatives> DERIVATIVES =
            Option.choice("derivatives", Derivatives.SECOND, "The most that may be asked of the problem.");

    public static final Option<Double> GAP = Option.real(
            "gap",
            1e-4,
            0,
            1,
            "How far the best point of a tree search may be from its bound, relative to the objective or to 0.01.");
    public static final Option<Boolean> RELAX_INTEGRALITY =
            Option.flag("relax_integrality", false, "Whether to treat integer and listed variables as continuous.");

    /** The options that every algorithm has. */
    public static final List<Option<?>> COMMON =
            List.of(TOLERANCE, MAX_ITERATIONS, MAX_EVALUATIONS, TIME_LIMIT, DERIVATIVES, GAP, RELAX_INTEGRALITY);

    /** Every option at its default. */
    public static final Options DEFAULTS = new Options(Map.of());

    private final Map<String, String> settings;

    private Options(Map<String, String> settings) {
        this.settings = settings;
    }

    /** @throws OptionException if the value breaks the option's rule */
    public <T> Options with(Option<T> option, T value) {
        String text = option.format(value);
        option.parse(text);
        return with(option.name(), text);
    }

    /** Sets an option as a user writes it. It is checked when the algorithm is known. */
    public Options with(String name, String value) {
        Map<String, String> changed = new LinkedHashMap<>(settings);
        changed.put(name, value);
        return new Options(Collections.unmodifiableMap(changed));
    }

    /** The value set, or else the default. This parses text, so call it outside loops. */
    public <T> T get(Option<T> option) {
        return isSet(option) ? option.parse(settings.getOrDefault(option.name(), "")) : option.defaultValue();
    }

    public boolean isSet(Option<?> option) {
        return settings.containsKey(option.name());
    }

    /** The options that were set, as text, in the order of setting. */
    public Map<String, String> settings() {
        return settings;
    }

    @Override
    public String toString() {
        return settings.toString();
    }
}
