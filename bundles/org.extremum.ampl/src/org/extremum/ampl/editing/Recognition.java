package org.extremum.ampl.editing;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.source.TextFiles;

/** Tells models and data from the many other files that end in .mod or .dat. */
public final class Recognition {
    /** How much of a file is enough to tell. */
    public static final int HEAD = 64 * 1024;

    private static final Set<String> OPENINGS = Set.of(
            "set",
            "param",
            "var",
            "minimize",
            "maximize",
            "subject",
            "subj",
            "s.t.",
            "data",
            "model",
            "include",
            "let",
            "option",
            "reset",
            "solve",
            "problem",
            "node",
            "arc");

    /** Go, Modula-2, OPL and Dynare, some of which have statements that look like ours too. */
    private static final Set<String> FOREIGN_OPENINGS = Set.of("module", "MODULE", "dvar", "varexo");

    private Recognition() {}

    /** Whether a text begins like a model, however wrong. A text of nothing but comments may yet become one. */
    public static boolean isModel(String head) {
        if (head.indexOf('\0') >= 0) {
            return false;
        }
        boolean empty = true;
        boolean familiar = false;
        String previous = ";";
        for (Token token : Token.scan(head)) {
            if (token.type() == Token.Type.COMMENT) {
                continue;
            }
            String word = head.substring(token.region().start(), token.region().end());
            if (previous.equals(";")) {
                if (FOREIGN_OPENINGS.contains(word)
                        || (empty && token.type() == Token.Type.SIGN && !word.equals(";"))) {
                    return false;
                }
                familiar |= OPENINGS.contains(word);
            }
            empty = false;
            previous = word;
        }
        return empty || familiar;
    }

    /** Whether a text begins like data, and not like a table of numbers or a script that happens to begin with set. */
    public static boolean isData(String head) {
        return isModel(head)
                && (head.contains(":=")
                        || head.contains(";")
                        || Token.scan(head).stream().allMatch(token -> token.type() == Token.Type.COMMENT));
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
