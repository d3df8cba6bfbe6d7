package org.extremum.core;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Spelling;

/**
 * The declaration of a typed setting. Help, validation, launch dialogs and the manual all come from it. Immutable.
 *
 * @param <T> the type of its values
 */
public final class Option<T> {
    /** The kind of value, for choosing an input field. */
    public enum Kind {
        REAL,
        INTEGER,
        FLAG,
        CHOICE
    }

    private final String name;
    private final Kind kind;
    private final Class<T> type;
    private final T defaultValue;
    private final double minimum;
    private final double maximum;
    private final String help;

    private Option(String name, Kind kind, Class<T> type, T defaultValue, double minimum, double maximum, String help) {
        this.name = name;
        this.kind = kind;
        this.type = type;
        this.defaultValue = defaultValue;
        this.minimum = minimum;
        this.maximum = maximum;
        this.help = help;
    }

    /** A number from {@code minimum} to {@code maximum}, both included. */
    public static Option<Double> real(String name, double defaultValue, double minimum, double maximum, String help) {
        return new Option<>(name, Kind.REAL, Double.class, defaultValue, minimum, maximum, help);
    }

    /** A whole number from {@code minimum} to {@code maximum}, both included. */
    public static Option<Integer> integer(String name, int defaultValue, int minimum, int maximum, String help) {
        return new Option<>(name, Kind.INTEGER, Integer.class, defaultValue, minimum, maximum, help);
    }

    public static Option<Boolean> flag(String name, boolean defaultValue, String help) {
        return new Option<>(name, Kind.FLAG, Boolean.class, defaultValue, 0, 0, help);
    }

    /** One of an enum's constants, written in lower case with hyphens: {@code ONE_CYCLE} is {@code one-cycle}. */
    public static <E extends Enum<E>> Option<E> choice(String name, E defaultValue, String help) {
        return new Option<>(name, Kind.CHOICE, defaultValue.getDeclaringClass(), defaultValue, 0, 0, help);
    }

    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    public T defaultValue() {
        return defaultValue;
    }

    public String help() {
        return help;
    }

    /** The values of a choice as a user writes them; empty for other kinds. */
    public List<String> choices() {
        List<String> choices = new ArrayList<>();
        if (kind == Kind.CHOICE) {
            for (T constant : type.getEnumConstants()) {
                choices.add(format(constant));
            }
        }
        return choices;
    }

    /** The values allowed, in words, such as "a number from 0 to 1". */
    public String rule() {
        boolean open = maximum == Double.POSITIVE_INFINITY || (kind == Kind.INTEGER && maximum == Integer.MAX_VALUE);
        String range = open ? "of at least " + plain(minimum) : "from " + plain(minimum) + " to " + plain(maximum);
        return switch (kind) {
            case REAL -> "a number " + range;
            case INTEGER -> "a whole number " + range;
            case FLAG -> "true or false";
            case CHOICE -> "one of " + String.join(", ", choices());
        };
    }

    /** A value as a user writes it. */
    public String format(T value) {
        if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
        return value instanceof Double number ? plain(number) : String.valueOf(value);
    }

    /** @throws OptionException if the text breaks the {@link #rule()} */
    public T parse(String text) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        Object value =
                switch (kind) {
                    case REAL -> Double.valueOf(parseNumber(word, text));
                    case INTEGER -> Integer.valueOf((int) parseNumber(word, text));
                    case FLAG -> Boolean.valueOf(parseFlag(word, text));
                    case CHOICE -> parseChoice(word, text);
                };
        return type.cast(value);
    }

    private double parseNumber(String word, String text) {
        double number;
        try {
            number = "inf".equals(word) || "infinity".equals(word)
                    ? Double.POSITIVE_INFINITY
                    : new BigDecimal(word).doubleValue();
        } catch (NumberFormatException notANumber) {
            throw refusal(text, "");
        }
        if (number < minimum || number > maximum || (kind == Kind.INTEGER && number != Math.rint(number))) {
            throw refusal(text, "");
        }
        return number;
    }

    private boolean parseFlag(String word, String text) {
        return switch (word) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw refusal(text, "");
        };
    }

    private Object parseChoice(String word, String text) {
        List<String> choices = choices();
        int index = choices.indexOf(word.replace('_', '-'));
        if (index < 0) {
            throw refusal(
                    text,
                    Spelling.suggest(word, choices)
                            .map(near -> " Did you mean '" + near + "'?")
                            .orElse(""));
        }
        Object[] constants = type.getEnumConstants();
        return constants[index];
    }

    private OptionException refusal(String text, String hint) {
        return new OptionException("Option '" + name + "' must be " + rule() + ", not '" + text + "'." + hint);
    }

    private static String plain(double number) {
        return Numbers.exact(number, 1e7);
    }

    @Override
    public String toString() {
        return name;
    }
}
