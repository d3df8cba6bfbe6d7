package org.extremum.ampl.internal.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.internal.syntax.Indexing;
import org.extremum.ampl.internal.syntax.ParsedModel;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.script.Tunable;

/** Tells a model's data from the sizes of its index sets and from mathematical constants. */
final class ParameterRoles {
    private static final double[] CONSTANTS = {Math.PI, 2 * Math.PI, Math.PI / 2, Math.PI / 180, 180 / Math.PI, Math.E};

    /** Five digits of agreement are no accident. Three will do for a parameter that is also called pi. */
    private static final double CLOSE = 2e-5;

    private static final double ROUGHLY = 1e-3;

    private final Set<Symbol> sizes = new HashSet<>();

    ParameterRoles(ParsedModel program) {
        for (Symbol symbol : program.symbols()) {
            findRanges(symbol.indexing());
            if (symbol.kind() == Symbol.Kind.SET) {
                findRanges(formula(symbol));
            }
        }
    }

    Tunable.Role of(Symbol symbol, double value) {
        if (sizes.contains(symbol)) {
            return Tunable.Role.SIZE;
        }
        return symbol.arity() == 0 && isConstant(symbol, value) ? Tunable.Role.CONSTANT : Tunable.Role.DATA;
    }

    private static boolean isConstant(Symbol symbol, double value) {
        double tolerance = symbol.name().matches("(?i)pi|π") ? ROUGHLY : CLOSE;
        return DoubleStream.of(CONSTANTS).anyMatch(constant -> Math.abs(value / constant - 1) < tolerance)
                || callsFunction(symbol.definition());
    }

    /** A definition such as sqrt(2). One that mentions another parameter is not varied at all. */
    private static boolean callsFunction(@Nullable Tree tree) {
        return tree instanceof Tree.Call || parts(tree).stream().anyMatch(ParameterRoles::callsFunction);
    }

    private void findRanges(@Nullable Tree tree) {
        if (tree instanceof Tree.Range range) {
            List.of(range.from(), range.to(), range.step()).forEach(this::markSizes);
        } else {
            parts(tree).forEach(this::findRanges);
        }
    }

    private void markSizes(@Nullable Tree tree) {
        if (tree instanceof Tree.Reference reference && sizes.add(reference.symbol())) {
            markSizes(formula(reference.symbol()));
        }
        parts(tree).forEach(this::markSizes);
    }

    private static @Nullable Tree formula(Symbol symbol) {
        return symbol.definition() == null ? symbol.initial() : symbol.definition();
    }

    /** Without the condition of an indexing, since a threshold that picks members is data. */
    private static List<Tree> parts(@Nullable Tree tree) {
        if (tree instanceof Indexing indexing) {
            return Stream.of(indexing.terms()).map(Indexing.Term::set).toList();
        } else if (tree instanceof Tree.SetOperation operation) {
            return List.of(operation.left(), operation.right());
        } else if (tree instanceof Tree.Reduction reduction) {
            return List.of(reduction.indexing(), reduction.body());
        } else if (tree instanceof Tree.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (tree instanceof Tree.Chain chain) {
            return List.of(chain.operands());
        } else if (tree instanceof Tree.Call call) {
            return List.of(call.arguments());
        } else if (tree instanceof Tree.Bracketed bracketed) {
            return List.of(bracketed.inner());
        }
        return tree instanceof Tree.Negation negation ? List.of(negation.operand()) : List.of();
    }
}
