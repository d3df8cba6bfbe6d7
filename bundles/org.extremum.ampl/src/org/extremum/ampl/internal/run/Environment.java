package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.BuiltIn;
import org.extremum.ampl.internal.syntax.Suffix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.text.Fault;

/** What a run has come to beside the symbols' values: the declarations so far, the options and the solve's outcome. */
public final class Environment {
    /** One member of a symbol. */
    public record Member(Symbol symbol, long[] key) {}

    private final ScalarEvaluator evaluator;
    private final List<Symbol> declared = new ArrayList<>();
    private final Map<String, Long> options = new HashMap<>();
    private @Nullable Member objective;
    private @Nullable Result result;
    private long assignments;

    Environment(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    /** The symbols of a kind that have been declared so far; of variables, only those that the solver chooses. */
    public List<Symbol> declared(Kind kind) {
        List<Symbol> symbols = new ArrayList<>();
        for (Symbol symbol : declared) {
            if (symbol.kind() == kind && (kind != Kind.VARIABLE || symbol.isDecision())) {
                symbols.add(symbol);
            }
        }
        return symbols;
    }

    List<Symbol> declared() {
        return declared;
    }

    /** The objective that a command has chosen, or else the first that is not dropped. */
    public @Nullable Member objective() {
        Member chosen = objective;
        if (chosen != null && !evaluator.store().entity(chosen.symbol()).isHeld(chosen.key())) {
            return chosen;
        }
        for (Symbol symbol : declared(Kind.OBJECTIVE)) {
            TupleSet domain = evaluator.store().domain(symbol);
            for (int position = 0; position < StepBudget.requireStorable(domain.size(), symbol); position++) {
                if (!evaluator.store().entity(symbol).isHeld(domain.get(position))) {
                    return new Member(symbol, domain.get(position));
                }
            }
        }
        return null;
    }

    void choose(Member member) {
        objective = member;
    }

    /** The value of an option, or an empty string. */
    public long option(String name) {
        return options.getOrDefault(name, evaluator.strings().member(""));
    }

    void setOption(String name, long value) {
        options.put(name, value);
    }

    /** How many assignments have run, so that each draws other random numbers. */
    long assignments() {
        return assignments;
    }

    void countAssignment() {
        assignments++;
    }

    public void setResult(Result result) {
        this.result = result;
    }

    boolean isSolved() {
        return result != null;
    }

    public long count(Kind kind) {
        long count = 0;
        for (Symbol symbol : declared(kind)) {
            count += StepBudget.requireStorable(evaluator.store().domain(symbol).size(), symbol);
        }
        return count;
    }

    public long generic(Tree.Generic generic, long[] subscripts) {
        BuiltIn name = generic.name();
        if (name.subject() == Kind.PARAMETER) {
            return outcome(name);
        }
        if (name.arity() == 0) {
            return Members.of(count(name.subject()));
        }
        Member member = nth(generic, evaluator.number(subscripts[0], generic));
        Suffix suffix = generic.suffix();
        if (!name.takesSuffixes()) {
            return evaluator
                    .strings()
                    .member(evaluator.strings().label(member.symbol().name(), member.key()));
        }
        return suffix == null
                ? evaluator.store().value(member.symbol(), member.key(), generic)
                : new Suffixes(evaluator).of(member.symbol(), member.key(), suffix, generic);
    }

    private Member nth(Tree.Generic generic, double ordinal) {
        double position = ordinal - 1;
        evaluator.budget().spend(declared.size(), generic);
        for (Symbol symbol : declared(generic.name().subject())) {
            TupleSet domain = evaluator.store().domain(symbol);
            if (position >= 0
                    && position < StepBudget.requireStorable(domain.size(), symbol)
                    && position == Math.rint(position)) {
                return new Member(symbol, domain.get((long) position));
            }
            position -= domain.size();
        }
        throw new Fault(
                generic, "There is no " + generic.name().subject().noun() + " number " + Members.text(ordinal) + ".");
    }

    private long outcome(BuiltIn name) {
        Result solved = result;
        return switch (name) {
            case SOLVE_MESSAGE -> evaluator.strings().member(solved == null ? "" : solved.message());
            case SOLVE_RESULT_NUMBER -> Members.of(solved == null ? -1 : code(solved.status()));
            case SOLVE_RESULT -> evaluator.strings().member(solved == null ? "?" : word(solved.status()));
            default -> Members.of(solved == null ? 0 : solved.effort().seconds());
        };
    }

    private static int code(Status status) {
        return switch (status) {
            case OPTIMAL -> 0;
            case INFEASIBLE -> 200;
            case UNBOUNDED -> 300;
            case LIMIT, CANCELLED -> 400;
            default -> 500;
        };
    }

    private static String word(Status status) {
        return switch (status) {
            case OPTIMAL -> "solved";
            case INFEASIBLE, UNBOUNDED -> status.key();
            case LIMIT, CANCELLED -> "limit";
            default -> "failure";
        };
    }
}
