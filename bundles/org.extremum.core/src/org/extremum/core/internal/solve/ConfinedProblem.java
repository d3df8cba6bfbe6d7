package org.extremum.core.internal.solve;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.core.formula.Restriction;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.GivenMultipliers;
import org.extremum.core.toolkit.GivenScales;

/** A problem with all its variables continuous, in another box and from another start. */
final class ConfinedProblem extends ForwardingProblem {
    private final Problem whole;
    private final Bounds box;
    private final double[] start;

    ConfinedProblem(Problem whole, Bounds box, double[] start) {
        super(whole.part(Restriction.class)
                .map(restriction -> restriction.within(box))
                .orElse(whole));
        this.whole = whole;
        this.box = box;
        this.start = start.clone();
    }

    /** The problem itself if it has no discrete variable. */
    static Problem relax(Problem problem) {
        Optional<Integrality> discrete = problem.part(Integrality.class);
        if (discrete.isEmpty()) {
            return problem;
        }
        return new ConfinedProblem(problem, withinLists(discrete.get(), problem.variableBounds()), problem.start());
    }

    /** A list of values still bounds its variable. */
    private static Bounds withinLists(Integrality discrete, Bounds bounds) {
        Bounds hull = discrete.hull(bounds);
        double[] lower = new double[bounds.size()];
        double[] upper = new double[bounds.size()];
        Arrays.setAll(lower, j -> (discrete.isListed(j) ? hull : bounds).lower(j));
        Arrays.setAll(upper, j -> (discrete.isListed(j) ? hull : bounds).upper(j));
        return new Bounds(lower, upper);
    }

    @Override
    public Bounds variableBounds() {
        return box;
    }

    @Override
    public double[] start() {
        return start.clone();
    }

    @Override
    public <T> Optional<T> part(Class<T> type) {
        if (type == Integrality.class || type == GivenMultipliers.class) {
            return Optional.empty();
        }
        return (type == GivenScales.class ? whole : inner).part(type);
    }
}
