package org.extremum.tables;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Numerals;

/**
 * How one file writes its numbers. 1,234 and 1.234 can each mean two things, so the file's other numbers must show
 * which mark is the decimal one; failing that its delimiter may, and otherwise the number is refused.
 */
public final class Notation {
    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d+)?");

    /** What a cell's format puts before or after its number. */
    private static final Pattern CURRENCY = Pattern.compile("^([-+]?)\\p{Sc} *+(?=[-+.\\d])|(?<=\\d) ?\\p{Sc}$");

    /** Accountants put a loss in brackets. Around the sign too they need cents, as ($1,000) is a unit. */
    private static final Pattern LOSS =
            Pattern.compile("\\p{Sc} *+\\((\\d[\\d., ']*+)\\)|\\(\\p{Sc}(\\d[\\d., ']*[.,]\\d\\d)\\)");

    private static final Pattern NO_MONEY = Pattern.compile("\\p{Sc} *+-|- *+\\p{Sc}");

    private final char delimiter;
    private boolean points;
    private boolean commas;

    Notation(char delimiter) {
        this.delimiter = delimiter;
    }

    /** A number in a form that is read back as it is, whatever else its file holds. */
    static String spelling(double number) {
        String text = Numbers.exact(number);
        return AMBIGUOUS.matcher(text).matches() ? text + "0" : text;
    }

    /** Takes note of which decimal mark a cell uses, if it leaves no doubt. */
    void observe(Field cell) {
        String text = plain(bare(cell));
        if (AMBIGUOUS.matcher(text).matches() || Double.isNaN(unambiguous(text))) {
            return;
        }
        Matcher grouped = GROUPED.matcher(text);
        String mark = grouped.matches() ? String.valueOf(grouped.group(2)) : text;
        String separator = grouped.matches() ? grouped.group(1) : "";
        points |= mark.indexOf('.') >= 0 || separator.equals(",");
        commas |= mark.indexOf(',') >= 0 || separator.equals(".");
    }

    /** As {@link #number}, but a currency sign is left out, and 5% is 0.05. */
    public double amount(Field cell) {
        double number = number(bare(cell));
        return cell.text().endsWith("%") && Double.isFinite(number)
                ? BigDecimal.valueOf(number).movePointLeft(2).doubleValue()
                : number;
    }

    private static Field bare(Field cell) {
        String text = plain(cell);
        Matcher loss = LOSS.matcher(text);
        if (loss.matches() || NO_MONEY.matcher(text).matches()) {
            return new Field(loss.matches() ? loss.replaceFirst("-$1$2") : "0", cell.start(), cell.end());
        }
        String bare = text.endsWith("%")
                ? text.substring(0, text.length() - 1).stripTrailing()
                : CURRENCY.matcher(text).replaceFirst("$1");
        return bare.equals(text) ? cell : new Field(bare, cell.start(), cell.end());
    }

    /** The cell's number, or NaN if it holds none. */
    public double number(Field cell) {
        String text = plain(cell);
        if (!AMBIGUOUS.matcher(text).matches()) {
            return unambiguous(text);
        }
        boolean comma = text.indexOf(',') >= 0;
        if (points != commas) {
            return comma == commas ? Numerals.parse(text.replace(',', '.')) : unambiguous(text);
        }
        if (points || delimiter != (comma ? ';' : ',')) {
            throw new Fault(
                    cell,
                    cell.text() + " could have a decimal mark or a thousands separator. Write it as "
                            + text.replace(comma ? "," : ".", "") + ", or with a fourth decimal as " + text + "0.");
        }
        return Numerals.parse(text.replace(',', '.'));
    }

    private static double unambiguous(String text) {
        Matcher grouped = GROUPED.matcher(text);
        String digits = grouped.matches() ? text.replace(grouped.group(1), "") : text;
        return Numerals.parse(digits.replace(',', '.'));
    }

    private static String plain(Field cell) {
        char[] text = cell.text().toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = Characters.isSpace(text[i]) ? ' ' : Characters.plain(text[i]);
        }
        return new String(text);
    }
}
