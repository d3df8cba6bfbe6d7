package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;

/** Parses the statements of one file. After an error it takes up again at the next statement. */
final class StatementParser {
    /** How {@code param}, {@code set} and {@code var} are understood. */
    enum Mode {
        MODEL,
        DATA,
        /** A command has ended a data section, so they give data for a declared name and declare any other. */
        EITHER
    }

    /** A file without any of these words cannot be a whole model. */
    private static final Pattern DECLARES = Pattern.compile("\\b(var|arc|model|include|commands)\\b");

    private final ProgramReader reader;
    private final Cursor cursor;
    private final SymbolTable scope;
    private final ExpressionParser expressions;
    private final DeclarationParser declarations;
    private final CommandParser commands;
    private final ScriptParser scripts;
    private final List<String> loops = new ArrayList<>();
    private final boolean included;
    private Mode mode;
    private int blocks;
    private boolean ended;

    /** Braces that were opened in a faulty statement. Their partners are no further errors. */
    private int skippedBraces;

    /** @param outer the parser of the file that includes this one, whose blocks and loops are open here too */
    StatementParser(ProgramReader reader, SourceFile file, Mode mode, @Nullable StatementParser outer) {
        this.reader = reader;
        this.cursor = new Cursor(file, reader);
        this.scope = reader.scope();
        this.expressions = new ExpressionParser(cursor, scope);
        this.declarations = new DeclarationParser(cursor, scope, expressions);
        this.commands = new CommandParser(cursor, scope, expressions);
        this.scripts = new ScriptParser(reader, cursor, expressions, commands);
        this.mode = mode;
        this.included = outer != null;
        if (outer != null) {
            blocks = outer.blocks;
            loops.addAll(outer.loops);
        }
    }

    SourceFile file() {
        return cursor.file();
    }

    boolean isInBlock() {
        return blocks > 0;
    }

    void parse(List<Statement> into) {
        try {
            while (!cursor.atEnd() && !ended && !reader.findings().isStopped()) {
                recovering(into);
            }
        } catch (StackOverflowError | OutOfMemoryError e) {
            into.clear();
            reader.findings().error(Fault.exhausted(cursor, e));
        }
    }

    private void recovering(List<Statement> into) {
        int start = cursor.start();
        int level = scope.level();
        int depth = cursor.depth();
        int braces = cursor.braces();
        int openLoops = loops.size();
        int openBlocks = blocks;
        try {
            statement(into);
        } catch (Fault fault) {
            reader.findings().error(fault);
            loops.subList(openLoops, loops.size()).clear();
            blocks = openBlocks;
            skipStatement(start, braces);
            skippedBraces += Math.max(0, cursor.braces() - braces);
            cursor.unwind(depth, braces);
            // While a statement is being typed, its dummy indices reach up to the next one.
            scope.close(level, cursor.start());
        }
        scope.close(level, cursor.previousEnd());
    }

    private void skipStatement(int start, int braces) {
        while (!cursor.atEnd() && !reader.findings().isStopped() && !cursor.accept(";")) {
            boolean closesBlock = blocks > 0 && cursor.is("}") && cursor.braces() <= braces;
            boolean beginsNext = cursor.startsLine() && Keywords.startsStatement(cursor.word()) && !cursor.is("if");
            if (cursor.start() > start && (closesBlock || beginsNext)) {
                break;
            }
            cursor.advance();
        }
        cursor.setData(false);
    }

    private void statement(List<Statement> into) {
        if (cursor.accept(";")) {
            return;
        }
        if (cursor.is("ampl") && cursor.startsLine() && acceptPrompt()) {
            return;
        }
        if (mode == Mode.MODEL && (cursor.is("param") || cursor.is("set"))) {
            noticeData();
        }
        if (isData()) {
            int before = into.size();
            new DataParser(cursor, scope).parse(into);
            reader.noteData(into.subList(before, into.size()));
            return;
        }
        mode = mode == Mode.DATA && !cursor.is("data") ? Mode.EITHER : mode;
        if (isNamedLikeStatement()) {
            declare(Kind.CONSTRAINT, 0, into);
            return;
        }
        switch (cursor.word()) {
            case "node" -> declare(Kind.CONSTRAINT, 1, into);
            case "arc" -> declare(Kind.VARIABLE, 1, into);
            case "set" -> declare(Kind.SET, 1, into);
            case "param" -> declare(Kind.PARAMETER, 1, into);
            case "var" -> declare(Kind.VARIABLE, 1, into);
            case "minimize", "maximize" -> declare(Kind.OBJECTIVE, 1, into);
            case "s.t." -> declare(Kind.CONSTRAINT, 1, into);
            case "subject", "subj" -> declare(Kind.CONSTRAINT, cursor.peek().equals("to") ? 2 : 1, into);
            case "data", "model", "include", "commands" -> include(into);
            case "for" -> into.add(forLoop());
            case "repeat" -> into.add(repeatLoop());
            case "if" -> into.add(choice());
            case "break", "continue" -> into.add(jump());

            case "end", "quit", "exit" -> end(into);
            default -> other(into);
        }
    }

