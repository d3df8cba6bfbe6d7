package org.extremum.study.internal.stationary;

import java.util.Arrays;
import java.util.Optional;
import org.extremum.core.formula.Interval;
import org.extremum.core.formula.Outward;
import org.extremum.expression.interval.Boxes;
import org.extremum.expression.interval.Germ;
import org.extremum.expression.interval.IntervalNewton;

/**
 * Proves that a box holds no root but one, by Krawczyk's test with Rump's epsilon-inflation. The test needs room around
 * the root, which a box lacks if the root lies on a cut. So the root may turn out to lie just outside.
 */
final class Inflation {
    private static final int MOST_INFLATIONS = 8;
    private static final int MOST_REFINEMENTS = 12;
    private static final double GROWTH = 0.5;
    private static final int LEAST_ULPS = 4;

    /** The room around an exact zero: far from underflow, where products are not rounded sharply. */
    private static final double LEAST_ROOM = 1e-100;

    private final ActiveCase conditions;

    /** Gives the variables that are not free. */
    private final Interval[] box;

    Inflation(ActiveCase conditions, Interval[] box) {
        this.conditions = conditions;
        this.box = box;
    }

    /** A narrow box with exactly one root, such that the given unknowns hold no other. Empty if that is not proved. */
    Optional<Interval[]> isolate(Interval[] unknowns) {
        Interval[] candidate = unknowns;
        for (int attempt = 0; attempt < MOST_INFLATIONS; attempt++) {
            Interval[] wider = Arrays.stream(candidate).map(Inflation::inflate).toArray(Interval[]::new);
            Optional<IntervalNewton> newton = stepOn(wider);
            if (newton.isEmpty()) {
                break;
            }
            candidate = newton.get().image(wider);
            if (Boxes.isInterior(candidate, wider)) {
                return Optional.of(refine(candidate));
            }
            if (!newton.get().contracts()) {
                break;
            }
        }
        return Optional.empty();
    }

    private Interval[] refine(Interval[] enclosure) {
        Interval[] narrowest = enclosure;
        for (int step = 0; step < MOST_REFINEMENTS; step++) {
            Interval[] before = narrowest;
            narrowest = stepOn(before).flatMap(newton -> newton.narrow(before)).orElse(before);
            if (Arrays.equals(before, narrowest)) {
                break;
            }
        }
        return narrowest;
    }

    private Optional<IntervalNewton> stepOn(Interval[] unknowns) {
        if (!Boxes.isFinite(unknowns)) {
            return Optional.empty();
        }
        double[] centre = Boxes.centre(unknowns);
        Interval[] point = Boxes.at(centre);
        Germ[] over = conditions.territory.functions.over(conditions.variables(box, unknowns), true);
        Germ[] there = conditions.territory.functions.over(conditions.variables(box, point), false);
        if (!conditions.isSmooth(over) || !conditions.isSmooth(there)) {
            return Optional.empty();
        }
        return Optional.of(new IntervalNewton(
                centre,
                conditions.residuals(there, conditions.multipliers(point)),
                conditions.jacobian(over, conditions.multipliers(unknowns))));
    }

    private static Interval inflate(Interval side) {
        double room = GROWTH * Boxes.width(side) + LEAST_ULPS * Math.ulp(side.greatestMagnitude()) + LEAST_ROOM;
        return new Interval(Outward.addDown(side.lower(), -room), Outward.addUp(side.upper(), room));
    }
}
