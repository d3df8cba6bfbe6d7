package org.extremum.cli.internal.protocol;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.Option;
import org.extremum.core.OptionException;

/** The settings of a call that have not been dealt with yet. Clients repeat them, and the last value wins. */
final class AmplOptions {
    /** Pyomo passes a value with spaces unquoted, and only these keys have such values. */
    private static final List<String> PATH_KEYS = List.of("option_file_name", "output_file", "hsllib", "pardisolib");

    private static final String BARE_KEY_VALUE = "true";

    private final Map<String, Setting> byName = new LinkedHashMap<>();
    private final List<String> namesAsGiven = new ArrayList<>();

    /** A word of a text, without its quotes, or an equals sign. */
    private record Word(String text, int start, boolean isEquals) {}

    /** Reads an environment variable: {@code key=value} or {@code key value}, with quotes around spaces. */
    void addVariable(String text) {
        List<Word> words = words(text, false);
        int at = 0;
        while (at < words.size()) {
            String key = words.get(at++).text();
            boolean assigned = isEquals(words, at);
            at += assigned ? 1 : 0;
            boolean hasValue = at < words.size()
                    && !isEquals(words, at + 1)
                    && (assigned || takes(key, words.get(at).text()));
            add(new Setting(key, hasValue ? words.get(at++).text() : assigned ? "" : BARE_KEY_VALUE, ""));
        }
    }

    /** Reads one argument, which may hold several settings. JuMP puts strings in quotes that no shell has removed. */
    void addArgument(String argument) {
        int equals = argument.indexOf('=');
        String key = argument.substring(0, Math.max(0, equals)).strip();
        String value = argument.substring(equals + 1).strip();
        if (PATH_KEYS.contains(key.toLowerCase(Locale.ROOT)) && isOnePath(value)) {
            add(new Setting(key, value, ""));
        } else {
            addVariable(argument);
        }
    }

    /**
     * Reads the text of a file in Ipopt's form: {@code key value}, with comments after {@code #}. As for Ipopt, a
     * line may end between the two.
     *
     * @throws OptionException if a key has no value
     */
    void addFile(String file, String text) {
        String[] lines = text.replace("\uFEFF", "").replace("\r\n", "\n").split("\n");
        // A key that waits for its value, as a setting that has none yet.
        Optional<Setting> waiting = Optional.empty();
        // If a value is missing, the words after it pair up wrongly, so the first key to end a line is to blame.
        Optional<Setting> suspect = Optional.empty();
        for (int line = 0; line < lines.length; line++) {
            for (Word word : words(lines[line], true)) {
                if (waiting.isEmpty()) {
                    String place = file + ":" + (line + 1) + ":" + (word.start() + 1);
                    waiting = Optional.of(new Setting(word.text(), "", place));
                } else if (!word.isEquals()) {
                    add(new Setting(
                            waiting.get().key(), word.text(), waiting.get().place()));
                    waiting = Optional.empty();
                }
            }
            suspect = suspect.isPresent() ? suspect : waiting;
        }
        if (waiting.isPresent()) {
            throw suspect.get().refusal("Option '" + suspect.get().key() + "' has no value.");
        }
    }

    /** Of two names for one option, forgets the setting that was given earlier. */
    void keepLater(String name, String synonym) {
        byName.remove(namesAsGiven.lastIndexOf(name) < namesAsGiven.lastIndexOf(synonym) ? name : synonym);
    }

    /** In the order in which they were first given. */
    List<Setting> remaining() {
        return List.copyOf(byName.values());
    }

    Optional<Setting> take(String name) {
        return byName.containsKey(name) ? Optional.of(byName.remove(name)) : Optional.empty();
    }

    /** @throws OptionException if the value breaks the option's rule */
    <T> Optional<T> take(Option<T> option) {
        Optional<Setting> setting = take(option.name());
        return setting.isPresent() ? Optional.of(setting.get().as(option)) : Optional.empty();
    }

    /** The value as it is written. */
    Optional<String> takeText(String name) {
        Optional<Setting> setting = take(name);
        return setting.isPresent() ? Optional.of(setting.get().value()) : Optional.empty();
    }

    private void add(Setting setting) {
        byName.put(setting.name(), setting);
        namesAsGiven.add(setting.name());
    }

    /** The library's {@code version} stands alone, unless a number follows. */
    private static boolean takes(String key, String next) {
        return !"version".equalsIgnoreCase(key) || (!next.isEmpty() && Character.isDigit(next.charAt(0)));
    }

    /** Whether the text is unquoted, and no space in it is followed by a name and an equals sign. */
    private static boolean isOnePath(String text) {
        return text.isEmpty() || (!isQuote(text.charAt(0)) && !text.matches("(?s).*\\s\\w+\\s*=.*"));
    }

    private static boolean isEquals(List<Word> words, int index) {
        return index < words.size() && words.get(index).isEquals();
    }

    private static List<Word> words(String text, boolean hasComments) {
        List<Word> words = new ArrayList<>();
        int at = 0;
        while (at < text.length() && !(hasComments && text.charAt(at) == '#')) {
            char first = text.charAt(at);
            int end = at + 1;
            if (first == '=') {
                words.add(new Word("=", at, true));
            } else if (isQuote(first)) {
                int closing = text.indexOf(first, end);
                words.add(new Word(text.substring(end, closing < 0 ? text.length() : closing), at, false));
                end = closing < 0 ? text.length() : closing + 1;
            } else if (!Character.isWhitespace(first)) {
                boolean isPath =
                        namesPath(words, words.size() - (isEquals(words, Math.max(0, words.size() - 1)) ? 2 : 1));
                while (end < text.length()
                        && (isPath || text.charAt(end) != '=')
                        && !Character.isWhitespace(text.charAt(end))) {
                    end++;
                }
                words.add(new Word(text.substring(at, end), at, false));
            }
            at = end;
        }
        return words;
    }

    private static boolean namesPath(List<Word> words, int index) {
        return index >= 0 && PATH_KEYS.contains(words.get(index).text().toLowerCase(Locale.ROOT));
    }

    private static boolean isQuote(char c) {
        return c == '"' || c == '\'';
    }
}
