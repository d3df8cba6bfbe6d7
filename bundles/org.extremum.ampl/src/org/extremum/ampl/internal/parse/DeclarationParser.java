package org.extremum.ampl.internal.parse;

import java.util.List;
import java.util.Locale;
import org.extremum.ampl.internal.syntax.DeclaredSuffix;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.syntax.Symbol.Trait;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** Parses the declarations of sets, parameters, variables, objectives and constraints, after their keyword. */
final class DeclarationParser {

    private final Cursor cursor;
    private final SymbolTable scope;
    private final ExpressionParser expressions;
    private final Types types;

    DeclarationParser(Cursor cursor, SymbolTable scope, ExpressionParser expressions) {
        this.cursor = cursor;
        this.scope = scope;
        this.expressions = expressions;
        this.types = expressions.types();
    }

    /** Takes the name, so that it counts as declared even if the rest is wrong. */
    Symbol name(Kind kind) {
        if (!cursor.isName()) {
            throw cursor.expected("a name for the " + kind.noun());
        }
        if (Keywords.RESERVED.contains(cursor.text())) {
            throw new Fault(cursor, cursor.text() + " is a word of the language, and cannot be declared.");
        }
        Symbol symbol = scope.declare(cursor.text(), kind, cursor);
        cursor.advance();
        return symbol;
    }

    /** Parses all that follows the name. A node may go without a body. */
    void rest(Symbol symbol, boolean node) {
        scope.beginDeclaration(symbol);
        boolean shaped = false;
        try {
            if (cursor.kind() == Lexer.Kind.STRING) {
                cursor.advance();
            }
            symbol.setIndexing(expressions.indexings().optional());
            scope.endIndexing();
            shaped = symbol.kind() != Kind.SET && !cursor.is("[") && !cursor.is("(");
            switch (symbol.kind()) {
                case OBJECTIVE -> objective(symbol);
                case CONSTRAINT -> {
                    if (node && cursor.atStatementEnd()) {
                        Constraints.oneSided(
                                symbol, toCome(symbol), Infix.EQUAL, new Tree.Numeral(0, symbol.start(), symbol.end()));
                    } else {
                        constraint(symbol);
                    }
                }
                default -> attributes(symbol);
            }
            shaped = true;
            cursor.endStatement();
        } finally {
            if (!shaped) {
                symbol.add(Trait.BROKEN);
            }
            scope.endDeclaration(symbol);
        }
    }

    private void objective(Symbol symbol) {
        if (cursor.is(";")) {
            symbol.setDefinition(toCome(symbol));
            return;
        }
        cursor.expect(":");
        symbol.setDefinition(expressions.value());
    }

    private static Tree toCome(Symbol row) {
        row.add(Trait.COLUMNWISE);
        return new Tree.ToCome(row, row.start(), row.end());
    }

    /** MathProg allows a comma before each comparison of a constraint. */
    private Tree side() {
        Tree side = expressions.value();
        if (cursor.is(",") && List.of("<=", ">=", "=", "==").contains(cursor.peek())) {
            cursor.advance();
        }
        return side;
    }

    private void suffix(Symbol symbol) {
        cursor.advance();
        DeclaredSuffix suffix = scope.suffix(cursor.word());
        if (suffix == null) {
            throw cursor.expected("a suffix that has been declared");
        }
        cursor.advance();
        symbol.setSuffix(suffix, constant("A suffix"));
    }

    private void integrality(Symbol symbol) {
        symbol.add(Trait.INTEGER);
        if (cursor.is("binary")) {
            symbol.add(Trait.BINARY);
            symbol.restrict(Infix.AT_LEAST, new Tree.Numeral(0, cursor.start(), cursor.end()));
            symbol.restrict(Infix.AT_MOST, new Tree.Numeral(1, cursor.start(), cursor.end()));
        }
        cursor.advance();
    }

    private void constraint(Symbol symbol) {
        if (cursor.accept(":=") || cursor.accept("default")) {
            symbol.setInitial(constant("A starting dual"));
        }
        cursor.expect(":");
        Tree left = side();
        Infix first = relation();
        Tree middle = side();
        if (expressions.infix() == null) {
            Constraints.oneSided(symbol, left, first, middle);
            return;
        }
        Span place = cursor.span();
        if (relation() != first || first == Infix.EQUAL) {
            throw new Fault(place, "A range constraint has the form a <= body <= b, or b >= body >= a.");
        }
        String outer = "The outer part of a range constraint";
        Constraints.range(symbol, types.fixed(left, outer), first, middle, constant(outer));
        if (expressions.infix() != null) {
            throw new Fault(cursor, "A constraint has at most two comparisons; logical constraints are not supported.");
        }
    }

