package org.extremum.core;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.text.Spelling;

/**
 * The variables or the constraints at a point, in the problem's order. A dual is a shadow price: the change in the
 * objective per unit rise of the active bound. Immutable.
 */
public final class Quantities {
    public static final Quantities EMPTY = new Quantities(List.of(), Bounds.free(0), new double[0], new double[0]);

    private final List<String> names;
    private final Bounds bounds;
    private final double[] values;
    private final double[] duals;
    private final BitSet discrete;
    private volatile @Nullable Map<String, Integer> indexByName;

    /** The arrays are copied. The list of names, which may be large and made on demand, must never change. */
    public Quantities(List<String> names, Bounds bounds, double[] values, double[] duals) {
        this(names, bounds, values, duals, new BitSet());
    }

    private Quantities(List<String> names, Bounds bounds, double[] values, double[] duals, BitSet discrete) {
        if (names.size() != values.length || bounds.size() != values.length || duals.length != values.length) {
            throw new IllegalArgumentException("Names, bounds, values and duals differ in number.");
        }
        this.names = names;
        this.bounds = bounds;
        this.values = values.clone();
        this.duals = duals.clone();
        this.discrete = discrete;
    }

    /** The same with the variables at these positions {@linkplain #isDiscrete discrete}, and no others. */
    public Quantities withDiscrete(int... positions) {
        BitSet marked = new BitSet();
        for (int position : positions) {
            marked.set(Objects.checkIndex(position, size()));
        }
        return new Quantities(names, bounds, values, duals, marked);
    }

    /** Whether a variable had to be a whole number, or one of a list. */
    public boolean isDiscrete(int index) {
        return discrete.get(index);
    }

    /** Whether any variable is discrete. All the point's duals are then those of the problem with these held fixed. */
    public boolean hasDiscrete() {
        return !discrete.isEmpty();
    }

    public int size() {
        return values.length;
    }

    public String name(int index) {
        return names.get(index);
    }

    public double value(int index) {
        return values[index];
    }

    /** @throws NoSuchElementException if nothing has that name */
    public double value(String name) {
        return values[require(name)];
    }

    public double dual(int index) {
        return duals[index];
    }

    /** @throws NoSuchElementException if nothing has that name */
    public double dual(String name) {
        return duals[require(name)];
    }

    /** All values, in a new array. */
    public double[] values() {
        return values.clone();
    }

    /** All duals, in a new array. */
    public double[] duals() {
        return duals.clone();
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The distance to the nearer bound: negative if it is violated, infinite if there is none. */
    public double slack(int index) {
        return Math.min(values[index] - bounds.lower(index), bounds.upper(index) - values[index]);
    }

    /** The position of a name, or -1. */
    public int indexOf(String name) {
        Map<String, Integer> index = indexByName;
        if (index == null) {
            index = new HashMap<>();
            for (int i = names.size() - 1; i >= 0; i--) {
                index.put(names.get(i), i);
            }
            indexByName = index;
        }
        return index.getOrDefault(name, -1);
    }

    private int require(String name) {
        int index = indexOf(name);
        if (index < 0) {
            throw new NoSuchElementException("Nothing is named '" + name + "'."
                    + Spelling.suggest(name, names)
                            .map(near -> " Did you mean '" + near + "'?")
                            .orElse(""));
        }
        return index;
    }
}
