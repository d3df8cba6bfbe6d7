package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.DeclaredSuffix;
import org.extremum.ampl.internal.syntax.Dummy;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Infix.Precedence;
import org.extremum.ampl.internal.syntax.Named;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;

/** Parses the commands that hold no other statements. */
final class CommandParser {
    private final Cursor cursor;
    private final SymbolTable scope;
    private final ExpressionParser expressions;
    private final Types types;

    CommandParser(Cursor cursor, SymbolTable scope, ExpressionParser expressions) {
        this.cursor = cursor;
        this.scope = scope;
        this.expressions = expressions;
        this.types = expressions.types();
    }

    /** Parses a command that begins at the cursor into a list; false if there is none. */
    boolean parse(List<Statement> into) {
        int start = cursor.start();
        switch (cursor.word()) {
            case "let" -> let(start, into);
            case "fix", "unfix", "drop", "restore" -> hold(start, into);
            case "objective" -> choose(start, into);
            case "check" -> check(start, into);
            case "option", "options" -> option(start, into);
            case "display", "print", "printf" -> into.add(print(start));

            default -> {
                return false;
            }
        }
        return true;
    }

    private int end() {
        return cursor.endStatement();
    }

    private Indexing opening() {
        cursor.advance();
        Indexing indexing = expressions.indexings().optional();
        cursor.accept(":");
        return indexing;
    }

    private void let(int start, List<Statement> into) {
        Indexing indexing = opening();
        Tree target = expressions.names().parse();
        if (cursor.is("=")) {
            throw new Fault(cursor, "let assigns with :=.", ":=");
        }
        if (List.of("+", "-", "*", "/").contains(cursor.word())) {
            throw new Fault(cursor, "let assigns only with :=, as in 'let n := n " + cursor.word() + " 1;'.");
        }
        cursor.expect(":=");
        Tree value = expressions.any();
        if (target instanceof Tree.Suffixed suffixed && suffixed.suffix() instanceof DeclaredSuffix suffix) {
            into.add(new Statement.LetSuffix(indexing, suffixed.reference(), suffix, types.value(value), start, end()));
        } else if (target instanceof Tree.Reference reference
                && reference.symbol().kind() != Kind.OBJECTIVE) {
            Symbol symbol = reference.symbol();
            if (symbol.definition() != null && symbol.kind() != Kind.CONSTRAINT) {
                scope.report(target, DataParser.computed(symbol));
            }
            if (target.isSet()) {
                types.common(target.dimension(), types.set(value));
            } else {
                types.value(value);
            }
            into.add(new Statement.Let(indexing, reference, value, start, end()));
        } else {
            refuse(
                    target,
                    "let assigns to a set, a parameter, a variable or a constraint's dual, or to a declared suffix.");
        }
    }

    private void hold(int start, List<Statement> into) {
        String word = cursor.word();
        boolean fixing = word.endsWith("fix");
        Indexing indexing = opening();
        expressions.names().allowWhole();
        Tree target = expressions.names().parse();
        Tree value = fixing && cursor.accept(":=") ? expressions.value() : null;
        if (target instanceof Tree.Reference reference && suits(reference.symbol(), fixing)) {
            into.add(new Statement.Hold(
                    word.equals("fix") || word.equals("drop"), indexing, reference, value, start, end()));
        } else {
            refuse(
                    target,
                    word + " takes "
                            + (fixing ? "a variable that is not a defined one." : "a constraint or an objective."));
        }
    }

    private static boolean suits(Symbol symbol, boolean fixing) {
        return fixing ? symbol.isDecision() : symbol.kind() == Kind.CONSTRAINT || symbol.kind() == Kind.OBJECTIVE;
    }

    private void choose(int start, List<Statement> into) {
        cursor.advance();
        Tree target = expressions.names().parse();
        if (target instanceof Tree.Reference reference && reference.symbol().kind() == Kind.OBJECTIVE) {
            into.add(new Statement.Choose(reference, start, end()));
        } else {
            refuse(target, "This is not an objective.");
        }
    }

