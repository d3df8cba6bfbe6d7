package org.extremum.ui.product;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.extremum.run.ModelFiles;

/** The files named on the workbench's command line. */
public final class FileArguments {
    private FileArguments() {}

    /** What follows an option is that option's value, unless it has the name of a model or its data. */
    public static List<Path> among(String... arguments) {
        List<Path> files = new ArrayList<>();
        boolean afterOption = false;
        for (String argument : arguments) {
            boolean option = argument.startsWith("-");
            try {
                Path file = Path.of(argument).toAbsolutePath().normalize();
                if (!option && (!afterOption || ModelFiles.isModel(file) || ModelFiles.isDataOrTable(argument))) {
                    files.add(file);
                }
            } catch (InvalidPathException noFileName) {
                // Such as an address, which is for another plug-in.
            }
            afterOption = option;
        }
        return files;
    }
}
