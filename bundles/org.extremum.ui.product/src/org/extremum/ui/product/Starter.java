package org.extremum.ui.product;

import java.util.LinkedHashMap;
import java.util.Map;

/** What a new model begins as. The files are in the bundle's starters folder. */
enum Starter {
    SMALL("Two variables and a constraint", "small", ""),
    INDEXED("Sets and parameters, with a data file", "indexed", ".dat"),
    FIT("A curve fitted to a CSV file", "fit", ".csv"),
    EMPTY("An empty file", "", "");

    static final String MODEL_EXTENSION = ".mod";

    private final String label;
    private final String stem;
    private final String dataExtension;

    Starter(String label, String stem, String dataExtension) {
        this.label = label;
        this.stem = stem;
        this.dataExtension = dataExtension;
    }

    String label() {
        return label;
    }

    /** The text of each file by its name, the model first. */
    Map<String, String> files(String name) {
        Map<String, String> files = new LinkedHashMap<>();
        String model = stem.isEmpty() ? "" : Contents.text("starters/" + stem + MODEL_EXTENSION);
        files.put(name + MODEL_EXTENSION, model);
        if (!dataExtension.isEmpty()) {
            String data = name + dataExtension;
            String written = data.matches("[\\w.-]+") ? data : '"' + data.replace("\"", "\"\"") + '"';
            files.put(name + MODEL_EXTENSION, model.replace(stem + dataExtension, written));
            files.put(data, Contents.text("starters/" + stem + dataExtension));
        }
        return files;
    }
}
