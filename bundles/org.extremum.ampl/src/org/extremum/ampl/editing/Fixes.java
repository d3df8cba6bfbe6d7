package org.extremum.ampl.editing;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.Diagnostic;

/** Finds the edits that would probably cure an error. */
final class Fixes {
    private static final String UNDECLARED = " is not declared.";
    private static final List<String> NO_SEMICOLON =
            List.of("Expected ';' after this", "Expected ';', but the file ends", "The file ends without a ';'");

    private Fixes() {}

    /** @param mayDeclare whether declarations can stand in this text */
    static List<Fix> of(Diagnostic diagnostic, String text, boolean mayDeclare) {
        Region region =
                new Region(diagnostic.range().start(), diagnostic.range().end());
        String written = text.substring(region.start(), region.end());
        List<Fix> fixes = new ArrayList<>();
        diagnostic.suggestion().ifPresent(word -> fixes.add(new Fix("Change to " + word, region, word)));
        if (NO_SEMICOLON.stream().anyMatch(diagnostic.cause()::startsWith)) {
            fixes.add(new Fix("Insert ;", new Region(region.end(), region.end()), ";"));
        }
        // The index set of a subscripted name would be a guess.
        boolean scalar = !text.startsWith("[", region.end());
        if (mayDeclare && scalar && diagnostic.cause().equals(written + UNDECLARED) && Vocabulary.isName(written)) {
            int start = statementStart(text, region.start());
            String ending = text.contains("\r\n") ? ";\r\n" : ";\n";
            Region before = new Region(start, start);
            fixes.add(new Fix("Declare " + written + " as a parameter", before, "param " + written + " := 1" + ending));
            fixes.add(new Fix("Declare " + written + " as a variable", before, "var " + written + ending));
        }
        return fixes;
    }

    /** Where the outermost statement around an offset begins, with the comment lines that introduce it. */
    private static int statementStart(String text, int offset) {
        int start = offset;
        int depth = 0;
        int end = -1;
        boolean between = true;
        for (Token token : Token.scan(text.substring(0, offset))) {
            Region place = token.region();
            boolean trailingComment = token.type() == Token.Type.COMMENT
                    && end >= 0
                    && text.substring(end, place.start()).indexOf('\n') < 0;
            if (between && !trailingComment) {
                start = place.start();
                between = false;
            }
            char sign = token.type() == Token.Type.SIGN ? text.charAt(place.start()) : ' ';
            depth += sign == '{' ? 1 : sign == '}' ? -1 : 0;
            between |= sign == ';' && depth <= 0;
            end = place.end();
        }
        return between ? offset : start;
    }
}
