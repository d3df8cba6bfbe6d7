package org.extremum.study.internal.cases;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Every combination of two layouts. The first changes faster. */
public record Product(CaseLayout first, CaseLayout second) implements CaseLayout {
    /** Far beyond what can be solved, and small enough that sums of indices never overflow. */
    private static final double MOST_CASES = 1e15;

    public Product {
        for (String parameter : second.parameters()) {
            if (first.parameters().contains(parameter)) {
                throw new IllegalArgumentException(parameter + " is varied twice.");
            }
        }
        if ((double) first.size() * second.size() > MOST_CASES) {
            throw new IllegalArgumentException("The grid has more than 1e15 cases.");
        }
    }

    @Override
    public List<String> parameters() {
        return Stream.concat(first.parameters().stream(), second.parameters().stream())
                .toList();
    }

    @Override
    public long size() {
        return first.size() * second.size();
    }

    @Override
    public double[] values(long index) {
        double[] fast = first.values(index % first.size());
        double[] slow = second.values(index / first.size());
        double[] both = Arrays.copyOf(fast, fast.length + slow.length);
        System.arraycopy(slow, 0, both, fast.length, slow.length);
        return both;
    }

    @Override
    public long lineLength() {
        return first.lineLength();
    }

    @Override
    public String label(long index) {
        return (first.label(index % first.size()) + " " + second.label(index / first.size())).strip();
    }

    @Override
    public boolean isLabelled() {
        return first.isLabelled() || second.isLabelled();
    }

    @Override
    public String toString() {
        return first + ", for each of " + second;
    }
}
