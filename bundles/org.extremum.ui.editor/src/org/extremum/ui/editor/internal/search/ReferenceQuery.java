package org.extremum.ui.editor.internal.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.ILineTracker;
import org.eclipse.jface.text.IRegion;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.Match;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.editing.DeclaredName;
import org.extremum.ampl.editing.Kind;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.editing.Occurrence;
import org.extremum.ampl.editing.References;
import org.extremum.ampl.editing.Region;
import org.extremum.ui.editor.internal.analysis.EditedFiles;

/** Finds the references to a name, in the files as they stand each time that it runs. */
@NonNullByDefault({})
public final class ReferenceQuery implements ISearchQuery {
    private static final int EXCERPT_BEFORE = 80;
    private static final int EXCERPT_AFTER = 120;

    private final ReferenceResult result = new ReferenceResult(this);
    private final Path file;
    private final int offset;
    private final DeclaredName wanted;

    private ReferenceQuery(Path file, int offset, DeclaredName wanted) {
        this.file = file;
        this.offset = offset;
        this.wanted = wanted;
    }

    /** @param offset touches the name in the file */
    public static void start(Path file, int offset, DeclaredName name) {
        NewSearchUI.runQueryInBackground(new ReferenceQuery(file, offset, name));
    }

    String name() {
        return wanted.name();
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        result.removeAll();
        ModelAnalysis origin = EditedFiles.analyse(file);
        Optional<References> found =
                placeIn(origin).flatMap(at -> EditedFiles.references(origin, at, monitor::isCanceled));
        if (found.isEmpty()) {
            return Status.OK_STATUS;
        }
        SourceRange declaration = found.get().declaration().nameRange();
        for (References.InFile in : found.get().files()) {
            List<Region> places =
                    in.occurrences().stream().map(Occurrence::region).distinct().toList();
            add(in.file(), in.analysis().text(), places, declaration);
        }
        found.get().sheets().forEach(in -> add(in.file(), in.text(), in.places(), declaration));
        return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
    }

    /** By the time that the search is repeated, the name may have moved. */
    private Optional<Integer> placeIn(ModelAnalysis origin) {
        if (origin.declarationAt(offset)
                .filter(there -> there.name().equals(name()))
                .isPresent()) {
            return Optional.of(offset);
        }
        return origin.declaration(name())
                .filter(declared -> wanted.kind() != Kind.INDEX)
                .flatMap(declared -> origin.occurrencesOf(declared).stream().findFirst())
                .map(occurrence -> occurrence.region().start());
    }

    private void add(String name, String text, List<Region> places, SourceRange declaration) {
        Path path = Path.of(name);
        MatchedLine.Source source = new MatchedLine.Source(path, EditedFiles.inWorkspace(path));
        ILineTracker lines = new DefaultLineTracker();
        lines.set(text);
        Map<Integer, List<Region>> byLine = new TreeMap<>();
        List<Match> matches = new ArrayList<>();
        try {
            for (Region place : places) {
                byLine.computeIfAbsent(lines.getLineNumberOfOffset(place.start()), line -> new ArrayList<>())
                        .add(place);
            }
            for (Map.Entry<Integer, List<Region>> line : byLine.entrySet()) {
                boolean declares = name.equals(declaration.file()) && declaration.line() == line.getKey() + 1;
                Region part = excerpt(
                        text,
                        lines.getLineInformation(line.getKey()),
                        line.getValue().get(0));
                List<Region> shown = line.getValue().stream()
                        .filter(place -> place.end() <= part.end())
                        .map(place -> new Region(place.start() - part.start(), place.end() - part.start()))
                        .toList();
                String excerpt = text.substring(part.start(), part.end()).replace('\t', ' ');
                MatchedLine row = new MatchedLine(source, line.getKey() + 1, excerpt, shown, declares);
                line.getValue().forEach(place -> matches.add(new Match(row, place.start(), place.length())));
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The places were found in this very text.", e);
        }
        result.addMatches(matches.toArray(Match[]::new));
    }

    private static Region excerpt(String text, IRegion line, Region first) {
        int start = Math.max(line.getOffset(), first.start() - EXCERPT_BEFORE);
        while (Character.isWhitespace(text.charAt(start))) {
            start++;
        }
        return new Region(start, Math.min(line.getOffset() + line.getLength(), first.end() + EXCERPT_AFTER));
    }

    @Override
    public String getLabel() {
        return "Finding references to " + name();
    }

    @Override
    public boolean canRerun() {
        return true;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return result;
    }
}
