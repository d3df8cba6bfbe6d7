package org.extremum.algorithms.interior.internal;

import java.util.LinkedHashMap;
import java.util.Map;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.SolveContext;

/** Reports the current point to the core, in the terms of the unscaled problem. */
final class BarrierLog {
    private final StandardForm form;
    private final PrimalDual point;
    private final OptimalityError error;
    private final SolveContext context;
    private final double[] multipliers;

    BarrierLog(StandardForm form, PrimalDual point, OptimalityError error, SolveContext context) {
        this.form = form;
        this.point = point;
        this.error = error;
        this.context = context;
        multipliers = new double[form.rowCount];
    }

    /** The log's further columns. */
    static Map<String, Double> measures(double mu, double stepLength, double shift, boolean restoring) {
        Map<String, Double> measures = new LinkedHashMap<>();
        measures.put("barrier", mu);
        measures.put("step", stepLength);
        measures.put("shift", shift);
        measures.put("restoring", restoring ? 1.0 : 0.0);
        return measures;
    }

    void report(double mu, double stepLength, double shift, boolean restoring) {
        double factor = form.problem.objectiveFactor();
        form.problem.unscaleMultipliers(point.multipliers, multipliers);
        context.report(new Iterate(
                form.variables(point),
                multipliers,
                point.objective / factor,
                form.violation(point),
                error.dual() / factor,
                measures(mu, stepLength, shift, restoring)));
    }
}
