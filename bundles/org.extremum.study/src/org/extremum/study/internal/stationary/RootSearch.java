package org.extremum.study.internal.stationary;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.extremum.core.formula.Interval;
import org.extremum.expression.interval.Boxes;
import org.extremum.study.UndecidedRegion;
import org.extremum.study.UndecidedRegion.Reason;

/**
 * Divides a territory into cases and boxes until each is shown to hold one stationary point or none. It goes level by
 * level, so that a curve of such points cannot keep it from the isolated ones.
 */
public final class RootSearch {
    /** A side that is this many times its least size, or one, is cut by ratio. */
    private static final double VAST = 1e4;

    /** A side is cut at zero, where poles and kinks mostly lie, if each part keeps this share. */
    private static final double LEAST_PART = 0.1;

    /** In a box below this many units, what hinders a proof is not just the box's size. */
    private static final double SMALL = 1e-2;

    /** Keeps the memory within a few hundred megabytes, whatever the limit on boxes. */
    private static final int MOST_WAITING = 1_000_000;

    private final Territory territory;
    private final Queue<Patch> waiting = new ArrayDeque<>();
    private final List<Root> roots = new ArrayList<>();
    private final Remainder remainder;
    private long examined;

    public RootSearch(Territory territory) {
        this.territory = territory;
        remainder = new Remainder(territory);
        if (Stream.of(territory.box, territory.limits).flatMap(Arrays::stream).noneMatch(Interval::isEmpty)) {
            waiting.add(new Patch(ActiveCase.open(territory), territory.box, Reason.LIMIT));
        }
    }

    public void run(long mostBoxes, double mostSeconds, BooleanSupplier cancelled) {
        long begun = System.nanoTime();
        while (!waiting.isEmpty()) {
            if (cancelled.getAsBoolean()) {
                abandon(Reason.CANCELLED);
            } else if (examined >= mostBoxes
                    || waiting.size() > MOST_WAITING
                    || (System.nanoTime() - begun) / 1e9 >= mostSeconds) {
                abandon(Reason.LIMIT);
            } else {
                examined++;
                examine(waiting.remove());
            }
        }
    }

    public long examined() {
        return examined;
    }

    /** A root whose multiplier has no known sign adds nothing to an undecided region that holds it. */
    public List<ProvedPoint> points() {
        List<Interval[]> regions =
                undecided().stream().map(region -> Boxes.of(region.box())).toList();
        return roots.stream()
                .filter(root -> !root.weak() || regions.stream().noneMatch(region -> Boxes.holds(region, root.box())))
                .map(ProvedPoint::of)
                .toList();
    }

    public List<UndecidedRegion> undecided() {
        return remainder.regions();
    }

    private void examine(Patch patch) {
        ActiveCase conditions = patch.conditions();
        Sieve sieve = new Sieve(patch);
        if (!sieve.shrink()) {
            return;
        }
        Interval[] box = sieve.box();
        if (conditions.isOpen()) {
            waiting.addAll(conditions.divide(box));
            return;
        }
        Optional<Interval[]> isolated = sieve.contracting().flatMap(new Inflation(conditions, box)::isolate);
        if (isolated.isPresent()) {
            Root.of(conditions, conditions.variables(box, isolated.get()), conditions.multipliers(isolated.get()))
                    .ifPresent(this::record);
            return;
        }
        int variable = sieve.variableToCut();
        if (variable < 0) {
            remainder.add(box, EnumSet.of(sieve.doubt()));
            return;
        }
        Interval side = box[variable];
        double cut = cut(side);
        for (Interval part : List.of(new Interval(side.lower(), cut), new Interval(cut, side.upper()))) {
            Interval[] half = box.clone();
            half[variable] = part;
            waiting.add(new Patch(conditions, half, sieve.doubt()));
        }
    }

    private static double cut(Interval side) {
        double near = Math.max(1, side.leastMagnitude());
        double far = side.greatestMagnitude();
        if (Math.min(-side.lower(), side.upper()) > LEAST_PART * far) {
            return 0;
        }
        if (far > VAST * near) {
            return Math.sqrt(near) * Math.sqrt(far) * (side.upper() == far ? 1 : -1);
        }
        return Boxes.middle(side);
    }

    /** A root on a cut is found from both sides, and one that may be on a limit in two cases. */
    private void record(Root root) {
        for (int k = 0; k < roots.size(); k++) {
            Root known = roots.get(k);
            if (!Boxes.meet(known.box(), root.box())) {
                continue;
            }
            if (known.conditions() != root.conditions()) {
                roots.set(k, known.join(root));
            } else if (!isSame(known, root)) {
                remainder.add(Boxes.hull(known.box(), root.box()), EnumSet.of(Reason.SINGULAR));
            }
            return;
        }
        roots.add(root);
    }

    private static boolean isSame(Root first, Root second) {
        return new Inflation(second.conditions(), second.box())
                .isolate(Boxes.hull(first.unknowns(), second.unknowns()))
                .isPresent();
    }

    private void abandon(Reason reason) {
        for (Patch patch : waiting) {
            Interval[] box = patch.box();
            boolean small = patch.doubt() != Reason.LIMIT
                    && Arrays.stream(patch.conditions().free)
                            .allMatch(j -> Boxes.width(box[j]) <= SMALL * territory.unit(j, box[j]));
            remainder.add(box, EnumSet.of(reason, small ? patch.doubt() : reason));
        }
        waiting.clear();
    }
}
