package org.extremum.study.internal.sweep;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.study.Cases;
import org.extremum.study.internal.Names;

/** The quantities that a sweep records: variables, constraints, the duals of either, and a search's bound and gap. */
public final class Outcomes {
    /** A parameter may decide which variables exist, and some cases may be refused, so several are looked at. */
    static final int PROBES = 8;

    private static final int MOST_BY_DEFAULT = 100;
    private static final String DUAL = ".dual";
    private static final String BOUND = "objective.bound";
    private static final String GAP = "objective.gap";

    private Outcomes() {}

    /**
     * Spells out what a user asked for; the first hundred variables if that is nothing.
     *
     * @throws IllegalArgumentException if the model has no such name
     */
    public static List<String> resolve(List<String> wanted, Source source, Cases cases) {
        Set<String> known = new LinkedHashSet<>();
        for (long index : Fingerprint.spread(cases.size(), PROBES)) {
            source.attempt(cases.get(index)).ifPresent(problem -> {
                known.addAll(problem.variableNames());
                known.addAll(wanted.isEmpty() ? List.of() : problem.constraintNames());
            });
        }
        if (wanted.isEmpty()) {
            // A variable that is swept has its column among the parameters.
            List<String> variables = List.copyOf(known);
            if (source instanceof Source.OfModel) {
                cases.parameters().forEach(swept -> Names.matching(swept, variables)
                        .forEach(j -> known.remove(variables.get(j))));
            }
            return known.stream().limit(MOST_BY_DEFAULT).toList();
        }
        if (known.isEmpty()) {
            // The rows will say why no case can be made.
            return wanted.stream().distinct().toList();
        }
        List<String> names = List.copyOf(known);
        return wanted.stream().flatMap(name -> expand(name, names)).distinct().toList();
    }

    private static Stream<String> expand(String wanted, List<String> names) {
        if (wanted.equals(BOUND) || wanted.equals(GAP)) {
            return Stream.of(wanted);
        }
        String name = withoutSuffix(wanted);
        List<Integer> positions = Names.matching(name, names);
        if (positions.isEmpty()) {
            throw new IllegalArgumentException(Names.unknown("variable or constraint", name, names));
        }
        return positions.stream().map(i -> names.get(i) + wanted.substring(name.length()));
    }

    /** NaN for each that the point lacks. */
    public static Map<String, Double> at(Point point, Result result, List<String> outcomes) {
        Map<String, Double> values = new LinkedHashMap<>();
        Quantities variables = point.variables();
        for (String outcome : outcomes) {
            // By default the outcomes are the variables in order, which saves indexing their names.
            int position = values.size();
            boolean inPlace =
                    position < variables.size() && variables.name(position).equals(outcome);
            values.put(outcome, inPlace ? variables.value(position) : find(point, result, outcome));
        }
        return values;
    }

    private static double find(Point point, Result result, String outcome) {
        if (outcome.equals(BOUND) || outcome.equals(GAP)) {
            return outcome.equals(BOUND) ? result.bound() : result.gap();
        }
        String name = withoutSuffix(outcome);
        for (Quantities quantities : List.of(point.variables(), point.constraints())) {
            int index = quantities.indexOf(name);
            if (index >= 0) {
                return name.equals(outcome) ? quantities.value(index) : quantities.dual(index);
            }
        }
        return Double.NaN;
    }

    private static String withoutSuffix(String outcome) {
        return outcome.endsWith(DUAL) ? outcome.substring(0, outcome.length() - DUAL.length()) : outcome;
    }
}
