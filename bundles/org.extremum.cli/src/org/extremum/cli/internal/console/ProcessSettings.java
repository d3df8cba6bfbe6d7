package org.extremum.cli.internal.console;

import java.util.Map;
import java.util.Properties;

/**
 * What the process was started with, apart from its arguments.
 *
 * @param environment its variables
 * @param properties Java's, among them the {@code extremum.*} ones that the start scripts set
 */
public record ProcessSettings(Map<String, String> environment, Properties properties) {
    public static ProcessSettings ofProcess() {
        return new ProcessSettings(System.getenv(), System.getProperties());
    }

    /** Empty if it is not set. */
    public String variable(String name) {
        return environment.getOrDefault(name, "");
    }

    /** Empty if it is not set. */
    public String property(String name) {
        return properties.getProperty(name, "");
    }

    /** Whether standard error is a terminal. Java cannot tell, so the start script says. */
    public boolean hasTerminal() {
        return "true".equals(property("extremum.terminal")) && !"dumb".equals(variable("TERM"));
    }
}
