package org.extremum.study.internal.fit;

/**
 * How much each row counts.
 *
 * @param sigmas whether the figures are standard deviations, rather than weights
 * @param expression gives them from the columns; empty if they are listed
 * @param values lists them
 */
public record Weighting(boolean sigmas, String expression, double[] values) {
    String noun() {
        return sigmas ? "sigma" : "weight";
    }

    /** What a residual is multiplied by. It is not finite if the figure makes no sense. */
    double factor(double figure) {
        return sigmas ? (figure > 0 ? 1 / figure : Double.NaN) : Math.sqrt(figure);
    }
}
