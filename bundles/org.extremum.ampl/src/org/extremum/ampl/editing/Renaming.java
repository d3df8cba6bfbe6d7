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
import java.util.regex.Pattern;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.Sources;
import org.extremum.ampl.internal.source.SourceSet;

/**
 * What it takes to give a name another spelling throughout a model and its data.
 *
 * @param places where the name stands, by file
 * @param objections why it cannot be done
 * @param warnings where it may be missed
 */
public record Renaming(Map<String, List<Region>> places, List<String> objections, List<String> warnings) {
    /**
     * @param family the model with all its data files, which may be alternatives to one another
     * @param file one of the family's files, in which a name touches the offset
     */
    public static Renaming plan(Sources family, String file, int offset, String newName) {
        ModelAnalysis origin = ModelAnalysis.within(file, family);
        Renaming renaming = new Renaming(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        Optional<DeclaredName> declaration = origin.declarationAt(offset);
        if (declaration.isEmpty()) {
            origin.renameObjection(offset, newName).ifPresent(renaming.objections::add);
            return renaming;
        }
        renaming.add(file, origin, origin.occurrencesAt(offset), newName);
        if (declaration.get().kind() == Kind.INDEX) {
            return renaming;
        }
        String name = declaration.get().name();
        Set<String> others = new LinkedHashSet<>(origin.files());
        others.addAll(family.data());
        others.remove(file);
        for (String other : others) {
            if (Recognition.hasExtension(other, ".csv") || Recognition.hasExtension(other, ".tsv")) {
                renaming.inspectSheet(family, other, name);
            } else {
                ModelAnalysis analysis = ModelAnalysis.within(other, family);
                renaming.add(other, analysis, analysis.occurrencesOf(name), newName);
            }
        }
        return renaming;
    }

    private void add(String file, ModelAnalysis analysis, List<Occurrence> occurrences, String newName) {
        if (!occurrences.isEmpty()) {
            places.put(
                    file,
                    occurrences.stream().map(Occurrence::region).distinct().toList());
            analysis.renameObjection(occurrences.get(0).region().start(), newName)
                    .filter(objection -> !objections.contains(objection))
                    .ifPresent(objections::add);
        }
        if (analysis.diagnostics().stream()
                .anyMatch(found -> found.severity() == Diagnostic.Severity.ERROR
                        && found.range().file().equals(file))) {
            warnings.add(Path.of(file).getFileName() + " has errors, so the name may be missed in places.");
        }
    }

    /** A spreadsheet is usually written by another program, which would put the old heading back. */
    private void inspectSheet(Sources family, String sheet, String name) {
        Pattern word = Pattern.compile("(?iU)\\b" + Pattern.quote(name) + "\\b");
        try {
            if (word.matcher(new SourceSet(family.texts()).include(sheet).text())
                    .find()) {
                warnings.add(Path.of(sheet).getFileName() + " also mentions " + name + ", and is not changed.");
            }
        } catch (IOException e) {
            warnings.add(Path.of(sheet).getFileName() + " cannot be read. " + e.getMessage());
        }
    }
}
