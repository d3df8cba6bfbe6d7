package org.extremum.ui.editor.internal.search;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.extremum.core.text.Numbers;
import org.extremum.ui.editor.internal.KindIcons;
import org.extremum.ui.editor.internal.analysis.EditedFiles;

/** The references that a search found. The platform marks them in editors, and moves them as the text is edited. */
@NonNullByDefault({})
public final class ReferenceResult extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
    private final ReferenceQuery query;

    ReferenceResult(ReferenceQuery query) {
        this.query = query;
    }

    List<MatchedLine> lines() {
        return Stream.of(getElements()).map(MatchedLine.class::cast).toList();
    }

    @Override
    public String getLabel() {
        long files = lines().stream().map(MatchedLine::source).distinct().count();
        return "'" + query.name() + "' - " + counted(getMatchCount(), "reference") + " in " + counted(files, "file");
    }

    static String counted(long count, String noun) {
        return Numbers.count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    @Override
    public String getTooltip() {
        return getLabel();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return KindIcons.named("model");
    }

    @Override
    public ISearchQuery getQuery() {
        return query;
    }

    @Override
    public IEditorMatchAdapter getEditorMatchAdapter() {
        return this;
    }

    @Override
    public IFileMatchAdapter getFileMatchAdapter() {
        return this;
    }

    @Override
    public boolean isShownInEditor(Match match, IEditorPart editor) {
        return ((MatchedLine) match.getElement()).source().path().equals(EditedFiles.pathOf(editor.getEditorInput()));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IEditorPart editor) {
        Path file = EditedFiles.pathOf(editor.getEditorInput());
        return matches(line -> line.source().path().equals(file));
    }

    @Override
    public Match[] computeContainedMatches(AbstractTextSearchResult result, IFile file) {
        return matches(line -> file.equals(getFile(line)));
    }

    @Override
    public IFile getFile(Object element) {
        return element instanceof MatchedLine line && line.source().resource().isPresent()
                ? line.source().resource().get()
                : null;
    }

    private Match[] matches(Predicate<MatchedLine> wanted) {
        return lines().stream()
                .filter(wanted)
                .flatMap(line -> Stream.of(getMatches(line)))
                .toArray(Match[]::new);
    }
}
