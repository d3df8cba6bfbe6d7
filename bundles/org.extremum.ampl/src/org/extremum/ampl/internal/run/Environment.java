package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Attribute;
import org.extremum.ampl.internal.syntax.BuiltIn;
import org.extremum.ampl.internal.syntax.DeclaredSuffix;
import org.extremum.ampl.internal.syntax.Statement;
import org.extremum.ampl.internal.syntax.Suffix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;

/** What a run has come to beside the symbols' values: the declarations so far, the problems and the outcomes. */
public final class Environment {
    /** One member of a symbol. */
    public record Member(Symbol symbol, long[] key) {
        public String label(ScalarEvaluator evaluator) {
            return evaluator.strings().label(symbol.name(), key);
        }
    }

    /** The list of a problem's declaration, and the options at that time. */
    private record Composition(Tree[] members, Map<String, Long> options) {}

    private final ScalarEvaluator evaluator;
    private final List<Symbol> declared = new ArrayList<>();
    private final Map<Symbol, Statement.Declaration> declarations = new HashMap<>();
    private final Map<Symbol, Composition> compositions = new HashMap<>();
    private final Map<String, NamedProblem> problems = new HashMap<>();

    /** The verdict of the last solve of each problem and each objective, under its name. */
    private final Map<String, SolveReport> verdicts = new HashMap<>();

    private NamedProblem initial;
    private NamedProblem current;
    private final long begun = System.nanoTime();
    private double totalSeconds;
    private @Nullable Result result;
    private SolveReport latest = SolveReport.NONE;
    private @Nullable Rays rays;
    private long assignments;
    private long clockReadings;

    Environment(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
        initial = new NamedProblem(evaluator, null, new Tree[0], Map.of());
        current = initial;
    }

    void declare(Statement.Declaration declaration) {
        declared.add(declaration.symbol());
        declarations.put(declaration.symbol(), declaration);
        current.add(declaration.symbol());
        evaluator.store().entity(declaration.symbol()).changed();
    }

    boolean isDeclared(Symbol symbol) {
        return declarations.containsKey(symbol);
    }

    Located declaration(Symbol symbol) {
        return declarations.get(symbol);
    }

    /** Forgets the model, but not the options. */
    void reset() {
        declared.clear();
        declarations.clear();
        problems.clear();
        verdicts.clear();
        result = null;
        latest = SolveReport.NONE;
        rays = null;
        initial = new NamedProblem(evaluator, null, new Tree[0], current.options());
        current = initial;
    }

    public NamedProblem problem() {
        return current;
    }

    void compose(Symbol problem, Tree[] members) {
        compositions.put(problem, new Composition(members, new HashMap<>(current.options())));
        if (problem.arity() == 0) {
            select(new Member(problem, new long[0]));
        }
    }

    /** Makes a problem the current one, or else the first. */
    void select(@Nullable Member problem) {
        current = initial;
        if (problem != null) {
            Composition composition = compositions.get(problem.symbol());
            current = problems.computeIfAbsent(
                    problem.label(evaluator),
                    name -> new NamedProblem(evaluator, problem, composition.members(), composition.options()));
        }
        current.refresh();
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
        Member chosen = current.chosenObjective();
        if (chosen != null && !current.isHeld(chosen.symbol(), chosen.key())) {
            return chosen;
        }
        for (Symbol symbol : inProblem(Kind.OBJECTIVE)) {
            TupleSet domain = evaluator.store().domain(symbol);
            for (int position = 0; position < StepBudget.requireStorable(domain.size(), symbol); position++) {
                if (!current.isHeld(symbol, domain.get(position))) {
                    return new Member(symbol, domain.get(position));
                }
            }
        }
        return null;
    }

    /** The symbols of a kind that may have members in the current problem. */
    public List<Symbol> inProblem(Kind kind) {
        List<Symbol> symbols = new ArrayList<>();
        for (Symbol symbol : declared(kind)) {
            if (current.touches(symbol)) {
                symbols.add(symbol);
            }
        }
        return symbols;
    }

    /** The value of an option, or an empty string. */
    public long option(String name) {
        return current.options().getOrDefault(name, evaluator.strings().member(""));
    }

    /** The value of an option; NaN unless it is a number. */
    public double numericOption(String name) {
        return Members.number(option(name));
    }

