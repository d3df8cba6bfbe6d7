package org.extremum.core.internal.kinks;

import java.util.Arrays;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Sense;
import org.extremum.core.formula.Formula;
import org.extremum.core.formula.Reformulation;
import org.extremum.core.internal.certificate.Feasibility;
import org.extremum.linalg.arrays.Vectors;

/** Measures the end of a smooth solve by the model's own formulas. */
final class Audit {
    private static final double ROUNDING = 1e-14;

    /** The share of the tolerance by which two solves that end at the same point may differ. */
    private static final double AGREEMENT = 1e-2;

    private final Problem model;
    private final Reformulation form;
    private final Point smooth;
    private final double tolerance;
    private final double[] x;
    private final double objective;
    private final double[] rows;
    private final double[] terms;

    /** @param at the variables of the smooth point, or of one just beside it */
    Audit(Problem model, Reformulation form, Point smooth, double[] at, double tolerance) {
        this.model = model;
        this.form = form;
        this.smooth = smooth;
        this.tolerance = tolerance;
        x = Arrays.copyOf(at, model.variableCount());
        objective = model.objective(x);
        rows = new double[model.constraintCount()];
        model.constraints(x, rows);
        terms = model.part(Formula.class).orElseThrow().termSizes(x);
    }

    static double sign(Problem problem) {
        return problem.sense() == Sense.MAXIMIZE ? -1 : 1;
    }

    double[] x() {
        return x;
    }

    /** The objective to be minimised. */
    double value() {
        return sign(model) * objective;
    }

    /** How far the smooth objective may be from its optimum: the duality gap, and a little for rounding. */
    double noise() {
        double[] at = smooth.variables().values();
        double[] gradient = new double[at.length];
        form.problem().gradient(at, gradient);
        double variation =
                Vectors.weightedSize(gradient, Arrays.stream(at).map(Math::abs).toArray());
        double noise = 2 * (gap(smooth.variables()) + gap(smooth.constraints()));
        noise += Double.isFinite(variation) ? AGREEMENT * tolerance * variation : 0;
        return noise + ROUNDING * (Double.isFinite(terms[rows.length]) ? terms[rows.length] : Math.abs(objective));
    }

    private static double gap(Quantities quantities) {
        double gap = 0;
        for (int i = 0; i < quantities.size(); i++) {
            double share = Math.abs(quantities.dual(i) * quantities.slack(i));
            gap += Double.isFinite(share) ? share : 0;
        }
        return gap;
    }

    /** Whether the model is here as the smooth problem said, so that no jump lies between them. */
    boolean agrees() {
        double[] allowed = new double[rows.length];
        for (int k = 0; k < form.sidesFrom(); k++) {
            int i = form.owners()[k];
            allowed[i] = Math.max(allowed[i], -2 * smooth.constraints().slack(k));
        }
        for (int i = 0; i < rows.length; i++) {
            if (!(violation(i) <= tolerance || excess(i) <= allowed[i])) {
                return false;
            }
        }
        return Math.abs(objective - smooth.objective()) <= noise();
    }

    /** Whether the model's constraints hold, given that the smooth ones were judged to and nothing jumps here. */
    boolean isFeasible() {
        return Double.isFinite(objective) && violation() <= tolerance;
    }

    private double excess(int row) {
        return Math.abs(rows[row] - model.constraintBounds().clamp(row, rows[row]));
    }

    private double violation(int row) {
        return Feasibility.violation(model.constraintBounds(), row, rows[row], terms[row], tolerance);
    }

    /** Where a constraint's terms vanish together, the certificate's measure of the smooth problem stands. */
    private double violation() {
        double largest = 0;
        for (int i = 0; i < rows.length; i++) {
            largest = Math.max(largest, Math.min(violation(i), Math.max(smooth.violation(), excess(i))));
        }
        return largest;
    }

    /** A constraint that was written out branch by branch has the sum of their prices. */
    Point point() {
        double[] duals = new double[rows.length];
        for (int k = 0; k < form.sidesFrom(); k++) {
            duals[form.owners()[k]] += smooth.constraints().dual(k);
        }
        double[] boundDuals = Arrays.copyOf(smooth.variables().duals(), x.length);
        return new Point(
                smooth.kind(),
                objective + 0.0,
                violation(),
                smooth.stationarity(),
                new Quantities(model.variableNames(), model.variableBounds(), x, boundDuals),
                new Quantities(model.constraintNames(), model.constraintBounds(), rows, duals));
    }
}
