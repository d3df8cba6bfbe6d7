package org.extremum.linalg.internal.numeric;

/** Where each front has left its Schur complement, and how many delayed pivots that begins with. */
final class Contributions {
    final FrontBatch[] parts;
    final int[] part;
    final int[] delayed;
    final int[] valueOffset;
    final int[] rowOffset;

    Contributions(FrontBatch[] parts, int frontCount) {
        this.parts = parts;
        part = new int[frontCount];
        delayed = new int[frontCount];
        valueOffset = new int[frontCount];
        rowOffset = new int[frontCount];
        for (int p = 0; p < parts.length; p++) {
            for (int f : parts[p].fronts) {
                part[f] = p;
            }
        }
    }

    ContributionStack stackOf(int f) {
        return parts[part[f]].stack;
    }

    void push(int f, Front front) {
        ContributionStack stack = stackOf(f);
        delayed[f] = front.fullySummed - front.eliminated;
        valueOffset[f] = stack.valueTop;
        rowOffset[f] = stack.rowTop;
        stack.push(front);
    }

    /** Frees the contribution of {@code f} and all later ones on its stack. They stay readable until the next push. */
    void release(int f) {
        ContributionStack stack = stackOf(f);
        stack.valueTop = Math.min(stack.valueTop, valueOffset[f]);
        stack.rowTop = Math.min(stack.rowTop, rowOffset[f]);
    }
}
