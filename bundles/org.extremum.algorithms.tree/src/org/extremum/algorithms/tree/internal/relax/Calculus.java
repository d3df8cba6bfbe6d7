package org.extremum.algorithms.tree.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.form.Demand;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.CutList;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.core.Bounds;
import org.extremum.core.formula.Interval;
import org.extremum.expression.graph.ModelGraph;
import org.extremum.expression.interval.BoxFunctions;
import org.extremum.expression.interval.Boxes;
import org.extremum.expression.interval.Germ;
import org.extremum.expression.interval.IntervalNewton;

/**
 * What derivatives over a whole box say of a model with few variables. Taylor's theorem gives cuts that close in faster
 * than those of single terms, and a variable that no constraint holds must make the objective stationary, which
 * interval Newton steps enforce. For one thread.
 */
final class Calculus {
    private static final int MOST_VARIABLES = 8;
    private static final int MOST_COLUMNS = 2000;

    private final Form form;
    private final Box box;
    private final Bounds declared;
    private final BoxFunctions functions;
    private final int[] active;

    /** The continuous variables that only the objective has, if that has a least value over them. */
    private final int[] unconstrained;

    private final List<Demand> demands = new ArrayList<>();
    private final long cost;
    private long work;

    private Calculus(Groundwork ground, Box box, ModelGraph graph, int[] active) {
        this.box = box;
        this.active = active;
        form = ground.form();
        declared = form.source().declared();
        functions = new BoxFunctions(graph, declared);
        BitSet held = new BitSet();
        for (Demand demand : form.demands()) {
            int[] beneath = Compound.columnsBeneath(form, demand.row());
            IntStream.concat(Arrays.stream(beneath), Arrays.stream(demand.row().columns()))
                    .forEach(held::set);
            if (beneath.length > 0 && !demand.weights().isEmpty()) {
                demands.add(demand);
            }
        }
        demands.add(form.objectiveDemand());
        boolean attained =
                Arrays.stream(active).allMatch(j -> Double.isFinite(ground.box().width(j)))
                        && isSmooth(form.objectiveDemand(), functions.over(ranges(ground.box()), false));
        unconstrained = Arrays.stream(active)
                .filter(j -> attained && !held.get(j) && box.domains().isContinuous(j))
                .toArray();
        cost = 15L * form.columnCount() * (2 + (long) active.length * active.length);
    }

    /** Empty unless the model is small, and its terms are not all convex. */
    static Optional<Calculus> of(Groundwork ground, Box box) {
        Form form = ground.form();
        Box declared = form.box();
        int[] active = IntStream.range(0, form.variableCount())
                .filter(j -> !declared.isFixed(j))
                .toArray();
        Optional<ModelGraph> graph = form.source().graph();
        boolean suits = graph.isPresent()
                && active.length <= MOST_VARIABLES
                && form.variableCount() <= Germ.MOST_VARIABLES
                && form.columnCount() <= MOST_COLUMNS
                && form.source().exactBetweenIntegers()
                && Arrays.stream(form.terms()).allMatch(Compound::hasSlopes)
                && Arrays.stream(form.terms()).anyMatch(term -> ground.needs().callsForBranching(term, ground.box()));
        return suits ? Optional.of(new Calculus(ground, box, graph.get(), active)) : Optional.empty();
    }

    long work() {
        return work;
    }

    private Interval[] ranges(Box of) {
        Interval[] ranges = new Interval[form.variableCount()];
        Arrays.setAll(ranges, of::get);
        return ranges;
    }

    private static boolean isSmooth(Demand demand, Germ[] germs) {
        return demand.weights().entrySet().stream()
                .allMatch(entry -> entry.getValue() == 0 || germs[entry.getKey()].isSmooth());
    }

    /** A derivative of a demand, which is a weighted sum of the model's functions. */
    private static Interval of(Demand demand, Germ[] germs, Function<Germ, Interval> derivative) {
        Interval sum = Interval.ZERO;
        for (Map.Entry<Integer, Double> entry : demand.weights().entrySet()) {
            sum = entry.getValue() == 0
                    ? sum
                    : sum.plus(derivative.apply(germs[entry.getKey()]).times(entry.getValue()));
        }
        return sum;
    }

