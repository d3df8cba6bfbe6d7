package org.extremum.study.internal.stationary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.extremum.core.formula.Interval;
import org.extremum.expression.interval.Boxes;
import org.extremum.study.UndecidedRegion;
import org.extremum.study.UndecidedRegion.Reason;

/** Gathers the undecided boxes, which may be very many, into a few that hold them. */
final class Remainder {
    /** Boxes this many units apart are one region. */
    private static final double ADJACENT = 1e-3;

    private static final int MOST_GATHERED = 60;
    private static final int MOST_REGIONS = 12;

    private record Heap(Interval[] box, Set<Reason> reasons) {
        Heap join(Heap other) {
            Set<Reason> both = EnumSet.copyOf(reasons);
            both.addAll(other.reasons);
            return new Heap(Boxes.hull(box, other.box), both);
        }
    }

    private final Territory territory;
    private final List<Heap> heaps = new ArrayList<>();

    Remainder(Territory territory) {
        this.territory = territory;
    }

    void add(Interval[] box, Set<Reason> reasons) {
        Heap added = new Heap(box, reasons);
        int nearest = nearest(added, heaps.size());
        if (nearest >= 0 && (heaps.size() >= MOST_GATHERED || gap(heaps.get(nearest), added) <= ADJACENT)) {
            heaps.set(nearest, heaps.get(nearest).join(added));
        } else {
            heaps.add(added);
        }
    }

    /** In the order of their corners. */
    List<UndecidedRegion> regions() {
        boolean joined = true;
        while (joined && heaps.size() > 1) {
            joined = joinClosest();
        }
        return heaps.stream()
                .sorted(Comparator.comparing(heap -> Boxes.centre(heap.box), Arrays::compare))
                .map(heap -> new UndecidedRegion(Boxes.bounds(heap.box), heap.reasons))
                .toList();
    }

    private boolean joinClosest() {
        int first = 0;
        int second = 1;
        for (int k = 2; k < heaps.size(); k++) {
            int nearest = nearest(heaps.get(k), k);
            if (gap(heaps.get(nearest), heaps.get(k)) < gap(heaps.get(first), heaps.get(second))) {
                first = nearest;
                second = k;
            }
        }
        if (heaps.size() <= MOST_REGIONS && gap(heaps.get(first), heaps.get(second)) > ADJACENT) {
            return false;
        }
        heaps.set(first, heaps.get(first).join(heaps.get(second)));
        heaps.remove(second);
        return true;
    }

    /** The nearest of the first so many heaps, or -1 if there are none. */
    private int nearest(Heap heap, int count) {
        int nearest = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < count && least > 0; k++) {
            double gap = gap(heaps.get(k), heap);
            if (nearest < 0 || gap < least) {
                nearest = k;
                least = gap;
            }
        }
        return nearest;
    }

    private double gap(Heap first, Heap second) {
        double gap = 0;
        for (int j = 0; j < first.box.length; j++) {
            Interval a = first.box[j];
            Interval b = second.box[j];
            double between = Math.max(a.lower() - b.upper(), b.lower() - a.upper());
            gap = between > 0 ? Math.max(gap, between / territory.unit(j, a.hull(b))) : gap;
        }
        return gap;
    }
}
