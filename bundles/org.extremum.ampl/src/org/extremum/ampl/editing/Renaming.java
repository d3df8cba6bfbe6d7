package org.extremum.ampl.editing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.ampl.Diagnostic;

/**
 * What it takes to give a name another spelling throughout a model, its data and its scripts.
 *
 * @param places where the name stands, by file
 * @param objections why it cannot be done
 * @param warnings where it may be missed
 */
public record Renaming(Map<String, List<Region>> places, List<String> objections, List<String> warnings) {
    public static Renaming plan(References references, String newName) {
        Renaming renaming =
                new Renaming(new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>(references.unread()));
        String name = references.declaration().name();
        references.files().forEach(found -> renaming.add(found, name, newName));
        // A spreadsheet is usually written by another program, which would put the old heading back.
        for (References.InSheet sheet : references.sheets()) {
            renaming.warnings.add(
                    Path.of(sheet.file()).getFileName() + " also mentions " + name + ", and is not changed.");
        }
        return renaming;
    }

    private void add(References.InFile found, String name, String newName) {
        ModelAnalysis analysis = found.analysis();
        List<Region> regions =
                found.occurrences().stream().map(Occurrence::region).distinct().toList();
        Optional<String> objection;
        if (regions.isEmpty()) {
            objection = analysis.declaration(newName)
                    .filter(rival -> !name.equals(newName))
                    .map(rival -> newName + " is already in use.");
        } else {
            places.put(found.file(), regions);
            objection = analysis.renameObjection(regions.get(0).start(), newName);
        }
        objection.filter(cause -> !objections.contains(cause)).ifPresent(objections::add);
        if (analysis.diagnostics().stream()
                .anyMatch(problem -> problem.severity() == Diagnostic.Severity.ERROR
                        && problem.range().file().equals(found.file()))) {
            warnings.add(Path.of(found.file()).getFileName() + " has errors, so the name may be missed in places.");
        }
    }
}
