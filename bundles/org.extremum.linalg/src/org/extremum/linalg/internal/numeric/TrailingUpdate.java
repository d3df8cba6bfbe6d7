package org.extremum.linalg.internal.numeric;

import org.extremum.linalg.parallel.Team;

/**
 * Brings the columns after a panel up to date. A large update is cut into strips, the same ones whoever works on them.
 */
final class TrailingUpdate implements Team.IndexedWork {
    private static final int STRIP_WIDTH = 32;
    private static final double LEAST_SHARED_OPERATIONS = 2e6;

    private final Front front;
    private final Team team;
    private final int owner;
    private final SchurUpdate[] updates;
    private int firstPivot;
    private int firstColumn;

    TrailingUpdate(Front front, Team team, int owner) {
        this.front = front;
        this.team = team;
        this.owner = owner;
        updates = new SchurUpdate[team.size()];
        for (int member = 0; member < updates.length; member++) {
            updates[member] = new SchurUpdate();
        }
    }

    /** Applies the pivots from {@code pivot} on to the columns from {@code column} on. */
    void apply(int pivot, int column, boolean teamIsFree) {
        firstPivot = pivot;
        firstColumn = column;
        int width = front.size - column;
        if ((double) width * width * (front.eliminated - pivot) < LEAST_SHARED_OPERATIONS) {
            updates[owner].apply(front, pivot, column, front.size);
            return;
        }
        int strips = (width + STRIP_WIDTH - 1) / STRIP_WIDTH;
        if (teamIsFree) {
            team.run(strips, this);
        } else {
            for (int strip = 0; strip < strips; strip++) {
                run(strip, owner);
            }
        }
    }

    @Override
    public void run(int strip, int member) {
        int from = firstColumn + strip * STRIP_WIDTH;
        updates[member].apply(front, firstPivot, from, Math.min(front.size, from + STRIP_WIDTH));
        team.checkpoint(member);
    }
}
