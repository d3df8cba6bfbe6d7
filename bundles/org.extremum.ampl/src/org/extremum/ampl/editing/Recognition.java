package org.extremum.ampl.editing;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extremum.ampl.internal.parse.Keywords;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.source.TextFiles;

/** Tells models and data from the many other files that end in .mod or .dat. */
public final class Recognition {
    /** How much of a file is enough to tell. */
    public static final int HEAD = 64 * 1024;

    private static final Set<String> DECLARING =
            Set.of("set", "param", "var", "minimize", "maximize", "s.t.", "node", "arc", "suffix", "table");

    /** Before a name, these begin statements of Go, Modula-2, RAPID, OPL, Dynare and GAMS, and none of ours. */
    private static final Set<String> FOREIGN = Set.of(
            "module", "dvar", "dexpr", "tuple", "varexo", "parameters", "variables", "equations", "scalars", "sets");

    /** The tokens of a statement that tell whose it is. */
    private static final int TELLING = 3;

    private Recognition() {}

    /**
     * Whether a text reads like a model or a script, however wrong: it starts with a word, at least half of its
     * statements begin as ours do, and none as only another language's does. A text of nothing but comments may yet
     * become one.
     */
    public static boolean isModel(String head) {
        if (head.indexOf('\0') >= 0 || head.matches("(?s)#!(?![^\\n]*(ampl|extremum)).*")) {
            return false;
        }
        List<List<TextPiece>> statements = openings(head);
        if (statements.isEmpty()) {
            return true;
        }
        long familiar = statements.stream().filter(Recognition::isFamiliar).count();
        long strange = statements.stream().filter(Recognition::isStrange).count();
        return statements.get(0).get(0).kind == Lexer.Kind.NAME
                && familiar >= Math.max(1, strange)
                && statements.stream().noneMatch(Recognition::isForeign);
    }

    /** Whether a text begins like data, and not like a table of numbers or a script that happens to begin with set. */
    public static boolean isData(String head) {
        return isModel(head)
                && (head.contains(":=") || head.contains(";") || openings(head).isEmpty());
    }

    /** The first few tokens of each statement, and then its semicolon if it has one. */
    private static List<List<TextPiece>> openings(String head) {
        List<List<TextPiece>> statements = new ArrayList<>();
        List<TextPiece> tokens = new ArrayList<>();
        Lexer lexer = new Lexer(head);
        for (lexer.readFrom(0); lexer.kind() != Lexer.Kind.END; lexer.readFrom(lexer.end())) {
            boolean worded = lexer.kind() == Lexer.Kind.NAME || lexer.kind() == Lexer.Kind.SIGN;
            TextPiece token = new TextPiece(lexer.kind(), worded ? lexer.text() : "", lexer.start(), lexer.end());
            if (tokens.isEmpty()) {
                boolean unclosedComment = head.startsWith("/*", token.start);
                if (unclosedComment || (token.is(";", "}") && !statements.isEmpty())) {
                    continue;
                }
                statements.add(tokens);
            }
            if (tokens.size() < TELLING || token.is(";")) {
                tokens.add(token);
            }
            tokens = token.is(";") ? new ArrayList<>() : tokens;
        }
        return statements;
    }

    private static boolean isFamiliar(List<TextPiece> tokens) {
        TextPiece first = tokens.get(0);
        if (!Keywords.STATEMENTS.contains(first.word) || tokens.size() == 1) {
            return Keywords.STATEMENTS.contains(first.word);
        }
        TextPiece second = tokens.get(1);
        boolean fits = first.is("subject", "subj")
                || (first.is("for") ? second.is("{") || has(tokens, 2, "{") : !second.is("=", ",", "/"))
                        && (!DECLARING.contains(first.word) || second.kind == Lexer.Kind.NAME || second.is(":"));
        // Without a semicolon, it takes more than a first word to tell a statement from a sentence.
        return fits
                && (tokens.size() < TELLING
                        || tokens.get(tokens.size() - 1).is(";")
                        || first.is("data", "model", "include") && has(tokens, 2, ".")
                        || DECLARING.contains(first.word)
                                && tokens.stream()
                                        .skip(1)
                                        .anyMatch(token ->
                                                token.kind == Lexer.Kind.SIGN || Vocabulary.isKeyword(token.word)));
    }

    /** A constraint without "subject to" and the parts of a command that follow a block tell nothing either way. */
    private static boolean isStrange(List<TextPiece> tokens) {
        return !isFamiliar(tokens) && !tokens.get(0).is("else", "while", "until") && !has(tokens, 1, ":", "{");
    }

    private static boolean isForeign(List<TextPiece> tokens) {
        TextPiece first = tokens.get(0);
        boolean named = tokens.size() > 1
                && (tokens.get(1).kind == Lexer.Kind.NAME || tokens.get(1).is("+"));
        return (named && FOREIGN.contains(first.word.toLowerCase(Locale.ROOT)))
                || (first.is("$") && named)
                || (first.is("subject") && has(tokens, 2, "{"))
                || (first.is("set") && has(tokens, 2, "/"))
                || (first.is("solve") && has(tokens, 2, "using"));
    }

    private static boolean has(List<TextPiece> tokens, int index, String... words) {
        return index < tokens.size() && tokens.get(index).is(words);
    }

    /** The encoding in which the reader would take these bytes. Empty for plain ASCII, on which most agree. */
    public static Optional<Charset> charset(byte[] bytes) {
        for (byte unit : bytes) {
            if (unit <= 0) {
                return Optional.of(TextFiles.charset(bytes));
            }
        }
        return Optional.empty();
    }

    /** The text of a model or a data file, without any byte-order mark. Empty for any other file. */
    public static Optional<String> read(Path file) {
        try {
            String text = new SourceSet(Map.of()).include(file.toString()).text();
            String head = text.substring(0, Math.min(HEAD, text.length()));
            return (hasExtension(file.toString(), ".dat") ? isData(head) : isModel(head))
                    ? Optional.of(text)
                    : Optional.empty();
        } catch (IOException unreadable) {
            return Optional.empty();
        }
    }

    static boolean hasExtension(String name, String extension) {
        return name.toLowerCase(Locale.ROOT).endsWith(extension);
    }
}
