package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.Statement;

/** Finds the stretches of several lines that can be folded away. */
final class Folding {
    private final SourceFile file;
    private final Set<Region> regions = new HashSet<>();

    private Folding(SourceFile file) {
        this.file = file;
    }

    static List<Region> of(SourceFile file, List<Statement> statements) {
        Folding folding = new Folding(file);
        folding.addStatements(statements);
        folding.addComments();
        List<Region> sorted = new ArrayList<>(folding.regions);
        sorted.sort(Comparator.comparingInt(Region::start));
        return sorted;
    }

    private void addStatements(List<Statement> statements) {
        for (Statement statement : statements) {
            if (file.contains(statement.start())) {
                add(statement.start() - file.base(), statement.end() - file.base());
            }
            if (statement instanceof Statement.For loop) {
                addStatements(loop.body());
            } else if (statement instanceof Statement.Repeat loop) {
                addStatements(loop.body());
            } else if (statement instanceof Statement.If choice) {
                addStatements(choice.then());
                addStatements(choice.otherwise());
            }
        }
    }

    /** Comments on consecutive lines of their own fold together. */
    private void addComments() {
        int start = 0;
        int end = 0;
        int previousEnd = -1;
        Lexer lexer = new Lexer(file.text());
        lexer.keepComments();
        for (lexer.readFrom(0); lexer.kind() != Lexer.Kind.END; lexer.readFrom(previousEnd)) {
            if (lexer.kind() == Lexer.Kind.COMMENT) {
                int line = file.lineOf(lexer.start());
                int lastLine = previousEnd < 0 ? -1 : file.lineOf(previousEnd);
                if (line > lastLine && (end == 0 || line > file.lineOf(end) + 1 || lastLine > file.lineOf(end))) {
                    add(start, end);
                    start = lexer.start();
                }
                end = line > lastLine ? lexer.end() : end;
            }
            previousEnd = lexer.end();
        }
        add(start, end);
    }

    private void add(int start, int end) {
        if (file.lineOf(start) < file.lineOf(end)) {
            regions.add(new Region(start, end));
        }
    }
}
