package org.extremum.ui.editor.internal.search;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.eclipse.swt.graphics.Image;
import org.extremum.core.text.Numbers;
import org.extremum.run.ModelFiles;
import org.extremum.ui.editor.internal.KindIcons;
import org.extremum.ui.editor.internal.presentation.Links;
import org.extremum.ui.editor.internal.search.MatchedLine.Source;

/** Lists the references in the Search view, by file and line. */
@NonNullByDefault({})
public final class ReferencePage extends AbstractTextSearchViewPage {
    private static final int MOST_LINES_OF_A_FILE = 1000;
    /** The colour with which File Search highlights its matches, in either theme. */
    private static final StyledString.Styler HIGHLIGHT =
            StyledString.createColorRegistryStyler(null, "org.eclipse.search.ui.match.highlight");

    /** A file is expanded when it first appears, and is then left as the user has it. */
    private final Set<Source> expanded = new HashSet<>();

    private Map<Source, List<MatchedLine>> lines = Map.of();

    public ReferencePage() {
        super(FLAG_LAYOUT_TREE);
    }

    @Override
    protected void configureTreeViewer(TreeViewer viewer) {
        viewer.setUseHashlookup(true);
        viewer.setAutoExpandLevel(2);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
    }

    @Override
    protected void configureTableViewer(TableViewer viewer) {
        throw new IllegalStateException("The page offers only a tree.");
    }

    @Override
    protected void elementsChanged(Object[] changed) {
        getViewer().refresh();
        for (Source source : List.copyOf(lines.keySet())) {
            if (expanded.add(source)) {
                ((TreeViewer) getViewer()).expandToLevel(source, 1);
            }
        }
    }

    @Override
    protected void clear() {
        expanded.clear();
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        Links.open(
                        getSite().getPage(),
                        ((MatchedLine) match.getElement()).source().path())
                .ifPresent(editor -> editor.selectAndReveal(offset, length));
        if (!activate) {
            getSite().getPage().activate(getViewPart());
        }
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public void inputChanged(Viewer viewer, Object before, Object after) {
            expanded.clear();
        }

        @Override
        public Object[] getElements(Object input) {
            lines = ((ReferenceResult) input)
                    .lines().stream()
                            .sorted(Comparator.comparingInt(MatchedLine::number))
                            .collect(Collectors.groupingBy(
                                    MatchedLine::source,
                                    () -> new TreeMap<>(Comparator.comparing(Source::path)),
                                    Collectors.toList()));
            return lines.keySet().toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return parent instanceof Source source
                    ? lines.getOrDefault(source, List.of()).stream()
                            .limit(MOST_LINES_OF_A_FILE)
                            .toArray()
                    : new Object[0];
        }

        @Override
        public Object getParent(Object element) {
            return element instanceof MatchedLine line ? line.source() : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return element instanceof Source;
        }
    }

    private final class Labels extends LabelProvider implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            return element instanceof MatchedLine line ? labelOf(line) : labelOf((Source) element);
        }

        private StyledString labelOf(MatchedLine line) {
            StyledString label = new StyledString(line.number() + ": ", StyledString.QUALIFIER_STYLER);
            int start = label.length();
            label.append(line.excerpt());
            line.places().forEach(place -> label.setStyle(start + place.start(), place.length(), HIGHLIGHT));
            return label.append(line.declares() ? " (declaration)" : "", StyledString.DECORATIONS_STYLER);
        }

        private StyledString labelOf(Source source) {
            String folder = source.resource()
                    .map(file -> file.getParent().getFullPath().makeRelative().toString())
                    .orElse(String.valueOf(source.path().getParent()));
            int count = lines.getOrDefault(source, List.of()).size();
            String shown =
                    count > MOST_LINES_OF_A_FILE ? "the first " + Numbers.count(MOST_LINES_OF_A_FILE) + " of " : "";
            return new StyledString(String.valueOf(source.path().getFileName()))
                    .append(" - " + folder, StyledString.QUALIFIER_STYLER)
                    .append(" (" + shown + ReferenceResult.counted(count, "line") + ")", StyledString.COUNTER_STYLER);
        }

        @Override
        public Image getImage(Object element) {
            return element instanceof Source source
                    ? JFaceResources.getResources()
                            .createImageWithDefault(
                                    KindIcons.named(ModelFiles.isModel(source.path()) ? "model" : "data"))
                    : null;
        }
    }
}
