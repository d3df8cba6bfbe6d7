package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Infix.Precedence;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;

/** Parses operators by precedence climbing. The operands are left to {@link OperandParser}. */
final class ExpressionParser {
    private static final Precedence[] LEVELS = Precedence.values();

    private final Cursor cursor;
    private final Types types;
    private final IndexingParser indexings;
    private final NameParser names;
    private final OperandParser operands;

    ExpressionParser(Cursor cursor, SymbolTable scope) {
        this.cursor = cursor;
        this.types = new Types(scope);
        this.indexings = new IndexingParser(cursor, scope, this);
        this.names = new NameParser(cursor, scope, this);
        this.operands = new OperandParser(cursor, scope, this);
    }

    Types types() {
        return types;
    }

    IndexingParser indexings() {
        return indexings;
    }

    NameParser names() {
        return names;
    }

    /** Any expression. */
    Tree any() {
        return parse(Precedence.OR);
    }

    /** A single value, comparisons and logic included. */
    Tree condition() {
        return types.value(any());
    }

    /** A single value that ends before a comparison. */
    Tree value() {
        return types.value(parse(Precedence.UNION));
    }

    Tree set() {
        return types.set(parse(Precedence.UNION));
    }

    /** An expression whose operators bind at least as tightly as {@code loosest}. */
    Tree parse(Precedence loosest) {
        cursor.enter();
        Tree expression = extend(operands.parse(), loosest);
        cursor.leave();
        return expression;
    }

    /** Applies the operators that follow an operand. */
    Tree extend(Tree first, Precedence loosest) {
        int depth = cursor.depth();
        Tree left = first;
        for (Infix infix = infix(); infix != null && infix.precedence().compareTo(loosest) >= 0; infix = infix()) {
            left = switch (infix.precedence()) {
                case COMPARISON -> comparison(left, infix);
                case UNION, INTER, CROSS -> setOperation(left, infix);
                case RANGE -> range(left);
                case POWER -> power(left);
                default -> chain(left, infix);
            };
        }
        cursor.unwind(depth, cursor.braces());
        return left;
    }

    /** The operator at the cursor, if any. */
    @Nullable
    Infix infix() {
        return switch (cursor.word()) {
            case "+" -> Infix.PLUS;
            case "-" -> Infix.MINUS;
            case "*" -> Infix.TIMES;
            case "/" -> Infix.DIVIDE;
            case "^", "**" -> Infix.POWER;
            case "less" -> Infix.LESS;
            case "div" -> Infix.DIV;
            case "mod" -> Infix.MOD;
            case "&" -> Infix.CONCATENATE;
            case ".." -> Infix.RANGE;
            case "cross" -> Infix.CROSS;
            case "inter" -> Infix.INTER;
            case "union" -> Infix.UNION;
            case "diff" -> Infix.DIFF;
            case "symdiff" -> Infix.SYMDIFF;
            case "<" -> Infix.BELOW;
            case "<=" -> Infix.AT_MOST;
            case "=", "==" -> Infix.EQUAL;
            case "!=", "<>" -> Infix.UNEQUAL;
            case ">=" -> Infix.AT_LEAST;
            case ">" -> Infix.ABOVE;
            case "in" -> Infix.IN;
            case "within" -> Infix.WITHIN;
            case "not", "!" -> cursor.peek().equals("within") ? Infix.WITHIN : Infix.IN;
            case "and", "&&" -> Infix.AND;
            case "or", "||" -> Infix.OR;
            case "==>", "<==", "<==>" ->
                throw new Fault(cursor, "Logical constraints (" + cursor.word() + ") are not supported.");
            case "complements" -> throw new Fault(cursor, "Complementarity constraints are not supported.");
            default -> null;
        };
    }

    private Tree tighterThan(Infix infix) {
        return parse(LEVELS[infix.precedence().ordinal() + 1]);
    }

