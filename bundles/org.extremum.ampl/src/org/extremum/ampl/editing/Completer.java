package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.extremum.ampl.internal.parse.Alphabet;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.syntax.Function;
import org.extremum.ampl.internal.syntax.Named;
import org.extremum.ampl.internal.syntax.Suffix;
import org.extremum.ampl.internal.syntax.Symbol;

/** Proposes words for one place in a text, from what stands before it. */
final class Completer {
    private static final int MOST_PROPOSED = 500;
    private static final List<String> OPENINGS = List.of(
            "set",
            "param",
            "var",
            "minimize",
            "maximize",
            "subject to",
            "check",
            "data",
            "include",
            "let",
            "fix",
            "unfix",
            "drop",
            "restore",
            "objective",
            "option",
            "solve",
            "display",
            "print",
            "printf",
            "for",
            "repeat",
            "if",
            "model",
            "commands",
            "problem",
            "reset",
            "update data",
            "read",
            "table",
            "read table",
            "write table",
            "expand",
            "show",
            "suffix",
            "close",
            "node",
            "arc",
            "break",
            "continue");
    private static final List<String> INNER_KEYWORDS = List.of(
            "sum",
            "prod",
            "in",
            "if",
            "then",
            "else",
            "by",
            "and",
            "or",
            "not",
            "default",
            "integer",
            "binary",
            "symbolic",
            "ordered",
            "circular",
            "within",
            "dimen",
            "union",
            "inter",
            "diff",
            "symdiff",
            "cross",
            "setof",
            "exists",
            "forall",
            "div",
            "mod",
            "less",
            "Infinity",
            "coeff",
            "obj",
            "from",
            "to",
            "to_come",
            "net_in",
            "net_out");
    private static final List<String> DECLARING =
            List.of("set", "param", "var", "minimize", "maximize", "to", "s.t.", "node", "arc");

    private final Declarations declarations;
    private final String text;
    private final Region typed;
    private final List<Completion> proposals = new ArrayList<>();
    private final Set<String> taken = new HashSet<>();
    private String previous = ";";
    private String opening = "";
    private String lastName = "";
    private boolean inData;
    private boolean inProse;

    Completer(Declarations declarations, String text, int offset, boolean dataFile) {
        this.declarations = declarations;
        this.text = text;
        this.inData = dataFile;
        int start = offset;
        while (start > 0 && Alphabet.isNamePart(text.charAt(start - 1))) {
            start--;
        }
        typed = new Region(start, offset);
        readContext();
    }

    /** Where the word at the caret begins. */
    int wordStart() {
        return typed.start();
    }

    Place place() {
        Place.Type type = Place.Type.OTHER;
        if (!inProse && previous.equals(";")) {
            type = inData ? Place.Type.DATA : Place.Type.STATEMENT;
        } else if (!inProse && !inData && !previous.equals(".") && !DECLARING.contains(previous)) {
            type = Place.Type.EXPRESSION;
        }
        return new Place(type, typed.start(), text.substring(typed.start(), typed.end()));
    }

    /** @param names the names in force, the most fitting first */
    List<Completion> propose(List<Named> names) {
        if (inProse) {
            return proposals;
        }
        if (previous.equals(".")) {
            suffixes(names);
        } else if (previous.equals(";")) {
            keywords(OPENINGS);
        } else if (inData && DECLARING.contains(opening)) {
            names(names, true);
        } else if (!DECLARING.contains(previous)) {
            names(names, false);
            for (Function function : Function.values()) {
                add(function.text(), Kind.FUNCTION, function.signature());
            }
            keywords(INNER_KEYWORDS);
        }
        return proposals;
    }

    private void readContext() {
        Lexer lexer = new Lexer(text);
        lexer.keepComments();
        int brackets = 0;
        for (lexer.readFrom(0); lexer.start() < typed.start(); lexer.readFrom(lexer.end())) {
            boolean open = lexer.kind() == Lexer.Kind.INVALID || text.charAt(lexer.start()) == '#';
            inProse = open ? lexer.end() >= typed.start() : lexer.end() > typed.start();
            if (lexer.kind() == Lexer.Kind.COMMENT) {
                continue;
            }
            String word = lexer.kind() == Lexer.Kind.STRING ? "'" : lexer.text();
            if (previous.equals(";")) {
                opening = word;
                inData = word.equals("data") || (inData && !word.equals("model"));
                brackets = 0;
            }
            brackets += word.equals("[") ? 1 : word.equals("]") ? -1 : 0;
            lastName = brackets == 0 && lexer.kind() == Lexer.Kind.NAME ? word : lastName;
            boolean opensBlock =
                    word.equals("{") && List.of("}", "then", "else", "repeat").contains(previous);
            // The "to" of an arc is followed by a node that exists, unlike that of "subject to".
            word = word.equals("to") && !previous.startsWith("subj") ? "from" : word;
            previous = opensBlock && List.of("for", "if", "else", "repeat").contains(opening) ? ";" : word;
        }
    }

    private void names(List<Named> names, boolean dataOnly) {
        for (Named named : names) {
            boolean takesData = named instanceof Symbol symbol
                    && symbol.definition() == null
                    && (symbol.kind() == Symbol.Kind.SET) == opening.equals("set");
            if ((takesData || !dataOnly) && isWanted(named.name())) {
                DeclaredName declaration = declarations.describe(named);
                boolean subscripted = !dataOnly && named instanceof Symbol symbol && symbol.arity() > 0;
                proposals.add(new Completion(
                        named.name(),
                        declaration.kind(),
                        declaration.text(),
                        declaration.comment(),
                        subscripted,
                        typed));
            }
        }
    }

    private void suffixes(List<Named> names) {
        for (Named named : names) {
            if (named instanceof Symbol symbol && symbol.name().equals(lastName)) {
                for (Suffix suffix : Suffix.of(symbol.kind())) {
                    add(suffix.text(), Kind.SUFFIX, "");
                }
            }
        }
    }

    private void keywords(List<String> words) {
        for (String word : words) {
            add(word, Kind.KEYWORD, "");
        }
    }

    private void add(String word, Kind kind, String detail) {
        if (isWanted(word)) {
            proposals.add(new Completion(word, kind, detail, "", false, typed));
        }
    }

    private boolean isWanted(String word) {
        return proposals.size() < MOST_PROPOSED
                && word.regionMatches(true, 0, text, typed.start(), typed.length())
                && taken.add(word);
    }
}
