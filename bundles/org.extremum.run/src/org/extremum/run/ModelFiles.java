package org.extremum.run;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** Tells models from data by their names, and pairs them up. */
public final class ModelFiles {
    private ModelFiles() {}

    public static boolean isModel(Path file) {
        String name = nameOf(file).toLowerCase(Locale.ROOT);
        return name.endsWith(".mod") && !"go.mod".equals(name) || name.endsWith(".run") || name.endsWith(".nl");
    }

    /** Whether it is a .dat file. A .csv file may hold data too, but far more often has nothing to do with a model. */
    public static boolean isData(Path file) {
        return nameOf(file).toLowerCase(Locale.ROOT).endsWith(".dat");
    }

    /** Whether a file that follows a model on a command line is data for it. */
    public static boolean isDataOrTable(String name) {
        return name.matches("(?is).*\\.(dat|csv|tsv|tab|txt|ods|xls|xls[xm](#.+)?)");
    }

    /** The .dat file of the same name beside a .mod file, unless the model has or reads data of its own. */
    public static Optional<Path> dataFor(Path model) {
        return Optional.of(sibling(model, ".dat")).filter(data -> Files.isRegularFile(data) && wantsData(model));
    }

    /** Whether it is a .mod file that neither has nor reads data of its own. */
    public static boolean wantsData(Path model) {
        return nameOf(model).toLowerCase(Locale.ROOT).endsWith(".mod") && !bringsData(asciiText(model));
    }

    /** The .mod file of the same name beside a data file, or else the only one in its folder. */
    public static Optional<Path> modelFor(Path data) {
        Path namesake = sibling(data, ".mod");
        if (Files.isRegularFile(namesake)) {
            return Optional.of(namesake);
        }
        try (Stream<Path> files = Files.list(data.toAbsolutePath().getParent())) {
            List<Path> models = files.filter(
                            file -> isModel(file) && nameOf(file).endsWith(".mod"))
                    .limit(2)
                    .toList();
            return models.size() == 1 ? Optional.of(models.get(0)) : Optional.empty();
        } catch (IOException unlisted) {
            return Optional.empty();
        }
    }

    private static boolean bringsData(String text) {
        return NameLocator.find("data", text).isPresent()
                || NameLocator.find("include", text).isPresent();
    }

    /** Enough of the text to find keywords: every encoding agrees on ASCII once UTF-16's zero bytes are dropped. */
    private static String asciiText(Path model) {
        try {
            return Files.readString(model, StandardCharsets.ISO_8859_1).replace("\0", "");
        } catch (IOException unreadable) {
            // The run will say what is wrong with the model.
            return "";
        }
    }

    private static Path sibling(Path file, String extension) {
        String name = nameOf(file);
        int dot = name.lastIndexOf('.');
        return file.resolveSibling((dot < 0 ? name : name.substring(0, dot)) + extension);
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
