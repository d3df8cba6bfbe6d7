package org.extremum.core.internal.solve;

import org.extremum.core.AlgorithmDescriptor;

/** An algorithm threw, or broke its contract. */
final class PluginException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String fault;

    /** @param fault a phrase in lower case */
    PluginException(AlgorithmDescriptor algorithm, String fault) {
        super("Algorithm '" + algorithm.id() + "' of plug-in " + algorithm.contributor() + " failed because " + fault
                + ".");
        this.fault = fault;
    }

    String fault() {
        return fault;
    }
}
