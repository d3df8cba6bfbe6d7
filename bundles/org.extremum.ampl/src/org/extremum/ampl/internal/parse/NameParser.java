package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Attribute;
import org.extremum.ampl.internal.syntax.BuiltIn;
import org.extremum.ampl.internal.syntax.DeclaredSuffix;
import org.extremum.ampl.internal.syntax.Dummy;
import org.extremum.ampl.internal.syntax.Function;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Infix.Precedence;
import org.extremum.ampl.internal.syntax.Named;
import org.extremum.ampl.internal.syntax.Suffix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** Parses a name with its subscripts, suffix or arguments, and checks them against its declaration. */
final class NameParser {
    private static final Tree[] NONE = new Tree[0];
    private static final List<String> AFTER_WHOLE = List.of(",", ">", ">>", "~", "IN", "OUT", "INOUT");

    private final Cursor cursor;
    private final SymbolTable scope;
    private final ExpressionParser expressions;
    private final Types types;
    private int wholeAllowedAt = -1;

    /** Where the latest subscript begins. */
    private int subscriptAt = -1;

    NameParser(Cursor cursor, SymbolTable scope, ExpressionParser expressions) {
        this.cursor = cursor;
        this.scope = scope;
        this.expressions = expressions;
        this.types = expressions.types();
    }

    /** Lets the next name go without subscripts if it stands alone, to mean all its members. */
    void allowWhole() {
        wholeAllowedAt = cursor.start();
    }

    Tree parse() {
        String name = cursor.text();
        Named named = cursor.isName() ? scope.find(name) : null;
        if (named == null && (!cursor.isName() || Keywords.RESERVED.contains(name) || beginsNextStatement())) {
            throw cursor.expected("an expression");
        }
        Span place = cursor.span();
        cursor.advance();
        Function function = cursor.is("(") || (cursor.is("{") && name.equals("card")) ? Function.named(name) : null;
        if (function != null) {
            return call(function, place);
        }
        if (named == null) {
            return unknown(name, place);
        }
        scope.use(named, place);
        if (named instanceof Symbol symbol) {
            return reference(symbol, place);
        }
        return new Tree.Index((Dummy) named, place.start(), place.end());
    }

    /** A declared name with its subscripts and no suffix. If {@code whole}, the subscripts may be left out. */
    Tree.Reference target(boolean whole) {
        if (!cursor.isName()) {
            throw cursor.expected("a name");
        }
        Span place = cursor.span();
        Symbol symbol = scope.symbol(cursor.text());
        if (symbol == null) {
            throw scope.undeclared(cursor.text(), place);
        }
        scope.use(symbol, place);
        cursor.advance();
        Tree[] subscripts = subscripts();
        if (!(whole && subscripts.length == 0) && !symbol.is(Symbol.Trait.BROKEN)) {
            hasArity(symbol.name(), symbol.arity(), subscripts, place);
        }
        return new Tree.Reference(symbol, subscripts, place.start(), cursor.previousEnd());
    }

    /** A list of targets, which may be repeated and bracketed as in <code>a, {i in S} (b[i], c[i])</code>. */
    Tree[] targets(Predicate<Symbol> suits, String wanted) {
        List<Tree> targets = new ArrayList<>();
        do {
            targets.addAll(List.of(targetGroup(suits, wanted)));
        } while (cursor.accept(","));
        return targets.toArray(NONE);
    }

    private Tree[] targetGroup(Predicate<Symbol> suits, String wanted) {
        int start = cursor.start();
        Tree[] group;
        cursor.enter();
        if (cursor.is("{")) {
            int level = scope.level();
            Indexing indexing = expressions.indexings().open();
            Tree[] items = cursor.accept(":") ? targets(suits, wanted) : targetGroup(suits, wanted);
            scope.close(level, cursor.start());
            group = new Tree[] {new Tree.Repeated(indexing, items, start, cursor.previousEnd())};
        } else if (cursor.accept("(")) {
            group = targets(suits, wanted);
            cursor.expect(")");
        } else {
            Tree.Reference target = target(true);
            if (!suits.test(target.symbol())) {
                scope.report(
                        target,
                        "Expected " + wanted + ", but " + target.symbol().name() + " is not.");
            }
            group = new Tree[] {target};
        }
        cursor.leave();
        return group;
    }

    private boolean beginsNextStatement() {
        return cursor.startsLine() && Keywords.startsStatement(cursor.text());
    }

