package org.extremum.study.internal.fit;

import java.util.Optional;
import org.extremum.expression.model.RowFunction;

/** A function of some parameters that has a value for each row of some columns. */
interface Curve {
    void values(double[] parameters, double[][] columns, double[] values);

    /** The values and, row by row, their derivatives with respect to each parameter. */
    void slopes(double[] parameters, double[][] columns, double[] values, double[] slopes);

    default Optional<RowFunction> formula() {
        return Optional.empty();
    }

    static Curve of(RowFunction function) {
        return new Curve() {
            @Override
            public void values(double[] parameters, double[][] columns, double[] values) {
                function.values(parameters, columns, values);
            }

            @Override
            public void slopes(double[] parameters, double[][] columns, double[] values, double[] slopes) {
                function.slopes(parameters, columns, values, slopes);
            }

            @Override
            public Optional<RowFunction> formula() {
                return Optional.of(function);
            }
        };
    }
}
