package org.extremum.tables;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Numerals;

/**
 * What one cell shows of a number, without a look at the rest of its file.
 *
 * @param digits the text with its sign and its marks, but without a currency or a percent sign
 * @param currency empty if there is none
 */
public record CellNumber(String digits, String currency, boolean percent) {
    static final char NO_MARK = 0;

    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** In threes, or as in India in twos before the last three. */
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9](?=\\d*+([., ']))"
            + "(?:\\d{0,2}(?:\\1\\d{3}){1,6}|\\d?(?:,\\d\\d){1,7},\\d{3})(?:(?!\\1)[.,]\\d+)?");

    /** Only a country may stand before a sign. Other letters may be a scale, as in M$, B$ or T$. */
    private static final String SIGN = "(?:USD?|U|CAD?|CAN|CDN|C|AUD?|AUS|A|NZD?|HKD?|SGD?|S|R|NTD?|MXN?|MEX|"
            + "ARS?|CLP?|COP?|COL|UYU?|RD|TT|EC|FJ|BZ|J|N|Z)\\$|(?:CN|JP)[\u00A5\uFFE5]|(?:GBP?|UK|E)\u00A3|"
            + "EUR\u20AC|\\p{Sc}";

    /** Codes that are also everyday labels, as in TOP 10 or RM 1, are not among these. */
    private static final String WORD = "USD|EUR|GBP|CHF|JPY|CNY|RMB|INR|CAD|AUD|NZD|SEK|NOK|DKK|ISK|PLN|CZK|HUF|RON|"
            + "BRL|MXN|ZAR|SGD|HKD|KRW|RUB|UAH|AED|SAR|ILS|IDR|MYR|THB|NGN|KES|(?:[kK]r|S?Fr|Rs|Rp)\\.?|Ft|lei|"
            + "z\u0142|K\u010D|\u0440\u0443\u0431\\.?|\u0433\u0440\u043D\\.?|\u043B\u0432\\.?|\u5143|\u5186";

    private static final String CURRENCY = "(" + SIGN + "|" + WORD + ")";

    /** A word that touches a whole number, as in Rs1, makes a name. */
    private static final Pattern BEFORE = Pattern.compile(
            "([-+]?)(" + SIGN + "|(?:" + WORD + ")(?= |-|\\d+[.,]\\d\\d)) *+([-+]?[.\\d].*|\\(\\d.*\\)|-)");

    private static final Pattern AFTER = Pattern.compile("([-+(.\\d].{0,40}?) *+" + CURRENCY);

    /** Accountants put a loss in brackets. Unless a currency stands outside, it needs cents: ($1,000) is a unit. */
    private static final Pattern LOSS = Pattern.compile("\\((.*[.,]\\d\\d(?: ?" + CURRENCY + ")?)\\)");

    private static final Pattern NO_CENTS = Pattern.compile("(?<=\\d[.,])--?$");

    public static CellNumber of(Field cell) {
        String text = plain(cell);
        if (isBare(text)) {
            return new CellNumber(text, "", false);
        }
        if (text.endsWith("%")) {
            return new CellNumber(text.substring(0, text.length() - 1).stripTrailing(), "", true);
        }
        Matcher loss = LOSS.matcher(text);
        return loss.matches() ? money("-", loss.group(1)) : money("", text);
    }

    /** The cell as it stands, so that 5% or $5 is no number. */
    static CellNumber bare(Field cell) {
        return new CellNumber(plain(cell), "", false);
    }

    /** As a unit, a currency may have a scale before its sign. */
    static boolean isCurrency(String word) {
        return word.matches("[A-Z]{0,3}\\p{Sc}|" + WORD);
    }

    private static boolean isBare(String text) {
        return text.isEmpty()
                || (Characters.isDigit(text.charAt(0)) && Characters.isDigit(text.charAt(text.length() - 1)));
    }

    private static CellNumber money(String sign, String text) {
        Matcher before = BEFORE.matcher(text);
        if (before.matches()) {
            return money(sign + before.group(1), before.group(3), before.group(2));
        }
        Matcher after = AFTER.matcher(text);
        return after.matches() ? money(sign, after.group(1), after.group(2)) : money(sign, text, "");
    }

    private static CellNumber money(String sign, String amount, String currency) {
        if (!currency.isEmpty() && amount.equals("-")) {
            return new CellNumber("0", currency, false);
        }
        boolean loss = !currency.isEmpty() && amount.startsWith("(") && amount.endsWith(")");
        String digits = loss ? "-" + amount.substring(1, amount.length() - 1) : amount;
        return new CellNumber(sign + NO_CENTS.matcher(digits).replaceFirst("00"), currency, false);
    }

    private static String plain(Field cell) {
        char[] text = cell.text().toCharArray();
        for (int i = 0; i < text.length; i++) {
            text[i] = Characters.isSpace(text[i]) ? ' ' : Characters.plain(text[i]);
        }
        return new String(text);
    }

    /** Whether it is a number in any notation. */
    public boolean isNumber() {
        return !Double.isNaN(value(NO_MARK));
    }

    /** Whether its one mark could set off decimals or thousands, as in 1,234. */
    boolean isAmbiguous() {
        return AMBIGUOUS.matcher(digits).matches();
    }

    /** The decimal mark of its file, if it leaves no doubt about that. */
    char shownMark() {
        if (isAmbiguous() || !isNumber()) {
            return NO_MARK;
        }
        Matcher grouped = GROUPED.matcher(digits);
        String separator = grouped.matches() ? grouped.group(1) : "";
        String rest = digits.replace(separator, "");
        if (rest.contains(".") || separator.equals(",")) {
            return '.';
        }
        return rest.contains(",") || separator.equals(".") ? ',' : NO_MARK;
    }

    /** NaN if it is no number. The decimal mark matters only if it is ambiguous. */
    double value(char mark) {
        Matcher grouped = GROUPED.matcher(digits);
        boolean thousands = grouped.matches() && !(digits.indexOf(mark) >= 0 && isAmbiguous());
        double number = Numerals.parse((thousands ? digits.replace(grouped.group(1), "") : digits).replace(',', '.'));
        return percent && Double.isFinite(number)
                ? BigDecimal.valueOf(number).movePointLeft(2).doubleValue()
                : number;
    }
}
