package org.extremum.ampl.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.ampl.internal.syntax.Dummy;
import org.extremum.ampl.internal.syntax.Named;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.core.text.Characters;
import org.extremum.core.text.Located;
import org.extremum.core.text.Span;

/** Describes names from the text of their declarations. */
final class Declarations {
    private static final int LONGEST_TEXT = 300;
    private static final int LONGEST_INDEXING = 80;
    private static final int MOST_COMMENT_LINES = 12;

    private final SourceSet sources;
    private final Map<Symbol, Located> statements = new HashMap<>();

    Declarations(ParsedModel program) {
        sources = program.sources();
        for (Statement statement : program.statements()) {
            if (statement instanceof Statement.Declaration declaration) {
                statements.put(declaration.symbol(), declaration);
            }
        }
    }

    DeclaredName describe(Named named) {
        Located whole = named instanceof Dummy dummy
                ? new Span(dummy.start(), dummy.set().end())
                : statements.getOrDefault(named, named);
        String text =
                named instanceof Dummy ? named.name() + " in " + indexing(named) : sources.quote(whole, LONGEST_TEXT);
        String comment = named instanceof Dummy ? "" : comment(whole);
        return new DeclaredName(
                named.name(),
                Kind.of(named),
                indexing(named),
                sources.range(named),
                sources.range(whole),
                text,
                comment);
    }

    String indexing(Named named) {
        return sources.quote(
                named instanceof Dummy dummy ? dummy.set() : ((Symbol) named).indexing(), LONGEST_INDEXING);
    }

    private String comment(Located statement) {
        SourceFile file = sources.fileAt(statement.start());
        Deque<String> lines = new ArrayDeque<>();
        int start = statement.start() - file.base();
        int first = file.lineOf(start);
        if (isBlank(file.text(), file.lineStart(first), start)) {
            for (int line = first - 1; line >= 0 && first - line <= MOST_COMMENT_LINES; line--) {
                String text = commentIn(file.line(line));
                if (text.isEmpty()) {
                    break;
                }
                lines.addFirst(text);
            }
        }
        int end = statement.end() - file.base();
        CharSequence last = file.line(file.lineOf(end));
        int column = Math.min(last.length(), end - file.lineStart(file.lineOf(end)));
        String after = commentIn(last.subSequence(column, last.length()));
        if (!after.isEmpty()) {
            lines.add(after);
        }
        return String.join("\n", lines);
    }

    private static boolean isBlank(String text, int from, int to) {
        int at = from;
        while (at < to && Characters.isSpace(text.charAt(at))) {
            at++;
        }
        return at == to;
    }

    /** The words of a text that is nothing but a comment; otherwise empty. */
    private static String commentIn(CharSequence line) {
        int at = 0;
        while (at < line.length() && Characters.isSpace(line.charAt(at))) {
            at++;
        }
        if (at == line.length() || (line.charAt(at) != '#' && line.charAt(at) != '/')) {
            return "";
        }
        String text = line.toString().substring(at).strip();
        if (text.startsWith("#")) {
            return text.replaceFirst("^#+", "").strip();
        }
        boolean block = text.startsWith("/*") && text.indexOf("*/", 2) == text.length() - 2;
        return block ? text.substring(2, text.length() - 2).strip() : "";
    }
}
