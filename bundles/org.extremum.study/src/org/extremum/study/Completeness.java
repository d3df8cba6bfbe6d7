package org.extremum.study;

import java.util.List;
import org.extremum.core.Bounds;
import org.extremum.study.internal.stationary.RootSearch;
import org.extremum.study.internal.stationary.Territory;

/**
 * What {@link Multistart#withCompleteness()} proved: every stationary point in the {@link #box()} lies in the
 * {@linkplain Solution#enclosure() enclosure} of a listed solution, or in an {@link #undecided()} region. Immutable.
 */
public final class Completeness {
    private final List<String> variableNames;
    private final Bounds box;
    private final boolean holdsModel;
    private final List<Integer> unbounded;
    private final List<UndecidedRegion> undecided;
    private final long boxesExamined;

    Completeness(List<String> variableNames, Territory territory, RootSearch search) {
        this.variableNames = List.copyOf(variableNames);
        box = territory.box();
        holdsModel = territory.holdsModel();
        unbounded = territory.unbounded();
        undecided = search.undecided();
        boxesExamined = search.examined();
    }

    /** Whether no stationary point in the box is missing from the list. */
    public boolean isProved() {
        return undecided.isEmpty();
    }

    /** A few regions that hold all that was left undecided. */
    public List<UndecidedRegion> undecided() {
        return undecided;
    }

    /** What was searched, its faces included. */
    public Bounds box() {
        return box;
    }

    /** Whether every feasible point lies in the box, so that the outcome is true of the whole model. */
    public boolean coversModel() {
        return holdsModel;
    }

    /** The positions of the variables that nothing bounds. Each was searched only where its starts were spread. */
    public List<Integer> unbounded() {
        return unbounded;
    }

    /** The name of each side of a box. */
    public List<String> variableNames() {
        return variableNames;
    }

    public long boxesExamined() {
        return boxesExamined;
    }
}
