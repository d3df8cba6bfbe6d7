package org.extremum.core;

import java.util.List;
import java.util.Set;
import org.extremum.core.algorithm.Ability;

/** An installed algorithm, as its plugin.xml declares it. Clients do not implement this interface. */
public interface AlgorithmDescriptor {
    /** The name that selects it, such as {@code sqp}. */
    String id();

    String label();

    /** A sentence or two on what it suits. */
    String description();

    /** The plug-in that contributes it. */
    String contributor();

    Set<Ability> abilities();

    /**
     * Its own options, beyond {@link Options#COMMON}. This loads the algorithm's class.
     *
     * @throws OptionException if the class is missing or broken
     */
    List<Option<?>> options();

    /**
     * The settings that it suggests trying when its defaults fail. This loads the algorithm's class.
     *
     * @throws OptionException if the class is missing or broken
     */
    default List<Options> alternatives() {
        return List.of();
    }
}
