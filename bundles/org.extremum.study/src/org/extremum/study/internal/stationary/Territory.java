package org.extremum.study.internal.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.extremum.core.Bounds;
import org.extremum.core.Integrality;
import org.extremum.core.Options;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.formula.Interval;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;
import org.extremum.expression.graph.ModelGraph;
import org.extremum.expression.graph.Operator;
import org.extremum.expression.interval.BoxFunctions;
import org.extremum.expression.interval.Boxes;
import org.extremum.expression.interval.Germ;

/** What is searched: a model's functions and limits, and a finite box. */
public final class Territory {
    /** Sides are not cut below this share of their values' size. */
    private static final double RESOLUTION = 1e-13;

    /** The size of a value near zero, for {@link #RESOLUTION}, as a share of the variable's unit. */
    private static final double NEAR_ZERO = 1e-3;

    /** A range that nobody chose is rounded to these digits, so that a report can state it exactly. */
    private static final int ASSUMED_DIGITS = 3;

    final Problem problem;
    final BoxFunctions functions;

    /** The factor that makes the objective one to minimise. */
    final double sign;

    /** The limits of the constraints. */
    final Interval[] limits;

    /** The bounds of the variables, less those that follow from the rest: these would only make gradients dependent. */
    final Interval[] walls;

    final Interval[] box;

    /** Holds every feasible point; empty if there is none. */
    private final Optional<Interval[]> implied;

    private final List<Integer> unbounded = new ArrayList<>();

    /**
     * @param ranges where the starts were spread, which limits a variable that nothing else does
     * @param chosen whether the user gave a variable's range, which then limits it in any case
     */
    public Territory(Problem problem, Bounds ranges, IntPredicate chosen) {
        this.problem = problem;
        functions = new BoxFunctions(problem.part(ModelGraph.class).orElseThrow(), problem.variableBounds());
        sign = problem.sense() == Sense.MAXIMIZE ? -1 : 1;
        limits = Boxes.of(problem.constraintBounds());
        Interval[] declared = Boxes.of(problem.variableBounds());
        walls = essential(declared);
        implied = functions.narrow(declared, limits);
        Interval[] given = Boxes.of(ranges);
        box = declared.clone();
        Arrays.setAll(box, j -> chosen.test(j) ? given[j] : declared[j]);
        Optional<Interval[]> feasible = functions.narrow(box, limits);
        for (int j = 0; j < box.length; j++) {
            if (!Boxes.isFinite(box[j])) {
                box[j] = feasible.orElse(given)[j];
            }
            if (!Boxes.isFinite(box[j])) {
                unbounded.add(j);
                box[j] = assume(box[j], given[j]);
            }
        }
    }

    /** @throws IllegalArgumentException with the reason, if the problem is not one that the search takes */
    public static void admit(Problem problem, Options options) {
        String opening = "Proving a list of stationary points complete ";
        if (problem.part(ModelGraph.class).isEmpty()) {
            throw new IllegalArgumentException(opening + "needs the model's formulas, and this problem has none.");
        }
        if (problem.variableCount() > Germ.MOST_VARIABLES) {
            throw new IllegalArgumentException(opening + "is for small models, of at most " + Germ.MOST_VARIABLES
                    + " variables. This one has " + Numbers.count(problem.variableCount()) + ".");
        }
        List<Integer> discrete = problem.part(Integrality.class).stream()
                .flatMap(integers -> Arrays.stream(integers.variables()).boxed())
                .filter(j -> !problem.variableBounds().isFixed(j))
                .toList();
        if (!discrete.isEmpty() && !options.get(Options.RELAX_INTEGRALITY)) {
            throw new IllegalArgumentException(opening + "needs continuous variables, unlike "
                    + Prose.names(problem.variableNames(), discrete) + ". Fix them, or set relax_integrality.");
        }
    }

    public Bounds box() {
        return Boxes.bounds(box);
    }

    /** The variables whose range in the box was assumed. */
    public List<Integer> unbounded() {
        return List.copyOf(unbounded);
    }

    /** Whether the box is proved to hold every feasible point. */
    public boolean holdsModel() {
        return Boxes.holds(box, implied.orElse(box));
    }

    /** What a length is compared with, on a side of some part of the box. */
    double unit(int variable, Interval side) {
        return Math.min(Boxes.width(box[variable]), Math.max(1, side.leastMagnitude()));
    }

    boolean canCut(int variable, Interval side) {
        return Boxes.width(side) > RESOLUTION * Math.max(side.greatestMagnitude(), NEAR_ZERO * unit(variable, side));
    }

    private Interval[] essential(Interval[] declared) {
        Interval[] kept = declared.clone();
        for (int j = 0; j < kept.length; j++) {
            if (kept[j].lower() < kept[j].upper()) {
                dropIfImplied(kept, j, new Interval(kept[j].lower(), Double.POSITIVE_INFINITY));
                dropIfImplied(kept, j, new Interval(Double.NEGATIVE_INFINITY, kept[j].upper()));
            }
        }
        return kept;
    }

    private void dropIfImplied(Interval[] kept, int j, Interval wider) {
        Interval before = kept[j];
        kept[j] = wider;
        Interval left = functions.narrow(kept, limits).orElse(kept)[j];
        if (left.lower() < before.lower() || left.upper() > before.upper()) {
            kept[j] = before;
        }
    }

    private static Interval assume(Interval known, Interval starts) {
        double width = Boxes.width(starts);
        double from = rounded(Math.min(starts.lower(), known.upper() - width));
        double to = rounded(Math.max(starts.upper(), known.lower() + width));
        return new Interval(
                Double.isFinite(known.lower()) ? known.lower() : from,
                Double.isFinite(known.upper()) ? known.upper() : to);
    }

    private static double rounded(double end) {
        return Operator.PRECISION.apply(end, ASSUMED_DIGITS);
    }
}
