package org.extremum.ui.product.internal.manual;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.extremum.ui.product.Contents;

/** One page of the manual, as Markdown. */
record Chapter(String file, String markdown) {
    static final String FOLDER = "docs";

    /** What a newcomer needs comes first. The other pages follow in alphabetical order. */
    private static final List<String> READING_ORDER = List.of(
            "tutorial.md",
            "editor.md",
            "running.md",
            "results.md",
            "exploring.md",
            "language.md",
            "data.md",
            "solving.md",
            "options.md",
            "integers.md",
            "global.md",
            "fits.md",
            "studies.md",
            "library.md",
            "black-boxes.md",
            "simplex.md");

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
