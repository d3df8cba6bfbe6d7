package org.extremum.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.extremum.core.OptionException;
import org.extremum.core.Solver;

/**
 * What a script's options say to the solver. {@code extremum_options} holds our own, and those meant for the script's
 * solver apply where we have an equivalent. Whatever the user has set goes before both.
 */
final class ScriptOptions {
    private static final String OWN = "extremum_options";
    private static final Pattern SETTING =
            Pattern.compile("([A-Za-z][\\w:./]*)(?:\\s*=\\s*([^\\s=]+)|\\s+([^\\s=]+)(?![^\\s=]|\\s*=))?");

    private final Map<String, String> applied = new LinkedHashMap<>();
    private final List<String> ignored = new ArrayList<>();
    private final Request request;

    ScriptOptions(Map<String, String> options, Request request, Solver installed) {
        this.request = request;
        String solver =
                options.getOrDefault("solver", "").replaceFirst(".*[/\\\\]", "").replaceFirst("\\.exe$", "")
                        + "_options";
        Map<String, String> own = settings(options.getOrDefault(OWN, ""));
        if (!request.algorithm().equals("auto")) {
            own.remove("algorithm");
        }
        String algorithm = own.getOrDefault("algorithm", request.algorithm());
        if (!solver.equals(OWN)) {
            settings(options.getOrDefault(solver, ""))
                    .forEach((key, value) -> translate(key, value, installed, algorithm));
        }
        applied.putAll(own);
        applied.keySet().removeAll(request.options().settings().keySet());
        applied.keySet().removeAll(List.of("outlev", "wantsol"));
    }

    private static Map<String, String> settings(String text) {
        Map<String, String> settings = new LinkedHashMap<>();
        for (Matcher setting = SETTING.matcher(text); setting.find(); ) {
            String value = setting.group(2) != null ? setting.group(2) : setting.group(3);
            settings.put(setting.group(1), value == null ? "true" : value);
        }
        return settings;
    }

    private void translate(String key, String value, Solver installed, String algorithm) {
        Map<String, String> equivalents = new TreeMap<>(ForeignOptions.equivalents(key, value));
        equivalents.entrySet().removeIf(setting -> !accepts(installed, algorithm, setting));
        applied.putAll(equivalents);
        if (equivalents.isEmpty()) {
            ignored.add(key);
        }
    }

    private static boolean accepts(Solver installed, String algorithm, Map.Entry<String, String> setting) {
        try {
            installed
                    .withAlgorithm(algorithm)
                    .with(setting.getKey(), setting.getValue())
                    .validate();
            return true;
        } catch (OptionException unknownOrOutOfRange) {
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
