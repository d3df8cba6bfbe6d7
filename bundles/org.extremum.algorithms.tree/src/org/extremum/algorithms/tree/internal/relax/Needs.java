package org.extremum.algorithms.tree.internal.relax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.form.Demand;
import org.extremum.algorithms.tree.internal.form.Form;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Term;
import org.extremum.core.formula.Interval;

/**
 * From which sides each term must be estimated. If nothing gains by its result being too small, say, no row need stop
 * that. Immutable.
 */
public final class Needs {
    private final Form form;
    private final byte[] sides;

    /** The needs of the demands that cuts alone do not meet. */
    private final byte[] branchSides;

    private final List<Compound> compounds = new ArrayList<>();
    private final RowProducts rowProducts;
    private long questions;

    /** @param box holds every box that will be searched */
    public Needs(Form form, Box box) {
        this.form = form;
        rowProducts = new RowProducts(form, box);
        sides = new byte[form.columnCount()];
        branchSides = new byte[form.columnCount()];
        List<Demand> demands = new ArrayList<>(form.demands());
        demands.add(form.objectiveDemand());
        byte[] own = new byte[form.columnCount()];
        for (Demand demand : demands) {
            int[] beneath = Compound.columnsBeneath(form, demand.row());
            for (int side = -1; side <= 1 && beneath.length > 0; side += 2) {
                if (demand.minds(side)) {
                    add(demand, side, beneath, own, box);
                }
            }
        }
        // A function's domain is a demand too.
        for (Term term : form.terms()) {
            for (int operand : term.isTotal(box) ? new int[0] : term.operands()) {
                sides[operand] = bit(1, -1);
                branchSides[operand] = bit(1, -1);
            }
        }
        for (int k = form.terms().length - 1; k >= 0; k--) {
            passOn(form.terms()[k], sides, box);
            passOn(form.terms()[k], branchSides, box);
        }
    }

    private void add(Demand demand, int side, int[] beneath, byte[] own, Box box) {
        LinearRow row = demand.row();
        for (int k = 0; k < row.columns().length; k++) {
            own[row.columns()[k]] = bit(side * row.values()[k]);
        }
        boolean convex = true;
        for (int k = beneath.length - 1; k >= 0; k--) {
            if (beneath[k] >= form.variableCount()) {
                Term term = form.term(beneath[k]);
                passOn(term, own, box);
                convex &= isConvex(term, own, box);
            }
        }
        Compound compound = new Compound(form, row, side, beneath);
        boolean byTangents = !convex
                && compound.isDifferentiable(box)
                && questions++ < form.source().convexityQuestions()
                && form.source().isConvex(demand, side);
        if (byTangents) {
            compounds.add(compound);
        }
        for (int column : beneath) {
            sides[column] |= own[column];
            branchSides[column] |= byTangents ? 0 : own[column];
            own[column] = 0;
        }
        Arrays.stream(row.columns()).forEach(column -> own[column] = 0);
    }

    private static boolean isConvex(Term term, byte[] marks, Box box) {
        return ((marks[term.result()] & bit(1)) == 0 || term.isConvex(box, 1))
                && ((marks[term.result()] & bit(-1)) == 0 || term.isConvex(box, -1));
    }

    private static void passOn(Term term, byte[] marks, Box box) {
        for (int side = -1; side <= 1; side += 2) {
            for (int k = 0; (marks[term.result()] & bit(side)) != 0 && k < term.operands().length; k++) {
                Interval slope = term.slope(k, box::get);
                marks[term.operands()[k]] |= bit(side * slope.lower(), side * slope.upper());
            }
        }
    }

    private static byte bit(double side) {
        return (byte) (side > 0 ? 1 : side < 0 ? 2 : 0);
    }

    private static byte bit(double one, double other) {
        return (byte) (bit(one) | bit(other));
    }

    public boolean includes(int column, int side) {
        return (sides[column] & bit(side)) != 0;
    }

    /** Whether the need is one that no tangent of a whole constraint meets. */
    public boolean restsOnTerm(int column, int side) {
        return (branchSides[column] & bit(side)) != 0;
    }

    /** Whether the term's operands may have to be split before its relaxation is good enough. */
    public boolean callsForBranching(Term term, Box box) {
        return !isConvex(term, branchSides, box);
    }

    RowProducts rowProducts() {
        return rowProducts;
    }

    /** The demands that are convex although their terms are not. */
    List<Compound> compounds() {
        return compounds;
    }
}