    /** Passes the prompt that is copied along with a command from a book or a terminal. */
    private boolean acceptPrompt() {
        Cursor.Mark mark = cursor.mark();
        cursor.advance();
        if (cursor.accept(":") && Keywords.startsStatement(cursor.word())) {
            return true;
        }
        cursor.reset(mark);
        return false;
    }

    /** Whether a constraint without {@code subject to} begins here, under a name that could begin a statement. */
    private boolean isNamedLikeStatement() {
        return switch (cursor.word()) {
            case "node", "arc", "table", "problem", "suffix", "update", "close", "show" ->
                cursor.peek().equals(":") || cursor.peek().equals("{");
            case "read", "expand" -> cursor.peek().equals(":");
            default -> false;
        };
    }

    /** Reports data that stands where a model is expected, and reads on as if it had been announced. */
    private void noticeData() {
        if (!included
                && scope.symbols().isEmpty()
                && isDataFile()
                && !DECLARES.matcher(file().text()).find()) {
            throw Fault.limit(cursor, "This file holds data, and no model has been read. Name the model first.");
        }
        Cursor.Mark mark = cursor.mark();
        Kind kind = cursor.is("set") ? Kind.SET : Kind.PARAMETER;
        cursor.advance();
        Symbol symbol = scope.symbol(cursor.word());
        boolean data = cursor.is(":")
                || (symbol != null
                        && symbol.kind() == kind
                        && symbol.definition() == null
                        && List.of(":=", ":", "[").contains(cursor.peek()));
        cursor.reset(mark);
        if (data) {
            mode = Mode.EITHER;
            scope.report(
                    cursor.span(),
                    (symbol == null ? "This" : symbol.name() + " is already declared, and this")
                            + " looks like data. "
                            + (isDataFile() ? "Read the file with 'data', not as a model." : "Put 'data;' before it."));
        }
    }

    private boolean isDataFile() {
        return file().name().toLowerCase(Locale.ROOT).endsWith(".dat");
    }

    private boolean isData() {
        if (mode == Mode.MODEL || !(cursor.is("param") || cursor.is("set") || cursor.is("var"))) {
            return false;
        }
        String next = cursor.peek();
        return mode == Mode.DATA
                || scope.toleratesUnknownNames()
                || next.equals(":")
                || next.equals("default")
                || scope.symbol(next) != null;
    }

    private void other(List<Statement> into) {
        if (commands.parse(into) || scripts.parse(into, blocks > 0)) {
            return;
        }
        if (skippedBraces > 0 && cursor.accept("}")) {
            skippedBraces--;
            return;
        }
        if (cursor.is("/") && cursor.peek().equals("/")) {
            throw new Fault(cursor, "A comment begins with #, or stands between /* and */.");
        }
        if (!cursor.isName()) {
            throw cursor.expected("a declaration or a command");
        }
        String word = cursor.text();
        String next = cursor.peek();
        if (next.equals(":")
                || ((next.equals("{") || isAliased())
                        && Keywords.statementRefusal(word).isEmpty())) {
            declare(Kind.CONSTRAINT, 0, into);
        } else if (!Keywords.statementRefusal(word).isEmpty()) {
            throw new Fault(cursor, Keywords.statementRefusal(word));
        } else if (scope.find(word) != null) {
            throw new Fault(
                    cursor, "A constraint needs a name, as in 'subject to c: ...', and an assignment needs 'let'.");
        } else {
            String suggestion = SymbolTable.suggest(word, Keywords.STATEMENTS);
            throw new Fault(cursor, "There is no statement that begins with " + word + ".", suggestion);
        }
    }

    /** Whether a name and a string are followed by what follows them in a constraint. */
    private boolean isAliased() {
        Cursor.Mark mark = cursor.mark();
        cursor.advance();
        boolean aliased =
                cursor.kind() == Lexer.Kind.STRING && List.of(":", "{").contains(cursor.peek());
        cursor.reset(mark);
        return aliased;
    }

    private void declare(Kind kind, int keywords, List<Statement> into) {
        if (blocks > 0) {
            throw new Fault(
                    cursor,
                    "A declaration cannot stand inside for, repeat or if. Index it instead,"
                            + " as in 'subject to c {i in 1..n}: ...'.");
        }
        int start = cursor.start();
        boolean maximized = cursor.is("maximize");
        boolean node = keywords > 0 && cursor.is("node");
        for (int i = 0; i < keywords; i++) {
            cursor.advance();
        }
        if (keywords > 0 && !node && (kind == Kind.CONSTRAINT || kind == Kind.OBJECTIVE) && lacksName()) {
            String example = kind == Kind.CONSTRAINT ? "subject to c" : maximized ? "maximize f" : "minimize f";
            throw new Fault(cursor, "The " + kind.noun() + " needs a name, as in '" + example + ": ...'.");
        }
        Symbol symbol = declarations.name(kind);
        if (maximized) {
            symbol.add(Symbol.Trait.MAXIMIZED);
        }
        try {
            declarations.rest(symbol, node);
        } finally {
            into.add(new Statement.Declaration(symbol, start, cursor.previousEnd()));
        }
    }

