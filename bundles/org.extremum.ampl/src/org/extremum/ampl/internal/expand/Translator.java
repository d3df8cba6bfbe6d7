package org.extremum.ampl.internal.expand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.extremum.ampl.internal.run.Columns;
import org.extremum.ampl.internal.run.Corners;
import org.extremum.ampl.internal.run.NamedProblem;
import org.extremum.ampl.internal.run.NumberOperations;
import org.extremum.ampl.internal.run.Recursion;
import org.extremum.ampl.internal.run.ScalarEvaluator;
import org.extremum.ampl.internal.run.StepBudget;
import org.extremum.ampl.internal.run.Store;
import org.extremum.ampl.internal.run.Walk;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.ampl.internal.value.TupleTable;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;
import org.extremum.expression.graph.Graph;
import org.extremum.expression.graph.Operator;

/** Turns expressions into nodes of a graph. Whatever holds no variable is worked out by the evaluator instead. */
final class Translator implements Recursion.Definer {
    private final ScalarEvaluator evaluator;
    private final Store store;
    private final Graph graph;
    private final BitSet varying;
    private final int[][] variables;

    /** The nodes of defined variables and of parameter leaves. */
    private final Map<Symbol, TupleTable> shared = new HashMap<>();

    private final List<Expansion.Leaf> leaves = new ArrayList<>();

    Translator(ScalarEvaluator evaluator, Graph graph, BitSet varying) {
        this.evaluator = evaluator;
        this.store = evaluator.store();
        this.graph = graph;
        this.varying = varying;
        this.variables = new int[evaluator.program().symbols().size()][];
    }

    List<Expansion.Leaf> leaves() {
        return List.copyOf(leaves);
    }

    /** The node of each member of a variable. One that is no part of the problem is a constant. */
    int[] variables(Symbol symbol) {
        if (variables[symbol.number()] == null) {
            NamedProblem problem = evaluator.environment().problem();
            TupleSet domain = store.domain(symbol);
            int[] nodes = new int[StepBudget.requireStorable(domain.size(), symbol)];
            for (int i = 0; i < nodes.length; i++) {
                long[] key = domain.get(i);
                nodes[i] = problem.includes(symbol, key)
                        ? graph.variable()
                        : graph.constant(Members.number(store.value(symbol, key, symbol)));
            }
            variables[symbol.number()] = nodes;
        }
        return variables[symbol.number()];
    }

    int translate(Tree expression) {
        if (varying.isEmpty() && !expression.varies()) {
            return constant(expression);
        }
        evaluator.budget().spend(1, expression);
        if (graph.size() > Limits.OPERATIONS) {
            throw Fault.limit(
                    expression, "The model expands to more than " + Numbers.count(Limits.OPERATIONS) + " operations.");
        }
        if (expression instanceof Tree.Reference reference) {
            return reference(reference);
        } else if (expression instanceof Tree.Binary binary && isNumeric(binary.operator(), binary)) {
            return apply(binary.operator(), translate(binary.left()), binary.right());
        } else if (expression instanceof Tree.Bracketed bracketed) {
            return translate(bracketed.inner());
        } else if (expression instanceof Tree.Chain chain && isNumeric(chain.operators()[0], chain)) {
            return chain(chain);
        } else if (expression instanceof Tree.Negation negation) {
            return graph.apply(Operator.NEGATE, translate(negation.operand()));
        } else if (expression instanceof Tree.Call call && call.function().actsOnNumbers()) {
            return call(call);
        } else if (expression instanceof Tree.Reduction reduction) {
            return reduction(reduction);
        } else if (expression instanceof Tree.Conditional conditional) {
            return conditional(conditional);
        } else if (expression instanceof Tree.Not not) {
            return graph.apply(Operator.NOT, translate(not.operand()));
        } else if (expression instanceof Tree.Piecewise piecewise) {
            return piecewise(piecewise);
        } else if (expression instanceof Tree.ToCome toCome) {
            return columns(toCome);
        } else if (expression.varies()) {
            throw new Fault(expression, "Variables cannot be used in this way.");
        }
        return constant(expression);
    }

    private int constant(Tree expression) {
        return graph.constant(evaluator.number(expression));
    }

    /** A comparison without variables may be one of strings, so it is left to the evaluator. */
    private static boolean isNumeric(Infix infix, Tree whole) {
        return infix.precedence().compareTo(Infix.Precedence.SUM) >= 0
                || (whole.varies() && (infix.compares() || infix == Infix.AND || infix == Infix.OR));
    }

    private int reference(Tree.Reference reference) {
        Symbol symbol = reference.symbol();
        if (!reference.varies() && (!varying.get(symbol.number()) || symbol.is(Symbol.Trait.SYMBOLIC))) {
            return constant(reference);
        }
        long[] key = evaluator.members(reference.subscripts());
        if (symbol.isDecision()) {
            return variables(symbol)[(int) store.position(symbol, key, reference)];
        }
        TupleTable nodes = shared(symbol);
        if (nodes.get(key) == TupleTable.ABSENT) {
            if (reference.varies()) {
                store.position(symbol, key, reference);
                store.recursion().define(this, symbol, key);
            } else {
                leaves.add(new Expansion.Leaf(symbol, evaluator.strings().cells(key), reference));
                nodes.put(key, graph.parameter(0));
            }
        }
        return (int) nodes.get(key);
    }

