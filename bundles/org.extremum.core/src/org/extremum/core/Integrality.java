package org.extremum.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Which variables must be whole numbers, or one of a list of values. A problem that has some offers this as a
 * {@linkplain Problem#part part}. The variables' bounds hold as well. Immutable.
 */
public final class Integrality {
    private static final double[] NO_LIST = {};

    private final BitSet discrete;
    private final Map<Integer, double[]> lists;

    /** Says nothing of a variable until it is told. */
    public static final class Builder {
        private final BitSet discrete = new BitSet();
        private final Map<Integer, double[]> lists = new HashMap<>();
        private double[] latestGiven = new double[0];
        private double[] latestList = latestGiven;

        private Builder() {}

        /** The variable at this position must be a whole number. */
        public Builder integer(int variable) {
            discrete.set(variable);
            lists.remove(variable);
            return this;
        }

        /** The variable at this position must have one of these values, given in any order. */
        public Builder oneOf(int variable, double... values) {
            if (values.length == 0 || !Arrays.stream(values).allMatch(Double::isFinite)) {
                throw new IllegalArgumentException("A variable needs at least one value to choose from, each finite.");
            }
            // The members of an indexed variable mostly share one catalogue.
            if (!Arrays.equals(values, latestGiven)) {
                latestGiven = values.clone();
                latestList = Arrays.stream(values)
                        .map(value -> value + 0.0)
                        .sorted()
                        .distinct()
                        .toArray();
            }
            discrete.set(variable);
            lists.put(variable, latestList);
            return this;
        }

        public Integrality build() {
            return new Integrality(this);
        }
    }

    private Integrality(Builder builder) {
        discrete = (BitSet) builder.discrete.clone();
        lists = Map.copyOf(builder.lists);
    }

    public static Builder builder() {
        return new Builder();
    }

    /** The positions of the variables that are not continuous, in order, in a new array. */
    public int[] variables() {
        return discrete.stream().toArray();
    }

    public boolean isDiscrete(int variable) {
        return discrete.get(variable);
    }

    /** Whether the variable must have one of a list of values. */
    public boolean isListed(int variable) {
        return lists.containsKey(variable);
    }

    /** The values to choose from, in rising order. Empty if the variable is an integer, or continuous. */
    public List<Double> values(int variable) {
        double[] list = lists.getOrDefault(variable, NO_LIST);
        return Arrays.stream(list).boxed().toList();
    }

    /** The greatest allowed value that is at most {@code value}, or minus infinity. Bounds are not consulted. */
    public double below(int variable, double value) {
        double[] list = lists.getOrDefault(variable, NO_LIST);
        if (list.length == 0) {
            return isDiscrete(variable) ? Math.floor(value) + 0.0 : value;
        }
        int found = Arrays.binarySearch(list, value + 0.0);
        int index = found >= 0 ? found : -found - 2;
        return index < 0 ? Double.NEGATIVE_INFINITY : list[index];
    }

    /** The least allowed value that is at least {@code value}, or infinity. Bounds are not consulted. */
    public double above(int variable, double value) {
        double[] list = lists.getOrDefault(variable, NO_LIST);
        if (list.length == 0) {
            return isDiscrete(variable) ? Math.ceil(value) + 0.0 : value;
        }
        int found = Arrays.binarySearch(list, value + 0.0);
        int index = found >= 0 ? found : -found - 1;
        return index == list.length ? Double.POSITIVE_INFINITY : list[index];
    }

    /** The bounds, with those of each discrete variable moved in to its allowed values. They may then cross. */
    public Bounds hull(Bounds bounds) {
        double[] lower = new double[bounds.size()];
        double[] upper = new double[bounds.size()];
        Arrays.setAll(lower, bounds::lower);
        Arrays.setAll(upper, bounds::upper);
        discrete.stream().forEach(j -> {
            lower[j] = above(j, lower[j]);
            upper[j] = below(j, upper[j]);
        });
        return new Bounds(lower, upper);
    }

    /** The allowed value that is nearest to {@code value}. Bounds are not consulted. */
    public double nearest(int variable, double value) {
        double below = below(variable, value);
        double above = above(variable, value);
        return value - below <= above - value ? below : above;
    }
}
