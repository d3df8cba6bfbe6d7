package org.extremum.ui.product;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a new model begins as. The files are in the bundle's starters folder. */
enum Starter {
    SMALL("Two variables and a constraint", "small.mod"),
    INDEXED("Sets and parameters, with a data file", "indexed.mod", "indexed.dat"),
    FIT("A curve fitted to a CSV file", "fit.mod", "fit.csv"),
    INTEGER("Whole numbers and catalogue sizes", "integer.mod"),
    PROOF("A global optimum, with its proof", "proof.mod"),
    SCRIPT("A script that solves in a loop", "script.run"),
    EMPTY("An empty file", "empty.mod");

    private final String label;
    private final String model;
    private final List<String> data;

    Starter(String label, String model, String... data) {
        this.label = label;
        this.model = model;
        this.data = List.of(data);
    }

    String label() {
        return label;
    }

    /** The name of the model's file. */
    String fileName(String name) {
        return renamed(model, name);
    }

    /** The text of each file by its name, the model first. */
    Map<String, String> files(String name) {
        Map<String, String> files = new LinkedHashMap<>();
        files.put(fileName(name), this == EMPTY ? "" : Contents.text("starters/" + model));
        for (String original : data) {
            String copy = renamed(original, name);
            String written = copy.matches("[\\w.-]+") ? copy : '"' + copy.replace("\"", "\"\"") + '"';
            files.computeIfPresent(fileName(name), (file, text) -> text.replace(original, written));
            files.put(copy, Contents.text("starters/" + original));
        }
        return files;
    }

    private static String renamed(String file, String name) {
        return name + file.substring(file.lastIndexOf('.'));
    }
}
