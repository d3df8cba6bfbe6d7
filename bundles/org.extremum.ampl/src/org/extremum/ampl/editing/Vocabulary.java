package org.extremum.ampl.editing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.extremum.ampl.internal.parse.Alphabet;
import org.extremum.ampl.internal.parse.Keywords;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.syntax.Function;

/** The words of the language. */
public final class Vocabulary {
    private static final Set<String> KEYWORDS = new LinkedHashSet<>();

    static {
        KEYWORDS.addAll(Keywords.STATEMENTS);
        KEYWORDS.addAll(Keywords.RESERVED);
        KEYWORDS.addAll(Keywords.CONTEXTUAL);
        KEYWORDS.addAll(List.of("solexpand", "LOCAL"));
    }

    private Vocabulary() {}

    public static boolean isKeyword(String word) {
        return KEYWORDS.contains(word);
    }

    /** The name and the arguments of a built-in function. */
    public static Optional<String> signature(String name) {
        Function function = Function.named(name);
        return function == null ? Optional.empty() : Optional.of(function.signature());
    }

    /** The word that the character at an offset is part of. */
    public static Optional<Region> wordAt(String text, int offset) {
        int end = offset;
        while (end < text.length() && Alphabet.isNamePart(text.charAt(end))) {
            end++;
        }
        int start = offset;
        while (end > offset && start > 0 && Alphabet.isNamePart(text.charAt(start - 1))) {
            start--;
        }
        return end > offset ? Optional.of(new Region(start, end)) : Optional.empty();
    }

    /** Whether a word could be declared. */
    public static boolean isName(String word) {
        Lexer lexer = new Lexer(word);
        lexer.readFrom(0);
        return lexer.kind() == Lexer.Kind.NAME
                && lexer.text().equals(word)
                && !Keywords.RESERVED.contains(word)
                && !Keywords.STATEMENTS.contains(word);
    }
}
