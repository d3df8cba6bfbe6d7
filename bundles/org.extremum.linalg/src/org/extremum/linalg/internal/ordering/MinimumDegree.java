package org.extremum.linalg.internal.ordering;

import java.util.Arrays;

/**
 * Approximate minimum degree (Amestoy, Davis and Duff 1996) on a quotient graph, with aggressive absorption, mass
 * elimination and supervariables. An eliminated vertex becomes an <em>element</em>, which lists the variables of the
 * clique it leaves behind. A variable lists its elements first, then the variables it still touches directly.
 */
final class MinimumDegree {
    private static final int NONE = -1;
    private static final int WORK_BETWEEN_CHECKPOINTS = 200_000;

    private final int count;
    private final int eliminable;
    private final Runnable checkpoint;

    private int[] lists;
    private int used;
    private final int[] start;
    private final int[] length;
    private final int[] elementCount;
    /** Zero once a variable is gone, and negated while it belongs to the element being formed. */
    private final int[] weight;
    /** For a variable, a bound on its external degree; for an element, the weight of its variables. */
    private final int[] degree;
    /** Zero for an absorbed element; otherwise {@code stamp} plus its weight outside the element being formed. */
    private final long[] mark;

    private long stamp = 2;
    private int remainingWeight;
    private int work;

    private final DegreeLists queue;
    private final int[] hash;
    private final int[] hashHead;
    private final int[] hashNext;
    /** The members of each supervariable, as a circular list. */
    private final int[] nextMember;

    private final int[] order;
    private int ordered;

    private MinimumDegree(Adjacency graph, int eliminable, Runnable checkpoint) {
        this.count = graph.size();
        this.eliminable = eliminable;
        this.checkpoint = checkpoint;
        used = graph.start()[count];
        lists = Arrays.copyOf(graph.neighbours(), used + used / 2 + 2 * count);
        start = Arrays.copyOf(graph.start(), count);
        weight = graph.weight().clone();
        length = new int[count];
        elementCount = new int[count];
        degree = new int[count];
        mark = new long[count];
        hash = new int[count];
        hashHead = new int[Integer.highestOneBit(count + 1)];
        hashNext = new int[count];
        nextMember = new int[count];
        order = new int[eliminable];
        remainingWeight = graph.totalWeight();
        queue = new DegreeLists(count, remainingWeight);
        Arrays.fill(hashHead, NONE);
        Arrays.fill(mark, 1);
        for (int v = 0; v < count; v++) {
            enter(v, graph.degree(v));
        }
    }

    /**
     * Orders the first {@code eliminable} vertices. The others are a halo: they count in degrees but are eliminated
     * later, by someone else.
     */
    static int[] order(Adjacency graph, int eliminable, Runnable checkpoint) {
        MinimumDegree state = new MinimumDegree(graph, eliminable, checkpoint);
        while (state.ordered < eliminable) {
            state.eliminate(state.queue.removeLeast());
        }
        return state.order;
    }

    private void enter(int v, int neighbourCount) {
        length[v] = neighbourCount;
        nextMember[v] = v;
        for (int p = start[v]; p < start[v] + neighbourCount; p++) {
            degree[v] += weight[lists[p]];
        }
        if (v < eliminable) {
            queue.add(v, degree[v]);
        }
    }

    private void eliminate(int pivot) {
        emit(pivot);
        formElement(pivot);
        int from = start[pivot];
        int to = from + length[pivot];
        for (int p = from; p < to; p++) {
            measureElementsOf(lists[p]);
        }
        for (int p = from; p < to; p++) {
            prune(lists[p], pivot);
        }
        stamp += remainingWeight + (long) queue.largestDegree() + 1;
        for (int p = from; p < to; p++) {
            mergeIndistinguishable(lists[p]);
        }
        requeueVariablesOf(pivot);
        if (work > WORK_BETWEEN_CHECKPOINTS) {
            work = 0;
            checkpoint.run();
        }
    }

    private void emit(int variable) {
        remainingWeight -= Math.abs(weight[variable]);
        weight[variable] = 0;
        int member = variable;
        do {
            order[ordered++] = member;
            member = nextMember[member];
        } while (member != variable);
        work += 10;
    }

    /** Replaces the pivot's list by the union of its variables and those of its elements, which it absorbs. */
    private void formElement(int pivot) {
        if (lists.length - used < count) {
            compact();
        }
        int first = used;
        int variables = start[pivot] + elementCount[pivot];
        degree[pivot] = 0;
        for (int p = start[pivot]; p < variables; p++) {
            int element = lists[p];
            collect(pivot, start[element], start[element] + length[element]);
            absorb(element);
        }
        collect(pivot, variables, start[pivot] + length[pivot]);
        start[pivot] = first;
        length[pivot] = used - first;
    }

