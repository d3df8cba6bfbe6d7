package org.extremum.ampl.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.extremum.ampl.internal.parse.Lexer;

/** What stands before a place in a text, as far as completion needs to know. */
final class Preceding {
    private static final List<String> ITERATED =
            List.of("in", "within", "sum", "prod", "min", "max", "exists", "forall", "setof", "union", "inter", "diff");

    /** For each open brace, whether it opens a block. */
    private final Deque<Boolean> braces = new ArrayDeque<>();

    private String previous = ";";
    private String opening = "";
    private String lastName = "";
    private boolean atStatement = true;
    private boolean inData;
    private boolean inProse;
    private int brackets;

    Preceding(String text, int offset, boolean dataFile) {
        inData = dataFile;
        Lexer lexer = new Lexer(text);
        lexer.keepComments();
        for (lexer.readFrom(0); lexer.start() < offset; lexer.readFrom(lexer.end())) {
            boolean open = lexer.kind() == Lexer.Kind.INVALID || text.charAt(lexer.start()) == '#';
            inProse = open ? lexer.end() >= offset : lexer.end() > offset;
            if (lexer.kind() != Lexer.Kind.COMMENT) {
                pass(lexer.kind() == Lexer.Kind.STRING ? "'" : lexer.text(), lexer.kind());
            }
        }
    }

    private void pass(String word, Lexer.Kind kind) {
        boolean first = atStatement;
        if (first) {
            opening = word;
            brackets = 0;
        }
        brackets += word.equals("[") ? 1 : word.equals("]") ? -1 : 0;
        lastName = brackets == 0 && kind == Lexer.Kind.NAME ? word : lastName;
        atStatement = switch (word) {
            case ";" -> endStatement();
            case "{" -> openBrace(first);
            case "}" -> Boolean.TRUE.equals(braces.poll()) || (opening.equals("for") && isInNoIndexing());
            case "then" -> opening.equals("if") && isInNoIndexing();
            case "else" -> first;
            default -> false;
        };
        // The "to" of an arc is followed by a node that exists, unlike that of "subject to".
        previous = word.equals("to") && !previous.startsWith("subj") ? "from" : word;
    }

    /** A bare {@code data;} or {@code model;} changes the mode. One with a file's name does not. */
    private boolean endStatement() {
        if (previous.equals(opening)) {
            inData = opening.equals("data") || (inData && !opening.equals("model"));
        }
        while (!isInNoIndexing()) {
            braces.pop();
        }
        return true;
    }

    private boolean openBrace(boolean first) {
        boolean block = first || (opening.equals("repeat") && isInNoIndexing() && !ITERATED.contains(previous));
        braces.push(block);
        return block;
    }

    private boolean isInNoIndexing() {
        return braces.isEmpty() || braces.element();
    }

    /** The token before the place. */
    String previous() {
        return previous;
    }

    /** The first token of the statement. */
    String opening() {
        return opening;
    }

    /** The last name outside square brackets, which a suffix would belong to. */
    String lastName() {
        return lastName;
    }

    boolean atStatement() {
        return atStatement;
    }

    boolean inBlock() {
        return braces.contains(true) || (atStatement && List.of("then", "else").contains(previous));
    }

    boolean inData() {
        return inData;
    }

    /** Whether the place is in a comment or a string. */
    boolean inProse() {
        return inProse;
    }
}