    /** Whether an expression begins where the name of a row should. */
    private boolean lacksName() {
        Symbol known = scope.symbol(cursor.word());
        if (known != null) {
            return !List.of(":", "{").contains(cursor.peek());
        }
        return cursor.kind() == Lexer.Kind.NUMBER
                || List.of("(", "-", ":").contains(cursor.word())
                || (cursor.is("sum") && cursor.peek().equals("{"));
    }

    private void include(List<Statement> into) {
        Mode wanted = cursor.is("data") ? Mode.DATA : cursor.is("include") ? mode : Mode.MODEL;
        cursor.advance();
        if (cursor.accept(";")) {
            mode = wanted;
            return;
        }
        if (cursor.is("(") || cursor.is("$")) {
            if (wanted != Mode.DATA) {
                throw new Fault(cursor, "A computed file name is supported only after 'data'.");
            }
            Tree file = commands.fileName();
            into.add(new Statement.Load(file, scope.inForce(), file.start(), cursor.endStatement()));
            return;
        }
        if (cursor.startsLine()) {
            throw cursor.expected("';'");
        }
        int start = cursor.start();
        String name = cursor.rawWord();
        Span place = new Span(start, cursor.previousEnd());
        cursor.accept(";");
        reader.include(this, name, wanted, place, into);
    }

    private void end(List<Statement> into) {
        if (!cursor.is("end")) {
            into.add(new Statement.Quit(cursor.start(), cursor.end()));
        }
        ended = cursor.is("end") && blocks == 0;
        cursor.advance();
        if (cursor.kind() == Lexer.Kind.NUMBER) {
            cursor.advance();
        }
    }

    private Statement forLoop() {
        int start = cursor.start();
        String label = label();
        if (cursor.is("in")) {
            throw new Fault(cursor, "A loop's indexing stands in braces, as in 'for {" + label + " in 1..n}'.");
        }
        Indexing indexing = expressions.indexings().open();
        cursor.accept(":");
        return new Statement.For(label, indexing, loopBody(label), start, cursor.previousEnd());
    }

    private Statement repeatLoop() {
        int start = cursor.start();
        String label = label();
        Tree before = loopCondition();
        List<Statement> body = loopBody(label);
        return new Statement.Repeat(label, before, body, loopCondition(), start, cursor.previousEnd());
    }

    private String label() {
        cursor.advance();
        String label = cursor.isName() && !cursor.is("while") && !cursor.is("until") ? cursor.text() : "";
        if (!label.isEmpty()) {
            cursor.advance();
        }
        return label;
    }

    private Tree loopCondition() {
        if (cursor.accept("until")) {
            Tree condition = expressions.condition();
            return new Tree.Not(condition, condition.varies(), condition.start(), condition.end());
        }
        return cursor.accept("while") ? expressions.condition() : new Tree.Numeral(1, cursor.start(), cursor.end());
    }

    private List<Statement> loopBody(String label) {
        loops.add(label);
        List<Statement> body = block();
        loops.remove(loops.size() - 1);
        return body;
    }

    private Statement choice() {
        int start = cursor.start();
        cursor.advance();
        Tree condition = expressions.condition();
        cursor.expect("then");
        List<Statement> then = block();
        if (cursor.is(";") && cursor.peek().equals("else")) {
            cursor.advance();
        }
        List<Statement> otherwise = cursor.accept("else") ? block() : List.of();
        return new Statement.If(condition, then, otherwise, start, cursor.previousEnd());
    }

    private Statement jump() {
        Span place = cursor.span();
        boolean leaves = cursor.is("break");
        String label = label();
        if (label.isEmpty() ? loops.isEmpty() : !loops.contains(label)) {
            throw new Fault(place, "This is not inside a loop" + (label.isEmpty() ? "." : " named " + label + "."));
        }
        return new Statement.Jump(leaves, label, place.start(), cursor.endStatement());
    }

    private List<Statement> block() {
        List<Statement> body = new ArrayList<>();
        cursor.enter();
        blocks++;
        Span opening = new Span(cursor.start(), cursor.end());
        if (cursor.accept("{")) {
            while (!cursor.is("}") && !cursor.atEnd() && !reader.findings().isStopped()) {
                recovering(body);
            }
            if (cursor.atEnd()) {
                throw new Fault(opening, "The file ends before a '}' closes this block.");
            }
            cursor.expect("}");
        } else {
            int level = scope.level();
            statement(body);
            scope.close(level, cursor.previousEnd());
        }
        blocks--;
        cursor.leave();
        return body;
    }
}
