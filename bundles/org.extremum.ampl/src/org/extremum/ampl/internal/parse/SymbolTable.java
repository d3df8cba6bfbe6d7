package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.syntax.DeclaredSuffix;
import org.extremum.ampl.internal.syntax.Dummy;
import org.extremum.ampl.internal.syntax.Named;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.TableLayout;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Spelling;

/** The names in force while parsing, and what the current statement has made use of. */
public final class SymbolTable {
    /** Looking for a near name costs as much as there are names, so it is not done for absurd ones. */
    private static final int LONGEST_SUGGESTED = 60;

    private final SourceSet sources;
    private final Findings findings;
    private final Observer observer;
    private final Map<String, Symbol> byName = new HashMap<>();
    private final List<Symbol> symbols = new ArrayList<>();
    private final List<Dummy> dummies = new ArrayList<>();
    private int[] lastUses = new int[8];
    private Set<Symbol> mentioned = new LinkedHashSet<>();
    private final Map<String, DeclaredSuffix> suffixes = new HashMap<>();
    private final Map<String, TableLayout> tables = new HashMap<>();
    private @Nullable Symbol declaring;
    private int firstInForce;
    private boolean solved;
    private @Nullable Symbol beingIndexed;
    private int slots;
    private int mostSlots;
    private int draws;
    private boolean lenient;

    SymbolTable(SourceSet sources, Findings findings, Observer observer) {
        this.sources = sources;
        this.findings = findings;
        this.observer = observer;
    }

    public List<Symbol> symbols() {
        return symbols;
    }

    public @Nullable Symbol symbol(String name) {
        return byName.get(name);
    }

    /** The symbols declared since the last reset. */
    List<Symbol> inForce() {
        return List.copyOf(symbols.subList(firstInForce, symbols.size()));
    }

    /** Frees every name for another model. */
    void reset() {
        firstInForce = symbols.size();
        byName.clear();
        tables.clear();
        suffixes.clear();
        solved = false;
    }

    /** Puts symbols in force that were declared in another reading. */
    void adopt(List<Symbol> declared) {
        for (Symbol symbol : declared) {
            symbols.add(symbol);
            byName.put(symbol.name(), symbol);
        }
    }

    @Nullable
    DeclaredSuffix suffix(String name) {
        if (DeclaredSuffix.isReturned(name)) {
            return new DeclaredSuffix(name, true);
        }
        return name.equals(DeclaredSuffix.RELAX.text()) ? DeclaredSuffix.RELAX : suffixes.get(name);
    }

    void declare(DeclaredSuffix suffix) {
        suffixes.putIfAbsent(suffix.text(), suffix);
    }

    Map<String, TableLayout> tables() {
        return tables;
    }

    void noteSolve() {
        solved = true;
    }

    boolean followsSolve() {
        return solved;
    }

    /** Reports an error after which parsing can simply go on. */
    void report(Located place, String cause) {
        report(new Fault(place, cause));
    }

    void report(Fault fault) {
        findings.error(fault);
        if (findings.isStopped()) {
            throw fault;
        }
    }

    void warn(Located place, String cause) {
        findings.warn(new Fault(place, cause));
    }

    Symbol declare(String name, Symbol.Kind kind, Located place) {
        Symbol symbol = new Symbol(name, kind, symbols.size(), place);
        Symbol earlier = symbol(name);
        symbols.add(symbol);
        observer.occurs(symbol, place.start(), place.end());
        if (earlier == null) {
            byName.put(name, symbol);
        } else {
            SourceRange range = sources.range(earlier);
            String where = range.file().equals(sources.range(place).file()) ? "on line " + range.line() : "at " + range;
            report(place, name + " is already declared " + where + ".");
        }
        return symbol;
    }

