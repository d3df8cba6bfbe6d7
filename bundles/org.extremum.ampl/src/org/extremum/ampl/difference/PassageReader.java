package org.extremum.ampl.difference;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.extremum.ampl.difference.Passage.Role;
import org.extremum.ampl.internal.parse.Keywords;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.value.Members;

/** Splits a model, a script or a data file into statements. It needs only tokens, so the text may have errors. */
final class PassageReader {
    private static final int LONGEST_TEXT = 160;
    private static final Set<String> DATA_STATEMENTS = Set.of("set", "param", "var");
    private static final Set<String> BEFORE_OPERAND =
            Set.of(":=", "=", "==", "<=", ">=", "<", ">", "(", "[", ",", ":", "*", "/", "^", "default");

    private final String source;
    private final Lexer lexer;
    private final List<Passage> passages = new ArrayList<>();
    private final List<String> commands = new ArrayList<>();
    private boolean data;

    private PassageReader(String source, boolean data) {
        this.source = source;
        this.lexer = new Lexer(source);
        this.data = data;
    }

    /** The declarations and the data, and then all the commands as one passage, since their order matters. */
    static List<Passage> read(String file, String text) {
        PassageReader reader = new PassageReader(text, SourceText.isData(file));
        for (reader.lexer.readFrom(0); reader.lexer.kind() != Lexer.Kind.END; ) {
            reader.statement();
        }
        if (!reader.commands.isEmpty()) {
            reader.passages.add(new Passage(Role.COMMAND, SourceText.shortName(file), reader.commands, "", 0));
        }
        return reader.passages;
    }

    private void statement() {
        boolean values = data && DATA_STATEMENTS.contains(lexer.text());
        List<String> words = new ArrayList<>();
        String text = readWords(values, words);
        if (words.isEmpty()) {
            return;
        }
        if (values) {
            passages.add(new Passage(Role.DATA, dataNames(words), words, text, commands.size()));
            return;
        }
        String first = words.get(0);
        data = words.size() == 1 && "data".equals(first);
        int keywords = "s.t.".equals(first) ? 1 : "subject".equals(first) || "subj".equals(first) ? 2 : 0;
        Role role = keywords > 0 ? Role.CONSTRAINT : role(words);
        int named = role == Role.CONSTRAINT ? keywords : 1;
        if (role != Role.COMMAND && named < words.size()) {
            passages.add(
                    new Passage(role, words.get(named), words.subList(keywords, words.size()), text, commands.size()));
        } else if (!data) {
            commands.addAll(words);
            commands.add(";");
        }
    }

    /** Reads up to a semicolon or to the end of a block of commands, and returns the text. */
    private String readWords(boolean values, List<String> words) {
        StringBuilder text = new StringBuilder();
        lexer.setData(values);
        int depth = 0;
        boolean block = false;
        boolean ended = false;
        for (int previousEnd = lexer.start(); !ended && lexer.kind() != Lexer.Kind.END; lexer.readFrom(previousEnd)) {
            String word = word(values);
            depth += "{".equals(word) ? 1 : "}".equals(word) ? -1 : 0;
            boolean stop = ";".equals(word) && depth <= 0;
            block |= ";".equals(word);
            ended = stop || block && depth <= 0;
            if (!stop && !(values && ",".equals(word))) {
                add(word, words);
            }
            if (!stop && text.length() <= LONGEST_TEXT) {
                text.append(lexer.start() > previousEnd ? " " : "").append(source, lexer.start(), lexer.end());
                text.append(text.length() > LONGEST_TEXT ? " …" : "");
            }
            previousEnd = lexer.end();
            lexer.setData(values && !ended);
        }
        return text.toString();
    }

    /** A minus that cannot be a subtraction joins its number. */
    private void add(String word, List<String> words) {
        int last = words.size() - 1;
        if (lexer.kind() == Lexer.Kind.NUMBER
                && last > 0
                && "-".equals(words.get(last))
                && BEFORE_OPERAND.contains(words.get(last - 1))) {
            words.set(last, "-" + word);
        } else {
            words.add(word);
        }
    }

    private String word(boolean values) {
        return switch (lexer.kind()) {
            case NUMBER -> Members.text(lexer.number());
            case STRING -> values && lexer.text().matches("\\p{L}\\w*") ? lexer.text() : Members.quote(lexer.text());
            case INVALID -> source.substring(lexer.start(), lexer.end());
            default -> lexer.text();
        };
    }

    private static Role role(List<String> words) {
        return switch (words.get(0)) {
            case "set" -> Role.SET;
            case "param" -> Role.PARAMETER;
            case "var", "arc" -> Role.VARIABLE;
            case "minimize", "maximize" -> Role.OBJECTIVE;
            // "subject to" may be left out.
            default ->
                !Keywords.STATEMENTS.contains(words.get(0))
                                && words.size() > 1
                                && List.of(":", "{").contains(words.get(1))
                                && !words.contains(";")
                        ? Role.CONSTRAINT
                        : Role.COMMAND;
        };
    }

    /** One name, or those of a table's columns. */
    private static String dataNames(List<String> words) {
        if (words.size() > 1 && !List.of(":", "default").contains(words.get(1))) {
            return words.get(1);
        }
        return String.join(
                ", ",
                words.stream()
                        .dropWhile(word -> !":".equals(word))
                        .takeWhile(word -> !":=".equals(word))
                        .filter(word -> !":".equals(word))
                        .toList());
    }
}
