package org.extremum.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.extremum.core.Option;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Solver;

/**
 * What a script's options say to the solver. {@code extremum_options} holds our own, and those meant for the script's
 * solver apply where we have an equivalent. Whatever the user has set goes before both.
 */
final class ScriptOptions {
    private static final String OWN = "extremum_options";
    private static final Pattern SETTING =
            Pattern.compile("([A-Za-z][\\w:.]*)(?:\\s*=\\s*([^\\s=]+)|\\s+([^\\s=]+)(?![^\\s=]|\\s*=))?");

    private static final Map<Option<?>, List<String>> EQUIVALENTS = Map.of(
            Options.MAX_ITERATIONS,
                    List.of(
                            "max_iter",
                            "maxit",
                            "maxiter",
                            "iterlim",
                            "iterlimit",
                            "iterations",
                            "major_iterations",
                            "lim:iter"),
            Options.TIME_LIMIT,
                    List.of(
                            "timelim",
                            "timelimit",
                            "time",
                            "maxtime",
                            "max_cpu_time",
                            "max_wall_time",
                            "maxtime_real",
                            "maxtime_cpu",
                            "lim:time"),
            Options.TOLERANCE,
                    List.of(
                            "tol",
                            "feastol",
                            "feasibility",
                            "feasibility_tolerance",
                            "constr_viol_tol",
                            "alg:feastol"));

    private final Map<String, String> applied = new LinkedHashMap<>();
    private final List<String> ignored = new ArrayList<>();
    private final Request request;

    ScriptOptions(Map<String, String> options, Request request) {
        this.request = request;
        String solver =
                options.getOrDefault("solver", "").replaceFirst(".*[/\\\\]", "").replaceFirst("\\.exe$", "")
                        + "_options";
        if (!solver.equals(OWN)) {
            settings(options.getOrDefault(solver, "")).forEach(this::translate);
        }
        applied.putAll(settings(options.getOrDefault(OWN, "")));
        applied.keySet().removeAll(request.options().settings().keySet());
        applied.keySet().removeAll(List.of("outlev", "wantsol"));
        if (!request.algorithm().equals("auto")) {
            applied.remove("algorithm");
        }
    }

    private static Map<String, String> settings(String text) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Matcher setting = SETTING.matcher(text); setting.find(); ) {
            String value = setting.group(2) != null ? setting.group(2) : setting.group(3);
            settings.put(setting.group(1), value == null ? "true" : value);
        }
        return settings;
    }

    private void translate(String key, String value) {
        if (key.equals("hessian_approximation") && value.equals("limited-memory")) {
            applied.put(Options.DERIVATIVES.name(), "first");
            return;
        }
        for (Map.Entry<Option<?>, List<String>> equivalent : EQUIVALENTS.entrySet()) {
            if (equivalent.getValue().contains(key.toLowerCase(Locale.ROOT)) && accepts(equivalent.getKey(), value)) {
                applied.put(equivalent.getKey().name(), value);
                return;
            }
        }
        ignored.add(key);
    }

    private static boolean accepts(Option<?> option, String value) {
        try {
            Options.DEFAULTS.with(option.name(), value).get(option);
            return true;
        } catch (OptionException outOfRange) {
            return false;
        }
    }

    Solver configure(Solver solver) {
        Solver configured = solver.withAlgorithm(applied.getOrDefault("algorithm", request.algorithm()));
        for (Map.Entry<String, String> setting : applied.entrySet()) {
            configured = setting.getKey().equals("algorithm")
                    ? configured
                    : configured.with(setting.getKey(), setting.getValue());
        }
        return configured.withOptions(request.options());
    }

    /** What was taken and what was not, a sentence each. */
    List<String> notes() {
        List<String> notes = new ArrayList<>();
        if (!applied.isEmpty()) {
            notes.add("The script sets "
                    + applied.entrySet().stream().map(Object::toString).collect(Collectors.joining(", ")) + ".");
        }
        if (!ignored.isEmpty()) {
            notes.add("These options of the script's solver have no equivalent here: " + String.join(", ", ignored)
                    + ".");
        }
        return notes;
    }
}