    private void refuse(Tree target, String cause) {
        if (!Types.isInvalid(target)) {
            scope.report(target, cause);
        }
        end();
    }

    private void check(int start, List<Statement> into) {
        Indexing indexing = opening();
        if (indexing != Indexing.NONE || !cursor.accept(";")) {
            into.add(new Statement.Check(indexing, expressions.condition(), start, end()));
        }
    }

    private void option(int start, List<Statement> into) {
        cursor.advance();
        while (!cursor.atStatementEnd()) {
            if (!cursor.isName()) {
                throw cursor.expected("the name of an option");
            }
            String name = cursor.rawWord();
            List<Tree> parts = new ArrayList<>();
            while (!cursor.atStatementEnd() && !cursor.is(",")) {
                if (cursor.startsLine() && Keywords.startsStatement(cursor.word())) {
                    throw cursor.expected("';'");
                }
                parts.add(optionPart());
            }
            if (!parts.isEmpty()) {
                into.add(new Statement.Setting(name, parts, start, cursor.end()));
            }
            cursor.accept(",");
        }
        end();
    }

    private Tree optionPart() {
        if (cursor.is("(") || cursor.is("$") || cursor.kind() == Lexer.Kind.NUMBER) {
            return types.value(expressions.parse(Precedence.POWER));
        }
        int start = cursor.start();
        if (cursor.isName() && cursor.peek().equals(",")) {
            String word = cursor.text();
            cursor.advance();
            return new Tree.Text(word, start, cursor.previousEnd());
        }
        return new Tree.Text(cursor.rawWord(), start, cursor.previousEnd());
    }

    private Statement print(int start) {
        Statement.Style style = Statement.Style.valueOf(cursor.word().toUpperCase(Locale.ROOT));
        cursor.advance();
        cursor.accept(":");
        Indexing indexing = Indexing.NONE;
        List<Tree> items = new ArrayList<>();
        if (cursor.is("{")) {
            int level = scope.level();
            Tree braces = expressions.indexings().braces();
            if (cursor.accept(":") || style == Statement.Style.PRINTF) {
                indexing = expressions.indexings().asIndexing(braces);
            } else {
                items.add(expressions.indexings().item(braces, level, Precedence.UNION));
            }
        }
        if (items.isEmpty()
                && (style == Statement.Style.PRINTF
                        || !(cursor.atStatementEnd() || cursor.is(">") || cursor.is(">>")))) {
            items.add(item(style));
        }
        while (cursor.accept(",")) {
            items.add(item(style));
        }
        return new Statement.Print(style, indexing, items.toArray(new Tree[0]), redirection(), start, end());
    }

    /** Takes {@code > FILE} or {@code >> FILE}, if one follows. */
    Statement.@Nullable Redirection redirection() {
        boolean appends = cursor.accept(">>");
        return appends || cursor.accept(">") ? new Statement.Redirection(fileName(), appends) : null;
    }

    /** A file's name as it is, or an expression for one. */
    Tree fileName() {
        Named named = cursor.isName() && !cursor.peek().equals(".") ? scope.find(cursor.text()) : null;
        boolean symbolic =
                named instanceof Dummy || (named instanceof Symbol symbol && symbol.is(Symbol.Trait.SYMBOLIC));
        if (symbolic || cursor.is("(") || cursor.is("$") || cursor.kind() == Lexer.Kind.STRING) {
            return types.value(expressions.parse(Precedence.CONCATENATION));
        }
        int start = cursor.start();
        return new Tree.Text(cursor.rawWord(), start, cursor.previousEnd());
    }

    private Tree item(Statement.Style style) {
        if (style == Statement.Style.DISPLAY) {
            expressions.names().allowWhole();
        }
        Tree item = expressions.item(Precedence.UNION);
        // Outside brackets, > would send the output to a file.
        if (!cursor.is(">") && !(item instanceof Tree.Repeated)) {
            item = expressions.extend(item, Precedence.OR);
        }
        return style == Statement.Style.DISPLAY && item.isSet() ? item : types.value(item);
    }
}
