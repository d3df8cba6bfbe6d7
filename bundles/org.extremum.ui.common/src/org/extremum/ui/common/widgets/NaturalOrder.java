package org.extremum.ui.common.widgets;

/** Orders text as people do: {@code x[2]} before {@code x[10]}, and without regard to case. */
final class NaturalOrder {
    private NaturalOrder() {}

    static int compare(String first, String second) {
        int i = 0;
        int j = 0;
        while (i < first.length() && j < second.length()) {
            int digits = digitsFrom(first, i);
            int otherDigits = digitsFrom(second, j);
            if (digits > 0 && otherDigits > 0 && digits != otherDigits) {
                return Integer.compare(digits, otherDigits);
            }
            for (int remaining = Math.max(1, Math.min(digits, otherDigits)); remaining > 0; remaining--) {
                int order = Character.toLowerCase(first.charAt(i++)) - Character.toLowerCase(second.charAt(j++));
                if (order != 0) {
                    return order;
                }
            }
        }
        return Integer.compare(first.length() - i, second.length() - j);
    }

    private static int digitsFrom(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }
}
