package org.extremum.ampl.internal.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.text.Located;

/** A declared name with all that its declaration says. The parser fills it in; after that it does not change. */
public final class Symbol implements Named {
    /** What was declared. */
    public enum Kind {
        SET,
        PARAMETER,
        VARIABLE,
        OBJECTIVE,
        CONSTRAINT,
        PROBLEM;

        public String noun() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** One-word attributes, and what the parser noticed. */
    public enum Trait {
        INTEGER,
        BINARY,
        SYMBOLIC,
        CIRCULAR,
        REVERSED,
        MAXIMIZED,
        /** The body has a place for the terms that later variables add. */
        COLUMNWISE,
        /** The declaration has a syntax error, so its uses are not held against it. */
        BROKEN
    }

    /** A bound of a variable or a constraint, or a check on a parameter or a set. */
    public record Restriction(Infix operator, Tree operand) {
        /** Whether it is a lower bound, or else an upper one. An equality is both. */
        public boolean limits(boolean below) {
            return operator != (below ? Infix.AT_MOST : Infix.AT_LEAST);
        }
    }

    private final String name;
    private final Kind kind;
    private final int number;
    private final int start;
    private final int end;
    private Indexing indexing = Indexing.NONE;
    private @Nullable Tree definition;
    private @Nullable Tree initial;
    private @Nullable Tree order;
    private List<Restriction> restrictions = List.of();
    private List<Symbol> dependencies = List.of();
    private List<Coefficient> coefficients = List.of();
    private Map<DeclaredSuffix, Tree> suffixes = Map.of();
    private @Nullable Tree choices;
    private int traits;
    private int dimension = 1;
    private int slots;

    public Symbol(String name, Kind kind, int number, Located place) {
        this.name = name;
        this.kind = kind;
        this.number = number;
        this.start = place.start();
        this.end = place.end();
    }

    @Override
    public String name() {
        return name;
    }

    public Kind kind() {
        return kind;
    }

    /** Its position among the model's declarations. */
    public int number() {
        return number;
    }

    @Override
    public int start() {
        return start;
    }

    @Override
    public int end() {
        return end;
    }

    public Indexing indexing() {
        return indexing;
    }

    /** The number of subscripts. */
    public int arity() {
        return indexing.dimension();
    }

    /** The value of a computed set or parameter or a defined variable, or the body of a constraint or an objective. */
    public @Nullable Tree definition() {
        return definition;
    }

    /** The default of a set or a parameter, the start of a variable, or the starting dual of a constraint. */
    public @Nullable Tree initial() {
        return initial;
    }

    /** The set after {@code ordered by}. */
    public @Nullable Tree order() {
        return order;
    }

    public List<Restriction> restrictions() {
        return restrictions;
    }

    /** The symbols that the declaration mentions. */
    public List<Symbol> dependencies() {
        return dependencies;
    }

    /** What the declarations of later variables add to a constraint or an objective. */
    public List<Coefficient> coefficients() {
        return coefficients;
    }

    /** The values that the declaration gives to declared suffixes. */
    public Map<DeclaredSuffix, Tree> suffixes() {
        return suffixes;
    }

    /** The set that a variable takes its values from. */
    public @Nullable Tree choices() {
        return choices;
    }

    /** Whether this is a variable that is declared integer, binary, or in a set other than a plain interval. */
    public boolean mayBeDiscrete() {
        return isDecision() && (is(Trait.INTEGER) || choices != null);
    }

    public boolean is(Trait trait) {
        return (traits & 1 << trait.ordinal()) != 0;
    }

    /** Whether this is a variable that the solver chooses, rather than a name for an expression. */
    public boolean isDecision() {
        return kind == Kind.VARIABLE && definition == null;
    }

    /** The length of a set's tuples. */
    public int dimension() {
        return dimension;
    }

    /** How many dummy indices the declaration has in use at once. */
    public int slots() {
        return slots;
    }

    public void setIndexing(Indexing indexing) {
        this.indexing = indexing;
    }

    public void setDefinition(Tree definition) {
        this.definition = definition;
    }

    public void setInitial(Tree initial) {
        this.initial = initial;
    }

    public void setOrder(Tree order) {
        this.order = order;
    }

    public void setDimension(int dimension) {
        this.dimension = dimension;
    }

    public void add(Trait trait) {
        traits |= 1 << trait.ordinal();
    }

    public void restrict(Infix operator, Tree operand) {
        List<Restriction> more = new ArrayList<>(restrictions);
        more.add(new Restriction(operator, operand));
        restrictions = List.copyOf(more);
    }

    public void complete(Collection<Symbol> mentioned, int slotCount) {
        dependencies = List.copyOf(mentioned);
        slots = slotCount;
    }

    public void setChoices(Tree set) {
        choices = set;
    }

    public void setSuffix(DeclaredSuffix suffix, Tree value) {
        Map<DeclaredSuffix, Tree> more = new HashMap<>(suffixes);
        more.put(suffix, value);
        suffixes = more;
    }

    public void add(Coefficient coefficient) {
        if (coefficients.isEmpty()) {
            coefficients = new ArrayList<>();
            dependencies = new ArrayList<>(dependencies);
        }
        coefficients.add(coefficient);
        dependencies.add(coefficient.variable());
    }
}
