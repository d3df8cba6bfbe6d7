package org.extremum.study.internal.multistart;

import java.util.Optional;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.toolkit.ForwardingProblem;
import org.extremum.core.toolkit.GivenMultipliers;
import org.extremum.study.internal.Draws;

/**
 * Points that fill a box evenly however many are taken: Halton's sequence, with each digit scrambled by a seeded linear
 * map. Without the scrambling, the first points of a problem with many variables would lie along a diagonal.
 */
public final class Halton {
    /** Digits beyond this weight would not change a start noticeably. */
    private static final double LEAST_WEIGHT = 1e-12;

    private final Bounds box;
    private final long seed;
    private final int[] bases;

    public Halton(Bounds box, long seed) {
        this.box = box;
        this.seed = seed;
        bases = primes(box.size());
    }

    Bounds box() {
        return box;
    }

    double[] point(long index) {
        double[] x = new double[bases.length];
        for (int j = 0; j < x.length; j++) {
            double share = radicalInverse(index, bases[j], Draws.split(seed, j));
            x[j] = box.lower(j) + share * (box.upper(j) - box.lower(j));
        }
        return x;
    }

    /** The problem with a point of the sequence for its start. */
    public Problem started(Problem problem, long index) {
        double[] x = point(index);
        return new ForwardingProblem(problem) {
            @Override
            public double[] start() {
                return x.clone();
            }

            @Override
            public <T> Optional<T> part(Class<T> type) {
                return type == GivenMultipliers.class ? Optional.empty() : inner.part(type);
            }

            @Override
            public double[] startMultipliers() {
                return new double[constraintCount()];
            }
        };
    }

    private static double radicalInverse(long index, int base, long scrambling) {
        double inverse = 0;
        long rest = index;
        int place = 0;
        for (double weight = 1.0 / base; weight > LEAST_WEIGHT; weight /= base) {
            long factor = 1 + Math.floorMod(Draws.split(scrambling, place++), base - 1);
            long shift = Math.floorMod(Draws.split(scrambling, place++), base);
            inverse += weight * ((factor * (rest % base) + shift) % base);
            rest /= base;
        }
        return inverse;
    }

    private static int[] primes(int count) {
        int[] primes = new int[count];
        for (int found = 0, candidate = 2; found < count; candidate++) {
            boolean prime = true;
            for (int k = 0; prime && k < found && primes[k] <= candidate / primes[k]; k++) {
                prime = candidate % primes[k] != 0;
            }
            if (prime) {
                primes[found++] = candidate;
            }
        }
        return primes;
    }
}
