package org.extremum.run;

import java.util.ArrayList;
import java.util.List;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Option;
import org.extremum.core.Options;

/** The ways to solve a model that a comparison of algorithms offers. */
public final class Contenders {
    private Contenders() {}

    /** Each installed algorithm with its defaults, or with the thesis's settings if the thesis tabulates it. */
    public static List<Variant> among(List<AlgorithmDescriptor> installed) {
        List<Variant> contenders = new ArrayList<>();
        for (AlgorithmDescriptor algorithm : installed) {
            List<Variant> tabulated = Variant.thesis().stream()
                    .filter(variant -> variant.algorithm().equals(algorithm.id()))
                    .toList();
            contenders.addAll(tabulated.isEmpty() ? List.of(new Variant(algorithm.id(), Options.DEFAULTS)) : tabulated);
        }
        return contenders;
    }

    public static boolean isFromThesis(Variant variant) {
        return Variant.thesis().stream().anyMatch(row -> row.label().equals(variant.label()));
    }

    /** The request for one contender. Of the original's options, only those that every algorithm has carry over. */
    public static Request request(Request original, Variant variant) {
        Options options = variant.options();
        for (Option<?> common : Options.COMMON) {
            if (original.options().isSet(common) && !options.isSet(common)) {
                options = options.with(
                        common.name(), original.options().settings().get(common.name()));
            }
        }
        return original.withAlgorithm(variant.algorithm(), options);
    }
}
