package org.extremum.ampl;

import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * The instances of one model that differ in chosen parameters. Safe to share between threads. Clients do not implement
 * this interface.
 */
public interface Family {
    /** The names of the chosen parameters. */
    List<String> parameters();

    /** The values that the model itself gives them, in a new array; NaN where it gives none. */
    double[] values();

    /**
     * The instance with these values in place of whatever the model and its data say. Parameters computed from the
     * chosen ones follow. A discrete variable may be chosen too, and is then fixed at its value.
     *
     * @throws ModelException if the model cannot take the values, as when one fails a check
     * @throws java.util.concurrent.CancellationException once {@code cancelled} is true
     */
    Instance instantiate(double[] values, BooleanSupplier cancelled);

    default Instance instantiate(double... values) {
        return instantiate(values, () -> false);
    }
}
