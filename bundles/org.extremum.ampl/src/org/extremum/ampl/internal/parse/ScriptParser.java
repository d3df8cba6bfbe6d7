package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.syntax.DeclaredSuffix;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** Parses the commands that steer a script through several solves, and those that look at the model or read files. */
final class ScriptParser {

    private final ProgramReader reader;
    private final Cursor cursor;
    private final SymbolTable scope;
    private final ExpressionParser expressions;
    private final DeclarationParser declarations;
    private final CommandParser commands;
    private final TableParser tables;

    ScriptParser(ProgramReader reader, Cursor cursor, ExpressionParser expressions, CommandParser commands) {
        this.reader = reader;
        this.cursor = cursor;
        this.scope = reader.scope();
        this.expressions = expressions;
        this.declarations = new DeclarationParser(cursor, scope, expressions);
        this.commands = commands;
        this.tables = new TableParser(reader, cursor, expressions);
    }

    /** Parses a command that begins at the cursor into a list; false if there is none. */
    boolean parse(List<Statement> into, boolean inBlock) {
        int start = cursor.start();
        switch (cursor.word()) {
            case "solve" -> solve(start, into);
            case "problem" -> problem(start, into, inBlock);
            case "reset", "update" -> reset(start, into, inBlock);
            case "expand", "solexpand" -> into.add(inspect(Statement.Style.EXPAND, start));
            case "show" -> into.add(inspect(Statement.Style.SHOW, start));
            case "suffix" -> suffix();
            case "close" -> into.add(close(start));
            case "read" -> into.add(isTransfer() ? tables.transfer() : read(start));
            case "table" -> tables.declare(into);
            default -> {
                if (!cursor.is("write") || !isTransfer()) {
                    return cursor.is("load") && tables.skipHandler();
                }
                into.add(tables.transfer());
            }
        }
        return true;
    }

    private boolean isTransfer() {
        return cursor.peek().equals("table") && scope.symbol("table") == null;
    }

    private void solve(int start, List<Statement> into) {
        cursor.advance();
        scope.noteSolve();
        if (cursor.isName() && !(cursor.startsLine() && scope.symbol(cursor.text()) == null)) {
            into.add(choice(start));
        }
        // A solve writes nothing here, so there is nothing to send elsewhere.
        commands.redirection();
        into.add(new Statement.Solve(start, cursor.endStatement()));
    }

    private Statement choice(int start) {
        if (cursor.is("Initial") && scope.symbol("Initial") == null) {
            cursor.advance();
            return new Statement.Select(null, start, cursor.previousEnd());
        }
        Tree.Reference target = expressions.names().target(false);
        return switch (target.symbol().kind()) {
            case PROBLEM -> new Statement.Select(target, start, target.end());
            case OBJECTIVE -> new Statement.Choose(target, start, target.end());
            default -> throw new Fault(target, target.symbol().name() + " is not a problem or an objective.");
        };
    }

    private void problem(int start, List<Statement> into, boolean inBlock) {
        cursor.advance();
        if (cursor.accept(";")) {
            return;
        }
        boolean known = cursor.is("Initial") || scope.symbol(cursor.word()) != null;
        if (known && !cursor.peek().equals(":") && !cursor.peek().equals("{")) {
            into.add(choice(start));
            cursor.endStatement();
            return;
        }
        if (inBlock) {
            throw new Fault(cursor, "A problem cannot be declared inside for, repeat or if.");
        }
        Symbol problem = declarations.name(Symbol.Kind.PROBLEM);
        Tree[] members;
        scope.beginDeclaration(problem);
        try {
            problem.setIndexing(expressions.indexings().optional());
            scope.endIndexing();
            members = cursor.accept(":") && !cursor.is(";") ? modelParts() : new Tree[0];
        } finally {
            scope.endDeclaration(problem);
        }
        int end = cursor.endStatement();
        into.add(new Statement.Declaration(problem, start, end));
        into.add(new Statement.Compose(problem, members, start, end));
    }

    private Tree[] modelParts() {
        return expressions
                .names()
                .targets(
                        symbol -> List.of(Symbol.Kind.VARIABLE, Symbol.Kind.CONSTRAINT, Symbol.Kind.OBJECTIVE)
                                .contains(symbol.kind()),
                        "a variable, a constraint or an objective");
    }