    private Tree chain(Tree first, Infix firstInfix) {
        List<Tree> terms = new ArrayList<>();
        List<Infix> infixes = new ArrayList<>();
        terms.add(types.value(first));
        for (Infix infix = firstInfix;
                infix != null && infix.precedence() == firstInfix.precedence();
                infix = infix()) {
            cursor.advance();
            infixes.add(infix);
            terms.add(types.value(tighterThan(infix)));
        }
        if (terms.size() == 2) {
            return new Tree.Binary(firstInfix, terms.get(0), terms.get(1));
        }
        Tree[] all = terms.toArray(new Tree[0]);
        return new Tree.Chain(
                all, infixes.toArray(new Infix[0]), Tree.anyVaries(all), first.start(), cursor.previousEnd());
    }

    private Tree power(Tree base) {
        cursor.advance();
        return new Tree.Binary(Infix.POWER, types.value(base), types.value(parse(Precedence.POWER)));
    }

    private Tree range(Tree from) {
        cursor.advance();
        Tree to = limit(tighterThan(Infix.RANGE));
        Tree step = cursor.accept("by") ? limit(tighterThan(Infix.RANGE)) : new Tree.Numeral(1, to.start(), to.end());
        return new Tree.Range(limit(from), to, step, from.start(), cursor.previousEnd());
    }

    private Tree limit(Tree expression) {
        return types.fixed(types.value(expression), "A range");
    }

    private Tree setOperation(Tree first, Infix infix) {
        // The tree grows one level deeper with each operator.
        cursor.enter();
        cursor.advance();
        Tree left = types.set(first);
        Tree right = types.set(tighterThan(infix));
        if (Types.isInvalid(left) || Types.isInvalid(right)) {
            return new Tree.Invalid(left.start(), right.end());
        }
        int dimension = infix == Infix.CROSS
                ? Math.max(1, left.dimension()) + Math.max(1, right.dimension())
                : types.common(left.dimension(), right);
        return new Tree.SetOperation(infix, left, right, types.bounded(dimension, right), left.start(), right.end());
    }

    private Tree comparison(Tree left, Infix infix) {
        boolean negated = cursor.accept("not") || cursor.accept("!");
        if (negated && !cursor.is(infix.text())) {
            throw cursor.expected("'in' or 'within'");
        }
        cursor.advance();
        Tree right = tighterThan(infix);
        Tree test;
        if (infix.compares()) {
            test = new Tree.Binary(infix, types.value(left), types.value(right));
        } else {
            types.common(infix == Infix.IN ? types.width(left) : types.set(left).dimension(), types.set(right));
            test = new Tree.Binary(infix, types.fixed(left, "Membership of a set"), right);
        }
        if (isChained(infix, infix())) {
            Infix second = Objects.requireNonNull(infix());
            cursor.advance();
            test = new Tree.Binary(
                    Infix.AND, test, new Tree.Binary(second, types.value(right), types.value(tighterThan(second))));
        }
        Infix next = infix();
        if (next != null && next.precedence() == Precedence.COMPARISON) {
            throw new Fault(cursor, "These comparisons cannot be chained; join them with 'and'.");
        }
        return negated ? new Tree.Not(test, test.varies(), test.start(), test.end()) : test;
    }

    /** Whether two comparisons in a row enclose a value, as in 1 <= i < n. */
    private static boolean isChained(Infix first, @Nullable Infix second) {
        boolean rising = first == Infix.BELOW || first == Infix.AT_MOST;
        boolean falling = first == Infix.ABOVE || first == Infix.AT_LEAST;
        return rising
                ? second == Infix.BELOW || second == Infix.AT_MOST
                : falling && (second == Infix.ABOVE || second == Infix.AT_LEAST);
    }

    /** A member of a list of arguments, which may be repeated over an indexing before it. */
    Tree item(Precedence loosest) {
        return cursor.is("{") ? indexings.item(loosest) : parse(loosest);
    }
}
