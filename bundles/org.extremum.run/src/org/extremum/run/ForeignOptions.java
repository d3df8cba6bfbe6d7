package org.extremum.run;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.extremum.core.Option;
import org.extremum.core.Options;

/** What the options of other solvers mean here, in a script and in a call that was meant for Ipopt. */
public final class ForeignOptions {
    // The ranges of the interior-point method's options.
    private static final double LEAST_PUSH = 1e-12;
    private static final double MOST_PUSH = 0.25;
    private static final int MOST_MEMORY = 100;

    private static final Map<Option<?>, String> SYNONYMS = Map.of(
            Options.MAX_ITERATIONS,
            "max_iter maxit maxiter iterlim iterlimit iterations major_iterations lim:iter",
            Options.TIME_LIMIT,
            "timelim timelimit time_limit time maxtime max_cpu_time max_wall_time maxtime_real maxtime_cpu lim:time"
                    + " sec seconds tmlim limits/time bonmin.time_limit",
            Options.TOLERANCE,
            "tol feastol feasibility feasibility_tolerance constr_viol_tol alg:feastol",
            Options.GAP,
            "mipgap mip_gap mip:gap mip_rel_gap relgap ratiogap ratio miprelstop mip_opt_gap_rel epsr limits/gap"
                    + " bonmin.allowable_fraction_gap",
            Options.RELAX_INTEGRALITY,
            "relax alg:relax");

    private ForeignOptions() {}

    /** Our settings that stand for one of theirs; none if there are none. An algorithm may lack or refuse some. */
    public static Map<String, String> equivalents(String key, String value) {
        String name = key.toLowerCase(Locale.ROOT);
        try {
            return switch (name) {
                case "mu_strategy" -> Map.of("barrier", value);
                case "hessian_approximation" ->
                    value.equals("limited-memory")
                            ? Map.of(Options.DERIVATIVES.name(), "first", "hessian", value)
                            : Map.of();
                case "limited_memory_max_history" ->
                    Map.of("memory", Integer.toString(Math.max(1, Math.min(Integer.parseInt(value), MOST_MEMORY))));
                case "bound_push" ->
                    Map.of(name, Double.toString(Math.max(LEAST_PUSH, Math.min(Double.parseDouble(value), MOST_PUSH))));
                default -> synonym(name, value);
            };
        } catch (NumberFormatException meaningless) {
            return Map.of();
        }
    }

    private static Map<String, String> synonym(String name, String value) {
        for (Map.Entry<Option<?>, String> synonyms : SYNONYMS.entrySet()) {
            if (List.of(synonyms.getValue().split(" ")).contains(name)) {
                return Map.of(synonyms.getKey().name(), value);
            }
        }
        return Map.of();
    }
}