    private void collect(int pivot, int from, int to) {
        for (int p = from; p < to; p++) {
            int v = lists[p];
            if (weight[v] > 0) {
                if (v < eliminable) {
                    queue.remove(v, degree[v]);
                }
                degree[pivot] += weight[v];
                weight[v] = -weight[v];
                lists[used++] = v;
            }
        }
    }

    private void absorb(int element) {
        mark[element] = 0;
        length[element] = 0;
    }

    private void compact() {
        int live = 0;
        for (int v = 0; v < count; v++) {
            live += length[v];
        }
        int[] fresh = new int[Math.max(lists.length, live + live / 2 + 2 * count)];
        used = 0;
        for (int v = 0; v < count; v++) {
            System.arraycopy(lists, start[v], fresh, used, length[v]);
            start[v] = used;
            used += length[v];
        }
        lists = fresh;
    }

    private void measureElementsOf(int v) {
        int end = start[v] + elementCount[v];
        for (int p = start[v]; p < end; p++) {
            int element = lists[p];
            if (mark[element] >= stamp) {
                mark[element] += weight[v];
            } else if (mark[element] != 0) {
                mark[element] = stamp + degree[element] + weight[v];
            }
        }
    }

    /** Drops from the list of {@code v} what the new element covers, and bounds its degree outside that element. */
    private void prune(int v, int pivot) {
        int first = start[v];
        int kept = first;
        long outside = 0;
        int sum = 0;
        work += length[v];
        for (int p = first; p < first + elementCount[v]; p++) {
            int element = lists[p];
            if (mark[element] > stamp) {
                outside += mark[element] - stamp;
                sum += element;
                lists[kept++] = element;
            } else {
                absorb(element);
            }
        }
        int firstVariable = kept;
        for (int p = first + elementCount[v]; p < first + length[v]; p++) {
            int u = lists[p];
            if (weight[u] > 0) {
                outside += weight[u];
                sum += u;
                lists[kept++] = u;
            }
        }
        if (outside == 0 && v < eliminable) {
            degree[pivot] += weight[v];
            length[v] = 0;
            emit(v);
            return;
        }
        // There is room for the pivot: either it or an element it absorbed has just left the list.
        lists[kept] = lists[firstVariable];
        lists[firstVariable] = lists[first];
        lists[first] = pivot;
        elementCount[v] = firstVariable - first + 1;
        length[v] = kept - first + 1;
        degree[v] = (int) Math.min(degree[v], outside);
        if (v < eliminable) {
            hash[v] = sum & (hashHead.length - 1);
            hashNext[v] = hashHead[hash[v]];
            hashHead[hash[v]] = v;
        }
    }

    /** Merges the variables with equal lists among those that share the hash of {@code member}. */
    private void mergeIndistinguishable(int member) {
        if (weight[member] == 0 || member >= eliminable) {
            return;
        }
        int v = hashHead[hash[member]];
        hashHead[hash[member]] = NONE;
        for (; v != NONE && hashNext[v] != NONE; v = hashNext[v]) {
            for (int p = start[v] + 1; p < start[v] + length[v]; p++) {
                mark[lists[p]] = stamp;
            }
            int previous = v;
            for (int u = hashNext[v]; u != NONE; u = hashNext[u]) {
                if (length[u] == length[v] && elementCount[u] == elementCount[v] && isAllMarked(u)) {
                    merge(v, u);
                    hashNext[previous] = hashNext[u];
                } else {
                    previous = u;
                }
            }
            stamp++;
        }
    }

    private boolean isAllMarked(int v) {
        for (int p = start[v] + 1; p < start[v] + length[v]; p++) {
            if (mark[lists[p]] != stamp) {
                return false;
            }
        }
        return true;
    }

    private void merge(int kept, int gone) {
        weight[kept] += weight[gone];
        weight[gone] = 0;
        length[gone] = 0;
        int next = nextMember[kept];
        nextMember[kept] = nextMember[gone];
        nextMember[gone] = next;
    }

    private void requeueVariablesOf(int pivot) {
        int first = start[pivot];
        int kept = first;
        for (int p = first; p < first + length[pivot]; p++) {
            int v = lists[p];
            if (weight[v] != 0) {
                weight[v] = -weight[v];
                degree[v] = Math.min(degree[v] + degree[pivot], remainingWeight) - weight[v];
                if (v < eliminable) {
                    queue.add(v, degree[v]);
                }
                lists[kept++] = v;
            }
        }
        length[pivot] = kept - first;
        used = kept;
    }
}
