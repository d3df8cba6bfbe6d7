package org.extremum.ampl.internal.parse;

import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.internal.syntax.Infix;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.core.text.Located;

/**
 * Brings a constraint to the form lower ≤ body ≤ upper. As in AMPL, terms without variables move to the bounds, so a
 * constraint is the same whichever side they are written on.
 */
final class Constraints {
    private final Sum variable = new Sum();
    private final Sum constant = new Sum();

    private Constraints() {}

    static void oneSided(Symbol symbol, Tree left, Infix relation, Tree right) {
        boolean swapped = !left.varies() && right.varies();
        Constraints parts = new Constraints();
        parts.add(swapped ? right : left, false);
        parts.add(swapped ? left : right, true);
        symbol.setDefinition(parts.variable.build(symbol));
        symbol.restrict(swapped ? relation.mirrored() : relation, parts.constant.build(symbol));
    }

    static void range(Symbol symbol, Tree left, Infix relation, Tree body, Tree right) {
        Constraints parts = new Constraints();
        parts.add(body, false);
        symbol.setDefinition(parts.variable.build(symbol));
        Tree shift = parts.constant.build(symbol);
        symbol.restrict(relation.mirrored(), new Tree.Binary(Infix.PLUS, left, shift));
        symbol.restrict(relation, new Tree.Binary(Infix.PLUS, right, shift));
    }

    private void add(Tree term, boolean negative) {
        if (!term.varies()) {
            constant.add(term, !negative);
        } else if (term instanceof Tree.Bracketed bracketed) {
            add(bracketed.inner(), negative);
        } else if (term instanceof Tree.Negation negation) {
            add(negation.operand(), !negative);
        } else if (term instanceof Tree.Binary binary
                && (binary.operator() == Infix.PLUS || binary.operator() == Infix.MINUS)) {
            add(binary.left(), negative);
            add(binary.right(), negative != (binary.operator() == Infix.MINUS));
        } else if (term instanceof Tree.Chain chain && chain.isSum()) {
            for (int i = 0; i < chain.operands().length; i++) {
                add(chain.operands()[i], negative != (i > 0 && chain.operators()[i - 1] == Infix.MINUS));
            }
        } else {
            variable.add(term, negative);
        }
    }

    /** Signed terms on their way to an expression. */
    private static final class Sum {
        private final List<Tree> terms = new ArrayList<>();
        private final List<Infix> signs = new ArrayList<>();

        void add(Tree term, boolean negative) {
            if (terms.isEmpty()) {
                terms.add(negative ? new Tree.Negation(term, term.varies(), term.start(), term.end()) : term);
            } else {
                terms.add(term);
                signs.add(negative ? Infix.MINUS : Infix.PLUS);
            }
        }

        Tree build(Located place) {
            if (signs.isEmpty()) {
                return terms.isEmpty() ? new Tree.Numeral(0, place.start(), place.end()) : terms.get(0);
            }
            Tree[] all = terms.toArray(new Tree[0]);
            return new Tree.Chain(all, signs.toArray(new Infix[0]), all[0].varies(), place.start(), place.end());
        }
    }
}
