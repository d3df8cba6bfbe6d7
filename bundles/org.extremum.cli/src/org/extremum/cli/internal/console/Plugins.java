package org.extremum.cli.internal.console;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import org.extremum.core.Solver;
import org.extremum.run.Trouble;

/** Finds third parties' algorithms: the jars in the plug-in folders. A bad one is reported and harms nothing else. */
public final class Plugins {
    private static final String VARIABLE = "EXTREMUM_PLUGINS";

    private final Console console;
    private final Set<File> jars = new LinkedHashSet<>();

    private Plugins(Console console) {
        this.console = console;
    }

    /** A solver that knows the algorithms in these folders or jars, in the variable's, and in the default folders. */
    public static Solver solver(List<String> places, Console console) {
        ProcessSettings settings = console.settings();
        Plugins plugins = new Plugins(console);
        for (String place : places) {
            plugins.addNamed(place);
        }
        for (String place : settings.variable(VARIABLE).split(File.pathSeparator)) {
            plugins.addNamed(place);
        }
        plugins.addDefault(settings.property("user.home"), ".extremum/plugins");
        plugins.addDefault(settings.property("extremum.home"), "plugins");
        Solver solver = plugins.solver();
        for (String problem : solver.registryProblems()) {
            console.complain(problem);
        }
        return solver;
    }

    private void addNamed(String place) {
        File file = console.settings().file(place);
        if (file.isFile()) {
            addJar(file);
        } else if (!place.isEmpty() && !addFolder(file)) {
            console.complain("The plug-in folder " + place + " does not exist or cannot be read.");
        }
    }

    private void addDefault(String home, String folder) {
        if (!home.isEmpty()) {
            addFolder(new File(home, folder));
        }
    }

    private boolean addFolder(File folder) {
        File[] files = folder.listFiles();
        if (files == null) {
            return false;
        }
        // Of two algorithms with one id the first wins, so the order must not be left to the file system.
        Arrays.sort(files);
        for (File file : files) {
            if (file.getName().endsWith(".jar")) {
                addJar(file);
            }
        }
        return true;
    }

    /** A class loader would pass over a damaged jar in silence. */
    private void addJar(File file) {
        try {
            new JarFile(file).close();
            jars.add(file.getCanonicalFile());
        } catch (IOException damaged) {
            console.complain("The plug-in " + file + " is ignored: " + Trouble.reason(damaged) + ".");
        }
    }

    private Solver solver() {
        if (jars.isEmpty()) {
            return Solver.standard();
        }
        List<URL> locations = new ArrayList<>();
        for (File jar : jars) {
            try {
                locations.add(jar.toURI().toURL());
            } catch (IOException unnameable) {
                console.complain("The plug-in " + jar + " is ignored: " + Trouble.reason(unnameable) + ".");
            }
        }
        // The loader stays open, since classes are loaded on use until the process ends.
        return Solver.standard(new URLClassLoader(locations.toArray(new URL[0]), Plugins.class.getClassLoader()));
    }
}
