package org.extremum.ampl.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.Strings;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;
import org.extremum.expression.graph.Operator;

/** Gives expressions their values in one run of a model. A variable stands for its current value. */
public final class ScalarEvaluator {
    private static final long[] NO_SUBSCRIPTS = new long[0];

    private final ParsedModel program;
    private final Strings strings = new Strings();
    private final StepBudget budget;
    private final Store store;
    private final SetEvaluator sets;
    private final FunctionCalls functions;
    private final Environment environment;

    /** By their positions, so that a loop adds each only once. */
    private final Map<Integer, Fault> doubts = new TreeMap<>();

    /** The values of the dummy indices of the statement in hand. */
    private long[] frame;

    public ScalarEvaluator(ParsedModel program, BooleanSupplier cancelled) {
        this.program = program;
        budget = new StepBudget(cancelled);
        frame = new long[program.slots()];
        store = new Store(this, program, strings);
        sets = new SetEvaluator(this);
        functions = new FunctionCalls(this);
        environment = new Environment(this);
    }

    public ParsedModel program() {
        return program;
    }

    public Strings strings() {
        return strings;
    }

    public StepBudget budget() {
        return budget;
    }

    public Store store() {
        return store;
    }

    public SetEvaluator sets() {
        return sets;
    }

    public Environment environment() {
        return environment;
    }

    /** The places so far whose value may not be the one that was meant. */
    public List<Fault> doubts() {
        return List.copyOf(doubts.values());
    }

    long[] frame() {
        return frame;
    }

    /** Switches to the dummy indices of a declaration, and returns the former ones for {@link #leave}. */
    long[] enter(Symbol symbol) {
        long[] outer = frame;
        frame = symbol.slots() == 0 ? NO_SUBSCRIPTS : new long[symbol.slots()];
        return outer;
    }

    /** Switches to one member of a declaration, and returns the former dummy indices for {@link #leave}. */
    public long[] enter(Symbol symbol, long[] key) {
        long[] outer = enter(symbol);
        for (int i = 0; i < key.length; i++) {
            frame[symbol.indexing().slots()[i]] = key[i];
        }
        return outer;
    }

    public void leave(long[] outer) {
        frame = outer;
    }

    public double number(Tree expression) {
        return number(member(expression), expression);
    }

    public double number(long member, Located place) {
        if (Members.isString(member)) {
            throw new Fault(place, "Expected a number, but this is the string " + strings.quote(member) + ".");
        }
        return Members.number(member);
    }

    public boolean holds(Tree condition) {
        return number(condition) != 0;
    }

    public String text(Tree expression) {
        return strings.text(member(expression));
    }

    public long[] members(Tree[] expressions) {
        long[] members = expressions.length == 0 ? NO_SUBSCRIPTS : new long[expressions.length];
        for (int i = 0; i < members.length; i++) {
            members[i] = member(expressions[i]);
        }
        return members;
    }

    /** A single value or a bracketed list of them. */
    long[] tuple(Tree expression) {
        return expression instanceof Tree.Tuple tuple ? members(tuple.components()) : new long[] {member(expression)};
    }

    /** The values of a list, with its repeated members spelt out. */
    public List<Long> spread(Tree[] items) {
        List<Long> values = new ArrayList<>();
        for (Tree item : items) {
            if (item instanceof Tree.Repeated repeated) {
                for (Walk walk = new Walk(this, repeated.indexing()); walk.next(); ) {
                    values.addAll(spread(repeated.items()));
                    StepBudget.requireStorable(values.size(), item);
                }
            } else {
                values.add(member(item));
            }
        }
        return values;
    }

    /** The value of anything but a set, in the form of {@link Members}. */
    public long member(Tree expression) {
        budget.spend(1, expression);
        if (expression instanceof Tree.Index index) {
            return frame[index.dummy().slot()];
        } else if (expression instanceof Tree.Numeral numeral) {
            return Members.of(numeral.value());
        } else if (expression instanceof Tree.Reference reference && !reference.isSet()) {
            return store.value(reference.symbol(), members(reference.subscripts()), reference);
        } else if (expression instanceof Tree.Binary binary) {
            return binary(binary);
        } else if (expression instanceof Tree.Bracketed bracketed) {
            return member(bracketed.inner());
        } else if (expression instanceof Tree.Chain chain) {
            long value = member(chain.operands()[0]);
            for (int i = 1; i < chain.operands().length; i++) {
                value = apply(chain.operators()[i - 1], value, chain.operands()[i], chain.operands()[i]);
            }
            return value;
        } else if (expression instanceof Tree.Negation negation) {
            return Members.of(-number(negation.operand()));
        } else if (expression instanceof Tree.Conditional conditional) {
            return member(holds(conditional.condition()) ? conditional.then() : conditional.otherwise());
        } else if (expression instanceof Tree.Call call) {
            return functions.call(call);
        }
        return rareMember(expression);
    }

