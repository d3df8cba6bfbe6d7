package org.extremum.ampl.internal.run;

import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Trait;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.Strings;
import org.extremum.ampl.internal.value.TupleSet;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;

/** Holds values to what their declarations demand. The declaration's dummy indices must be bound. */
final class Restrictions {
    private final ScalarEvaluator evaluator;
    private final Strings strings;
    private final Explanations explanations;

    Restrictions(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
        this.strings = evaluator.strings();
        this.explanations = evaluator.store().explanations();
    }

    void check(Symbol symbol, long[] key, long value, Located place) {
        String demand = unmet(symbol, value);
        if (!demand.isEmpty()) {
            throw new Fault(
                    place,
                    strings.label(symbol.name(), key) + " is " + strings.quote(value) + ", but must be " + demand
                            + ".");
        }
    }

    void check(Symbol symbol, long[] key, TupleSet set, Located place) {
        for (Symbol.Restriction restriction : symbol.restrictions()) {
            TupleSet superset = evaluator.sets().of(restriction.operand(), set.dimension());
            long outside = evaluator.sets().firstOutside(set, superset, place);
            if (outside >= 0) {
                throw new Fault(
                        place,
                        strings.label(symbol.name(), key) + " has a member that it may not have: "
                                + explanations.notIn(set.get(outside), restriction.operand(), superset));
            }
        }
    }

    private String unmet(Symbol symbol, long value) {
        double number = Members.number(value);
        if (Members.isString(value) && !symbol.is(Trait.SYMBOLIC)) {
            return symbol.kind() == Symbol.Kind.PARAMETER ? "a number, as it is not declared symbolic" : "a number";
        }
        if (symbol.kind() != Symbol.Kind.PARAMETER) {
            return "";
        }
        if (symbol.is(Trait.INTEGER) && number != Math.rint(number)) {
            return "a whole number";
        }
        if (symbol.is(Trait.BINARY) && number != 0 && number != 1) {
            return "0 or 1";
        }
        for (Symbol.Restriction restriction : symbol.restrictions()) {
            Tree operand = restriction.operand();
            if (restriction.operator() == Infix.IN) {
                if (!evaluator.sets().contains(operand, new long[] {value})) {
                    return "in " + explanations.quote(operand);
                }
                continue;
            }
            long limit = evaluator.member(operand);
            if (!evaluator.compare(restriction.operator(), value, limit, operand)) {
                String written = explanations.quote(operand);
                String known = operand instanceof Tree.Numeral ? "" : ", which is " + strings.quote(limit);
                return restriction.operator().text() + " " + written + known;
            }
        }
        return "";
    }
}
