package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.internal.run.Entity.Layer;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;

/**
 * Runs a program once more for its output, with a result standing in for the solve. So an instance keeps no values, and
 * a solve whose output nobody reads pays nothing for it.
 */
public final class Transcript implements StatementRunner.Host {
    private final ScalarEvaluator evaluator;
    private final Result result;
    private final StringBuilder out = new StringBuilder();
    private boolean solved;

    public Transcript(ScalarEvaluator evaluator, Result result) {
        this.evaluator = evaluator;
        this.result = result;
    }

    public String write() {
        Findings findings = new Findings(evaluator.program().sources());
        new StatementRunner(evaluator, this).run(findings);
        for (Diagnostic error : findings.errors()) {
            note(error.toString());
        }
        return out.toString();
    }

    @Override
    public boolean solve() {
        if (solved || !fits(result.lastPoint())) {
            return false;
        }
        solved = true;
        evaluator.environment().setResult(result);
        install(Kind.VARIABLE, result.lastPoint().variables());
        install(Kind.CONSTRAINT, result.lastPoint().constraints());
        return true;
    }

    private boolean fits(Point point) {
        return point != Point.NONE
                && point.variables().size() == evaluator.environment().count(Kind.VARIABLE);
    }

    private void install(Kind kind, Quantities quantities) {
        Store store = evaluator.store();
        List<Symbol> symbols = evaluator.environment().declared(kind);
        int index = 0;
        for (Symbol symbol : symbols) {
            TupleSet domain = store.domain(symbol);
            for (long position = 0; position < domain.size() && index < quantities.size(); position++) {
                long[] key = domain.get(position);
                if (kind == Kind.VARIABLE) {
                    store.entity(symbol).put(Layer.REDUCED_COST, key, Members.of(quantities.dual(index)));
                    store.assign(symbol, key, Members.of(quantities.value(index++)));
                } else if (!store.entity(symbol).isHeld(key)) {
                    store.assign(symbol, key, Members.of(quantities.dual(index++)));
                }
            }
        }
    }

    @Override
    public boolean print(Statement.Print command) {
        try {
            if (command.style() == Statement.Style.DISPLAY) {
                new Display(evaluator, out).write(command);
            } else {
                for (Walk walk = new Walk(evaluator, command.indexing());
                        out.length() <= Limits.TEXT && walk.next(); ) {
                    List<Long> values = evaluator.spread(command.items());
                    out.append(
                            command.style() == Statement.Style.PRINT
                                    ? line(values)
                                    : new Printf(evaluator, command).format(values));
                }
            }
        } catch (Fault fault) {
            note(evaluator
                    .program()
                    .sources()
                    .diagnostic(Diagnostic.Severity.ERROR, fault)
                    .toString());
            if (fault.isFatal()) {
                return false;
            }
        }
        if (out.length() <= Limits.TEXT) {
            return true;
        }
        out.setLength(Limits.TEXT);
        note("The output stops here, at its limit of " + Numbers.count(Limits.TEXT) + " characters.");
        return false;
    }

    private String line(List<Long> values) {
        List<String> texts = new ArrayList<>();
        for (long value : values) {
            texts.add(evaluator.strings().text(value));
        }
        return String.join(" ", texts) + "\n";
    }

    private void note(String line) {
        boolean midLine = out.length() > 0 && out.charAt(out.length() - 1) != '\n';
        out.append(midLine ? "\n" : "").append(line).append('\n');
    }
}
