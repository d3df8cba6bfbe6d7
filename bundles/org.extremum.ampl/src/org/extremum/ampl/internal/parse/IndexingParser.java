package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Indexing.Component;
import org.extremum.ampl.internal.syntax.Indexing.Term;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Infix.Precedence;
import org.extremum.ampl.internal.syntax.Named;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Span;

/** Parses what stands in braces: an indexing with its dummy indices, or the members of a set. */
final class IndexingParser {
    /** A component before the {@code in}: a new dummy index, or a given value. */
    private record Head(String name, Span place, @Nullable Tree given) {}

    private final Cursor cursor;
    private final SymbolTable scope;
    private final ExpressionParser expressions;
    private final Types types;

    IndexingParser(Cursor cursor, SymbolTable scope, ExpressionParser expressions) {
        this.cursor = cursor;
        this.scope = scope;
        this.expressions = expressions;
        this.types = expressions.types();
    }

    /** An indexing whose dummy indices stay in force until the caller closes their scope. */
    Indexing open() {
        return asIndexing(braces());
    }

    /** As {@link #open()}, or none if no brace follows. */
    Indexing optional() {
        return cursor.is("{") ? open() : Indexing.NONE;
    }

    Tree set() {
        int level = scope.level();
        Tree set = braces();
        scope.close(level, cursor.previousEnd() - 1);
        return set;
    }

    /** A list member that begins with a brace: a set, or values repeated over an indexing. */
    Tree item(Precedence loosest) {
        int level = scope.level();
        return item(braces(), level, loosest);
    }

    /** Goes on with a list member whose braces have been parsed, and closes their scope. */
    Tree item(Tree braces, int level, Precedence loosest) {
        Infix infix = expressions.infix();
        if (cursor.is(",")
                || cursor.atStatementEnd()
                || cursor.is(")")
                || cursor.is(">>")
                || (infix != null && infix.precedence() != Precedence.SUM)) {
            scope.close(level, cursor.previousEnd() - 1);
            return expressions.extend(braces, loosest);
        }
        Indexing indexing = asIndexing(braces);
        cursor.enter();
        Tree[] items = isListWithIndexing() ? list() : components(expressions.item(loosest));
        cursor.leave();
        scope.close(level, cursor.start());
        return new Tree.Repeated(indexing, items, braces.start(), cursor.previousEnd());
    }

    private static Tree[] components(Tree body) {
        return body instanceof Tree.Tuple tuple ? tuple.components() : new Tree[] {body};
    }

    /** Whether brackets begin here that hold a list such as <code>(i, {j in J} x[i, j])</code>, which is no tuple. */
    private boolean isListWithIndexing() {
        if (!cursor.is("(")) {
            return false;
        }
        Cursor.Mark mark = cursor.mark();
        boolean indexed = false;
        boolean several = false;
        int depth = 0;
        do {
            depth += cursor.is("(") || cursor.is("[") || cursor.is("{") ? 1 : 0;
            depth -= cursor.is(")") || cursor.is("]") || cursor.is("}") ? 1 : 0;
            boolean beforeItem = depth == 1 && (cursor.is("(") || cursor.is(","));
            several |= depth == 1 && cursor.is(",");
            cursor.advance();
            indexed |= beforeItem && cursor.is("{");
        } while (depth > 0 && !cursor.atEnd() && !cursor.is(";"));
        cursor.reset(mark);
        return indexed && several;
    }

    private Tree[] list() {
        List<Tree> items = new ArrayList<>();
        cursor.expect("(");
        do {
            items.add(expressions.types().value(expressions.item(Precedence.OR)));
        } while (cursor.accept(","));
        cursor.expect(")");
        return items.toArray(new Tree[0]);
    }

    Indexing asIndexing(Tree braces) {
        if (braces instanceof Indexing indexing) {
            return indexing;
        }
        return indexing(List.of(unnamed(braces, true)), null, braces.start());
    }

    Tree braces() {
        int start = cursor.start();
        int level = scope.level();
        cursor.expect("{");
        if (cursor.is("if") && isBareCondition()) {
            cursor.advance();
            return closed(List.of(), condition(), start);
        }
        List<Term> terms = new ArrayList<>();
        List<Tree> members = new ArrayList<>();
        while (!cursor.is("}")) {
            entry(level, terms, members);
            if (!cursor.accept(",")) {
                break;
            }
        }
        if (terms.isEmpty()) {
            cursor.expect("}");
            return enumeration(members, start);
        }
        if (!members.isEmpty()
                && scope.declaring() == null
                && members.get(0) instanceof Tree.Numeral
                && members.get(0).start() > terms.get(terms.size() - 1).set().start()) {
            // MathProg takes the values after the last set for one more set.
            scope.warn(members.get(0), "This is taken for a set of the values listed. Write a range as 1..n.");
            terms.add(unnamed(
                    enumeration(members, members.get(0).start()),
                    !scope.isUsedSince(level, members.get(0).start())));
        } else if (!members.isEmpty()) {
            types.set(members.get(0));
        }
        return closed(terms, cursor.accept(":") ? condition() : null, start);
    }

