package org.extremum.cli.internal.protocol;

import org.extremum.cli.internal.console.ProcessSettings;

/**
 * What the program was called as.
 *
 * @param command the name of the start script, or of the link to it; empty if that is not known
 */
public record Identity(String command) {
    /** Pyomo takes the first dotted number that it sees for the solver's version. */
    public static final String EXTREMUM = "Extremum 1.0.0";

    /** Pyomo accepts as Ipopt only what begins with that name and a version. Its options are those of this one. */
    private static final String STAND_IN = "Ipopt 3.14.0 stand-in, which is " + EXTREMUM;

    public static Identity of(ProcessSettings settings) {
        return new Identity(settings.property("extremum.name"));
    }

    boolean standsInForIpopt() {
        return "ipopt".equalsIgnoreCase(command);
    }

    /** The answer to a question for the version. */
    public String version() {
        return standsInForIpopt() ? STAND_IN : EXTREMUM;
    }
}
