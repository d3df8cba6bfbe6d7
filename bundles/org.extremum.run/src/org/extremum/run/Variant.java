package org.extremum.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.core.text.Spelling;

/**
 * One way to solve a model.
 *
 * @param algorithm its id
 * @param options the options that are set
 */
public record Variant(String algorithm, Options options) {
    /** Every algorithm with every combination of the options' values. The last option varies fastest. */
    public static List<Variant> combinations(List<String> algorithms, Map<String, List<String>> values) {
        List<Variant> variants = new ArrayList<>();
        for (String algorithm : algorithms) {
            variants.add(new Variant(algorithm, Options.DEFAULTS));
        }
        return vary(variants, values);
    }

    /** Every variant with every combination of the options' values, which replace its own. */
    public static List<Variant> vary(List<Variant> variants, Map<String, List<String>> values) {
        List<Variant> varied = variants;
        for (Map.Entry<String, List<String>> option : values.entrySet()) {
            varied = vary(varied, option.getKey(), option.getValue());
        }
        return varied;
    }

    /**
     * Drops from each variant the settings that belong only to the others' algorithms, and then the duplicates.
     *
     * @throws OptionException for an unknown algorithm, a bad value, or an option that none has
     */
    public static List<Variant> fit(List<Variant> variants, Solver solver) {
        Set<String> known = new LinkedHashSet<>();
        for (Variant variant : variants) {
            known.addAll(variant.optionNames(solver));
        }
        Map<String, Variant> fitted = new LinkedHashMap<>();
        for (Variant variant : variants) {
            List<String> own = variant.optionNames(solver);
            Variant kept = new Variant(variant.algorithm, Options.DEFAULTS);
            for (Map.Entry<String, String> setting : variant.options.settings().entrySet()) {
                if (own.contains(setting.getKey())) {
                    kept = kept.with(setting.getKey(), setting.getValue());
                } else if (!known.contains(setting.getKey())) {
                    throw new OptionException(
                            "None of these algorithms has an option '" + setting.getKey() + "'. The nearest is '"
                                    + Spelling.nearest(setting.getKey(), known).orElse("") + "'.");
                }
            }
            solver.withAlgorithm(kept.algorithm).withOptions(kept.options).validate();
            fitted.putIfAbsent(kept.label(), kept);
        }
        return List.copyOf(fitted.values());
    }

    /** The runs behind Tables 1 to 3 of Naqvi's thesis, which start once and give up after 200 iterations. */
    public static List<Variant> thesis() {
        List<Variant> variants = combinations(List.of("naqvi-1", "naqvi-2", "naqvi-3"), Map.of());
        variants = vary(variants, "search", List.of("exact", "one-cycle"));
        variants = vary(variants, "restarts", List.of("0"));
        return vary(variants, Options.MAX_ITERATIONS.name(), List.of("200"));
    }

    /** The algorithm and its settings, such as {@code naqvi-1 search=exact}. */
    public String label() {
        StringBuilder label = new StringBuilder(algorithm);
        options.settings().forEach((name, value) -> label.append(' ').append(name + "=" + value));
        return label.toString();
    }

    private Variant with(String name, String value) {
        return new Variant(algorithm, options.with(name, value));
    }

    /** The request with this algorithm, and with these settings on top of its own. */
    Request applyTo(Request request) {
        Options merged = request.options();
        for (Map.Entry<String, String> setting : options.settings().entrySet()) {
            merged = merged.with(setting.getKey(), setting.getValue());
        }
        return request.withAlgorithm(algorithm, merged);
    }

    private List<String> optionNames(Solver solver) {
        return solver.withAlgorithm(algorithm).options().stream()
                .map(option -> option.name())
                .toList();
    }

    private static List<Variant> vary(List<Variant> variants, String name, List<String> values) {
        List<Variant> varied = new ArrayList<>();
        for (Variant variant : variants) {
            for (String value : values) {
                varied.add(variant.with(name, value));
            }
        }
        return varied;
    }
}
