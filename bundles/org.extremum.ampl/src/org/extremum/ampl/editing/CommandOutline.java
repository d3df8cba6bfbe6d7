package org.extremum.ampl.editing;

import java.util.List;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.Statement;

/** Finds the commands that give a script its shape: its loops, solves and transfers of tables. */
final class CommandOutline {
    private static final int LONGEST_DETAIL = 60;

    private CommandOutline() {}

    static void addTo(List<OutlineEntry> entries, SourceFile file, List<Statement> statements) {
        for (Statement statement : statements) {
            boolean listed = statement instanceof Statement.For
                    || statement instanceof Statement.Repeat
                    || statement instanceof Statement.Transfer
                    || statement.maySolve();
            if (listed && file.contains(statement.start())) {
                entries.add(entry(file, statement));
            }
            if (statement instanceof Statement.For loop) {
                addTo(entries, file, loop.body());
            } else if (statement instanceof Statement.Repeat loop) {
                addTo(entries, file, loop.body());
            } else if (statement instanceof Statement.If choice) {
                addTo(entries, file, choice.then());
                addTo(entries, file, choice.otherwise());
            }
        }
    }

    /** Its first word is its name, and the rest of its heading the detail. */
    private static OutlineEntry entry(SourceFile file, Statement statement) {
        int start = statement.start() - file.base();
        Region whole = new Region(
                start, Math.min(statement.end() - file.base(), file.text().length()));
        Lexer lexer = new Lexer(file.text());
        lexer.readFrom(start);
        Region word = new Region(start, lexer.end());
        String name = lexer.text();
        int limit = Math.min(bodyStart(statement) - file.base(), word.end() + LONGEST_DETAIL);
        int end = word.end();
        for (lexer.readFrom(end);
                lexer.end() <= Math.min(limit, whole.end()) && lexer.end() > end;
                lexer.readFrom(end)) {
            if (Phrasing.hasLineBreak(file.text(), end, lexer.start())) {
                break;
            }
            end = lexer.end();
        }
        String detail = file.text()
                .substring(word.end(), end)
                .replaceFirst("(\\bthen)?[\\s{;]*$", "")
                .strip();
        return new OutlineEntry(name, Kind.KEYWORD, detail, false, word, whole);
    }

    private static int bodyStart(Statement statement) {
        List<Statement> body = statement instanceof Statement.For loop
                ? loop.body()
                : statement instanceof Statement.Repeat repeat
                        ? repeat.body()
                        : statement instanceof Statement.If choice ? choice.then() : List.of();
        return body.isEmpty() ? statement.end() : body.get(0).start();
    }
}
