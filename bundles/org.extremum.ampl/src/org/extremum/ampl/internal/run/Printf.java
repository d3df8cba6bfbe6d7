package org.extremum.ampl.internal.run;

import java.util.List;
import java.util.Locale;
import org.extremum.ampl.internal.parse.Alphabet;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Numerals;

/** Formats values as C's printf does, with AMPL's %q and %Q for quoted strings. */
final class Printf {
    private static final int DEFAULT_PRECISION = 6;
    private static final int WIDEST = 1000;

    private final ScalarEvaluator evaluator;
    private final Located place;
    private final StringBuilder out = new StringBuilder();
    private List<Long> arguments = List.of();
    private String format = "";
    private int at;
    private int used;

    Printf(ScalarEvaluator evaluator, Located place) {
        this.evaluator = evaluator;
        this.place = place;
    }

    /** The first value is the format, which is used again while enough values are left. */
    public String format(List<Long> values) {
        arguments = values;
        format = evaluator.strings().text(argument());
        int before;
        int perPass = 0;
        do {
            before = used;
            at = 0;
            while (at < format.length()) {
                piece();
            }
            perPass = used - before;
            evaluator.budget().spend(format.length(), place);
        } while (perPass > 0 && values.size() - used >= perPass && out.length() <= Limits.TEXT);
        return out.toString();
    }

    /** A string in quotes only if data would need them. */
    public static String quotedIfNeeded(String text) {
        boolean plain = !text.isEmpty() && Double.isNaN(Numerals.parse(text));
        for (int i = 0; plain && i < text.length(); i++) {
            plain = Alphabet.isDataPart(text.charAt(i));
        }
        return plain ? text : Members.quote(text);
    }

    private void piece() {
        char c = format.charAt(at++);
        int escape = c == '\\' ? "nt\\rf\"'".indexOf(peek()) : -1;
        if (escape >= 0) {
            out.append("\n\t\\\r\f\"'".charAt(escape));
            at++;
        } else if (c != '%') {
            out.append(c);
        } else if (peek() == '%') {
            out.append(format.charAt(at++));
        } else {
            conversion();
        }
    }

    private void conversion() {
        int from = at;
        while ("-+ 0#".indexOf(peek()) >= 0) {
            at++;
        }
        String flags = format.substring(from, at);
        int width = count();
        int precision = -1;
        if (peek() == '.') {
            at++;
            precision = Math.max(0, count());
        }
        at += peek() == 'l' ? 1 : 0;
        char letter = peek();
        at++;
        boolean textual = "sqQ".indexOf(letter) >= 0;
        if (!textual && "diufFeEgGxXo".indexOf(letter) < 0) {
            String written = format.substring(from - 1, Math.min(at, format.length()));
            throw new Fault(place, "The format has a conversion " + written + " that is not supported.");
        }
        String text = textual ? string(letter, precision) : number(letter, precision);
        String sign =
                textual ? "" : text.startsWith("-") ? "-" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        String body = sign.equals("-") ? text.substring(1) : text;
        int room = Math.max(0, Math.abs(width) - sign.length() - body.length());
        if (flags.contains("-") || width < 0) {
            out.append(sign).append(body).append(" ".repeat(room));
        } else if (flags.contains("0") && !textual) {
            out.append(sign).append("0".repeat(room)).append(body);
        } else {
            out.append(" ".repeat(room)).append(sign).append(body);
        }
    }

    private int count() {
        double count = 0;
        if (peek() == '*') {
            at++;
            count = evaluator.number(argument(), place);
        }
        while (Characters.isDigit(peek())) {
            count = 10 * count + (format.charAt(at++) - '0');
        }
        return (int) Math.max(-WIDEST, Math.min(count, WIDEST));
    }

    private String string(char letter, int precision) {
        long member = argument();
        String text = evaluator.strings().text(member);
        if (letter != 's' && Members.isString(member)) {
            return letter == 'Q' ? Members.quote(text) : quotedIfNeeded(text);
        }
        return precision >= 0 && precision < text.length() ? text.substring(0, precision) : text;
    }

    private String number(char letter, int precision) {
        double number = evaluator.number(argument(), place);
        if (!Double.isFinite(number)) {
            return Members.text(number);
        }
        int digits = precision < 0 ? DEFAULT_PRECISION : precision;
        String text =
                switch (Character.toLowerCase(letter)) {
                    case 'f' -> Numbers.fixed(number, digits);
                    case 'e' -> Numbers.scientific(number, digits + 1);
                    case 'g' -> Numbers.asPrintf(number, digits);
                    case 'x' -> Long.toHexString(Math.round(number));
                    case 'o' -> Long.toOctalString(Math.round(number));
                    default -> Numbers.fixed(number, 0);
                };
        return Character.isUpperCase(letter) ? text.toUpperCase(Locale.ROOT) : text;
    }

    private long argument() {
        if (used == arguments.size()) {
            throw new Fault(place, "The format needs more values than it is given.");
        }
        return arguments.get(used++);
    }

    private char peek() {
        return at < format.length() ? format.charAt(at) : '\0';
    }
}
