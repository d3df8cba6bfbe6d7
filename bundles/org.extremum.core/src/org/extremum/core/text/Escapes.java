package org.extremum.core.text;

/** Keeps a user's text from being taken for markup, a formula or a terminal's command. */
public final class Escapes {
    private static final String FORMULA_STARTS = "=+-@";

    private Escapes() {}

    /** For an element's content or a quoted attribute. */
    public static String html(String text) {
        return terminal(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Puts an apostrophe before text that a spreadsheet would evaluate. */
    public static String spreadsheet(String text) {
        String visible = terminal(text);
        String start = visible.stripLeading();
        boolean formula = !start.isEmpty() && FORMULA_STARTS.indexOf(start.charAt(0)) >= 0;
        return formula ? "'" + visible : visible;
    }

    /** Spells out control characters, other than tabs and line ends, by their codes. */
    public static String terminal(String text) {
        return spellOut(text.replace("\r\n", "\n"), "\t\n");
    }

    /** Spells out all control characters, so that the text keeps to one line. */
    public static String line(String text) {
        return spellOut(text, "");
    }

    private static String spellOut(String text, String allowed) {
        StringBuilder visible = new StringBuilder(text.length());
        for (int at = 0; at < text.length(); at++) {
            char c = text.charAt(at);
            if ((Character.isISOControl(c) || reordersText(c)) && allowed.indexOf(c) < 0) {
                String code = Integer.toHexString(c);
                visible.append("\\u").append("0".repeat(4 - code.length())).append(code);
            } else {
                visible.append(c);
            }
        }
        return visible.toString();
    }

    /** Unicode's line separators and its overrides of the writing direction. */
    private static boolean reordersText(char c) {
        return (c >= 0x2028 && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
