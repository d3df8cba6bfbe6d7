package org.extremum.ampl.internal.run;

import org.extremum.ampl.internal.run.Entity.Layer;
import org.extremum.ampl.internal.syntax.Attribute;
import org.extremum.ampl.internal.syntax.DeclaredSuffix;
import org.extremum.ampl.internal.syntax.Suffix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Symbol.Kind;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.ampl.internal.value.TupleTable;
import org.extremum.core.text.Located;

/** Works out bounds, slacks and duals, as in {@code x.lb} and {@code c.dual}. */
public final class Suffixes {
    /** How near a bound a value counts as being on it, relative to the bound where that exceeds one. */
    private static final double ON_BOUND = 1e-6;

    private final ScalarEvaluator evaluator;
    private final Store store;

    public Suffixes(ScalarEvaluator evaluator) {
        this.evaluator = evaluator;
        this.store = evaluator.store();
    }

    public long of(Symbol symbol, long[] key, Attribute attribute, Located place) {
        store.position(symbol, key, place);
        long[] outer = evaluator.enter(symbol, key);
        try {
            if (attribute instanceof DeclaredSuffix declared) {
                return declared(symbol, key, declared, place);
            }
            Suffix suffix = (Suffix) attribute;
            return switch (suffix) {
                case ASTATUS, SSTATUS, STATUS -> evaluator.strings().member(status(symbol, key, suffix, place));
                case RESULT, RESULT_NUM, MESSAGE ->
                    evaluator.environment().verdict(new Environment.Member(symbol, key), suffix);
                default -> Members.of(number(symbol, key, suffix, place));
            };
        } finally {
            evaluator.leave(outer);
        }
    }

    private long declared(Symbol symbol, long[] key, DeclaredSuffix suffix, Located place) {
        long value = store.entity(symbol).suffix(suffix).get(key);
        if (value != TupleTable.ABSENT) {
            return value;
        }
        if (symbol.suffixes().containsKey(suffix)) {
            return evaluator.member(symbol.suffixes().get(suffix));
        }
        if (suffix.returned()) {
            return Members.of(evaluator.environment().returned(new Environment.Member(symbol, key), suffix, place));
        }
        return Members.of(0);
    }

    /** No basis is kept, so a member's status is told from where it lies. */
    private String status(Symbol symbol, long[] key, Suffix suffix, Located place) {
        if (suffix != Suffix.SSTATUS && evaluator.environment().problem().isHeld(symbol, key)) {
            return symbol.kind() == Kind.VARIABLE ? "fix" : "drop";
        }
        if (suffix == Suffix.ASTATUS || !evaluator.environment().isSolved()) {
            return suffix == Suffix.SSTATUS ? "none" : "in";
        }
        double level = level(symbol, key, place);
        boolean low = isOn(level, bound(symbol, key, true));
        boolean high = isOn(level, bound(symbol, key, false));
        return low && high ? "equ" : low ? "low" : high ? "upp" : "bas";
    }

    private static boolean isOn(double level, double bound) {
        return Double.isFinite(bound) && Math.abs(level - bound) <= ON_BOUND * Math.max(1, Math.abs(bound));
    }

    private double number(Symbol symbol, long[] key, Suffix suffix, Located place) {
        return switch (suffix) {
            case LB -> bound(symbol, key, true);
            case UB -> bound(symbol, key, false);
            case LSLACK -> level(symbol, key, place) - bound(symbol, key, true);
            case USLACK -> bound(symbol, key, false) - level(symbol, key, place);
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

    /** A variable's set of values bounds it too. */
    private double bound(Symbol symbol, long[] key, boolean lower) {
        double declared = bound(symbol, lower);
        if (symbol.choices() == null) {
            return declared;
        }
        Choices choices = Choices.of(symbol, key, evaluator);
        return lower ? Math.max(declared, choices.least()) : Math.min(declared, choices.greatest());
    }

    /** The declaration's dummy indices must be bound. */
    double bound(Symbol symbol, boolean lower) {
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
