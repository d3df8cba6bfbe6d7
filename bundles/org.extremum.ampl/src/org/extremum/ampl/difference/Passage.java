package org.extremum.ampl.difference;

import java.util.List;
import org.extremum.core.text.Numerals;

/**
 * A statement without its comments and layout.
 *
 * @param name what it declares or gives data for; for a command, its file
 * @param words its tokens, with one spelling for each number and string
 * @param text as it was written, on one line and shortened
 * @param commandsBefore the length of the commands that precede it in its file, which tells when it takes effect
 */
record Passage(Role role, String name, List<String> words, String text, int commandsBefore) {
    /** A changed part that is longer than this is not quoted in a summary. */
    private static final int BRIEF = 14;

    private static final List<String> GIVING = List.of(":=", "=", "default");

    /** What a statement is for. */
    enum Role {
        SET("set "),
        PARAMETER("parameter "),
        VARIABLE("variable "),
        OBJECTIVE("objective "),
        CONSTRAINT("constraint "),
        DATA("the data of "),
        COMMAND("the commands in ");

        private final String noun;

        Role(String noun) {
            this.noun = noun;
        }
    }

    /** Such as "constraint budget". */
    String title() {
        return role.noun + name;
    }

    /** Where the number stands that it gives to a parameter without subscripts, or -1. */
    int valuePosition() {
        if (role == Role.DATA) {
            boolean scalar = words.size() <= 4 && !"set".equals(words.get(0));
            return scalar && isNumber(words.size() - 1) ? words.size() - 1 : -1;
        }
        int last = words.size() - 1;
        boolean given = role == Role.PARAMETER && last > 1 && GIVING.contains(words.get(last - 1)) && isNumber(last);
        return given && !words.contains("{") ? last : -1;
    }

    /** How a later version differs. The words that both begin and end with are left out. */
    Difference towards(Passage later) {
        int shorter = Math.min(words.size(), later.words.size());
        int head = 0;
        while (head < shorter && words.get(head).equals(later.words.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter && fromEnd(tail).equals(later.fromEnd(tail))) {
            tail++;
        }
        String was = String.join(" ", words.subList(head, words.size() - tail));
        String now = String.join(" ", later.words.subList(head, later.words.size() - tail));
        if (head == valuePosition() && head == later.valuePosition()) {
            return Difference.ofValue(name, was, now);
        }
        if (isAssigned(head, tail) && later.isAssigned(head, tail)) {
            return Difference.ofValue(words.get(head - 2), was, now);
        }
        boolean quotable = role != Role.COMMAND && role != Role.DATA && isBrief(was) && isBrief(now);
        Difference difference = quotable ? Difference.ofValue(name + ":", was, now) : Difference.edited(title());
        return text.isEmpty() || text.equals(later.text)
                ? difference.about(title())
                : difference.about(title()).withDetail(title() + ": " + text + Difference.ARROW + later.text);
    }

    /** Whether the words between head and tail are just the number in {@code let name := number;}. */
    private boolean isAssigned(int head, int tail) {
        return head >= 3
                && head + tail + 1 == words.size()
                && tail > 0
                && "let".equals(words.get(head - 3))
                && isNumber(head)
                && ";".equals(words.get(head + 1));
    }

    private boolean isNumber(int position) {
        String word = words.get(position);
        return !word.isEmpty() && !Double.isNaN(Numerals.parseSigned(word, 0, word.length()));
    }

    private String fromEnd(int distance) {
        return words.get(words.size() - 1 - distance);
    }

    private static boolean isBrief(String part) {
        return !part.isEmpty() && part.length() <= BRIEF;
    }
}
