package org.extremum.expression.internal;

import java.util.Arrays;
import java.util.Objects;

/** A growing list of {@code int}, which also serves as a stack. */
public final class IntList {
    static final int INITIAL_CAPACITY = 8;

    /** Up to here copying costs more than spare room does. */
    private static final int DOUBLING_LIMIT = 1 << 20;

    private int[] items = new int[INITIAL_CAPACITY];
    private int size;

    static int grown(int capacity) {
        return Math.addExact(capacity, capacity < DOUBLING_LIMIT ? capacity : capacity / 2);
    }

    public int size() {
        return size;
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void set(int index, int value) {
        items[Objects.checkIndex(index, size)] = value;
    }

    public int get(int index) {
        return items[index];
    }

    /** The first position of an item, or -1. */
    public int indexOf(int item) {
        for (int k = 0; k < size; k++) {
            if (items[k] == item) {
                return k;
            }
        }
        return -1;
    }

    public void add(int item) {
        if (size == items.length) {
            items = Arrays.copyOf(items, grown(size));
        }
        items[size++] = item;
    }

    public int removeLast() {
        return items[--size];
    }

    public void clear() {
        size = 0;
    }

    /** Sorts the items from {@code from} on. */
    public void sortFrom(int from) {
        Arrays.sort(items, from, size);
    }

    public int[] toArray() {
        return Arrays.copyOf(items, size);
    }
}
