package org.extremum.ui.product.internal.manual;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.extremum.ui.product.Contents;

/** One page of the manual, as Markdown. */
record Chapter(String file, String markdown) {
    static final String FOLDER = "docs";

    /** By task, as in the README's table. A page that is not listed comes last. */
    private static final List<String> READING_ORDER = List.of(
            "tutorial.md",
            "install.md",
            "language.md",
            "data.md",
            "integers.md",
            "kinks.md",
            "command-line.md",
            "solving.md",
            "global.md",
            "options.md",
            "editor.md",
            "running.md",
            "results.md",
            "exploring.md",
            "studies.md",
            "fits.md",
            "library.md",
            "black-boxes.md",
            "modelling-tools.md",
            "nl-files.md",
            "write-an-algorithm.md",
            "architecture.md",
            "licences.md",
            "performance.md",
            "sqp.md",
            "interior.md",
            "simplex.md",
            "naqvi.md",
            "evaluation.md",
            "factorisation.md");

    static List<Chapter> all() {
        return Contents.names(FOLDER, "*.md").stream()
                .sorted(Comparator.comparingInt(
                        file -> READING_ORDER.contains(file) ? READING_ORDER.indexOf(file) : READING_ORDER.size()))
                .map(file -> new Chapter(file, Contents.text(FOLDER + "/" + file)))
                .toList();
    }

    String title() {
        return markdown.lines()
                .findFirst()
                .orElse(file)
                .replaceFirst("^#+ *", "")
                .replace("`", "");
    }

    boolean mentions(String words) {
        return markdown.toLowerCase(Locale.ROOT).contains(words.toLowerCase(Locale.ROOT));
    }
}
