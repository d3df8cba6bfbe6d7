package org.extremum.ampl.internal.value;

import java.util.Arrays;

/** A member for each of some tuples. */
public final class TupleTable {
    /** What {@link #get} gives for an unknown tuple: a NaN that is neither a number nor a string. */
    public static final long ABSENT = -1;

    private final ListedSet keys;
    private long[] values = new long[1];

    public TupleTable(int arity) {
        keys = new ListedSet(arity);
    }

    public TupleSet keys() {
        return keys;
    }

    public long get(long[] key) {
        long position = keys.positionOf(key, 0);
        return position < 0 ? ABSENT : values[(int) position];
    }

    public void put(long[] key, long value) {
        int position = keys.add(key);
        if (position == values.length) {
            values = Arrays.copyOf(values, 2 * position);
        }
        values[position] = value;
    }
}
