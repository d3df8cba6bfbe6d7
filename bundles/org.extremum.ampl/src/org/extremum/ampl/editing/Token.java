package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.syntax.BuiltIn;
import org.extremum.ampl.internal.syntax.Function;

/** A piece of text to colour. White space lies between tokens. */
public record Token(Type type, Region region) {
    /** What a token looks like without any knowledge of the declarations. */
    public enum Type {
        KEYWORD,
        FUNCTION,
        NAME,
        NUMBER,
        STRING,
        SIGN,
        COMMENT,
        INVALID
    }

    /** Splits any text, however wrong, that does not begin inside a comment or a string. */
    public static List<Token> scan(String text) {
        List<Token> tokens = new ArrayList<>();
        Lexer lexer = new Lexer(text);
        lexer.keepComments();
        for (lexer.readFrom(0); lexer.kind() != Lexer.Kind.END; lexer.readFrom(lexer.end())) {
            Type type =
                    switch (lexer.kind()) {
                        case NAME -> isEnding(text, lexer.start()) ? Type.NAME : typeOf(lexer.text());
                        case NUMBER -> Type.NUMBER;
                        case STRING -> Type.STRING;
                        case SIGN -> Type.SIGN;
                        case COMMENT -> Type.COMMENT;
                        default -> text.startsWith("/*", lexer.start()) ? Type.COMMENT : Type.INVALID;
                    };
            tokens.add(new Token(type, new Region(lexer.start(), lexer.end())));
        }
        return tokens;
    }

    /** A suffix or a file's extension, as in {@code steel.mod}, is no keyword. */
    private static boolean isEnding(String text, int start) {
        return text.startsWith(".", start - 1)
                && !text.startsWith("..", start - 2)
                && !text.startsWith("s.t.", start - 4);
    }

    private static Type typeOf(String word) {
        if (Vocabulary.isKeyword(word)) {
            return Type.KEYWORD;
        }
        return Function.named(word) != null || BuiltIn.named(word) != null ? Type.FUNCTION : Type.NAME;
    }
}
