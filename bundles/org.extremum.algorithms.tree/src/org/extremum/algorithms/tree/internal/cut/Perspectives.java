package org.extremum.algorithms.tree.internal.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.relax.Groundwork;
import org.extremum.algorithms.tree.internal.relax.Implication;
import org.extremum.algorithms.tree.internal.relax.Needs;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.CurveTerm;
import org.extremum.algorithms.tree.internal.term.CutList;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.core.formula.Interval;

/**
 * Perspective cuts, after Frangioni and Gentile, for a term whose only operand a binary pins to one value. A line that
 * holds while the operand is free is tilted by the binary until it also touches where the operand is pinned.
 */
final class Perspectives {
    /** A range that is this share of the other counts as pinned. */
    private static final double PINNED = 1e-6;

    /** The term's column must be wrong by this share of its value. */
    private static final double WRONG = 1e-4;

    private final Gauge gauge;
    private final Needs needs;
    private final List<Switched> switched = new ArrayList<>();
    private final double[] freePoint;
    private final CutList lines;

    private record Switched(Term term, List<Implication> switches) {}

    Perspectives(Gauge gauge, Groundwork ground) {
        this.gauge = gauge;
        needs = ground.needs();
        freePoint = new double[gauge.point().length];
        lines = new CutList(gauge.box(), freePoint);
        Map<Integer, List<Implication>> switches = new HashMap<>();
        for (Implication implication : ground.implications()) {
            if (pins(implication, false) || pins(implication, true)) {
                switches.computeIfAbsent(implication.column(), j -> new ArrayList<>())
                        .add(implication);
            }
        }
        for (Term term : ground.form().terms()) {
            List<Implication> found = term instanceof CurveTerm ? switches.get(term.operands()[0]) : null;
            if (found != null) {
                switched.add(new Switched(term, found));
            }
        }
    }

    private static boolean pins(Implication implication, boolean isOn) {
        Interval pinned = implication.range(isOn);
        Interval free = implication.range(!isOn);
        return pinned.upper() - pinned.lower() < PINNED * Math.min(1, free.upper() - free.lower());
    }

    boolean exist() {
        return !switched.isEmpty();
    }

    void run(Combination cut, Selection selection) {
        for (Switched each : switched) {
            Implication best = null;
            for (Implication implication : each.switches()) {
                if (gauge.isFractionalBinary(implication.binary())
                        && (best == null || freedom(implication) < freedom(best))) {
                    best = implication;
                }
            }
            gauge.spend(2L * each.switches().size());
            if (best != null) {
                separate(each.term(), best, cut, selection);
            }
        }
    }

    /** How far the binary is toward the value that leaves the operand free. */
    private double freedom(Implication implication) {
        double value = gauge.point()[implication.binary()];
        return pins(implication, false) ? value : 1 - value;
    }

    private void separate(Term term, Implication implication, Combination cut, Selection selection) {
        Box box = gauge.box();
        int operand = implication.column();
        boolean freeWhenOn = pins(implication, false);
        Interval known = box.get(operand);
        Interval free = implication.range(freeWhenOn).intersect(known);
        Interval pinned = implication.range(!freeWhenOn);
        Interval rest = term.image(j -> pinned);
        gauge.spend(40);
        if (free.isEmpty() || rest.isEmpty() || Double.isInfinite(rest.greatestMagnitude())) {
            return;
        }
        double share = freedom(implication);
        double at = pinned.lower() + (gauge.point()[operand] - pinned.lower()) / share;
        freePoint[operand] = Math.max(free.lower(), Math.min(free.upper(), at));
        freePoint[term.result()] = rest.lower() + (gauge.point()[term.result()] - rest.lower()) / share;
        double value = term.value(freePoint);
        double shortfall = value - freePoint[term.result()];
        int side = shortfall > 0 ? 1 : -1;
        if (Math.abs(shortfall) > WRONG * Math.abs(value) && needs.includes(term.result(), side)) {
            lines.begin(true);
            box.suppose(operand, free.lower(), free.upper());
            term.estimate(box, freePoint, side, lines);
            box.suppose(operand, known.lower(), known.upper());
            gauge.spend(150);
            for (LinearRow line : lines.rows()) {
                tilt(line, implication, rest, cut);
                selection.offer(cut.toRow());
            }
        }
    }

    /** @param rest the term's value while its operand is pinned */
    private static void tilt(LinearRow line, Implication implication, Interval rest, Combination cut) {
        boolean freeWhenOn = pins(implication, false);
        Interval whenPinned = Interval.ZERO;
        for (int k = 0; k < line.columns().length; k++) {
            Interval range = line.columns()[k] == implication.column() ? implication.range(!freeWhenOn) : rest;
            whenPinned = whenPinned.plus(range.times(line.values()[k]));
        }
        double whenOff = freeWhenOn ? whenPinned.lower() : line.lower();
        double whenOn = freeWhenOn ? line.lower() : whenPinned.lower();
        cut.clear();
        cut.add(-1, line);
        cut.addConstant(whenOff);
        cut.add(implication.binary(), whenOn - whenOff);
    }
}
