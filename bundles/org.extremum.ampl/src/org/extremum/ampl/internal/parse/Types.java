package org.extremum.ampl.internal.parse;

import org.extremum.ampl.internal.source.Limits;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;

/** Checks that sets, tuples and single values stand where each is wanted. */
final class Types {
    private final SymbolTable scope;

    Types(SymbolTable scope) {
        this.scope = scope;
    }

    Tree value(Tree expression) {
        if (expression.isSet() || expression instanceof Tree.Tuple) {
            return invalid(
                    expression, "Expected a single value, but this is a " + (expression.isSet() ? "set." : "list."));
        }
        return expression;
    }

    /** Returns an invalid expression, which is no set, in place of anything else. */
    Tree set(Tree expression) {
        if (expression.isSet() || isInvalid(expression)) {
            return expression;
        }
        return invalid(expression, "Expected a set such as 1..n, but this is a single value.");
    }

    /** In a declaration, {@code what} is worked out before solving. A command just takes the variables' values. */
    Tree fixed(Tree expression, String what) {
        if (scope.isDeclaring() && expression.varies()) {
            return invalid(expression, what + " cannot depend on a variable.");
        }
        return expression;
    }

    /** The dimension that two sets must share. */
    int common(int dimension, Tree set) {
        if (dimension > 0 && set.dimension() > 0 && set.dimension() != dimension) {
            scope.report(set, "This set has dimension " + set.dimension() + ", where " + dimension + " is needed.");
        }
        return dimension > 0 ? dimension : Math.max(Tree.ANY_DIMENSION, set.dimension());
    }

    int bounded(int dimension, Located place) {
        if (dimension > Limits.DIMENSION) {
            throw new Fault(place, "A set may have at most " + Limits.DIMENSION + " dimensions.");
        }
        return dimension;
    }

    /** The number of components of a set's member. */
    int width(Tree member) {
        if (member instanceof Tree.Tuple tuple) {
            return tuple.components().length;
        }
        return isInvalid(value(member)) ? Tree.ANY_DIMENSION : 1;
    }

    Tree invalid(Located place, String cause) {
        scope.report(place, cause);
        return new Tree.Invalid(place.start(), place.end());
    }

    static boolean isInvalid(Tree expression) {
        return expression instanceof Tree.Invalid;
    }

    static String count(int count, String noun) {
        return count == 0 ? "no " + noun + "s" : Numbers.count(count, noun);
    }
}