    private TupleTable shared(Symbol symbol) {
        if (!shared.containsKey(symbol)) {
            shared.put(symbol, new TupleTable(symbol.arity()));
        }
        return shared.get(symbol);
    }

    @Override
    public void define(Symbol symbol, long[] key) {
        long[] outer = evaluator.enter(symbol, key);
        try {
            shared(symbol).put(key, translate(Objects.requireNonNull(symbol.definition())));
        } finally {
            evaluator.leave(outer);
        }
    }

    private int apply(Infix infix, int left, Tree right) {
        // A settled condition guards its other half, which may hold a subscript that does not exist.
        if ((infix == Infix.AND || infix == Infix.OR)
                && graph.isConstant(left)
                && (graph.constantValue(left) != 0) == (infix == Infix.OR)) {
            return graph.constant(infix == Infix.OR ? 1 : 0);
        }
        int result = graph.apply(NumberOperations.operator(infix), left, translate(right));
        return infix == Infix.LESS ? graph.apply(Operator.MAX, result, graph.constant(0)) : result;
    }

    private int chain(Tree.Chain chain) {
        Tree[] operands = chain.operands();
        if (!chain.isSum()) {
            int node = translate(operands[0]);
            for (int i = 1; i < operands.length; i++) {
                node = apply(chain.operators()[i - 1], node, operands[i]);
            }
            return node;
        }
        int[] terms = new int[operands.length];
        for (int i = 0; i < terms.length; i++) {
            int term = translate(operands[i]);
            terms[i] = i > 0 && chain.operators()[i - 1] == Infix.MINUS ? graph.apply(Operator.NEGATE, term) : term;
        }
        return graph.sum(terms);
    }

    private int call(Tree.Call call) {
        Operator operator = NumberOperations.operator(call.function());
        Tree[] arguments = call.arguments();
        if (operator == Operator.MIN || operator == Operator.MAX) {
            Operands operands = new Operands();
            operands.addAll(arguments);
            return operands.combine(operator);
        }
        int first = translate(arguments[0]);
        if (operator.arity() == 1) {
            return graph.apply(operator, first);
        }
        return graph.apply(operator, first, arguments.length > 1 ? translate(arguments[1]) : graph.constant(0));
    }

    private int reduction(Tree.Reduction reduction) {
        Operands operands = new Operands();
        for (Walk walk = new Walk(evaluator, reduction.indexing()); walk.next(); ) {
            operands.add(translate(reduction.body()), reduction);
        }
        return operands.combine(NumberOperations.operator(reduction.reducer()));
    }

    private int conditional(Tree.Conditional conditional) {
        int condition = conditional.condition().varies()
                ? translate(conditional.condition())
                : constant(conditional.condition());
        if (graph.isConstant(condition)) {
            return translate(graph.constantValue(condition) != 0 ? conditional.then() : conditional.otherwise());
        }
        return graph.choose(condition, translate(conditional.then()), translate(conditional.otherwise()));
    }

    private int columns(Tree.ToCome toCome) {
        Operands terms = new Operands();
        for (Columns.Entry entry : Columns.of(toCome, evaluator)) {
            int variable = variables(entry.variable())[(int) store.position(entry.variable(), entry.key(), toCome)];
            terms.add(graph.apply(Operator.MULTIPLY, graph.constant(entry.coefficient()), variable), toCome);
        }
        return terms.combine(Operator.ADD);
    }

    private int piecewise(Tree.Piecewise term) {
        Corners corners = Corners.of(term, evaluator);
        int argument = translate(term.argument());
        Operands parts = new Operands();
        parts.add(graph.constant(corners.offset()), term);
        parts.add(graph.apply(Operator.MULTIPLY, graph.constant(corners.slopes()[0]), argument), term);
        for (int i = 0; i < corners.breakpoints().length; i++) {
            int hinge = graph.apply(Operator.MAX, argument, graph.constant(corners.breakpoints()[i]));
            parts.add(graph.apply(Operator.MULTIPLY, graph.constant(corners.bend(i)), hinge), term);
        }
        return parts.combine(Operator.ADD);
    }

    /** The nodes that an associative operator is to join. */
    private final class Operands {
        private int[] nodes = new int[8];
        private int count;

        void add(int node, Located place) {
            if (count >= Limits.OPERATIONS) {
                throw Fault.limit(place, "This has more than " + Numbers.count(Limits.OPERATIONS) + " terms.");
            }
            nodes = count < nodes.length ? nodes : Arrays.copyOf(nodes, 2 * count);
            nodes[count++] = node;
        }

        void addAll(Tree[] items) {
            for (Tree item : items) {
                if (item instanceof Tree.Repeated repeated) {
                    for (Walk walk = new Walk(evaluator, repeated.indexing()); walk.next(); ) {
                        addAll(repeated.items());
                    }
                } else {
                    add(translate(item), item);
                }
            }
        }

        int combine(Operator operator) {
            if (count == 0) {
                return graph.constant(NumberOperations.identity(operator));
            }
            return operator == Operator.ADD ? graph.sum(nodes, 0, count) : graph.reduce(operator, nodes, 0, count);
        }
    }
}
