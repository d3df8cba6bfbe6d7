package org.extremum.ampl.editing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.extremum.ampl.Sources;
import org.extremum.ampl.internal.source.SourceSet;

/**
 * Where a name stands throughout a model, its data and the scripts that read it.
 *
 * @param files all that were searched, whether or not they have the name
 * @param sheets the CSV files in which it stands as a word, in any case
 * @param unread why a file could not be searched
 */
public record References(DeclaredName declaration, List<InFile> files, List<InSheet> sheets, List<String> unread) {
    /** What was found in a model, a script or a data file. */
    public record InFile(String file, ModelAnalysis analysis, List<Occurrence> occurrences) {}

    /** What was found in a CSV file. */
    public record InSheet(String file, String text, List<Region> places) {}

    /**
     * Empty unless a declared name or a dummy index touches the offset.
     *
     * @param origin the analysis of the file in which the search starts
     * @param families the models and scripts that may read the declaration, each with all its data files, which may be
     *     alternatives to one another. A file is searched as part of the first that reads it.
     * @param cancelled once it holds, no further file is searched
     */
    public static Optional<References> find(
            ModelAnalysis origin, int offset, List<Sources> families, BooleanSupplier cancelled) {
        return origin.declarationAt(offset).map(declaration -> {
            References found = new References(declaration, new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
            if (declaration.kind() == Kind.INDEX) {
                found.files.add(new InFile(origin.name(), origin, origin.occurrencesAt(offset)));
            } else {
                found.files.add(new InFile(origin.name(), origin, origin.occurrencesOf(declaration)));
                found.searchOthers(origin.name(), families, cancelled);
            }
            return found;
        });
    }

    private void searchOthers(String origin, List<Sources> families, BooleanSupplier cancelled) {
        Map<String, Sources> others = new LinkedHashMap<>();
        for (Sources family : families) {
            if (cancelled.getAsBoolean()) {
                return;
            }
            Set<String> read = new LinkedHashSet<>(
                    ModelAnalysis.within(family.model(), family).files());
            if (read.contains(declaration.nameRange().file())) {
                read.addAll(family.data());
                read.forEach(file -> others.putIfAbsent(file, family));
            }
        }
        others.remove(origin);
        others.forEach((file, family) -> {
            if (!cancelled.getAsBoolean()) {
                search(file, family);
            }
        });
    }

    private void search(String file, Sources family) {
        if (Recognition.hasExtension(file, ".csv") || Recognition.hasExtension(file, ".tsv")) {
            searchSheet(file, family);
        } else if (!file.matches("(?is).*\\.(ods|xls[xm]?)(#.*)?")) {
            ModelAnalysis analysis = ModelAnalysis.within(file, family);
            files.add(new InFile(file, analysis, analysis.occurrencesOf(declaration)));
        }
    }

    private void searchSheet(String file, Sources family) {
        try {
            String text = new SourceSet(family.texts()).include(file).text();
            List<Region> places = Pattern.compile("(?iU)\\b" + Pattern.quote(declaration.name()) + "\\b")
                    .matcher(text)
                    .results()
                    .map(match -> new Region(match.start(), match.end()))
                    .toList();
            if (!places.isEmpty()) {
                sheets.add(new InSheet(file, text, places));
            }
        } catch (IOException e) {
            unread.add(Path.of(file).getFileName() + " cannot be read. " + e.getMessage());
        }
    }
}
