package org.extremum.study;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.extremum.core.text.Numbers;
import org.extremum.study.internal.Draws;

/** A probability distribution for a parameter. Its draws are the same on every platform. Immutable. */
public final class Distribution implements Serializable {
    private static final long serialVersionUID = 1L;

    private enum Shape {
        UNIFORM,
        NORMAL,
        LOGNORMAL,
        TRIANGULAR
    }

    private final Shape shape;
    private final double[] arguments;

    private Distribution(Shape shape, boolean valid, String rule, double... arguments) {
        this.shape = shape;
        this.arguments = arguments;
        if (!valid || !Arrays.stream(arguments).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException(this + " needs finite numbers, " + rule + ".");
        }
    }

    public static Distribution uniform(double least, double most) {
        return new Distribution(Shape.UNIFORM, least < most, "the least first", least, most);
    }

    public static Distribution normal(double mean, double standardDeviation) {
        return new Distribution(Shape.NORMAL, standardDeviation > 0, "the second positive", mean, standardDeviation);
    }

    /** The mean and the standard deviation are those of the parameter itself, not of its logarithm. */
    public static Distribution lognormal(double mean, double standardDeviation) {
        boolean valid = mean > 0 && standardDeviation > 0;
        return new Distribution(Shape.LOGNORMAL, valid, "both positive", mean, standardDeviation);
    }

    public static Distribution triangular(double least, double likeliest, double most) {
        boolean valid = least <= likeliest && likeliest <= most && least < most;
        return new Distribution(Shape.TRIANGULAR, valid, "in rising order", least, likeliest, most);
    }

    double draw(long seed) {
        double share = Draws.uniform(seed, 0);
        return switch (shape) {
            case UNIFORM -> (1 - share) * arguments[0] + share * arguments[1];
            case NORMAL -> arguments[0] + arguments[1] * standardNormal(seed);
            case LOGNORMAL -> {
                double variation = arguments[1] / arguments[0];
                double variance = StrictMath.log1p(variation * variation);
                yield arguments[0] * StrictMath.exp(Math.sqrt(variance) * standardNormal(seed) - variance / 2);
            }
            case TRIANGULAR -> {
                double width = arguments[2] - arguments[0];
                double rise = arguments[1] - arguments[0];
                yield share * width < rise
                        ? arguments[0] + Math.sqrt(share * width * rise)
                        : arguments[2] - Math.sqrt((1 - share) * width * (width - rise));
            }
        };
    }

    /** The transform of Box and Muller. */
    private static double standardNormal(long seed) {
        return Math.sqrt(-2 * StrictMath.log(Draws.uniform(seed, 0)))
                * StrictMath.cos(2 * Math.PI * Draws.uniform(seed, 1));
    }

    @Override
    public String toString() {
        return Arrays.stream(arguments)
                .mapToObj(Numbers::general)
                .collect(Collectors.joining(", ", shape.name().toLowerCase(Locale.ROOT) + "(", ")"));
    }
}
