package org.extremum.run.inspect;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.extremum.ampl.inspect.ExpandedRow;
import org.extremum.ampl.inspect.ExpandedRow.Addend;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.linalg.SparsePattern;

/** Writes out the linear rows of a problem that has no text, from their derivatives. */
final class LinearRows {
    static final String OBJECTIVE = "the objective";

    private LinearRows() {}

    static Optional<ExpandedRow> expand(Problem problem, Point point, String name) {
        int row = point.constraints().indexOf(name);
        if (row >= 0 ? !problem.isLinear(row) : !OBJECTIVE.equals(name) || !problem.isObjectiveLinear()) {
            return Optional.empty();
        }
        double[] origin = new double[problem.variableCount()];
        double[] coefficients = new double[origin.length];
        if (row < 0) {
            problem.gradient(origin, coefficients);
            List<Addend> terms = terms(coefficients, point.variables(), problem.objective(origin));
            return Optional.of(
                    new ExpandedRow(name, text(terms), terms, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY));
        }
        SparsePattern pattern = problem.jacobianPattern();
        double[] entries = new double[pattern.size()];
        problem.jacobian(point.variables().values(), entries);
        for (int entry = 0; entry < entries.length; entry++) {
            coefficients[pattern.column(entry)] += pattern.row(entry) == row ? entries[entry] : 0;
        }
        double[] constants = new double[problem.constraintCount()];
        problem.constraints(origin, constants);
        double lower = problem.constraintBounds().lower(row) - constants[row];
        double upper = problem.constraintBounds().upper(row) - constants[row];
        List<Addend> terms = terms(coefficients, point.variables(), 0);
        return Optional.of(new ExpandedRow(name, ExpandedRow.between(lower, text(terms), upper), terms, lower, upper));
    }

    private static List<Addend> terms(double[] coefficients, Quantities variables, double constant) {
        List<Addend> terms = new ArrayList<>();
        for (int j = 0; j < coefficients.length; j++) {
            if (coefficients[j] != 0) {
                terms.add(Addend.of(coefficients[j], variables.name(j), coefficients[j] * variables.value(j)));
            }
        }
        if (constant != 0) {
            terms.add(new Addend(ExpandedRow.written(constant), constant));
        }
        return terms;
    }

    private static String text(List<Addend> terms) {
        StringBuilder text = new StringBuilder();
        for (Addend term : terms) {
            boolean negative = term.text().startsWith("-");
            text.append(
                    text.isEmpty()
                            ? term.text()
                            : negative ? " - " + term.text().substring(1) : " + " + term.text());
        }
        return text.isEmpty() ? "0" : text.toString();
    }
}