    private long rareMember(Tree expression) {
        if (expression instanceof Tree.Text text) {
            return strings.member(text.value());
        } else if (expression instanceof Tree.Reduction reduction && !reduction.isSet()) {
            return Members.of(reduce(reduction));
        } else if (expression instanceof Tree.Not not) {
            return Members.of(!holds(not.operand()));
        } else if (expression instanceof Tree.Draw draw) {
            return Members.of(RandomDraws.of(draw, this));
        } else if (expression instanceof Tree.Piecewise piecewise) {
            return Members.of(Corners.of(piecewise, this).valueAt(number(piecewise.argument())));
        } else if (expression instanceof Tree.Suffixed suffixed) {
            Tree.Reference reference = suffixed.reference();
            return new Suffixes(this)
                    .of(reference.symbol(), members(reference.subscripts()), suffixed.suffix(), suffixed);
        } else if (expression instanceof Tree.Generic generic) {
            return environment.generic(generic, members(generic.subscripts()));
        } else if (expression instanceof Tree.ToCome terms) {
            return Members.of(Columns.value(terms, this));
        } else if (expression instanceof Tree.OptionValue option) {
            return environment.option(option.name());
        }
        throw new Fault(expression, "Expected a single value here.");
    }

    private long binary(Tree.Binary binary) {
        if (binary.operator() == Infix.IN) {
            return Members.of(sets.contains(binary.right(), tuple(binary.left())));
        }
        if (binary.operator() == Infix.WITHIN) {
            int dimension = Math.max(
                    1, Math.max(binary.left().dimension(), binary.right().dimension()));
            TupleSet subset = sets.of(binary.left(), dimension);
            return Members.of(sets.firstOutside(subset, sets.of(binary.right(), dimension), binary) < 0);
        }
        return apply(binary.operator(), member(binary.left()), binary.right(), binary);
    }

    private long apply(Infix infix, long left, Tree right, Located place) {
        if (infix.compares()) {
            return Members.of(compare(infix, left, member(right), place));
        }
        if (infix == Infix.CONCATENATE) {
            return string(strings.text(left) + text(right), place);
        }
        double first = number(left, place);
        if (infix == Infix.AND || infix == Infix.OR) {
            return Members.of(infix == Infix.AND ? first != 0 && holds(right) : first != 0 || holds(right));
        }
        double second = number(right);
        double result = NumberOperations.apply(NumberOperations.operator(infix), first, second, place);
        if (infix == Infix.MOD && result != 0 && result < 0 != second < 0) {
            doubts.computeIfAbsent(
                    right.start(), at -> new Fault(place, "The operands of mod differ in sign." + Explanations.MOD));
        }
        return Members.of(infix == Infix.LESS ? Math.max(result, 0) : result);
    }

    /** The member for a computed string. */
    long string(String text, Located place) {
        if (text.length() > Limits.TEXT) {
            throw Fault.limit(place, "This string has more than " + Numbers.count(Limits.TEXT) + " characters.");
        }
        budget.spend(text.length(), place);
        return strings.member(text);
    }

    boolean compare(Infix comparison, long left, long right, Located place) {
        if (comparison == Infix.EQUAL || comparison == Infix.UNEQUAL) {
            return (left == right) == (comparison == Infix.EQUAL);
        }
        if (Members.isString(left) != Members.isString(right)) {
            throw new Fault(place, strings.quote(left) + " and " + strings.quote(right) + " cannot be compared.");
        }
        return NumberOperations.operator(comparison).apply(strings.compare(left, right), 0) != 0;
    }

    private double reduce(Tree.Reduction reduction) {
        Operator operator = NumberOperations.operator(reduction.reducer());
        double identity = NumberOperations.identity(operator);
        boolean logical = operator == Operator.AND || operator == Operator.OR;
        double result = identity;
        for (Walk walk = new Walk(this, reduction.indexing()); (!logical || result == identity) && walk.next(); ) {
            result = NumberOperations.apply(operator, result, number(reduction.body()), reduction);
        }
        return result;
    }
}