    private Infix relation() {
        Infix infix = expressions.infix();
        if (infix == Infix.BELOW || infix == Infix.ABOVE) {
            throw new Fault(cursor, "A strict inequality has no optimum on its boundary.", cursor.word() + "=");
        }
        if (infix == null) {
            throw cursor.expected("<=, >= or =");
        }
        if (infix != Infix.AT_MOST && infix != Infix.AT_LEAST && infix != Infix.EQUAL) {
            throw new Fault(cursor, "Logical constraints (" + cursor.word() + ") are not supported.");
        }
        cursor.advance();
        return infix;
    }

    private void attributes(Symbol symbol) {
        if (cursor.is("[") || cursor.is("(")) {
            throw new Fault(cursor, "An index set goes in braces, as in " + symbol.name() + " {1..n}.");
        }
        int dimension = Tree.ANY_DIMENSION;
        boolean found = true;
        while (found) {
            boolean listed = cursor.accept(",");
            int before = cursor.start();
            switch (symbol.kind()) {
                case SET -> dimension = setAttribute(symbol, dimension);
                case PARAMETER -> parameterAttribute(symbol);
                default -> variableAttribute(symbol);
            }
            found = cursor.start() > before;
            if (!found && symbol.kind() != Kind.SET && cursor.isName() && !Keywords.startsStatement(cursor.word())) {
                explainStrayWord(symbol, listed);
            }
        }
        if (symbol.definition() != null && symbol.initial() != null) {
            scope.report(symbol, symbol.name() + " is defined by a formula, so it takes no default or starting value.");
        }
        if (symbol.kind() == Kind.VARIABLE
                && !symbol.isDecision()
                && !symbol.restrictions().isEmpty()) {
            scope.report(
                    symbol, "A defined variable takes no bounds. Write them as a constraint, or use := for a start.");
        } else if (symbol.kind() == Kind.VARIABLE
                && !symbol.isDecision()
                && (symbol.is(Trait.INTEGER) || symbol.choices() != null)) {
            scope.report(symbol, "A defined variable cannot be integer or in a set. Define it by a constraint.");
        }
    }

    /** Refuses the types and the lists of names that other languages have. Any other word lacks a semicolon. */
    private void explainStrayWord(Symbol symbol, boolean afterComma) {
        if (List.of(":", "{").contains(cursor.peek()) && !afterComma) {
            return;
        }
        String cause = "There is no attribute " + cursor.word() + ".";
        switch (cursor.word().toLowerCase(Locale.ROOT)) {
            case "int", "integer", "integers" -> throw new Fault(cursor, cause, "integer");
            case "bin", "binary", "bool", "boolean" -> throw new Fault(cursor, cause, "binary");
            case "real", "float", "double", "continuous", "free" ->
                throw new Fault(cursor, cause + " Leave it out: any real value is allowed by default.");
            case "positive", "nonnegative" -> throw new Fault(cursor, cause, ">= 0");
            default -> {
                if (afterComma) {
                    throw new Fault(cursor, "Each " + symbol.kind().noun() + " needs a declaration of its own.");
                }
            }
        }
    }

    /** Returns the dimension as far as it is known. */
    private int setAttribute(Symbol symbol, int known) {
        int dimension = known;
        if (cursor.accept("dimen")) {
            double given = cursor.number();
            if (cursor.kind() != Lexer.Kind.NUMBER || given < 1 || given != Math.rint(given)) {
                throw cursor.expected("a positive whole number");
            }
            if (known > 0 && given != known) {
                scope.report(cursor, "The set already has dimension " + known + ".");
            }
            dimension = types.bounded((int) given, cursor);
            cursor.advance();
        } else if (cursor.is("ordered") || cursor.is("circular")) {
            order(symbol);
        } else if (List.of("within", "in", ":=", "=", "default").contains(cursor.word())) {
            String word = cursor.word();
            cursor.advance();
            Tree set = expressions.set();
            dimension = types.common(known, set);
            switch (word) {
                case "within", "in" -> symbol.restrict(Infix.WITHIN, set);
                case "default" -> setInitial(symbol, set);
                default -> setDefinition(symbol, set);
            }
        }
        if (dimension > symbol.dimension() && scope.hasMentioned(symbol)) {
            throw new Fault(symbol, "A set that is defined in terms of itself needs 'dimen " + dimension + "' first.");
        }
        symbol.setDimension(Math.max(1, dimension));
        return dimension;
    }

