package org.extremum.core.text;

import java.util.List;

/** Lists and exceptions as they read in a sentence. */
public final class Prose {
    private static final int NAMES_SHOWN = 6;

    private Prose() {}

    /** "a, b and c", from the names at the given positions; a long list ends in "and 12 more". */
    public static String names(List<String> names, List<Integer> positions) {
        int shown = positions.size() <= NAMES_SHOWN + 1 ? positions.size() : NAMES_SHOWN;
        StringBuilder text = new StringBuilder();
        for (int k = 0; k < shown; k++) {
            text.append(k == 0 ? "" : k == positions.size() - 1 ? " and " : ", ");
            text.append(names.get(positions.get(k)));
        }
        return shown < positions.size() ? text + " and " + (positions.size() - shown) + " more" : text.toString();
    }

    /** The type and message of an exception, without a stack trace. */
    public static String cause(Throwable thrown) {
        String message = thrown.getMessage();
        return thrown.getClass().getSimpleName() + (message == null ? "" : " (" + message + ")");
    }
}