    private Tree condition() {
        return types.fixed(expressions.condition(), "The condition of an indexing");
    }

    private Indexing closed(List<Term> terms, @Nullable Tree condition, int start) {
        cursor.expect("}");
        return indexing(terms, condition, start);
    }

    private void entry(int level, List<Term> terms, List<Tree> members) {
        int start = cursor.start();
        if (cursor.isName() ? cursor.peek().equals("in") : cursor.is("(") && isTupleBeforeIn()) {
            terms.add(named(level));
            return;
        }
        Tree expression = expressions.parse(Precedence.UNION);
        if (expression.isSet()) {
            terms.add(unnamed(expression, !scope.isUsedSince(level, start)));
        } else {
            members.add(types.fixed(expression, "A member of a set"));
        }
    }

    private Term named(int level) {
        int start = cursor.start();
        List<Head> heads = new ArrayList<>();
        if (cursor.accept("(")) {
            do {
                boolean fresh = cursor.isName()
                        && isFree(cursor.text())
                        && List.of(",", ")").contains(cursor.peek());
                heads.add(fresh ? dummy() : new Head("", cursor.span(), types.fixed(expressions.value(), "An index")));
            } while (cursor.accept(","));
            cursor.expect(")");
        } else {
            heads.add(dummy());
        }
        cursor.expect("in");
        Tree set = expressions.set();
        types.common(heads.size(), set);
        boolean independent = !scope.isUsedSince(level, start);
        Component[] components = new Component[heads.size()];
        for (int i = 0; i < components.length; i++) {
            Head head = heads.get(i);
            components[i] = head.given() != null
                    ? new Component(head.given(), -1, "")
                    : new Component(
                            null, scope.bind(head.name(), set, head.place()).slot(), head.name());
        }
        return new Term(set, components, independent);
    }

    /** In a tuple, a name that already has a value selects a slice. */
    private boolean isFree(String name) {
        Named named = scope.find(name);
        return named == null
                || (named instanceof Symbol symbol && (symbol.kind() != Symbol.Kind.PARAMETER || symbol.arity() > 0));
    }

    private Head dummy() {
        Head head = new Head(cursor.text(), cursor.span(), null);
        cursor.advance();
        return head;
    }

    private Term unnamed(Tree set, boolean independent) {
        Component[] components = new Component[Math.max(1, set.dimension())];
        for (int i = 0; i < components.length; i++) {
            components[i] = new Component(null, scope.bind("", set, set).slot(), "");
        }
        return new Term(set, components, independent);
    }

    private Indexing indexing(List<Term> terms, @Nullable Tree condition, int start) {
        int[] slots = new int[0];
        for (Term term : terms) {
            for (Component component : term.components()) {
                if (component.given() == null) {
                    slots = Arrays.copyOf(slots, slots.length + 1);
                    slots[slots.length - 1] = component.slot();
                }
            }
        }
        return new Indexing(terms.toArray(new Term[0]), condition, slots, start, cursor.previousEnd());
    }

    private Tree enumeration(List<Tree> members, int start) {
        int dimension = Tree.ANY_DIMENSION;
        for (Tree member : members) {
            int width = types.width(member);
            if (dimension > 0 && width > 0 && width != dimension) {
                scope.report(
                        member,
                        "This member has " + Types.count(width, "component") + ", but the first has " + dimension
                                + ".");
            }
            dimension = dimension > 0 ? dimension : width;
        }
        return new Tree.Enumeration(members.toArray(new Tree[0]), dimension, start, cursor.previousEnd());
    }

    private boolean isTupleBeforeIn() {
        Cursor.Mark mark = cursor.mark();
        int open = 0;
        do {
            open += cursor.is("(") ? 1 : cursor.is(")") ? -1 : 0;
            cursor.advance();
        } while (open > 0 && !atBoundary());
        boolean found = open == 0 && cursor.is("in");
        cursor.reset(mark);
        return found;
    }

    /** Tells <code>{if n > 0}</code> from an if-then-else in braces. */
    private boolean isBareCondition() {
        Cursor.Mark mark = cursor.mark();
        int unanswered = 0;
        while (!cursor.atEnd() && !cursor.is(";") && !(cursor.is("}") && cursor.braces() == mark.braces())) {
            unanswered += cursor.is("if") ? 1 : cursor.is("then") ? -1 : 0;
            cursor.advance();
            if (unanswered == 0) {
                break;
            }
        }
        cursor.reset(mark);
        return unanswered > 0;
    }

    private boolean atBoundary() {
        return cursor.atEnd() || cursor.is("{") || cursor.is("}") || cursor.is(";");
    }
}
