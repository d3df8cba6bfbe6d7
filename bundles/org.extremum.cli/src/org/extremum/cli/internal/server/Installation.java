package org.extremum.cli.internal.server;

import java.io.File;
import java.util.HashMap;
import java.util.Map;

/** The jars that the server was started from. */
final class Installation {
    private final File library;
    private final Map<String, String> stamps;

    Installation(File home) {
        library = new File(home, "lib");
        stamps = stamps();
    }

    /** Whether another build has been put in their place. */
    boolean hasChanged() {
        return !stamps.equals(stamps());
    }

    private Map<String, String> stamps() {
        Map<String, String> found = new HashMap<>();
        File[] files = library.listFiles();
        for (File file : files == null ? new File[0] : files) {
            if (file.getName().endsWith(".jar")) {
                found.put(file.getName(), file.length() + " " + file.lastModified());
            }
        }
        return found;
    }
}