    private Tree reference(Symbol symbol, Span name) {
        if (symbol.arity() > 0 && cursor.is("(")) {
            throw new Fault(cursor, "Subscripts go in square brackets, as in " + symbol.name() + "[...].");
        }
        Tree[] subscripts = subscripts();
        Tree.Reference reference = new Tree.Reference(symbol, subscripts, name.start(), cursor.previousEnd());
        Attribute suffix = suffix(symbol.kind());
        if (symbol.kind() == Symbol.Kind.PROBLEM && suffix == null) {
            return types.invalid(
                    name,
                    symbol.name() + " is a problem, which has no value. Its outcome is " + symbol.name() + ".result.");
        }
        if (scope.isBeingIndexed(symbol)) {
            return types.invalid(name, symbol.name() + " cannot be used in its own index set.");
        }
        if (symbol.is(Symbol.Trait.BROKEN) || !hasArity(symbol.name(), symbol.arity(), subscripts, name)) {
            return new Tree.Invalid(name.start(), cursor.previousEnd());
        }
        if (scope.isDeclaring() && symbol.kind() == Symbol.Kind.CONSTRAINT && suffix == null) {
            return types.invalid(name, symbol.name() + " is a constraint, which has no value in a declaration.");
        }
        return suffix == null ? reference : new Tree.Suffixed(reference, suffix, name.start(), cursor.previousEnd());
    }

    private boolean hasArity(String name, int arity, Tree[] subscripts, Span place) {
        boolean whole =
                place.start() == wholeAllowedAt && (cursor.atStatementEnd() || AFTER_WHOLE.contains(cursor.word()));
        if (subscripts.length == arity || (whole && subscripts.length == 0)) {
            return true;
        }
        scope.report(
                new Span(place.start(), cursor.previousEnd()),
                name + " takes " + Types.count(arity, "subscript") + ", but has "
                        + (subscripts.length == 0 ? "none" : subscripts.length) + " here.");
        return false;
    }

    private Tree[] subscripts() {
        if (!cursor.accept("[")) {
            return NONE;
        }
        List<Tree> subscripts = new ArrayList<>(2);
        do {
            subscriptAt = cursor.start();
            subscripts.add(types.fixed(expressions.condition(), "A subscript"));
        } while (cursor.accept(","));
        cursor.expect("]");
        if (cursor.is("[")) {
            throw new Fault(cursor, "Several subscripts go in one pair of brackets, as in a[i,j].");
        }
        return subscripts.toArray(NONE);
    }

    private @Nullable Attribute suffix(Symbol.Kind kind) {
        if (!cursor.accept(".")) {
            return null;
        }
        if (!cursor.isName()) {
            throw cursor.expected("a suffix such as lb");
        }
        List<String> known = new ArrayList<>();
        for (Suffix suffix : Suffix.of(kind)) {
            if (cursor.accept(suffix.text())) {
                return suffix;
            }
            known.add(suffix.text());
        }
        // With no presolve, the bounds at each of its stages are those declared.
        if (known.contains("lb") && cursor.text().matches("[lu]b[012]")) {
            Suffix bound = cursor.text().startsWith("l") ? Suffix.LB : Suffix.UB;
            cursor.advance();
            return bound;
        }
        DeclaredSuffix declared = known.isEmpty() ? null : scope.suffix(cursor.text());
        if (declared != null) {
            cursor.advance();
            return declared;
        }
        String cause = "The suffix ." + cursor.text() + " is not supported for this " + kind.noun() + ".";
        throw new Fault(cursor, cause, SymbolTable.suggest(cursor.text(), known));
    }

    private Tree unknown(String name, Span place) {
        BuiltIn builtIn = BuiltIn.named(name);
        if (builtIn != null) {
            return generic(builtIn, place);
        }
        if (List.of("to_come", "net_in", "net_out").contains(name)) {
            return toCome(name, place);
        }
        if (!Keywords.nameRefusal(name).isEmpty() && (cursor.is("(") || cursor.is("{"))) {
            throw new Fault(place, Keywords.nameRefusal(name));
        }
        if (cursor.is("{")) {
            throw new Fault(
                    place, "There is no operator " + name + ".", SymbolTable.suggest(name, List.of("sum", "prod")));
        }
        if (cursor.is("(")) {
            scope.report(new Fault(place, "There is no function " + name + ".", nearestFunction(name)));
            arguments();
        } else {
            if (!scope.toleratesUnknownNames()) {
                scope.report(undeclared(name, place));
            }
            subscripts();
            if (cursor.accept(".")) {
                cursor.advance();
            }
        }
        return new Tree.Invalid(place.start(), cursor.previousEnd());
    }

