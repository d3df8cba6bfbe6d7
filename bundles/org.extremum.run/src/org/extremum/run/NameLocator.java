package org.extremum.run;

import java.util.OptionalInt;
import java.util.Set;

/** Finds a declaration again in a text that may have been edited since the run. */
public final class NameLocator {
    /** The words that may stand between the start of a statement and the name that it declares. */
    private static final Set<String> KEYWORDS =
            Set.of("var", "param", "set", "minimize", "maximize", "subject", "subj", "to", "s.t.");

    private NameLocator() {}

    /** The offset of the name in the first statement that it opens, alone or after a declaration's keyword. */
    public static OptionalInt find(String name, String text) {
        boolean opening = true;
        int position = 0;
        while (position < text.length()) {
            String token = text.substring(position, endOfToken(text, position));
            if (opening && token.equals(name)) {
                return OptionalInt.of(position);
            }
            if (!isLayout(token)) {
                opening = ";".equals(token) || opening && KEYWORDS.contains(token);
            }
            position += token.length();
        }
        return OptionalInt.empty();
    }

    private static boolean isLayout(String token) {
        return token.isBlank()
                || Character.isSpaceChar(token.charAt(0))
                || token.startsWith("#")
                || token.startsWith("/*");
    }

    private static int endOfToken(String text, int start) {
        char first = text.charAt(start);
        if (first == '#') {
            return after(text, "\n", start + 1);
        }
        if (text.startsWith("/*", start)) {
            return after(text, "*/", start + 2);
        }
        if (text.startsWith("s.t.", start)) {
            return start + "s.t.".length();
        }
        if (first == '"' || first == '\'') {
            return after(text, String.valueOf(first), start + 1);
        }
        int end = start;
        while (end < text.length() && Character.isUnicodeIdentifierPart(text.charAt(end))) {
            end++;
        }
        return Math.max(end, start + 1);
    }

    private static int after(String text, String closer, int from) {
        int found = text.indexOf(closer, from);
        return found < 0 ? text.length() : found + closer.length();
    }
}
