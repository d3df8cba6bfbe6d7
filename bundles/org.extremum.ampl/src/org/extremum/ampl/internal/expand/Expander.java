package org.extremum.ampl.internal.expand;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.internal.run.Choices;
import org.extremum.ampl.internal.run.Entity;
import org.extremum.ampl.internal.run.Environment;
import org.extremum.ampl.internal.run.NamedProblem;
import org.extremum.ampl.internal.run.ScalarEvaluator;
import org.extremum.ampl.internal.run.StepBudget;
import org.extremum.ampl.internal.run.Store;
import org.extremum.ampl.internal.run.Suffixes;
import org.extremum.ampl.internal.run.Validator;
import org.extremum.ampl.internal.source.Findings;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.DeclaredSuffix;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.ampl.internal.value.TupleTable;
import org.extremum.core.Sense;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Span;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.model.ModelBuilder;

/** Writes out every variable and constraint, and the objective, as they stand at the end of a run. */
public final class Expander {
    private final ScalarEvaluator evaluator;
    private final Store store;
    private final NamedProblem problem;
    private final Findings findings;
    private final Graph graph = new Graph();
    private final ModelBuilder builder = new ModelBuilder(graph);
    private final Translator translator;
    private final SymbolLayout variables;
    private final SymbolLayout constraints;
    private double[] duals = new double[0];

    /** @param varying the numbers of the parameters that become leaves of the graph, and not constants */
    public Expander(ScalarEvaluator evaluator, BitSet varying, Findings findings) {
        this.evaluator = evaluator;
        this.store = evaluator.store();
        this.problem = evaluator.environment().problem();
        this.findings = findings;
        this.translator = new Translator(evaluator, graph, varying);
        this.variables = new SymbolLayout(evaluator.strings());
        this.constraints = new SymbolLayout(evaluator.strings());
    }

    /** @throws ModelException with the first error of each declaration that has one */
    public Expansion expand() {
        List<Symbol> symbols = symbols();
        if (symbols.isEmpty()) {
            findings.error(
                    new Fault(Span.NOWHERE, "The model has no variables, constraints or objective to solve for."));
        }
        for (int i = 0; i < symbols.size() && !findings.isStopped(); i++) {
            expand(symbols.get(i));
        }
        new Validator(evaluator).reportBlanks(findings);
        findings.throwIfFailed();
        if (duals.length > 0) {
            builder.setStartDuals(Arrays.copyOf(duals, constraints.size()));
        }
        builder.nameVariables(variables);
        builder.nameConstraints(constraints);
        return new Expansion(builder.build(), variables, constraints, translator.leaves());
    }

    /** The problem's variables and constraints, and one objective to stand for whichever is chosen. */
    private List<Symbol> symbols() {
        Environment environment = evaluator.environment();
        try {
            List<Symbol> symbols = environment.inProblem(Kind.VARIABLE);
            symbols.addAll(environment.inProblem(Kind.CONSTRAINT));
            List<Symbol> objectives = environment.inProblem(Kind.OBJECTIVE);
            symbols.addAll(objectives.subList(0, Math.min(1, objectives.size())));
            return symbols;
        } catch (Fault inTheProblemsList) {
            findings.error(inTheProblemsList);
            throw new ModelException(findings.errors());
        }
    }

    private void expand(Symbol symbol) {
        findings.workOn(symbol);
        try {
            switch (symbol.kind()) {
                case VARIABLE -> addVariables(symbol);
                case CONSTRAINT -> addConstraints(symbol);
                default -> addObjective();
            }
        } catch (Fault fault) {
            findings.error(fault);
        }
    }

    private TupleSet domain(Symbol symbol, SymbolLayout layout) {
        TupleSet domain = store.domain(symbol);
        StepBudget.requireStorable(domain.size(), symbol.arity() == 0 ? symbol : symbol.indexing());
        if (layout.size() + domain.size() > Limits.MEMBERS) {
            throw Fault.limit(
                    symbol,
                    "The model has more than " + Numbers.count(Limits.MEMBERS) + " "
                            + symbol.kind().noun() + "s.");
        }
        return domain;
    }

    private void addVariables(Symbol symbol) {
        TupleSet domain = domain(symbol, variables);
        int[] nodes = translator.variables(symbol);
        int[] positions = new int[nodes.length];
        int count = 0;
        for (int position = 0; position < nodes.length; position++) {
            long[] key = domain.get(position);
            if (!problem.includes(symbol, key)) {
                continue;
            }
            positions[count++] = position;
            long[] outer = evaluator.enter(symbol, key);
            addVariable(symbol, key, nodes[position]);
            evaluator.leave(outer);
            evaluator.budget().spend(1, symbol);
        }
        variables.add(symbol, domain, positions, count);
    }

