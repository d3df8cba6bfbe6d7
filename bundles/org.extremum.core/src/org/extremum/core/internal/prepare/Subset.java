package org.extremum.core.internal.prepare;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.List;
import org.extremum.core.Bounds;

/** Some of the positions of a vector, in order: the map between a whole vector and its part. */
public final class Subset {
    private final int[] chosen;
    private final int[] positions;

    public Subset(boolean[] omitted) {
        positions = new int[omitted.length];
        int[] list = new int[omitted.length];
        int count = 0;
        for (int i = 0; i < omitted.length; i++) {
            positions[i] = omitted[i] ? -1 : count;
            if (!omitted[i]) {
                list[count++] = i;
            }
        }
        chosen = Arrays.copyOf(list, count);
    }

    public int size() {
        return chosen.length;
    }

    public boolean isWhole() {
        return chosen.length == positions.length;
    }

    /** Where an element of the part lies in the whole. */
    public int inWhole(int index) {
        return chosen[index];
    }

    /** Where an element of the whole lies in the part, or -1. */
    public int inPart(int index) {
        return positions[index];
    }

    public double[] gather(double[] whole) {
        double[] part = new double[chosen.length];
        gather(whole, part);
        return part;
    }

    public void gather(double[] whole, double[] part) {
        for (int k = 0; k < chosen.length; k++) {
            part[k] = whole[chosen[k]];
        }
    }

    /** Copies the part into the whole, which it returns. */
    public double[] scatter(double[] part, double[] whole) {
        for (int k = 0; k < chosen.length; k++) {
            whole[chosen[k]] = part[k];
        }
        return whole;
    }

    Bounds gather(Bounds whole) {
        double[] lower = new double[chosen.length];
        double[] upper = new double[chosen.length];
        for (int k = 0; k < chosen.length; k++) {
            lower[k] = whole.lower(chosen[k]);
            upper[k] = whole.upper(chosen[k]);
        }
        return new Bounds(lower, upper);
    }

    List<String> gather(List<String> whole) {
        return new AbstractList<>() {
            @Override
            public String get(int index) {
                return whole.get(chosen[index]);
            }

            @Override
            public int size() {
                return chosen.length;
            }
        };
    }
}