    /** Narrows the box, and offers cuts at the point. */
    void apply(double[] point, CutList cuts, RowSum sum) {
        if (!Arrays.stream(active).allMatch(j -> Double.isFinite(box.width(j)))) {
            return;
        }
        work += cost;
        Interval[] whole = ranges(box);
        Germ[] overBox = functions.over(whole, true);
        Interval[] values = new Interval[form.columnCount()];
        Arrays.setAll(values, j -> Interval.of(box.clamp(j, point[j])));
        Germ[] atPoint = functions.over(Arrays.copyOf(values, whole.length), false);
        for (Term term : form.terms()) {
            values[term.result()] = term.image(j -> values[j]);
        }
        for (Demand demand : demands) {
            for (int side = -1; side <= 1 && isSmooth(demand, overBox); side += 2) {
                if (demand.minds(side)) {
                    expand(demand, side, values, overBox, atPoint, sum);
                    sum.offerTo(cuts);
                }
            }
        }
        if (unconstrained.length > 0 && isSmooth(form.objectiveDemand(), overBox)) {
            makeStationary(whole, overBox);
        }
    }

    /** The demand is at least its tangent less some squares, by Gershgorin, and they at most their secants. */
    private void expand(Demand demand, int side, Interval[] values, Germ[] overBox, Germ[] atPoint, RowSum sum) {
        LinearRow row = demand.row();
        Interval least = Interval.ZERO;
        for (int k = 0; k < row.columns().length; k++) {
            sum.add(row.columns()[k], -side * row.values()[k]);
            least = least.plus(values[row.columns()[k]].times(side * row.values()[k]));
        }
        for (int j : active) {
            if (box.isFixed(j)) {
                continue;
            }
            Interval bend = of(demand, overBox, germ -> germ.curvature(j, j)).times(side);
            for (int i : active) {
                if (i != j && !box.isFixed(i)) {
                    double coupling =
                            of(demand, overBox, germ -> germ.curvature(i, j)).greatestMagnitude();
                    bend = bend.minus(Interval.of(coupling * (1 + 1e-14) * box.width(i) / box.width(j)));
                }
            }
            double sag = Math.min(0, bend.lower() / 2);
            Interval left = Interval.of(box.lower(j)).minus(values[j]);
            Interval right = Interval.of(box.upper(j)).minus(values[j]);
            Interval slopes = of(demand, atPoint, germ -> germ.slope(j))
                    .times(side)
                    .plus(left.plus(right).times(sag));
            double slope = slopes.lower();
            least = least.minus(left.times(right).times(sag))
                    .minus(values[j].times(slope))
                    .plus(slopes.minus(Interval.of(slope)).times(left.hull(right)));
            sum.add(j, slope);
        }
        sum.addConstant(least.isEmpty() ? Double.NaN : least.lower());
    }

    private void makeStationary(Interval[] whole, Germ[] overBox) {
        Demand objective = form.objectiveDemand();
        for (int j : unconstrained) {
            Interval slope = of(objective, overBox, germ -> germ.slope(j));
            if (!slope.isEmpty() && !slope.contains(0)) {
                double end = slope.lower() > 0 ? declared.lower(j) : declared.upper(j);
                box.restrict(j, end, end);
                return;
            }
        }
        int[] inner = Arrays.stream(unconstrained)
                .filter(j -> box.lower(j) > declared.lower(j) && box.upper(j) < declared.upper(j))
                .toArray();
        if (inner.length == 0) {
            return;
        }
        Interval[] ranges = Arrays.stream(inner).mapToObj(j -> whole[j]).toArray(Interval[]::new);
        double[] centre = Boxes.centre(ranges);
        Interval[] slice = whole.clone();
        Interval[][] curvatures = new Interval[inner.length][inner.length];
        for (int k = 0; k < inner.length; k++) {
            int j = inner[k];
            slice[j] = Interval.of(centre[k]);
            Arrays.setAll(curvatures[k], i -> of(objective, overBox, germ -> germ.curvature(j, inner[i])));
        }
        Germ[] atCentre = functions.over(slice, false);
        Interval[] residuals = new Interval[inner.length];
        Arrays.setAll(residuals, k -> of(objective, atCentre, germ -> germ.slope(inner[k])));
        Optional<Interval[]> narrowed = new IntervalNewton(centre, residuals, curvatures).narrow(ranges);
        for (int k = 0; k < inner.length; k++) {
            box.narrow(inner[k], narrowed.isPresent() ? narrowed.get()[k] : Interval.EMPTY);
        }
    }
}
