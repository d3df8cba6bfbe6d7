package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Infix.Precedence;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.syntax.Tree.Reducer;
import org.extremum.core.text.Span;

/** Parses what stands between infix operators: literals, brackets, and whatever begins with a sign or a keyword. */
final class OperandParser {
    private final Cursor cursor;
    private final SymbolTable scope;
    private final ExpressionParser expressions;
    private final Types types;

    OperandParser(Cursor cursor, SymbolTable scope, ExpressionParser expressions) {
        this.cursor = cursor;
        this.scope = scope;
        this.expressions = expressions;
        this.types = expressions.types();
    }

    Tree parse() {
        if (cursor.kind() == Lexer.Kind.NUMBER) {
            return take(new Tree.Numeral(cursor.number(), cursor.start(), cursor.end()));
        }
        if (cursor.kind() == Lexer.Kind.STRING) {
            return take(new Tree.Text(cursor.text(), cursor.start(), cursor.end()));
        }
        return switch (cursor.word()) {
            case "(" -> bracketed();
            case "{" -> expressions.indexings().set();
            case "[" -> interval(cursor.start(), false);
            case "+", "-" -> signed();
            case "not", "!" -> negated();
            case "if" -> conditional();
            case "<<" -> piecewise();
            case "$" -> optionValue();
            case "Infinity" -> take(new Tree.Numeral(Double.POSITIVE_INFINITY, cursor.start(), cursor.end()));
            case "sum", "exists", "forall", "setof", "union" -> reduction();
            case "prod", "min", "max", "inter" ->
                cursor.peek().equals("{") ? reduction() : expressions.names().parse();
            case "interval", "integer", "Reals", "Integers" ->
                scope.find(cursor.word()) == null
                        ? namedInterval()
                        : expressions.names().parse();
            default -> expressions.names().parse();
        };
    }

    private Tree take(Tree token) {
        cursor.advance();
        return token;
    }

    private Tree optionValue() {
        int start = cursor.start();
        cursor.advance();
        if (!cursor.isName()) {
            throw cursor.expected("the name of an option");
        }
        return take(new Tree.OptionValue(cursor.text(), start, cursor.end()));
    }

    private Tree bracketed() {
        int start = cursor.start();
        cursor.advance();
        Tree first = expressions.any();
        if (!cursor.is(",")) {
            cursor.expect(")");
            boolean bare = first.isSet() || first instanceof Tree.Tuple || Types.isInvalid(first);
            return bare ? first : new Tree.Bracketed(first, start, cursor.previousEnd());
        }
        List<Tree> components = new ArrayList<>();
        components.add(types.value(first));
        while (cursor.accept(",")) {
            components.add(expressions.condition());
        }
        cursor.expect(")");
        return new Tree.Tuple(components.toArray(new Tree[0]), start, cursor.previousEnd());
    }

    private Tree signed() {
        int start = cursor.start();
        boolean negative = cursor.is("-");
        cursor.advance();
        Tree operand = types.value(expressions.parse(Precedence.POWER));
        if (!negative) {
            return operand;
        }
        return operand instanceof Tree.Numeral numeral
                ? new Tree.Numeral(-numeral.value(), start, operand.end())
                : new Tree.Negation(operand, operand.varies(), start, operand.end());
    }

    private Tree negated() {
        int start = cursor.start();
        cursor.advance();
        Tree operand = types.value(expressions.parse(Precedence.COMPARISON));
        return new Tree.Not(operand, operand.varies(), start, operand.end());
    }

