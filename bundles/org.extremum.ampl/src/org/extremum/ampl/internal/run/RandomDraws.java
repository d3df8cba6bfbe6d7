package org.extremum.ampl.internal.run;

import java.util.SplittableRandom;
import org.extremum.ampl.internal.syntax.Function;
import org.extremum.ampl.internal.syntax.Symbol;
import org.extremum.ampl.internal.syntax.Tree;
import org.extremum.ampl.internal.value.Members;
import org.extremum.core.text.Fault;

/**
 * The random functions. A draw depends on the seed, on which call it is and on the indices around it, never on the
 * order of evaluation. So a model gives the same problem every time, whatever it displays.
 */
final class RandomDraws {
    private static final int IRAND_LIMIT = 1 << 24;

    /** Above this mean, a Poisson draw is reduced through the gamma distribution (Ahrens and Dieter). */
    private static final double SMALL_MEAN = 30;

    private static final double LARGEST_MEAN = 1e12;

    private final SplittableRandom random;

    private RandomDraws(long seed) {
        random = new SplittableRandom(seed);
    }

    static double of(Tree.Draw draw, ScalarEvaluator evaluator) {
        Tree[] arguments = draw.call().arguments();
        double first = arguments.length > 0 ? evaluator.number(arguments[0]) : 0;
        double second = arguments.length > 1 ? evaluator.number(arguments[1]) : 0;
        long seed = mix(
                evaluator
                        .strings()
                        .text(evaluator.environment().option("randseed"))
                        .hashCode(),
                draw.site());
        for (int slot = 0; slot < draw.slots(); slot++) {
            long member = evaluator.frame()[slot];
            seed = mix(
                    seed,
                    Members.isString(member) ? evaluator.strings().text(member).hashCode() : member);
        }
        Symbol owner = draw.owner();
        seed = mix(
                seed,
                owner != null
                        ? -evaluator.store().entity(owner).resets()
                        : evaluator.environment().assignments() + 1);
        double value = new RandomDraws(seed).sample(draw.call().function(), first, second);
        if (!Double.isFinite(value)) {
            throw new Fault(
                    draw,
                    "The arguments are out of range for "
                            + draw.call().function().signature() + ".");
        }
        return value;
    }

    private static long mix(long seed, long value) {
        return new SplittableRandom(new SplittableRandom(seed).nextLong() ^ value).nextLong();
    }

    private double sample(Function function, double first, double second) {
        return switch (function) {
            case UNIFORM01 -> uniform();
            case UNIFORM -> first + (second - first) * uniform();
            case IRAND224 -> Math.floor(IRAND_LIMIT * uniform());
            case NORMAL01 -> normal();
            case NORMAL -> first + Math.sqrt(second) * normal();
            case EXPONENTIAL -> exponential();
            case CAUCHY -> Math.tan(Math.PI * (uniform() - 0.5));
            case GAMMA -> gamma(first);
            case BETA -> 1 / (1 + gamma(second) / gamma(first));
            default -> first >= 0 && first <= LARGEST_MEAN ? poisson(first) : Double.NaN;
        };
    }

    private double uniform() {
        return random.nextDouble();
    }

    private double exponential() {
        return -Math.log1p(-uniform());
    }

    /** Box and Muller's transformation. */
    private double normal() {
        return Math.sqrt(2 * exponential()) * Math.cos(2 * Math.PI * uniform());
    }

    /** Marsaglia and Tsang's rejection method. */
    private double gamma(double shape) {
        if (shape <= 0 || Double.isInfinite(shape)) {
            return Double.NaN;
        }
        if (shape < 1) {
            return gamma(shape + 1) * Math.pow(1 - uniform(), 1 / shape);
        }
        double shifted = shape - 1.0 / 3;
        while (true) {
            double normal = normal();
            double cube = Math.pow(1 + normal / Math.sqrt(9 * shifted), 3);
            if (cube > 0 && -exponential() < normal * normal / 2 + shifted * (1 - cube + Math.log(cube))) {
                return shifted * cube;
            }
        }
    }

    /** Counts the arrivals of a unit-rate process within a time, skipping ahead by gamma-distributed waits. */
    private double poisson(double mean) {
        double count = 0;
        double left = mean;
        while (left > SMALL_MEAN) {
            // Ten standard deviations short of the end, so the skip does not pass it.
            double skipped = Math.floor(left - 10 * Math.sqrt(left));
            if (skipped < 1) {
                break;
            }
            count += skipped;
            left -= gamma(skipped);
        }
        for (left -= exponential(); left > 0; left -= exponential()) {
            count++;
        }
        return count;
    }
}
