package org.extremum.ui.product;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.extremum.run.ModelFiles;

/** The example models, and their copies in the workspace. */
public final class Examples {
    public static final String PROJECT = "Examples";

    /** The one that a first start shows, and that the tutorial follows. */
    public static final String FIRST = "can.mod";

    private static final String FOLDER = "examples";

    private Examples() {}

    /** The names of the models and scripts, {@link #FIRST} first. */
    public static List<String> models() {
        return Contents.names(FOLDER, "*").stream()
                .filter(name -> ModelFiles.isModel(Path.of(name)))
                .sorted(Comparator.comparing(name -> !FIRST.equals(name)))
                .toList();
    }

    public static String text(String name) {
        return Contents.text(FOLDER + "/" + name);
    }

    /** Copies the examples that a project lacks into it. Those that it has may have been edited, and are left. */
    public static void copyTo(IProject project) throws CoreException {
        Map<String, String> missing = new LinkedHashMap<>();
        for (String name : Contents.names(FOLDER, "*")) {
            missing.put(name, text(name));
        }
        WorkspaceFiles.createMissing(project, missing);
    }
}
