package org.extremum.study;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.core.text.Numbers;
import org.extremum.study.internal.Draws;
import org.extremum.study.internal.cases.CaseLayout;

/** Independent draws. Each depends on the seed, the parameter's name and the case's index, and on nothing else. */
record Sampled(List<String> parameters, List<Distribution> distributions, long size, long seed) implements CaseLayout {
    Sampled {
        if (parameters.isEmpty() || size < 1) {
            throw new IllegalArgumentException("A sample needs at least one parameter and one case.");
        }
    }

    @Override
    public double[] values(long index) {
        double[] values = new double[parameters.size()];
        for (int i = 0; i < values.length; i++) {
            long stream = seed;
            // Hash codes would give p[21] and q[11] and their like the same draws too often.
            for (char letter : parameters.get(i).toCharArray()) {
                stream = Draws.split(stream, letter);
            }
            values[i] = distributions.get(i).draw(Draws.split(stream, index));
        }
        return values;
    }

    @Override
    public String toString() {
        return Numbers.count(size, "draw") + " with seed " + seed + " of "
                + IntStream.range(0, parameters.size())
                        .mapToObj(i -> parameters.get(i) + " from " + distributions.get(i))
                        .collect(Collectors.joining(", "));
    }
}
