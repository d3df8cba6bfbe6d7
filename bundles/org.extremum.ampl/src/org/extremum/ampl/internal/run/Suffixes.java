package org.extremum.ampl.internal.run;

import org.extremum.ampl.internal.run.Entity.Layer;
import org.extremum.ampl.internal.syntax.Suffix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleTable;
import org.extremum.core.text.Located;

/** Works out bounds, slacks and duals, as in {@code x.lb} and {@code c.dual}. */
final class Suffixes {
    private final ScalarEvaluator evaluator;
    private final Store store;

    Suffixes(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
        this.store = evaluator.store();
    }

    public long of(Symbol symbol, long[] key, Suffix suffix, Located place) {
        store.position(symbol, key, place);
        if (suffix == Suffix.ASTATUS) {
            String held = symbol.kind() == Kind.VARIABLE ? "fix" : "drop";
            return evaluator.strings().member(store.entity(symbol).isHeld(key) ? held : "in");
        }
        long[] outer = evaluator.enter(symbol, key);
        try {
            return Members.of(number(symbol, key, suffix, place));
        } finally {
            evaluator.leave(outer);
        }
    }

    private double number(Symbol symbol, long[] key, Suffix suffix, Located place) {
        return switch (suffix) {
            case LB -> bound(symbol, true);
            case UB -> bound(symbol, false);
            case LSLACK -> level(symbol, key, place) - bound(symbol, true);
            case USLACK -> bound(symbol, false) - level(symbol, key, place);
            case SLACK ->
                Math.min(number(symbol, key, Suffix.LSLACK, place), number(symbol, key, Suffix.USLACK, place));
            case DUAL, RC, DINIT -> dual(symbol, key, place);
            case LDUAL, LRC -> isNearerLower(symbol, key, place) ? dual(symbol, key, place) : 0;
            case UDUAL, URC -> isNearerLower(symbol, key, place) ? 0 : dual(symbol, key, place);
            default -> level(symbol, key, place);
        };
    }

    private boolean isNearerLower(Symbol symbol, long[] key, Located place) {
        return number(symbol, key, Suffix.LSLACK, place) <= number(symbol, key, Suffix.USLACK, place);
    }

    private double level(Symbol symbol, long[] key, Located place) {
        Tree body = symbol.definition();
        return symbol.kind() == Kind.CONSTRAINT && body != null
                ? evaluator.number(body)
                : Members.number(store.value(symbol, key, place));
    }

    private double dual(Symbol symbol, long[] key, Located place) {
        long dual = symbol.kind() == Kind.CONSTRAINT
                ? store.value(symbol, key, place)
                : store.entity(symbol).get(Layer.REDUCED_COST, key);
        return dual == TupleTable.ABSENT ? 0 : Members.number(dual);
    }

    private double bound(Symbol symbol, boolean lower) {
        double bound = lower ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        for (Symbol.Restriction restriction : symbol.restrictions()) {
            if (restriction.limits(lower)) {
                double limit = evaluator.number(restriction.operand());
                bound = lower ? Math.max(bound, limit) : Math.min(bound, limit);
            }
        }
        return bound;
    }
}