    /** Takes the next slot for a dummy index, whose name is empty if it has none. */
    Dummy bind(String name, Tree set, Located place) {
        Dummy dummy = new Dummy(name, dummies.size(), set, place.start(), place.end());
        if (dummy.slot() == lastUses.length) {
            lastUses = Arrays.copyOf(lastUses, 2 * lastUses.length);
        }
        if (dummy.slot() >= Limits.NESTING) {
            throw Fault.limit(place, "More than " + Numbers.count(Limits.NESTING) + " indices are in use here.");
        }
        lastUses[dummy.slot()] = -1;
        dummies.add(dummy);
        slots = Math.max(slots, dummies.size());
        mostSlots = Math.max(mostSlots, slots);
        if (!name.isEmpty()) {
            observer.occurs(dummy, place.start(), place.end());
        }
        return dummy;
    }

    /** How many dummy indices are in force. */
    int level() {
        return dummies.size();
    }

    /** Ends the scope of the dummy indices bound since a level. */
    void close(int level, int position) {
        while (dummies.size() > level) {
            observer.expires(dummies.remove(dummies.size() - 1), position);
        }
    }

    /** Whether a dummy index bound since a level has been used at or after a position. */
    boolean isUsedSince(int level, int position) {
        for (int slot = level; slot < dummies.size(); slot++) {
            if (lastUses[slot] >= position) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    Named find(String name) {
        for (int i = dummies.size() - 1; i >= 0; i--) {
            if (dummies.get(i).name().equals(name)) {
                return dummies.get(i);
            }
        }
        return symbol(name);
    }

    void use(Named named, Located place) {
        if (named instanceof Dummy dummy) {
            lastUses[dummy.slot()] = place.start();
        } else if (declaring != null && named instanceof Symbol symbol) {
            mentioned.add(symbol);
        }
        observer.occurs(named, place.start(), place.end());
    }

    /** Lets undeclared names pass, for a data file whose model is not known. */
    public void tolerateUnknownNames() {
        lenient = true;
    }

    boolean toleratesUnknownNames() {
        return lenient;
    }

    Fault undeclared(String name, Located place) {
        return new Fault(place, name + " is not declared.", correction(name));
    }

    String correction(String name) {
        int digits = 0;
        while (digits < name.length() && Characters.isDigit(name.charAt(digits))) {
            digits++;
        }
        if (digits > 0 && find(name.substring(digits)) != null) {
            return name.substring(0, digits) + "*" + name.substring(digits);
        }
        List<String> names = new ArrayList<>();
        for (Symbol symbol : symbols) {
            // Any letter is one slip from any other, which says nothing.
            if (name.length() > 1 || symbol.name().equalsIgnoreCase(name)) {
                names.add(symbol.name());
            }
        }
        for (Dummy dummy : dummies) {
            if (!dummy.name().isEmpty() && (name.length() > 1 || "ijkl".contains(name))) {
                names.add(dummy.name());
            }
        }
        return suggest(name, names);
    }

    /** The candidate that a name was probably meant to be, or empty. */
    static String suggest(String name, List<String> candidates) {
        return name.length() > LONGEST_SUGGESTED
                ? ""
                : Spelling.suggest(name, candidates).orElse("");
    }

    void beginDeclaration(Symbol symbol) {
        beingIndexed = symbol;
        declaring = symbol;
        mentioned = new LinkedHashSet<>();
        slots = 0;
    }

    void endIndexing() {
        beingIndexed = null;
    }

    boolean isBeingIndexed(Symbol symbol) {
        return symbol == beingIndexed;
    }

    boolean hasMentioned(Symbol symbol) {
        return mentioned.contains(symbol);
    }

    void endDeclaration(Symbol symbol) {
        endIndexing();
        symbol.complete(mentioned, slots);
        declaring = null;
    }

    /** The symbol whose declaration is being parsed. */
    @Nullable
    Symbol declaring() {
        return declaring;
    }

    /**
     * Whether variables are unknowns here. In a command they stand for their values, and so they do in a set or a
     * parameter that is declared below a solve, as in MathProg.
     */
    boolean isDeclaring() {
        Symbol symbol = declaring;
        return symbol != null
                && !(solved && (symbol.kind() == Symbol.Kind.SET || symbol.kind() == Symbol.Kind.PARAMETER));
    }

    int mostSlots() {
        return mostSlots;
    }

    int nextDrawSite() {
        return draws++;
    }
}
