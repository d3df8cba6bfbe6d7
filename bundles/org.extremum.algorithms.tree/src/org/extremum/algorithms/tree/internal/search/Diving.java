package org.extremum.algorithms.tree.internal.search;

/** How a dive picks its next branch. No one rule suits all problems, so the side search takes them in turn. */
enum Diving {
    /** The search is for bounds as well. */
    NONE,
    /** The branch that moves the bound most, toward the best point if there is one. */
    DECISIVE,
    /** Up, for the column that is nearest to that. Switching something on decides more than switching it off. */
    UPWARD,
    /** The column whose one side is most clearly cheaper than its other, to that side. */
    CHEAP;

    static Diving inTurn(int turn, boolean guided) {
        return guided && turn % 5 < 3 ? DECISIVE : turn % 3 == 1 ? UPWARD : turn % 3 == 2 ? CHEAP : DECISIVE;
    }
}
