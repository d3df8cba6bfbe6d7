package org.extremum.algorithms.kit.simplex;

import java.util.Arrays;

/** Rows or columns, in one linked list for each count of entries. */
final class CountBuckets {
    static final int NONE = -1;

    int[] first = new int[0];
    int[] next = new int[0];
    private int[] previous = new int[0];

    /** Empties the lists. Neither a member nor a count will exceed the size. */
    void clear(int size) {
        if (size >= first.length) {
            first = new int[2 * size + 1];
            next = new int[first.length];
            previous = new int[first.length];
        }
        Arrays.fill(first, 0, size + 1, NONE);
    }

    void add(int member, int count) {
        int head = first[count];
        next[member] = head;
        previous[member] = NONE;
        if (head != NONE) {
            previous[head] = member;
        }
        first[count] = member;
    }

    void remove(int member, int count) {
        if (previous[member] == NONE) {
            first[count] = next[member];
        } else {
            next[previous[member]] = next[member];
        }
        if (next[member] != NONE) {
            previous[next[member]] = previous[member];
        }
    }
}
