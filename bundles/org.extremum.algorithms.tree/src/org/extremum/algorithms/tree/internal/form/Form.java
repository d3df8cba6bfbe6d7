package org.extremum.algorithms.tree.internal.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.extremum.algorithms.kit.simplex.LinearRow;
import org.extremum.algorithms.tree.internal.term.Box;
import org.extremum.algorithms.tree.internal.term.Domains;
import org.extremum.algorithms.tree.internal.term.SumTerm;
import org.extremum.algorithms.tree.internal.term.Term;

/**
 * A problem as linear rows over columns: first its variables, and then one column for each term. A point of the
 * problem is a point of the form, with every term at its value. Immutable.
 */
public final class Form {
    /** A point is put forward if it misses no row by more than this share of its terms. */
    private static final double TOLERANCE = 1e-8;

    private final Box box;
    private final Term[] terms;
    private final List<Demand> demands;
    private final Affine objective;
    private final Demand objectiveDemand;
    private final List<Substitution> substitutions;
    private final Convexities convexities;
    private final List<LinearRow> rows = new ArrayList<>();

    Form(
            Box box,
            List<Term> terms,
            List<Demand> demands,
            Affine objective,
            Map<Integer, Double> objectiveWeights,
            List<Substitution> substitutions,
            Convexities convexities) {
        this.box = box;
        this.terms = terms.toArray(new Term[0]);
        this.demands = demands;
        this.objective = objective;
        this.substitutions = substitutions;
        this.convexities = convexities;
        objectiveDemand = new Demand(objective.within(Double.NEGATIVE_INFINITY, 0), objectiveWeights);
        demands.forEach(demand -> rows.add(demand.row()));
        for (Term term : terms) {
            if (term instanceof SumTerm sum) {
                rows.add(sum.row());
            }
        }
    }

    /** The declared bounds, in a new box. */
    public Box box() {
        return box.copy();
    }

    public Domains domains() {
        return box.domains();
    }

    public int columnCount() {
        return box.columnCount();
    }

    public int variableCount() {
        return columnCount() - terms.length;
    }

    /** In the order of their columns. Shared, and never changed. */
    public Term[] terms() {
        return terms;
    }

    /** The term of a column that is no variable. */
    public Term term(int column) {
        return terms[column - variableCount()];
    }

    public List<Demand> demands() {
        return demands;
    }

    /** The constraints, and the definitions of sums. */
    public List<LinearRow> rows() {
        return rows;
    }

    /** To be minimised. */
    public Affine objective() {
        return objective;
    }

    public Demand objectiveDemand() {
        return objectiveDemand;
    }

    public Convexities convexities() {
        return convexities;
    }

    /** Gives each term its value, from the variables. */
    public void complete(double[] point) {
        for (Term term : terms) {
            point[term.result()] = term.value(point);
        }
    }

    /** Whether a complete point meets the constraints. */
    public boolean holds(double[] point) {
        for (Demand demand : demands) {
            LinearRow row = demand.row();
            double sum = 0;
            double size = 0;
            for (int k = 0; k < row.columns().length; k++) {
                double term = row.values()[k] * point[row.columns()[k]];
                sum += term;
                size += Math.abs(term);
            }
            double excess = Math.max(row.lower() - sum, sum - row.upper());
            if (!(excess <= TOLERANCE * size) || Double.isInfinite(size)) {
                return false;
            }
        }
        return true;
    }

    /** The complete point for the problem's variables. */
    public double[] point(double[] variables) {
        double[] point = Arrays.copyOf(variables, columnCount());
        substitutions.forEach(gone -> point[gone.variable()] = 0);
        complete(point);
        return point;
    }

    /** The problem's variables at a point, with those that were substituted worked out again. */
    public double[] variables(double[] point) {
        double[] whole = point.clone();
        complete(whole);
        for (int k = substitutions.size() - 1; k >= 0; k--) {
            double value = substitutions.get(k).value().value(whole);
            whole[substitutions.get(k).variable()] = Double.isFinite(value) ? value : 0;
        }
        return Arrays.copyOf(whole, variableCount());
    }
}
