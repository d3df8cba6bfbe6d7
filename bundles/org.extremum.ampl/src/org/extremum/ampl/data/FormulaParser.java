package org.extremum.ampl.data;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.internal.parse.Lexer;
import org.extremum.ampl.internal.parse.Lexer.Kind;
import org.extremum.ampl.internal.source.SourceSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Span;
import org.extremum.core.text.Spelling;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.model.RowFunction;

/**
 * Reads the arithmetic of the modelling language without its declarations and reserved words, since a column may be
 * called anything and every other name is a parameter.
 */
final class FormulaParser {
    /** Bounds the depth of every recursion over a formula. */
    private static final int MOST_TOKENS = 1500;

    private static final int MOST_NESTING = 100;

    private static final List<String> KEYWORDS = List.of("if", "then", "else");
    private static final Map<String, String> ADVICE = Map.of(
            "[", " Use round brackets, and names such as b1.",
            ".", " A function needs no prefix, as in exp(x), and a heading with a dot needs quotes.");
    private static final Map<String, Operator> FUNCTIONS = new LinkedHashMap<>();
    private static final List<Operator> COMPARISONS = List.of(
            Operator.LESS,
            Operator.LESS_OR_EQUAL,
            Operator.EQUAL,
            Operator.NOT_EQUAL,
            Operator.GREATER_OR_EQUAL,
            Operator.GREATER);

    static {
        for (Operator operator : Operator.values()) {
            if (operator.arity() == 1 && operator != Operator.NEGATE && !operator.isLogical()) {
                FUNCTIONS.put(operator.symbol(), operator);
            }
        }
        for (Operator operator : List.of(Operator.ATAN2, Operator.MIN, Operator.MAX, Operator.MOD)) {
            FUNCTIONS.put(operator.symbol(), operator);
        }
        FUNCTIONS.put("ln", Operator.LOG);
        FUNCTIONS.put("pow", Operator.POWER);
    }

    private final String subject;
    private final String text;
    private final Predicate<String> isColumn;
    private final List<String> headings;
    private final Lexer lexer;
    private final Map<String, Integer> columns = new LinkedHashMap<>();
    private final Map<String, Integer> parameters = new LinkedHashMap<>();
    private Graph graph = new Graph();
    private boolean takesParameters;
    private int tokens;
    private int nesting;

    FormulaParser(String subject, String text, Predicate<String> isColumn, List<String> headings) {
        this.subject = subject;
        this.text = text;
        this.isColumn = isColumn;
        this.headings = headings;
        lexer = new Lexer(text);
    }

    static List<String> names(String text) {
        List<String> names = new ArrayList<>();
        Lexer lexer = new Lexer(text);
        for (lexer.readFrom(0); lexer.kind() != Kind.END; lexer.readFrom(lexer.end())) {
            boolean named = lexer.kind() == Kind.NAME || lexer.kind() == Kind.STRING;
            if (named && !text.substring(lexer.end()).stripLeading().startsWith("(")) {
                names.add(lexer.text());
            }
        }
        return names.stream().distinct().toList();
    }

    RowFormula.Equation equation() {
        return whole(() -> {
            if (!text.contains("=") && !text.contains("~")) {
                throw new Fault(new Span(0, text.length()), "A formula has two sides, as in y = a * x + b.");
            }
            RowFormula observed = side(false);
            if (observed.columns().isEmpty()) {
                throw new Fault(new Span(0, lexer.start()), "The left side must have the column to be fitted.");
            }
            if (!accept("~")) {
                expect("=");
            }
            int from = lexer.start();
            RowFormula curve = side(true);
            requireEnd();
            if (curve.parameters().isEmpty()) {
                throw new Fault(new Span(from, text.length()), "There is nothing to fit: every name is a column.");
            }
            if (curve.columns().isEmpty() && curve.parameters().size() > 1) {
                throw new Fault(new Span(from, text.length()), "No name on the right side is a column." + choices());
            }
            return new RowFormula.Equation(observed, curve);
        });
    }

    RowFormula wholeOfColumns() {
        return whole(() -> side(false));
    }

    private <T> T whole(Supplier<T> reading) {
        try {
            advance();
            T read = reading.get();
            requireEnd();
            return read;
        } catch (Fault fault) {
            SourceSet sources = new SourceSet(Map.of(subject, text));
            try {
                sources.open(subject);
            } catch (IOException tooLong) {
                throw new UncheckedIOException(tooLong);
            }
            throw new ModelException(sources.diagnostic(Diagnostic.Severity.ERROR, fault));
        }
    }

    private void requireEnd() {
        if (lexer.kind() != Kind.END) {
            throw unexpected("an operator");
        }
    }

    private RowFormula side(boolean withParameters) {
        takesParameters = withParameters;
        graph = new Graph();
        columns.clear();
        parameters.clear();
        int from = lexer.start();
        int root = sum();
        return new RowFormula(
                text.substring(from, lexer.start()).strip(),
                List.copyOf(columns.keySet()),
                List.copyOf(parameters.keySet()),
                new RowFunction(graph.snapshot(), root, parameters.size()));
    }