    private void reset(int start, List<Statement> into, boolean inBlock) {
        Span word = cursor.span();
        boolean updates = cursor.is("update");
        cursor.advance();
        Statement.Extent extent = Statement.Extent.MODEL;
        List<Symbol> symbols = new ArrayList<>();
        if (cursor.accept("data")) {
            extent = updates ? Statement.Extent.UPDATE : Statement.Extent.DATA;
            while (cursor.isName()) {
                Tree.Reference target = expressions.names().target(true);
                if (target.subscripts().length > 0) {
                    throw new Fault(target, "This command takes whole sets and parameters, without subscripts.");
                }
                symbols.add(target.symbol());
                cursor.accept(",");
            }
        } else if (updates) {
            throw cursor.expected("'data'");
        } else if (cursor.accept("options") || cursor.accept("option")) {
            extent = Statement.Extent.OPTIONS;
        } else if (inBlock) {
            throw new Fault(word, "The model cannot be reset inside for, repeat or if. Use 'reset data;'.");
        }
        Statement.Reset reset = new Statement.Reset(extent, symbols, start, cursor.endStatement());
        if (extent != Statement.Extent.MODEL || !scope.inForce().isEmpty()) {
            reader.noteReset(reset);
            into.add(reset);
        }
    }

    private Statement inspect(Statement.Style style, int start) {
        cursor.advance();
        Tree[] items = new Tree[0];
        if (!cursor.atStatementEnd() && !cursor.is(">") && !cursor.is(">>")) {
            items = style == Statement.Style.EXPAND ? modelParts() : shown();
        }
        return new Statement.Print(style, Indexing.NONE, items, commands.redirection(), start, cursor.endStatement());
    }

    /** Declared names, or a word such as {@code vars} for all of a kind. */
    private Tree[] shown() {
        List<Tree> items = new ArrayList<>();
        do {
            String word = cursor.word();
            Symbol.Kind kind = null;
            for (Symbol.Kind candidate : Symbol.Kind.values()) {
                if (word.length() > 2
                        && scope.symbol(word) == null
                        && candidate.noun().startsWith(word.replaceFirst("s$", ""))) {
                    kind = candidate;
                }
            }
            if (kind == null) {
                items.add(expressions.names().target(true));
            } else {
                items.add(new Tree.Text(kind.name(), cursor.start(), cursor.end()));
                cursor.advance();
            }
        } while (cursor.accept(","));
        return items.toArray(new Tree[0]);
    }

    private void suffix() {
        cursor.advance();
        if (!cursor.isName()) {
            throw cursor.expected("a name for the suffix");
        }
        String name = cursor.text();
        if (name.equals("sosno")) {
            throw new Fault(cursor, "Special ordered sets (sosno) are not supported.");
        }
        boolean returned = false;
        cursor.advance();
        while (!cursor.atStatementEnd()) {
            returned |= cursor.is("OUT");
            if (cursor.accept(">=") || cursor.accept("<=")) {
                expressions.value();
            } else if (List.of(",", "IN", "OUT", "INOUT", "LOCAL", "integer", "binary", "symbolic")
                    .contains(cursor.word())) {
                cursor.advance();
            } else {
                throw cursor.expected("';'");
            }
        }
        cursor.endStatement();
        scope.declare(new DeclaredSuffix(name, returned));
    }

    private Statement close(int start) {
        cursor.advance();
        return new Statement.Close(cursor.atStatementEnd() ? null : commands.fileName(), start, cursor.endStatement());
    }

    private Statement read(int start) {
        cursor.advance();
        Tree[] targets = expressions
                .names()
                .targets(
                        symbol -> symbol.kind() == Symbol.Kind.CONSTRAINT
                                || symbol.isDecision()
                                || (symbol.kind() == Symbol.Kind.PARAMETER && symbol.definition() == null),
                        "a parameter that takes data, a variable or a constraint");
        if (!cursor.accept("<") || cursor.is("-")) {
            throw new Fault(
                    new Span(start, cursor.previousEnd()),
                    "Reading from the keyboard is not supported. Name a file, as in 'read n < values.txt;'.");
        }
        Tree file = commands.fileName();
        reader.preload(cursor.file(), file);
        return new Statement.Read(targets, file, start, cursor.endStatement());
    }
}
