package org.extremum.ampl.nl;

import java.util.Optional;
import org.extremum.core.Sense;
import org.extremum.core.toolkit.GivenMultipliers;
import org.extremum.core.toolkit.GivenScales;

/** What a file says about solving its model that changes no answer: scaling factors, and duals to start from. */
final class Advice {
    /** The low bits of a suffix's kind say what it belongs to. */
    private static final int VARIABLES = 0;

    private static final int CONSTRAINTS = 1;
    private static final int OBJECTIVES = 2;

    final double[] constraintDuals;

    private final double[] lowerDuals;
    private final double[] upperDuals;

    /** By what they belong to. */
    private final double[][] factors;

    Advice(Header header) {
        constraintDuals = new double[header.constraintCount()];
        lowerDuals = new double[header.variableCount()];
        upperDuals = new double[header.variableCount()];
        factors = new double[][] {
            new double[header.variableCount()],
            new double[header.constraintCount()],
            new double[header.objectiveCount()]
        };
    }

    /** Where the values of a suffix are kept, unless it is meant for other solvers. */
    Optional<double[]> suffix(String name, int owners) {
        return switch (name) {
            case "scaling_factor" -> owners < factors.length ? Optional.of(factors[owners]) : Optional.empty();
            case "ipopt_zL_in" -> owners == VARIABLES ? Optional.of(lowerDuals) : Optional.empty();
            case "ipopt_zU_in" -> owners == VARIABLES ? Optional.of(upperDuals) : Optional.empty();
            default -> Optional.empty();
        };
    }

    /** @param objective the index of the one that is solved for, or a negative number */
    Optional<GivenScales> scales(int objective) {
        double[] variables = usableFactors(factors[VARIABLES]);
        double[] constraints = usableFactors(factors[CONSTRAINTS]);
        double factor = objective < 0 ? 0 : usableFactors(factors[OBJECTIVES])[objective];
        return factor > 0 || hasAny(variables) || hasAny(constraints)
                ? Optional.of(new GivenScales(variables, constraints, factor))
                : Optional.empty();
    }

    /** Duals that are all zero are a tool's defaults, and no sign of an earlier solution. */
    Optional<GivenMultipliers> multipliers(Sense sense) {
        double[] bounds = new double[lowerDuals.length];
        for (int j = 0; j < bounds.length; j++) {
            double dual = lowerDuals[j] + upperDuals[j];
            bounds[j] = !Double.isFinite(dual) ? 0 : sense == Sense.MAXIMIZE ? -dual : dual;
        }
        return hasAny(bounds) || hasAny(constraintDuals) ? Optional.of(new GivenMultipliers(bounds)) : Optional.empty();
    }

    /** Ipopt, too, passes over a factor that is not positive. */
    private static double[] usableFactors(double[] given) {
        double[] usable = new double[given.length];
        for (int k = 0; k < given.length; k++) {
            usable[k] = given[k] > 0 && Double.isFinite(given[k]) ? given[k] : 0;
        }
        return usable;
    }

    private static boolean hasAny(double[] values) {
        for (double value : values) {
            if (value != 0) {
                return true;
            }
        }
        return false;
    }
}