    private int sum() {
        int node = product();
        while (isSign("+") || isSign("-")) {
            Operator operator = isSign("+") ? Operator.ADD : Operator.SUBTRACT;
            advance();
            node = graph.apply(operator, node, product());
        }
        return node;
    }

    private int product() {
        int node = signed();
        while (isSign("*") || isSign("/")) {
            Operator operator = isSign("*") ? Operator.MULTIPLY : Operator.DIVIDE;
            advance();
            node = graph.apply(operator, node, signed());
        }
        return node;
    }

    private int signed() {
        if (++nesting > MOST_NESTING) {
            throw new Fault(place(), "The formula is nested too deeply.");
        }
        int node;
        if (accept("-")) {
            node = graph.apply(Operator.NEGATE, signed());
        } else if (accept("+")) {
            node = signed();
        } else {
            int base = operand();
            node = accept("^") || accept("**") ? graph.apply(Operator.POWER, base, signed()) : base;
        }
        nesting--;
        return node;
    }

    private int operand() {
        Span place = place();
        Kind kind = lexer.kind();
        String name = lexer.text();
        double number = lexer.number();
        if (accept("(")) {
            int inner = sum();
            expect(")");
            return inner;
        }
        if (accept("if")) {
            return choice();
        }
        if (kind == Kind.SIGN || kind == Kind.END || (kind == Kind.NAME && KEYWORDS.contains(name))) {
            throw unexpected("a number, a name or an opening bracket");
        }
        advance();
        if (kind == Kind.NUMBER) {
            return graph.constant(number);
        }
        return kind == Kind.NAME && accept("(") ? call(name, place) : named(name, kind == Kind.STRING, place);
    }

    private int choice() {
        int left = sum();
        for (Operator comparison : COMPARISONS) {
            if (accept(comparison.symbol()) || (comparison == Operator.EQUAL && accept("=="))) {
                int condition = graph.apply(comparison, left, sum());
                expect("then");
                int whenTrue = sum();
                return graph.choose(condition, whenTrue, accept("else") ? sum() : graph.constant(0));
            }
        }
        throw unexpected("a comparison such as <");
    }

    private int call(String name, Span place) {
        String key = name.toLowerCase(Locale.ROOT);
        if (!FUNCTIONS.containsKey(key)) {
            throw new Fault(
                    place,
                    "There is no function " + name + ". A product needs a *, and a heading with brackets quotes.",
                    Spelling.suggest(name, FUNCTIONS.keySet()).orElse(""));
        }
        Operator function = FUNCTIONS.get(key);
        int node = sum();
        if (function.arity() == 2) {
            expect(",");
            node = graph.apply(function, node, sum());
        } else {
            node = graph.apply(function, node);
        }
        expect(")");
        return node;
    }

    private int named(String name, boolean quoted, Span place) {
        if (isColumn.test(name)) {
            return columns.computeIfAbsent(name, first -> graph.parameter(Double.NaN));
        }
        if (!quoted && ("pi".equals(name) || ("e".equals(name) && (isSign("^") || isSign("**"))))) {
            return graph.constant("pi".equals(name) ? Math.PI : Math.E);
        }
        if (quoted || !takesParameters) {
            throw new Fault(
                    place,
                    "There is no column " + name + "." + choices(),
                    Spelling.suggest(name, headings)
                            .filter(near -> near.length() > 2)
                            .orElse(""));
        }
        if (Character.isDigit(name.charAt(0))) {
            throw new Fault(place, "A product needs a *, as in 2 * x.");
        }
        if (!parameters.containsKey(name) && parameters.size() == RowFunction.MOST_VARIABLES) {
            throw new Fault(place, "A formula may have " + parameters.size() + " parameters. For more, write a model.");
        }
        return parameters.computeIfAbsent(name, first -> graph.variable());
    }

    private String choices() {
        return " The columns are " + String.join(", ", headings) + ".";
    }

    private boolean isSign(String sign) {
        return (lexer.kind() == Kind.SIGN || lexer.kind() == Kind.NAME)
                && lexer.text().equals(sign);
    }

    private boolean accept(String sign) {
        boolean found = isSign(sign);
        if (found) {
            advance();
        }
        return found;
    }

    private void expect(String sign) {
        if (!accept(sign)) {
            throw unexpected("'" + sign + "'");
        }
    }

    private void advance() {
        lexer.readFrom(lexer.end());
        if (lexer.kind() == Kind.INVALID) {
            throw new Fault(place(), lexer.text());
        }
        if (++tokens > MOST_TOKENS) {
            throw new Fault(place(), "The formula is too long. Write a model instead.");
        }
    }

    private Span place() {
        return new Span(lexer.start(), lexer.end());
    }

    private Fault unexpected(String wanted) {
        boolean juxtaposed = lexer.kind() == Kind.NAME || lexer.kind() == Kind.NUMBER || isSign("(");
        String advice = juxtaposed && !KEYWORDS.contains(lexer.text())
                ? " A product needs a *, and a heading with spaces quotes."
                : ADVICE.getOrDefault(lexer.text(), "");
        String where = lexer.kind() == Kind.END ? " at the end." : " here.";
        return new Fault(place(), "Expected " + wanted + where + advice);
    }
}
