package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.extremum.ampl.internal.parse.Alphabet;
import org.extremum.ampl.internal.parse.Keywords;
import org.extremum.ampl.internal.syntax.BuiltIn;
import org.extremum.ampl.internal.syntax.Function;
import org.extremum.ampl.internal.syntax.Named;
import org.extremum.ampl.internal.syntax.Suffix;
import org.extremum.ampl.internal.syntax.Symbol;

/** Proposes words for one place in a text, from what stands before it. */
final class Completer {
    private static final int MOST_PROPOSED = 500;
    /** The statements that are proposed in another form than their first word, or not at all. */
    private static final Map<String, List<String>> SPELLINGS = Map.of(
            "subject", List.of("subject to"),
            "subj", List.of(),
            "s.t.", List.of(),
            "options", List.of(),
            "update", List.of("update data"),
            "read", List.of("read", "read table"),
            "write", List.of("write table"));

    /** What may follow a command's first word, besides names. */
    private static final Map<String, List<String>> SEQUELS = Map.of(
            "reset", List.of("data", "options"),
            "update", List.of("data"),
            "read", List.of("table"),
            "write", List.of("table"),
            "repeat", List.of("while", "until"));

    private static final List<String> OUTSIDE_BLOCKS =
            List.of("set", "param", "var", "minimize", "maximize", "subject", "node", "arc");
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
    private final Preceding before;

    Completer(Declarations declarations, String text, int offset, boolean dataFile) {
        this.declarations = declarations;
        this.text = text;
        int start = offset;
        while (start > 0 && Alphabet.isNamePart(text.charAt(start - 1))) {
            start--;
        }
        typed = new Region(start, offset);
        before = new Preceding(text, start, dataFile);
    }

    /** Where the word at the caret begins. */
    int wordStart() {
        return typed.start();
    }

    Place place() {
        Place.Type type = Place.Type.OTHER;
        String previous = before.previous();
        if (!before.inProse() && before.atStatement()) {
            type = before.inData() ? Place.Type.DATA : Place.Type.STATEMENT;
        } else if (!before.inProse() && !before.inData() && !previous.equals(".") && !DECLARING.contains(previous)) {
            type = Place.Type.EXPRESSION;
        }
        return new Place(type, typed.start(), text.substring(typed.start(), typed.end()));
    }

    /** @param names the names in force, the most fitting first */
    List<Completion> propose(List<Named> names) {
        String previous = before.previous();
        if (before.inProse()) {
            return proposals;
        }
        if (previous.equals(".")) {
            suffixes(names);
        } else if (before.atStatement()) {
            statements();
        } else if (before.inData() && DECLARING.contains(before.opening())) {
            names(names, true);
        } else if (!DECLARING.contains(previous)) {
            if (previous.equals(before.opening())) {
                keywords(SEQUELS.getOrDefault(previous, List.of()));
            }
            names(names, false);
            for (Function function : Function.values()) {
                add(function.text(), Kind.FUNCTION, function.signature());
            }
            keywords(INNER_KEYWORDS);
            for (BuiltIn value : BuiltIn.values()) {
                add(value.text(), Kind.KEYWORD, "");
            }
        }
        return proposals;
    }

    private void statements() {
        for (String word : Keywords.STATEMENTS) {
            if (!before.inBlock() || !OUTSIDE_BLOCKS.contains(word)) {
                keywords(SPELLINGS.getOrDefault(word, List.of(word)));
            }
        }
        keywords(before.previous().equals("}") ? List.of("else", "while", "until") : List.of("else"));
    }

    private void names(List<Named> names, boolean dataOnly) {
        for (Named named : names) {
            boolean takesData = named instanceof Symbol symbol
                    && symbol.definition() == null
                    && (symbol.kind() == Symbol.Kind.SET) == before.opening().equals("set");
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
            if (named instanceof Symbol symbol && symbol.name().equals(before.lastName())) {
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