    /** A name such as {@code Master.relax_integrality} sets an option of that problem. */
    void setOption(String name, long value) {
        int dot = name.lastIndexOf('.');
        String owner = dot < 0 ? "" : name.substring(0, dot);
        NamedProblem problem =
                owner.equals("Initial") ? initial : problems.containsKey(owner) ? problems.get(owner) : null;
        if (problem == null) {
            current.options().put(name, value);
        } else {
            problem.options().put(name.substring(dot + 1), value);
        }
    }

    /** The options of the current problem, as text. */
    public Map<String, String> options() {
        Map<String, String> texts = new HashMap<>();
        for (Map.Entry<String, Long> option : current.options().entrySet()) {
            texts.put(option.getKey(), evaluator.strings().text(option.getValue()));
        }
        return texts;
    }

    /** How many assignments have run, so that each draws other random numbers. */
    long assignments() {
        return assignments;
    }

    void countAssignment() {
        assignments++;
    }

    /** How often the run has asked for a time, which no other run would find the same. */
    long clockReadings() {
        return clockReadings;
    }

    <T> T readClock(T reading) {
        clockReadings++;
        return reading;
    }

    public void setResult(Result result, Sense sense, Rays itsRays) {
        this.result = result;
        rays = itsRays;
        latest = SolveReport.of(result, sense);
        totalSeconds += result.effort().seconds();
        verdicts.put(current.name(), latest);
        Member objective = objective();
        if (objective != null) {
            verdicts.put(objective.label(evaluator), latest);
        }
    }

    /** What a suffix such as {@code .result} says of the last solve of a problem or an objective. */
    long verdict(Member member, Suffix suffix) {
        return verdict(verdicts.getOrDefault(member.label(evaluator), SolveReport.NONE), suffix);
    }

    private long verdict(SolveReport verdict, Suffix suffix) {
        return switch (suffix) {
            case MESSAGE -> evaluator.strings().member(verdict.message());
            case RESULT_NUM -> Members.of(verdict.code());
            default -> evaluator.strings().member(verdict.word());
        };
    }

    /** The value of a suffix that solvers return. */
    double returned(Member member, DeclaredSuffix suffix, Located place) {
        Rays known = rays;
        Map<String, Double> gaps = verdicts.getOrDefault(member.label(evaluator), SolveReport.NONE)
                .gaps()
                .bySuffix();
        double value = Double.NaN;
        String why = "no algorithm here returns it";
        if (gaps.containsKey(suffix.text())) {
            value = gaps.get(suffix.text());
            why = "it belongs to an objective or a problem that has been solved";
        } else if (suffix.text().equals("unbdd")) {
            value = known == null ? Double.NaN : known.primal(member);
            why = "it belongs to the variables of a linear problem that the last solve found unbounded";
        } else if (suffix.text().equals("dunbdd")) {
            value = known == null ? Double.NaN : known.dual(member);
            why = "it belongs to the constraints of a linear problem that the last solve found infeasible";
        }
        if (Double.isNaN(value)) {
            throw new Fault(place, "The suffix ." + suffix.text() + " has no value: " + why + ".");
        }
        return value;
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
        Attribute suffix = generic.suffix();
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
            case SOLVE_MESSAGE -> verdict(latest, Suffix.MESSAGE);
            case SOLVE_RESULT_NUMBER -> verdict(latest, Suffix.RESULT_NUM);
            case SOLVE_RESULT -> verdict(latest, Suffix.RESULT);
            case TOTAL_SOLVE_TIME, TOTAL_SOLVE_ELAPSED_TIME, TOTAL_SOLVE_USER_TIME ->
                Members.of(readClock(totalSeconds));
            case SOLVE_SYSTEM_TIME, TOTAL_SOLVE_SYSTEM_TIME, SCRIPT_SYSTEM_TIME -> Members.of(0);
            case SCRIPT_TIME, SCRIPT_USER_TIME, SCRIPT_ELAPSED_TIME ->
                Members.of(Math.max(0, (readClock(System.nanoTime()) - begun) / 1e9 - totalSeconds));
            case SOLVE_EXIT_CODE -> Members.of(solved == null ? -1 : 0);
            default -> Members.of(solved == null ? 0 : readClock(solved.effort().seconds()));
        };
    }
}
