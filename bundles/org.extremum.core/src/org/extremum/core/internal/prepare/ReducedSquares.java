package org.extremum.core.internal.prepare;

import org.eclipse.jdt.annotation.Nullable;
import org.extremum.core.toolkit.ForwardingSquares;
import org.extremum.core.toolkit.SumOfSquares;
import org.extremum.linalg.SparsePattern;

/** The sum of squares of a {@link ReducedProblem}. */
final class ReducedSquares extends ForwardingSquares {
    private final Subset variables;
    private final double[] point;
    private @Nullable Submatrix jacobian;

    /** @param point all the variables, with those that are held at their values */
    ReducedSquares(SumOfSquares given, Subset variables, double[] point) {
        super(given);
        this.variables = variables;
        this.point = point;
    }

    @Override
    public void residuals(double[] x, double[] values) {
        given.residuals(variables.scatter(x, point), values);
    }

    @Override
    public SparsePattern pattern() {
        return jacobian().pattern();
    }

    @Override
    public void jacobian(double[] x, double[] values) {
        Submatrix part = jacobian();
        given.jacobian(variables.scatter(x, point), part.wholeValues());
        part.entries().gather(part.wholeValues(), values);
    }

    private Submatrix jacobian() {
        Submatrix part = jacobian;
        if (part == null) {
            part = new Submatrix(given.pattern(), new Subset(new boolean[count()]), variables);
            jacobian = part;
        }
        return part;
    }
}