    private Tree conditional() {
        int start = cursor.start();
        cursor.advance();
        Tree condition = expressions.condition();
        cursor.expect("then");
        Tree then = expressions.parse(Precedence.UNION);
        Tree otherwise;
        int dimension = Tree.NOT_A_SET;
        if (then.isSet()) {
            types.fixed(condition, "The choice of a set");
            cursor.expect("else");
            otherwise = expressions.set();
            dimension = types.common(then.dimension(), otherwise);
        } else if (Types.isInvalid(types.value(then))) {
            return cursor.accept("else")
                    ? new Tree.Invalid(
                            start, expressions.parse(Precedence.UNION).end())
                    : then;
        } else {
            otherwise = cursor.accept("else") ? expressions.value() : new Tree.Numeral(0, start, then.end());
        }
        boolean varies = condition.varies() || then.varies() || otherwise.varies();
        return new Tree.Conditional(condition, then, otherwise, dimension, varies, start, cursor.previousEnd());
    }

    private Tree reduction() {
        int start = cursor.start();
        Reducer reducer = Reducer.valueOf(cursor.word().toUpperCase(Locale.ROOT));
        cursor.advance();
        int level = scope.level();
        Indexing indexing = expressions.indexings().open();
        Tree body =
                switch (reducer) {
                    case SUM, PROD, MIN, MAX -> types.value(expressions.parse(Precedence.PRODUCT));
                    case EXISTS, FORALL -> types.value(expressions.parse(Precedence.AND));
                    case SETOF -> types.fixed(expressions.parse(Precedence.CONCATENATION), "A set");
                    case UNION -> types.set(expressions.parse(Precedence.INTER));
                    case INTER -> types.set(expressions.parse(Precedence.CROSS));
                };
        scope.close(level, cursor.start());
        int dimension =
                switch (reducer) {
                    case SETOF -> types.width(body);
                    case UNION, INTER -> Math.max(Tree.ANY_DIMENSION, body.dimension());
                    default -> Tree.NOT_A_SET;
                };
        boolean varies = dimension == Tree.NOT_A_SET && body.varies();
        return new Tree.Reduction(reducer, indexing, body, dimension, varies, start, cursor.previousEnd());
    }

    private Tree piecewise() {
        Span opening = cursor.span();
        cursor.advance();
        Tree[] breakpoints = constants(";");
        Tree[] slopes = constants(">>");
        Tree argument = expressions.parse(Precedence.POWER);
        Tree zero = new Tree.Numeral(0, opening.start(), opening.end());
        if (argument instanceof Tree.Tuple pair && pair.components().length == 2) {
            argument = pair.components()[0];
            zero = types.fixed(pair.components()[1], "The zero of a piecewise-linear term");
        }
        return new Tree.Piecewise(
                breakpoints, slopes, types.value(argument), zero, opening.start(), cursor.previousEnd());
    }

    private Tree[] constants(String closing) {
        List<Tree> items = new ArrayList<>();
        if (!cursor.is(closing)) {
            do {
                items.add(types.fixed(types.value(expressions.item(Precedence.UNION)), "A breakpoint or a slope"));
            } while (cursor.accept(","));
        }
        cursor.expect(closing);
        return items.toArray(new Tree[0]);
    }

    private Tree namedInterval() {
        Span name = cursor.span();
        boolean whole = cursor.is("integer") || cursor.is("Integers");
        boolean unlimited = cursor.is("Reals") || cursor.is("Integers");
        cursor.advance();
        if (!unlimited) {
            return interval(name.start(), whole);
        }
        Tree low = new Tree.Numeral(Double.NEGATIVE_INFINITY, name.start(), name.end());
        Tree high = new Tree.Numeral(Double.POSITIVE_INFINITY, name.start(), name.end());
        return new Tree.Interval(low, high, false, false, whole, name.start(), name.end());
    }

    private Tree interval(int start, boolean whole) {
        boolean openBelow = cursor.accept("(");
        if (!openBelow) {
            cursor.expect("[");
        }
        Tree low = types.fixed(expressions.value(), "An interval");
        cursor.expect(",");
        Tree high = types.fixed(expressions.value(), "An interval");
        boolean openAbove = cursor.accept(")");
        if (!openAbove) {
            cursor.expect("]");
        }
        return new Tree.Interval(low, high, openBelow, openAbove, whole, start, cursor.previousEnd());
    }
}
