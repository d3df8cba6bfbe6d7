package org.extremum.cli.internal.protocol;

import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;

/** A point's errors in the units of the model, as Ipopt states them. The certificate's own are relative. */
final class AbsoluteErrors {
    private AbsoluteErrors() {}

    static double violation(Point point) {
        Quantities constraints = point.constraints();
        double largest = 0;
        for (int i = 0; i < constraints.size(); i++) {
            double value = constraints.value(i);
            largest = Math.max(largest, Math.abs(value - constraints.bounds().clamp(i, value)));
        }
        return largest;
    }

    /** The largest entry of the Lagrangian's gradient. */
    static double dualInfeasibility(Problem problem, Point point) {
        double[] x = point.variables().values();
        double[] gradient = new double[x.length];
        double[] jacobian = new double[problem.jacobianPattern().size()];
        double[] pull = point.variables().duals();
        problem.gradient(x, gradient);
        problem.jacobian(x, jacobian);
        problem.jacobianPattern()
                .addTransposedProduct(jacobian, point.constraints().duals(), pull);
        double largest = 0;
        for (int j = 0; j < x.length; j++) {
            largest = Math.max(largest, Math.abs(gradient[j] - pull[j]));
        }
        return largest;
    }

    /** The largest product of an inequality's dual and its distance from the nearer bound. */
    static double complementarity(Point point) {
        return Math.max(complementarity(point.variables()), complementarity(point.constraints()));
    }

    private static double complementarity(Quantities quantities) {
        double largest = 0;
        for (int k = 0; k < quantities.size(); k++) {
            if (!quantities.bounds().isFixed(k) && !quantities.bounds().isFree(k)) {
                largest = Math.max(largest, Math.abs(quantities.dual(k) * quantities.slack(k)));
            }
        }
        return largest;
    }
}
