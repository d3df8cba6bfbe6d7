package org.extremum.ampl.internal.expand;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.extremum.ampl.ModelException;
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
import org.extremum.core.text.Located;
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
            requireContinuous(symbol, key);
            long[] outer = evaluator.enter(symbol, key);
            int lower = bound(symbol, true);
            int upper = bound(symbol, false);
            int start = start(symbol, key);
            if (problem.isHeld(symbol, key)) {
                warnIfOutside(symbol, key, lower, start, upper);
                lower = start;
                upper = start;
            } else if (Double.isInfinite(Members.number(store.entity(symbol).given(key)))) {
                // Scripts assign Infinity to a variable that stands for a bound not yet known.
                start = graph.constant(0);
            }
            builder.addVariable(nodes[position], lower, upper, start);
            evaluator.leave(outer);
            evaluator.budget().spend(1, symbol);
        }
        variables.add(symbol, domain, positions, count);
    }

    private void requireContinuous(Symbol symbol, long[] key) {
        Located word = symbol.integrality();
        if (word == null
                || Math.abs(evaluator.environment().numericOption("relax_integrality")) > 0
                || Members.number(new Suffixes(evaluator).of(symbol, key, DeclaredSuffix.RELAX, symbol)) > 0) {
            return;
        }
        throw new Fault(
                word,
                (symbol.is(Symbol.Trait.BINARY) ? "Binary" : "Integer")
                        + " variables are not supported: Extremum solves problems in continuous variables.");
    }

    private int start(Symbol symbol, long[] key) {
        Tree initial = symbol.initial();
        long given = store.entity(symbol).given(key);
        if (given != TupleTable.ABSENT || initial == null) {
            return graph.constant(given == TupleTable.ABSENT ? 0 : Members.number(given));
        }
        return initial.varies() ? graph.constant(evaluator.number(initial)) : translator.translate(initial);
    }

    private void warnIfOutside(Symbol symbol, long[] key, int lower, int value, int upper) {
        if (graph.isConstant(lower) && graph.isConstant(value) && graph.isConstant(upper)) {
            double fixed = graph.constantValue(value);
            if (fixed < graph.constantValue(lower) || fixed > graph.constantValue(upper)) {
                findings.warn(new Fault(
                        symbol,
                        evaluator.strings().label(symbol.name(), key) + " is fixed at " + Members.text(fixed)
                                + ", outside its bounds."));
            }
        }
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
