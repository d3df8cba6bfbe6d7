package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.source.SourceFile;
import org.extremum.ampl.internal.syntax.Suffix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Located;

/** Writes the commands that look at the model: {@code expand} with the data filled in, and {@code show} as declared. */
final class Listing {
    private final ScalarEvaluator evaluator;
    private final Environment environment;
    private final StringBuilder out;

    Listing(ScalarEvaluator evaluator, StringBuilder out) {
        this.evaluator = evaluator;
        this.environment = evaluator.environment();
        this.out = out;
    }

    void show(Tree[] items) {
        for (Symbol.Kind kind : items.length == 0 ? Symbol.Kind.values() : new Symbol.Kind[0]) {
            names(kind);
        }
        for (Tree item : items) {
            if (item instanceof Tree.Reference reference) {
                Located declaration = environment.declaration(reference.symbol());
                SourceFile file = evaluator.program().sources().fileAt(declaration.start());
                out.append(file.text(), declaration.start() - file.base(), declaration.end() - file.base())
                        .append('\n');
            } else {
                names(Symbol.Kind.valueOf(evaluator.text(item)));
            }
        }
    }

    private void names(Symbol.Kind kind) {
        List<String> names = environment.declared().stream()
                .filter(symbol -> symbol.kind() == kind)
                .map(Symbol::name)
                .toList();
        if (!names.isEmpty()) {
            out.append(kind.noun())
                    .append(names.size() > 1 ? "s: " : ": ")
                    .append(String.join(" ", names))
                    .append('\n');
        }
    }

    void expand(Tree[] items) {
        if (items.length == 0) {
            for (Environment.Member row : rows()) {
                row(row);
            }
        }
        for (Tree item : items) {
            if (item instanceof Tree.Repeated repeated) {
                for (Walk walk = new Walk(evaluator, repeated.indexing());
                        out.length() <= Limits.TEXT && walk.next(); ) {
                    expand(repeated.items());
                }
            } else if (item instanceof Tree.Reference reference) {
                for (long[] key : new Assignments(evaluator).keys(reference)) {
                    Environment.Member member = new Environment.Member(reference.symbol(), key);
                    if (reference.symbol().isDecision()) {
                        column(member.label(evaluator));
                    } else {
                        row(member);
                    }
                }
            }
        }
    }

    /** The objectives and the constraints of the current problem. */
    private List<Environment.Member> rows() {
        List<Symbol> symbols = environment.inProblem(Symbol.Kind.OBJECTIVE);
        symbols.addAll(environment.inProblem(Symbol.Kind.CONSTRAINT));
        List<Environment.Member> rows = new ArrayList<>();
        for (Symbol symbol : symbols) {
            TupleSet domain = evaluator.store().domain(symbol);
            for (long position = 0; position < StepBudget.requireStorable(domain.size(), symbol); position++) {
                if (!environment.problem().isHeld(symbol, domain.get(position))) {
                    rows.add(new Environment.Member(symbol, domain.get(position)));
                }
            }
        }
        return rows;
    }

    private void column(String variable) {
        out.append("Coefficients of ").append(variable).append(":\n");
        for (Environment.Member row : out.length() <= Limits.TEXT ? rows() : List.<Environment.Member>of()) {
            String entry = WrittenSum.of(row, false, evaluator).entry(variable);
            if (!entry.isEmpty()) {
                out.append("    ")
                        .append(row.label(evaluator))
                        .append("  ")
                        .append(entry)
                        .append('\n');
            }
        }
    }

    private void row(Environment.Member row) {
        if (out.length() > Limits.TEXT) {
            return;
        }
        Symbol symbol = row.symbol();
        String word =
                switch (symbol.kind()) {
                    case CONSTRAINT -> "subject to ";
                    case VARIABLE -> "var ";
                    default -> symbol.is(Symbol.Trait.MAXIMIZED) ? "maximize " : "minimize ";
                };
        out.append(word + row.label(evaluator) + (symbol.kind() == Symbol.Kind.VARIABLE ? " =" : ":") + "\n    "
                + expand(row, false, evaluator).text() + ";\n");
    }

    /** @param valued whether its terms are wanted, with their values */
    static ExpandedRow expand(Environment.Member row, boolean valued, ScalarEvaluator evaluator) {
        Symbol symbol = row.symbol();
        WrittenSum body = WrittenSum.of(row, valued, evaluator);
        double lower = Double.NEGATIVE_INFINITY;
        double upper = Double.POSITIVE_INFINITY;
        if (symbol.kind() != Symbol.Kind.CONSTRAINT) {
            return new ExpandedRow(row.label(evaluator), body.toString(), body.addends(), lower, upper);
        }
        Suffixes suffixes = new Suffixes(evaluator);
        double shift = body.takeConstant();
        lower = Members.number(suffixes.of(symbol, row.key(), Suffix.LB, symbol)) - shift;
        upper = Members.number(suffixes.of(symbol, row.key(), Suffix.UB, symbol)) - shift;
        return new ExpandedRow(
                row.label(evaluator), ExpandedRow.between(lower, body.toString(), upper), body.addends(), lower, upper);
    }
}