    /** A fixed variable is not discrete, so a script that fixes all its integers has a continuous problem. */
    private void addVariable(Symbol symbol, long[] key, int node) {
        int lower = bound(symbol, true);
        int upper = bound(symbol, false);
        int start = start(symbol, key);
        long swept = store.entity(symbol).get(Entity.Layer.CHOSEN, key);
        if (swept != TupleTable.ABSENT) {
            start = graph.constant(Members.number(swept));
            Optional<String> objection = objection(symbol, key, lower, start, upper);
            if (objection.isPresent()) {
                throw new Fault(symbol, objection.get());
            }
            builder.addVariable(node, start, start, start);
        } else if (problem.isHeld(symbol, key)) {
            objection(symbol, key, lower, start, upper).ifPresent(cause -> findings.warn(new Fault(symbol, cause)));
            builder.addVariable(node, start, start, start);
        } else {
            // Scripts assign Infinity to a variable that stands for a bound not yet known.
            boolean unknown =
                    Double.isInfinite(Members.number(store.entity(symbol).given(key)));
            int position = builder.addVariable(node, lower, upper, unknown ? graph.constant(0) : start);
            if (symbol.mayBeDiscrete()) {
                restrict(position, Choices.of(symbol, key, evaluator), isRelaxed(symbol, key));
            }
        }
    }

    private void restrict(int position, Choices choices, boolean relaxed) {
        builder.narrowBounds(position, choices.least(), choices.greatest());
        if (!relaxed && choices.whole()) {
            builder.requireInteger(position);
        } else if (!relaxed && choices.listed().length > 0) {
            builder.requireOneOf(position, choices.listed());
        }
    }

    private boolean isRelaxed(Symbol symbol, long[] key) {
        return Math.abs(evaluator.environment().numericOption("relax_integrality")) > 0
                || Members.number(new Suffixes(evaluator).of(symbol, key, DeclaredSuffix.RELAX, symbol)) > 0;
    }

    private int start(Symbol symbol, long[] key) {
        Tree initial = symbol.initial();
        long given = store.entity(symbol).given(key);
        if (given != TupleTable.ABSENT || initial == null) {
            return graph.constant(given == TupleTable.ABSENT ? 0 : Members.number(given));
        }
        return initial.varies() ? graph.constant(evaluator.number(initial)) : translator.translate(initial);
    }

    /** What is wrong with fixing a variable at a value. */
    private Optional<String> objection(Symbol symbol, long[] key, int lower, int value, int upper) {
        if (!graph.isConstant(lower) || !graph.isConstant(value) || !graph.isConstant(upper)) {
            return Optional.empty();
        }
        double fixed = graph.constantValue(value);
        boolean outside = fixed < graph.constantValue(lower) || fixed > graph.constantValue(upper);
        if (!outside
                && (!symbol.mayBeDiscrete()
                        || isRelaxed(symbol, key)
                        || Choices.of(symbol, key, evaluator).allows(fixed))) {
            return Optional.empty();
        }
        return Optional.of(evaluator.strings().label(symbol.name(), key) + " is fixed at " + Members.text(fixed)
                + (outside ? ", outside its bounds." : ", which is not one of its values."));
    }

    private int bound(Symbol symbol, boolean lower) {
        int bound = -1;
        for (Symbol.Restriction restriction : symbol.restrictions()) {
            if (restriction.limits(lower)) {
                int limit = translator.translate(restriction.operand());
                bound = bound < 0 ? limit : graph.apply(lower ? Operator.MAX : Operator.MIN, bound, limit);
            }
        }
        return bound >= 0 ? bound : graph.constant(lower ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }

    private void addConstraints(Symbol symbol) {
        TupleSet domain = domain(symbol, constraints);
        Entity entity = store.entity(symbol);
        Tree body = Objects.requireNonNull(symbol.definition());
        boolean equality = symbol.restrictions().get(0).operator() == Infix.EQUAL;
        int[] positions = new int[(int) domain.size()];
        int count = 0;
        for (int position = 0; position < domain.size(); position++) {
            long[] key = domain.get(position);
            if (problem.isHeld(symbol, key)) {
                continue;
            }
            long[] outer = evaluator.enter(symbol, key);
            int node = translator.translate(body);
            int lower = bound(symbol, true);
            int row = builder.addConstraint(node, lower, equality ? lower : bound(symbol, false));
            evaluator.leave(outer);
            if (symbol.initial() != null || entity.given(key) != TupleTable.ABSENT) {
                duals = row < duals.length ? duals : Arrays.copyOf(duals, 2 * row + 1);
                duals[row] = Members.number(store.value(symbol, key, symbol));
            }
            positions[count++] = position;
        }
        constraints.add(symbol, domain, positions, count);
    }

    private void addObjective() {
        Environment.Member objective = evaluator.environment().objective();
        if (objective != null) {
            Symbol symbol = objective.symbol();
            long[] outer = evaluator.enter(symbol, objective.key());
            int node = translator.translate(Objects.requireNonNull(symbol.definition()));
            builder.setObjective(symbol.is(Symbol.Trait.MAXIMIZED) ? Sense.MAXIMIZE : Sense.MINIMIZE, node);
            evaluator.leave(outer);
        }
    }
}
