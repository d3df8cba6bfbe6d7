package org.extremum.study.internal.sensitivity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Problem;
import org.extremum.core.formula.Kinks;
import org.extremum.core.text.Prose;
import org.extremum.linalg.arrays.Vectors;

/** Puts into words each condition for a differentiable solution that fails. */
public final class Degeneracy {
    public static final String ON_KINK =
            "The solution lies on a kink of abs, min, max or a condition, where the model has no"
                    + " derivatives. A sweep shows how the solution moves.";

    private static final double NEARNESS = 1e-6;

    private Degeneracy() {}

    public static boolean isOnKink(Problem problem, Point point) {
        double[] x = point.variables().values();
        double[] start = problem.start();
        // A variable that starts at zero shows no size, so it may be as large as the largest.
        double largest = Vectors.maxNorm(x);
        double[] reach = Arrays.stream(start)
                .map(value -> value == 0 ? largest : Math.abs(value))
                .toArray();
        return problem.part(Kinks.class)
                .filter(kinks -> kinks.junction(x, reach, NEARNESS).isOnKink())
                .isPresent();
    }

    public static List<String> of(OptimalitySystem system, Point point) {
        List<String> warnings = new ArrayList<>();
        int dependent = system.matrix().dependentRows();
        List<Integer> weak = system.weaklyActive();
        int surplus = dependent - system.activeIdleRows();
        if (surplus > 0) {
            warnings.add("The active set is degenerate: its constraints and bounds are dependent, with " + surplus
                    + " too many. Their duals are not unique, and a derivative may hold in one direction only.");
        }
        if (!weak.isEmpty()) {
            warnings.add("The active set is degenerate: " + Prose.names(rowNames(point), weak)
                    + (weak.size() == 1 ? " is at its limit" : " are at their limits")
                    + " with a dual of zero. The solution may move differently when a parameter rises"
                    + " than when it falls.");
        }
        if (system.matrix().nullity() > dependent || point.kind() == PointKind.DEGENERATE) {
            warnings.add("The objective is flat in some direction, so the solution may not be unique. The derivatives"
                    + " of the variables and duals are not to be relied on.");
        }
        return warnings;
    }

    private static List<String> rowNames(Point point) {
        return Stream.of(point.constraints(), point.variables())
                .flatMap(quantities -> IntStream.range(0, quantities.size()).mapToObj(quantities::name))
                .toList();
    }
}
