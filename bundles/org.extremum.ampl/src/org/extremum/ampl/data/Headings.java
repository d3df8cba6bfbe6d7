package org.extremum.ampl.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Spelling;
import org.extremum.tables.Field;

/** Matches column headings to the sets and parameters that take data. */
final class Headings {
    private static final int MOST_LISTED = 8;

    private final Map<String, Symbol> symbols = new LinkedHashMap<>();

    Headings(List<Symbol> declared) {
        for (Symbol symbol : declared) {
            if (symbol.kind() == Symbol.Kind.PARAMETER
                    || symbol.isDecision()
                    || (symbol.kind() == Symbol.Kind.SET && symbol.arity() == 0)) {
                symbols.put(symbol.name(), symbol);
            }
        }
    }

    /** A heading without any unit in brackets or closing colon, and with underscores for its spaces and hyphens. */
    static String name(Field heading) {
        StringBuilder name = new StringBuilder();
        boolean gap = false;
        String text = heading.text();
        for (char c :
                text.substring(0, text.length() - (text.endsWith(":") ? 1 : 0)).toCharArray()) {
            if (Characters.plain(c) == '(' || Characters.plain(c) == '[') {
                break;
            }
            boolean space = Characters.isSpace(c) || c == '-' || c == '#';
            if (!space) {
                name.append(gap && name.length() > 0 ? "_" : "").append(c);
            }
            gap = space;
        }
        return name.toString();
    }

    /** The symbol with just this name, or else the only one that differs from it in case. */
    @Nullable
    Symbol symbol(Field heading) {
        List<Symbol> matches = matches(heading);
        if (matches.size() > 1) {
            throw new Fault(
                    heading,
                    "This heading could mean " + matches.get(0).name() + " or "
                            + matches.get(1).name() + ".");
        }
        return matches.isEmpty() ? null : matches.get(0);
    }

    private List<Symbol> matches(Field heading) {
        String name = name(heading);
        if (symbols.containsKey(name)) {
            return List.of(symbols.get(name));
        }
        List<Symbol> matches = new ArrayList<>();
        for (Symbol symbol : symbols.values()) {
            // A variable gets its start from a column only if that is named exactly.
            if (symbol.name().equalsIgnoreCase(name) && !symbol.isDecision()) {
                matches.add(symbol);
            }
        }
        return matches;
    }

    boolean takesNumbers(Field heading) {
        return matches(heading).stream()
                .anyMatch(symbol -> symbol.kind() != Symbol.Kind.SET && !symbol.is(Symbol.Trait.SYMBOLIC));
    }

    /** The parameter that takes data and has the name that a workbook gives to some cells. */
    Optional<Symbol> parameter(String name) {
        return matches(new Field(name, 0, 0)).stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.PARAMETER && symbol.definition() == null)
                .reduce((first, second) -> {
                    throw new Fault(
                            second,
                            "The workbook's name " + name + " could mean " + first.name() + " or " + second.name()
                                    + ".");
                });
    }

    /** How well a row would do as the header; zero if not at all. Matches count first, and then width. */
    int score(List<Field> row) {
        int score = 0;
        for (Field cell : row) {
            score += matches(cell).isEmpty() ? 0 : 2;
        }
        return score > 0
                        && row.size() > 1
                        && !row.get(1).isEmpty()
                        && !Characters.isDigit(row.get(1).text().charAt(0))
                ? score + 1
                : score;
    }

    /** The numeric parameters with two subscripts that take data. */
    List<Symbol> matrices() {
        return symbols.values().stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.PARAMETER
                        && symbol.arity() == 2
                        && symbol.definition() == null
                        && !symbol.is(Symbol.Trait.SYMBOLIC))
                .toList();
    }

    /** The numeric parameter with at most one subscript that a label names, if it takes data. */
    @Nullable
    Symbol list(Field label) {
        List<Symbol> matches = matches(label);
        Symbol symbol = matches.size() == 1 ? matches.get(0) : null;
        return symbol != null
                        && symbol.kind() == Symbol.Kind.PARAMETER
                        && symbol.arity() < 2
                        && symbol.definition() == null
                        && !symbol.is(Symbol.Trait.SYMBOLIC)
                ? symbol
                : null;
    }

    /** The numeric parameter with two subscripts that a label names, if it takes data. */
    Optional<Symbol> matrix(Field label) {
        List<Symbol> matches = matches(label);
        return matrices().stream()
                .filter(symbol -> matches.equals(List.of(symbol)))
                .findFirst();
    }

    /** The parameters with subscripts that have neither a definition nor a default. */
    List<Symbol> required() {
        return symbols.values().stream()
                .filter(symbol -> symbol.kind() == Symbol.Kind.PARAMETER
                        && symbol.arity() > 0
                        && symbol.definition() == null
                        && symbol.initial() == null)
                .toList();
    }

    /** Whether a label has a symbol's name among other words. A letter or two would be there by chance. */
    static boolean mentions(Field label, Symbol symbol) {
        String words = ("_" + name(label) + "_").toLowerCase(Locale.ROOT);
        String word = ("_" + symbol.name() + "_").toLowerCase(Locale.ROOT);
        return symbol.name().length() > 2 && words.contains(word) && !words.equals(word);
    }

    boolean isUnknown(Field label) {
        return matches(label).isEmpty();
    }

    String suggest(Field heading) {
        return Spelling.suggest(name(heading), symbols.keySet()).orElse("");
    }

    /** For a file in which no row will do as the header. */
    String complaint() {
        List<String> names = new ArrayList<>();
        for (Symbol symbol : symbols.values()) {
            if (symbol.definition() == null && !symbol.isDecision() && names.size() < MOST_LISTED) {
                names.add(symbol.name());
            }
        }
        return "No column is headed by the name of a set or a parameter that takes data."
                + (names.isEmpty() ? "" : " The model has " + String.join(", ", names) + ".");
    }
}
