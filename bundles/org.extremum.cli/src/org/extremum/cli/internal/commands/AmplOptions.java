package org.extremum.cli.internal.commands;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.Options;

/** The options of a call under the protocol. Clients repeat them, and the last value wins. */
final class AmplOptions {
    private static final String ALGORITHM = "algorithm";
    private static final String OUTPUT_LEVEL = "outlev";

    /** AMPL's request for a .sol file, which is always written. */
    private static final String WANT_SOL = "wantsol";

    /** Stands between a key and its value once a variable is split into words. No word of the text can equal it. */
    private static final String EQUALS = "\0=";

    private static final String BARE_KEY_VALUE = "true";

    private final Map<String, String> values = new LinkedHashMap<>();

    /** Reads an environment variable: {@code key=value} or {@code key value}, with quotes around spaces. */
    void addVariable(String text) {
        List<String> words = words(text);
        int at = 0;
        while (at < words.size()) {
            String key = words.get(at++);
            boolean assigned = isEquals(words, at);
            at += assigned ? 1 : 0;
            boolean hasValue = at < words.size() && !isEquals(words, at + 1);
            values.put(key.replace(EQUALS, "="), hasValue ? words.get(at++) : assigned ? "" : BARE_KEY_VALUE);
        }
    }

    /** Reads one argument, whose value may hold spaces. JuMP puts strings in quotes that no shell has removed. */
    void addArgument(String argument) {
        int equals = argument.indexOf('=');
        if (equals < 0) {
            addVariable(argument);
        } else {
            values.put(
                    argument.substring(0, equals).strip(),
                    unquoted(argument.substring(equals + 1).strip()));
        }
    }

    String algorithm() {
        return values.getOrDefault(ALGORITHM, "auto");
    }

    boolean wantsLog() {
        String level = values.getOrDefault(OUTPUT_LEVEL, "0");
        return !"0".equals(level) && !"false".equalsIgnoreCase(level);
    }

    /** Those meant for the algorithm, not yet validated. */
    Options options() {
        Options options = Options.DEFAULTS;
        for (Map.Entry<String, String> setting : values.entrySet()) {
            if (!List.of(ALGORITHM, OUTPUT_LEVEL, WANT_SOL).contains(setting.getKey())) {
                options = options.with(setting.getKey(), setting.getValue());
            }
        }
        return options;
    }

    private static boolean isEquals(List<String> words, int index) {
        return index < words.size() && EQUALS.equals(words.get(index));
    }

    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            char first = text.charAt(at);
            int end = at + 1;
            if (first == '=') {
                words.add(EQUALS);
            } else if (isQuote(first)) {
                int closing = text.indexOf(first, end);
                words.add(text.substring(end, closing < 0 ? text.length() : closing));
                end = closing < 0 ? text.length() : closing + 1;
            } else if (!Character.isWhitespace(first)) {
                while (end < text.length() && text.charAt(end) != '=' && !Character.isWhitespace(text.charAt(end))) {
                    end++;
                }
                words.add(text.substring(at, end));
            }
            at = end;
        }
        return words;
    }

    private static String unquoted(String value) {
        int last = value.length() - 1;
        boolean quoted = last > 0 && isQuote(value.charAt(0)) && value.charAt(last) == value.charAt(0);
        return quoted ? value.substring(1, last) : value;
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }
}
