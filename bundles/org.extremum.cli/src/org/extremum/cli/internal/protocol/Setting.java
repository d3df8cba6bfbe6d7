package org.extremum.cli.internal.protocol;

import java.util.Locale;
import org.extremum.core.Option;
import org.extremum.core.OptionException;

/**
 * One option as a caller gave it.
 *
 * @param place its file, line and column; empty if it does not come from a file
 */
record Setting(String key, String value, String place) {
    /** Keys are matched without regard to case. */
    String name() {
        return key.toLowerCase(Locale.ROOT);
    }

    /** @throws OptionException if the value breaks the option's rule */
    <T> T as(Option<T> option) {
        try {
            return option.parse(option.kind() == Option.Kind.REAL ? withoutFortranExponent() : value);
        } catch (OptionException broken) {
            throw refusal(String.valueOf(broken.getMessage()));
        }
    }

    OptionException refusal(String cause) {
        return new OptionException(place.isEmpty() ? cause : place + ": " + cause);
    }

    /** Ipopt reads 1d-8 as 1e-8. */
    private String withoutFortranExponent() {
        int at = value.toLowerCase(Locale.ROOT).indexOf('d');
        boolean exponent = at > 0 && (Character.isDigit(value.charAt(at - 1)) || value.charAt(at - 1) == '.');
        return exponent ? value.substring(0, at) + "e" + value.substring(at + 1) : value;
    }
}
