package org.extremum.ampl.editing;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.Set;
import org.extremum.ampl.editing.TextPiece.Gap;
import org.extremum.ampl.internal.parse.Keywords;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.syntax.Function;

/** Decides the spaces within one statement, or the heading of one, and where it could be broken. */
final class Spacing {
    private static final Map<String, String> CLOSERS = Map.of("(", ")", "[", "]", "{", "}", "<<", ">>");
    private static final Set<String> RELATIONS = Set.of("=", "==", "<=", ">=", ":=", "==>", "<==", "<==>");
    private static final Set<String> ARITHMETIC = Set.of("+", "-", "*", "/", "^", "**", "..", "&");

    /** Their arguments may be words without quotes, in which a space would matter. */
    private static final Set<String> LITERAL = Set.of("option", "options", "close", "table");

    private static final Set<String> REDIRECTING =
            Set.of("display", "print", "printf", "expand", "solexpand", "show", "solve", "read");

    /** In these, one operand may follow another, as a coefficient does its row. */
    private static final Set<String> JUXTAPOSING = Set.of("var", "arc", "suffix", "read", "write", "reset", "update");

    /** A break within brackets costs more than any outside them. */
    private static final int BRACKET_COST = 10;

    private final Deque<TextPiece> open = new ArrayDeque<>();
    private TextPiece previous = new TextPiece(Lexer.Kind.END, "", 0, 0);
    private String head = "";
    private int count;
    private int ifs;
    private boolean afterOperand;
    private boolean afterPrefix;
    private boolean literal;
    private boolean cutShort;
    private boolean readable = true;

    void add(TextPiece piece) {
        head = count == 0 ? piece.word : head;
        readable &= fits(piece);
        piece.opener = open.peek();
        piece.closes = !open.isEmpty() && piece.word.equals(CLOSERS.get(open.element().word));
        if (count > 0 && !literal) {
            piece.gap = gapBefore(piece);
            piece.breakCost = breakCostBefore(piece);
        }
        if (piece.closes) {
            open.pop();
        } else if (CLOSERS.containsKey(piece.word)) {
            open.push(piece);
        } else if (open.isEmpty()) {
            ifs += piece.is("if") ? 1 : piece.is("then") ? -1 : 0;
            literal |= LITERAL.contains(head) || (ifs == 0 && redirects(piece));
        }
        afterPrefix = piece.is("$", "!") || (piece.is("+", "-") && !afterOperand);
        afterOperand = endsOperand(piece);
        previous = piece;
        count++;
    }

    private boolean redirects(TextPiece piece) {
        return REDIRECTING.contains(head) && piece.is(">", ">>", "<");
    }

    private boolean fits(TextPiece piece) {
        if (literal) {
            return piece.kind != Lexer.Kind.INVALID || piece.end - piece.start == 1;
        }
        if (piece.kind == Lexer.Kind.INVALID) {
            return false;
        }
        if (count == 0) {
            return piece.kind == Lexer.Kind.NAME;
        }
        if (count == 1 && !hasKeyword()) {
            return piece.is(":", "{") || piece.kind == Lexer.Kind.STRING;
        }
        if (piece.is(")", "]", "}")) {
            return !open.isEmpty() && piece.word.equals(CLOSERS.get(open.element().word)) && !awaitsOperand();
        }
        if (piece.kind == Lexer.Kind.SIGN) {
            return !awaitsOperand() || piece.is("+", "-", "(", "{", "$", "<<", "!");
        }
        return !afterOperand
                || piece.kind == Lexer.Kind.STRING
                || Vocabulary.isKeyword(piece.word)
                || JUXTAPOSING.contains(head);
    }

    private boolean hasKeyword() {
        return Keywords.STATEMENTS.contains(head)
                || REDIRECTING.contains(head)
                || Set.of("while", "until").contains(head);
    }

    private boolean awaitsOperand() {
        return !literal && (ARITHMETIC.contains(previous.word) || RELATIONS.contains(previous.word));
    }

    /** A word such as {@code diff} is an operator after an operand, and otherwise a name. */
    private boolean endsOperand(TextPiece piece) {
        if (piece.kind != Lexer.Kind.NAME) {
            return piece.kind != Lexer.Kind.SIGN || piece.is(")", "]");
        }
        if (count == 0) {
            return !hasKeyword();
        }
        boolean operator = Keywords.RESERVED.contains(piece.word)
                || (Vocabulary.isKeyword(piece.word) && afterOperand)
                || (previous.is("}") && piece.is("diff", "inter", "symdiff", "cross", "and", "or"))
                || (previous.is("subject", "subj", "repeat") && piece.is("to", "while", "until"));
        return !operator || piece.is("Infinity") || previous.is(".");
    }

    private Gap gapBefore(TextPiece piece) {
        if (piece.is(".") || previous.is(".")) {
            return Gap.AS_WRITTEN;
        }
        if (piece.closes || afterPrefix || CLOSERS.containsKey(previous.word) || piece.is(",", ";", ":")) {
            return Gap.NONE;
        }
        if (piece.is("^", "**", "..") || previous.is("^", "**", "..") || (piece.is("[") && afterOperand)) {
            return Gap.NONE;
        }
        if (piece.is("(") && afterOperand) {
            return Function.named(previous.word) == null ? Gap.AS_WRITTEN : Gap.NONE;
        }
        return Gap.SPACE;
    }

    private int breakCostBefore(TextPiece piece) {
        int cost;
        if (piece.gap != Gap.SPACE) {
            return TextPiece.UNBREAKABLE;
        } else if (previous.is(":")) {
            cost = 1;
        } else if (previous.is(",") || piece.is("then", "else")) {
            cost = 2;
        } else if (afterOperand && (RELATIONS.contains(piece.word) || piece.is("and", "or", "&&", "||"))) {
            cost = 3;
        } else if (afterOperand && piece.is("+", "-", "&", "union")) {
            cost = 3;
        } else if (afterOperand && piece.is("*", "/")) {
            cost = 4;
        } else {
            return TextPiece.UNBREAKABLE;
        }
        return cost + BRACKET_COST * open.size();
    }

    /** Whether the statement ends here: at its semicolon, or at the brace that closes its block. */
    boolean endsAt(TextPiece piece) {
        return piece.is(";") ? open.isEmpty() || !open.element().is("<<") : piece.is("}") && open.isEmpty();
    }

    /** Whether a piece that begins a line must also begin a statement. */
    boolean lacksSemicolonBefore(TextPiece piece) {
        return (afterOperand || previous.is("}") || literal)
                && piece.is("set", "param", "var", "minimize", "maximize", "subject", "s.t.", "let", "option");
    }

    boolean isOutsideBrackets() {
        return open.isEmpty();
    }

    /** Whether a brace here would open a block, and not an indexing expression. */
    boolean mayOpenBlock() {
        return count == 1 || (afterOperand && !previous.is("min", "max", "prod", "inter")) || previous.is("}");
    }

    boolean awaitsOneThen() {
        return ifs == 1;
    }

    /** A "subject to" on a line of its own is a heading, and the constraint after it is not indented. */
    boolean awaitsName() {
        return (count == 1 && previous.is("s.t.")) || (count == 2 && previous.is("to"));
    }

    boolean isLiteral() {
        return literal;
    }

    /** Notes that the last word has taken the rest of its line, and the semicolon with it. */
    void cutShort() {
        cutShort = true;
    }

    boolean isCutShort() {
        return cutShort;
    }

    boolean isReadable() {
        return readable && open.isEmpty() && !awaitsOperand();
    }
}
