package org.extremum.study.internal;

import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Work that comes in numbered blocks, each independent of the others.
 *
 * @param <T> what it yields
 */
@FunctionalInterface
public interface Task<T> {
    /** Returns whether the block was finished. If not, no later block's results are wanted. */
    boolean run(long block, Consumer<T> results, BooleanSupplier stopped);
}
