package org.extremum.cli.internal.console;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;

/**
 * What the process was started with, apart from its arguments.
 *
 * @param environment its variables
 * @param properties Java's, among them the {@code extremum.*} ones that the start scripts set
 */
public record ProcessSettings(Map<String, String> environment, Properties properties) {
    /** The property that holds the caller's working folder, where that is not the process's. */
    public static final String FOLDER = "extremum.folder";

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

    /** A file as the caller names it. The server's calls have working folders of their own. */
    public File file(String name) {
        String folder = property(FOLDER);
        return folder.isEmpty() || new File(name).isAbsolute() ? new File(name) : new File(folder, name);
    }

    /** @throws java.nio.file.InvalidPathException if no file can have that name */
    public Path resolve(String name) {
        return Path.of(file(name).getPath());
    }

    /** Whether standard error is a terminal. Java cannot tell, so the start script says. */
    public boolean hasTerminal() {
        return "true".equals(property("extremum.terminal")) && !"dumb".equals(variable("TERM"));
    }
}
