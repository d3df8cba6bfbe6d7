package org.extremum.algorithms.tree.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.FloorTerm;
import org.extremum.algorithms.tree.internal.term.OperationTerm;
import org.extremum.algorithms.tree.internal.term.SignTerm;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.core.text.Numbers;

/**
 * A node that could be neither closed nor split.
 *
 * @param unbounded the variables that have no bound in it
 * @param singular the values there of the variables in terms that have no value or jump
 */
record Impasse(double bound, List<Integer> unbounded, Map<Integer, Double> singular) {
    static final Impasse NONE = new Impasse(Double.POSITIVE_INFINITY, List.of(), Map.of());

    /** This far out it is overflow that leaves a function without a value. */
    private static final double OVERFLOWING = 1e50;

    static Impasse of(Form form, Box box, double bound) {
        BitSet blamed = new BitSet();
        for (int k = form.terms().length - 1; k >= 0; k--) {
            Term term = form.terms()[k];
            boolean jumps = term instanceof SignTerm || term instanceof FloorTerm || term instanceof OperationTerm;
            if (blamed.get(term.result())
                    || jumps
                    || !term.isTotal(box)
                    || Double.isInfinite(box.width(term.result()))) {
                Arrays.stream(term.operands()).forEach(blamed::set);
            }
        }
        Map<Integer, Double> singular = new TreeMap<>();
        for (int j = blamed.nextSetBit(0); j >= 0 && j < form.variableCount(); j = blamed.nextSetBit(j + 1)) {
            singular.put(j, box.clamp(j, 0));
        }
        List<Integer> unbounded = IntStream.range(0, form.variableCount())
                .filter(j -> Double.isInfinite(box.width(j)) || Math.abs(box.clamp(j, 0)) > OVERFLOWING)
                .boxed()
                .toList();
        return new Impasse(bound, unbounded, singular);
    }

    /** The variables without bounds that a search may have to branch on for ever. */
    static List<Integer> wantingBounds(Form form, Box box) {
        BitSet operands = new BitSet();
        Arrays.stream(form.terms())
                .flatMapToInt(term -> Arrays.stream(term.operands()))
                .forEach(operands::set);
        return IntStream.range(0, form.variableCount())
                .filter(j -> Double.isInfinite(box.width(j))
                        && (operands.get(j) || box.domains().isDecision(j)))
                .boxed()
                .toList();
    }

    Impasse orLower(Impasse other) {
        return other.bound < bound ? other : this;
    }

    /** A phrase in lower case. */
    String describe(List<String> names) {
        if (singular.isEmpty()) {
            return "a part of the box could be neither excluded nor split any further, as happens with a huge M"
                    + " or with units of very different size";
        }
        String place = singular.entrySet().stream()
                .limit(4)
                .map(entry -> names.get(entry.getKey()) + " = " + Numbers.brief(entry.getValue()))
                .collect(Collectors.joining(", "));
        return "a function jumps or has no value near " + place + ", which bounds should keep away from";
    }
}