    private void order(Symbol symbol) {
        if (cursor.is("circular")) {
            symbol.add(Trait.CIRCULAR);
        }
        cursor.advance();
        if (cursor.accept("by")) {
            if (cursor.accept("reversed")) {
                symbol.add(Trait.REVERSED);
            }
            if (scope.find(cursor.word()) == null && (cursor.accept("ASCII") || cursor.accept("Display"))) {
                symbol.setOrder(Indexing.NONE);
            } else {
                Tree order = expressions.set();
                types.common(1, order);
                symbol.setOrder(order);
            }
        }
    }

    private void parameterAttribute(Symbol symbol) {
        Infix infix = expressions.infix();
        if (cursor.accept("integer")) {
            symbol.add(Trait.INTEGER);
        } else if (cursor.accept("binary") || cursor.accept("logical")) {
            symbol.add(Trait.BINARY);
        } else if (cursor.accept("symbolic")) {
            symbol.add(Trait.SYMBOLIC);
        } else if (cursor.accept(":=") || cursor.accept("=")) {
            Tree value = symbol.is(Trait.BINARY) ? expressions.condition() : expressions.value();
            setDefinition(symbol, types.fixed(value, "A parameter"));
        } else if (cursor.accept("default")) {
            setInitial(symbol, expressions.value());
        } else if (cursor.accept("in") || cursor.accept("within")) {
            Tree set = expressions.set();
            types.common(1, set);
            symbol.restrict(Infix.IN, set);
        } else if (infix != null && infix.compares()) {
            cursor.advance();
            symbol.restrict(infix, constant("A check"));
        }
    }

    private void variableAttribute(Symbol symbol) {
        switch (cursor.word()) {
            case "integer", "binary" -> integrality(symbol);
            case "coeff", "obj", "cover", "from", "to" -> new ColumnParser(cursor, scope, expressions).phrase(symbol);
            case "suffix" -> suffix(symbol);
            case "symbolic" -> throw new Fault(cursor, "A variable with 'symbolic' is not supported.");
            case "<=", ">=", "<", ">" -> symbol.restrict(relation(), constant("A bound"));
            case ":=", "default" -> {
                cursor.advance();
                setInitial(symbol, expressions.value());
            }
            case "=" -> {
                cursor.advance();
                setDefinition(symbol, expressions.value());
            }
            case "in" -> choices(symbol);
            default -> {}
        }
    }

    private void choices(Symbol symbol) {
        cursor.advance();
        Tree set = expressions.set();
        types.common(1, set);
        if (set instanceof Tree.Interval interval && !interval.whole()) {
            symbol.restrict(Infix.AT_LEAST, interval.low());
            symbol.restrict(Infix.AT_MOST, interval.high());
        } else if (joinsInterval(set)) {
            throw new Fault(
                    set, "A variable in a union with an interval is not supported. Switch it with a binary variable.");
        } else if (symbol.choices() != null) {
            scope.report(set, symbol.name() + " already has a set of values. Join the two with inter.");
        } else {
            symbol.setChoices(set);
        }
    }

    private static boolean joinsInterval(Tree set) {
        return set instanceof Tree.SetOperation union && union.operator() == Infix.UNION
                ? joinsInterval(union.left()) || joinsInterval(union.right())
                : set instanceof Tree.Interval interval && !interval.whole();
    }

    private void setDefinition(Symbol symbol, Tree definition) {
        if (symbol.definition() != null) {
            scope.report(definition, symbol.name() + " already has a definition.");
        }
        symbol.setDefinition(definition);
    }

    private void setInitial(Symbol symbol, Tree initial) {
        if (symbol.initial() != null) {
            scope.report(initial, symbol.name() + " already has a default or a starting value.");
        }
        symbol.setInitial(symbol.kind() == Kind.PARAMETER ? types.fixed(initial, "A parameter") : initial);
    }

    private Tree constant(String what) {
        return types.fixed(expressions.value(), what);
    }
}