    private Tree toCome(String name, Span place) {
        Symbol row = scope.declaring();
        if (row == null || (row.kind() != Symbol.Kind.CONSTRAINT && row.kind() != Symbol.Kind.OBJECTIVE)) {
            return types.invalid(place, name + " can stand only in a constraint, a node or an objective.");
        }
        row.add(Symbol.Trait.COLUMNWISE);
        Tree terms = new Tree.ToCome(row, place.start(), place.end());
        return name.equals("net_out") ? new Tree.Negation(terms, true, place.start(), place.end()) : terms;
    }

    private Fault undeclared(String name, Span place) {
        if (Keywords.UNSUPPORTED_VALUES.contains(name)) {
            return new Fault(place, "AMPL's " + name + " is not supported.");
        }
        if (place.start() == subscriptAt
                && name.length() > 1
                && (cursor.is("]") || cursor.is(","))
                && scope.correction(name).isEmpty()) {
            return new Fault(place, name + " is not declared. A member of a set needs quotes: '" + name + "'.");
        }
        boolean constant = name.equalsIgnoreCase("pi") && scope.symbol("pi") == null && scope.symbol("PI") == null;
        return constant
                ? new Fault(place, name + " is not declared. Write: param " + name + " := 4 * atan(1);")
                : scope.undeclared(name, place);
    }

    private static String nearestFunction(String name) {
        List<String> names = new ArrayList<>();
        for (Function function : Function.values()) {
            names.add(function.text());
        }
        return name.equals("ln") ? "log" : SymbolTable.suggest(name, names);
    }

    private Tree generic(BuiltIn name, Span place) {
        Tree[] subscripts = subscripts();
        Attribute suffix = name.takesSuffixes() ? suffix(name.subject()) : null;
        if (scope.isDeclaring()) {
            return types.invalid(place, name.text() + " can be used only in commands such as display.");
        }
        return hasArity(name.text(), name.arity(), subscripts, place)
                ? new Tree.Generic(name, subscripts, suffix, place.start(), cursor.previousEnd())
                : new Tree.Invalid(place.start(), cursor.previousEnd());
    }

    private Tree[] arguments() {
        List<Tree> arguments = new ArrayList<>();
        cursor.expect("(");
        if (!cursor.is(")")) {
            do {
                arguments.add(expressions.item(Precedence.OR));
            } while (cursor.accept(","));
        }
        cursor.expect(")");
        return arguments.toArray(NONE);
    }

    private Tree call(Function function, Span name) {
        Tree[] arguments = cursor.is("{") ? new Tree[] {expressions.indexings().set()} : arguments();
        Tree.Call call =
                new Tree.Call(function, arguments, Tree.anyVaries(arguments), name.start(), cursor.previousEnd());
        if (!function.takes(arguments.length)) {
            return types.invalid(call, "The number of arguments is wrong for " + function.signature() + ".");
        }
        for (int i = 0; i < arguments.length; i++) {
            if (arguments[i] instanceof Tree.Repeated && !function.takes(Integer.MAX_VALUE)) {
                return types.invalid(arguments[i], function.text() + " does not take a list of arguments.");
            }
            arguments[i] = i == function.setArgument() ? types.set(arguments[i]) : types.value(arguments[i]);
        }
        if (function.setArgument() == arguments.length) {
            return withOwnSet(call);
        }
        if (!function.actsOnNumbers()) {
            types.fixed(call, "The function " + function.text());
        }
        if (function.family() == Function.Family.RANDOM) {
            return new Tree.Draw(
                    call, scope.nextDrawSite(), scope.level(), scope.declaring(), call.start(), call.end());
        }
        return call;
    }

    /** Completes a call such as next(t) with the set that t runs over. */
    private Tree withOwnSet(Tree.Call call) {
        if (call.arguments()[0] instanceof Tree.Index index) {
            Tree[] arguments = {index, index.dummy().set()};
            return new Tree.Call(call.function(), arguments, false, call.start(), call.end());
        }
        return types.invalid(call, call.function().text() + " needs a set, unless its argument is a dummy index.");
    }
}
