package org.extremum.ampl.internal.run;

import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.extremum.ampl.internal.syntax.Function;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numerals;
import org.extremum.expression.graph.Operator;

/** Calls the built-in functions, other than the random ones. */
final class FunctionCalls {
    private static final DateTimeFormatter CLOCK_FACE =
            DateTimeFormatter.ofPattern("EEE MMM ppd HH:mm:ss yyyy", Locale.ENGLISH);

    private final ScalarEvaluator evaluator;

    FunctionCalls(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
    }

    long call(Tree.Call call) {
        return switch (call.function().family()) {
            case SET -> onSet(call);
            case STRING -> onString(call);
            case CLOCK ->
                call.function() == Function.CTIME
                        ? evaluator.string(
                                CLOCK_FACE.format(evaluator.environment().readClock(ZonedDateTime.now())), call)
                        : Members.of(
                                evaluator.environment().readClock(Instant.now()).getEpochSecond());
            default -> Members.of(numeric(call));
        };
    }

    private double numeric(Tree.Call call) {
        Operator operator = NumberOperations.operator(call.function());
        Tree[] arguments = call.arguments();
        if (operator == Operator.MIN || operator == Operator.MAX) {
            double result = NumberOperations.identity(operator);
            for (long member : evaluator.spread(arguments)) {
                result = operator.apply(result, evaluator.number(member, call));
            }
            return result;
        }
        double first = evaluator.number(arguments[0]);
        if (operator.arity() == 1) {
            return NumberOperations.apply(operator, first, call);
        }
        return NumberOperations.apply(operator, first, arguments.length > 1 ? evaluator.number(arguments[1]) : 0, call);
    }

    private long onSet(Tree.Call call) {
        Tree written = call.arguments()[call.function().setArgument()];
        if (call.function() == Function.ARITY) {
            return Members.of(Math.max(1, written.dimension()));
        }
        TupleSet set = setOf(written);
        if (set.size() == TupleSet.ENDLESS) {
            throw new Fault(written, "This set has too many members to count.");
        }
        if (call.function() == Function.CARD) {
            return Members.of(set.size());
        }
        if (set.dimension() != 1) {
            throw new Fault(call, call.function().text() + " needs a set of single members, not of tuples.");
        }
        return switch (call.function()) {
            case FIRST -> at(set, 0, call);
            case LAST -> at(set, set.size() - 1, call);
            case MEMBER -> at(set, evaluator.number(call.arguments()[0]) - 1, call);
            case ORD0 -> Members.of(set.positionOf(evaluator.tuple(call.arguments()[0]), 0) + 1);
            case ORD -> Members.of(position(call, set) + 1);
            default -> neighbour(call, set);
        };
    }

    /** The set in next(t) is written further out, so its own dummy indices share slots with those in use here. */
    private TupleSet setOf(Tree written) {
        long[] frame = evaluator.frame();
        evaluator.leave(frame.clone());
        try {
            return evaluator.sets().of(written);
        } finally {
            evaluator.leave(frame);
        }
    }

    private long position(Tree.Call call, TupleSet set) {
        long[] member = evaluator.tuple(call.arguments()[0]);
        long position = set.positionOf(member, 0);
        if (position < 0) {
            throw new Fault(call, evaluator.store().explanations().notIn(member, call.arguments()[1], set));
        }
        return position;
    }

    private long neighbour(Tree.Call call, TupleSet set) {
        Function function = call.function();
        double steps = call.arguments().length > 2 ? evaluator.number(call.arguments()[2]) : 1;
        double target =
                position(call, set) + (function == Function.NEXT || function == Function.NEXTW ? steps : -steps);
        boolean wraps = function == Function.NEXTW
                || function == Function.PREVW
                || (call.arguments()[1] instanceof Tree.Reference named
                        && named.symbol().is(Symbol.Trait.CIRCULAR));
        return at(set, wraps ? target - set.size() * Math.floor(target / set.size()) : target, call);
    }

    private long at(TupleSet set, double position, Tree.Call call) {
        if (position < 0 || position >= set.size() || position != Math.rint(position)) {
            String written = evaluator
                    .store()
                    .explanations()
                    .quote(call.arguments()[call.function().setArgument()]);
            throw new Fault(
                    call,
                    call.function().text() + " asks for member " + Members.text(position + 1) + " of " + written
                            + ", which has " + set.size() + ".");
        }
        return set.get((long) position)[0];
    }

    private long onString(Tree.Call call) {
        Tree[] arguments = call.arguments();
        if (call.function() == Function.SPRINTF) {
            return evaluator.string(new Printf(evaluator, call).format(evaluator.spread(arguments)), call);
        }
        if (call.function() == Function.CHAR) {
            int code = (int) evaluator.number(arguments[0]);
            if (!Character.isValidCodePoint(code)) {
                throw new Fault(call, "There is no character with the code " + code + ".");
            }
            return evaluator.string(Character.toString(code), call);
        }
        String text = evaluator.text(arguments[0]);
        return switch (call.function()) {
            case LENGTH -> Members.of(text.length());
            case ICHAR -> Members.of(text.isEmpty() ? 0 : text.codePointAt(0));
            case NUM -> Members.of(parse(text, call));
            default -> evaluator.string(substring(text, arguments), call);
        };
    }

    private static double parse(String text, Located place) {
        double number = Numerals.parse(text.strip());
        if (Double.isNaN(number)) {
            throw new Fault(place, Members.quote(text) + " is not a number.");
        }
        return number;
    }

    private String substring(String text, Tree[] arguments) {
        double from = Math.max(0, Math.min(text.length(), evaluator.number(arguments[1]) - 1));
        double length = arguments.length > 2 ? Math.max(0, evaluator.number(arguments[2])) : text.length();
        return text.substring((int) from, (int) Math.min(text.length(), from + length));
    }
}
