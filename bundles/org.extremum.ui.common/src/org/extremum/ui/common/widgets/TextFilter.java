package org.extremum.ui.common.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** What a user types to narrow a table: words that must all occur, in any case, with {@code *} for any text. */
final class TextFilter {
    private final List<String[]> words;

    TextFilter(String typed) {
        words = Arrays.stream(typed.toLowerCase(Locale.ROOT).split("\\s+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.split("\\*"))
                .toList();
    }

    boolean acceptsAll() {
        return words.isEmpty();
    }

    boolean accepts(String text) {
        String lowerCase = text.toLowerCase(Locale.ROOT);
        return words.stream().allMatch(parts -> occurInOrder(parts, lowerCase));
    }

    private static boolean occurInOrder(String[] parts, String text) {
        int position = 0;
        for (String part : parts) {
            int found = text.indexOf(part, position);
            if (found < 0) {
                return false;
            }
            position = found + part.length();
        }
        return true;
    }
}
