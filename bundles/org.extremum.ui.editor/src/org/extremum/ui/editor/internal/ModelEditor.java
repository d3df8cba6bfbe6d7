package org.extremum.ui.editor.internal;

import java.util.List;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.TextUtilities;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRuler;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.text.source.projection.ProjectionSupport;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.texteditor.SourceViewerDecorationSupport;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.extremum.ampl.editing.Formatting;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.editor.internal.analysis.Analyser;
import org.extremum.ui.editor.internal.analysis.ProblemAnnotations;
import org.extremum.ui.editor.internal.assist.BracketCloser;
import org.extremum.ui.editor.internal.presentation.BracketMatcher;
import org.extremum.ui.editor.internal.presentation.Colouring;
import org.extremum.ui.editor.internal.presentation.FoldingSupport;
import org.extremum.ui.editor.internal.presentation.Occurrences;
import org.extremum.ui.editor.internal.presentation.OutlinePage;

/** Edits a .mod, .run or .dat file, in the workspace or outside it. Each feature follows the {@link Analyser}. */
@NonNullByDefault({})
public final class ModelEditor extends TextEditor {
    private static final String CONTEXT = Editing.PLUGIN_ID + ".context";

    private final Analyser analyser = new Analyser(this);
    private final Colouring colouring = new Colouring();
    private final ICharacterPairMatcher brackets = new BracketMatcher();
    private FoldingSupport folding;
    private Occurrences occurrences;
    private OutlinePage outline;

    public ModelEditor() {
        setDocumentProvider(new ModelDocumentProvider());
        setPreferenceStore(new ChainedPreferenceStore(
                new IPreferenceStore[] {Editing.preferences(), EditorsUI.getPreferenceStore()}));
        setSourceViewerConfiguration(new ViewerConfiguration(getPreferenceStore(), this, analyser, colouring));
        setEditorContextMenuId("#ExtremumEditorContext");
        setKeyBindingScopes(new String[] {CONTEXT});
    }

    @Override
    protected ISourceViewer createSourceViewer(Composite parent, IVerticalRuler ruler, int styles) {
        ISourceViewer viewer =
                new ProjectionViewer(parent, ruler, getOverviewRuler(), isOverviewRulerVisible(), styles);
        getSourceViewerDecorationSupport(viewer);
        return viewer;
    }

    @Override
    protected void configureSourceViewerDecorationSupport(SourceViewerDecorationSupport support) {
        super.configureSourceViewerDecorationSupport(support);
        support.setCharacterPairMatcher(brackets);
        support.setMatchingCharacterPainterPreferenceKeys(Editing.MATCH_BRACKETS, Editing.BRACKET_COLOUR);
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        ProjectionViewer viewer = (ProjectionViewer) getSourceViewer();
        ProjectionSupport projection = new ProjectionSupport(viewer, getAnnotationAccess(), getSharedColors());
        ProblemAnnotations.TYPES.forEach(projection::addSummarizableAnnotationType);
        projection.install();
        colouring.install(viewer);
        folding = new FoldingSupport(viewer);
        occurrences = new Occurrences(viewer, analyser);
        applyPreferences();
        analyser.addListener(colouring::update);
        analyser.addListener(new ProblemAnnotations(viewer)::update);
        analyser.addListener(folding::update);
        analyser.addListener(snapshot -> occurrences.update());
        analyser.start();
        new EditorCommands(this, viewer, analyser, brackets).activate();
        viewer.prependVerifyKeyListener(new BracketCloser(viewer, this::closesBrackets, () -> style().indent()));
    }

    private boolean closesBrackets() {
        return getPreferenceStore().getBoolean(Editing.CLOSE_BRACKETS)
                && isInInsertMode()
                && validateEditorInputState();
    }

    /** Indents with spaces, as the templates do: as many as a tab is wide. */
    Formatting.Style style() {
        int width = Math.max(1, getSourceViewerConfiguration().getTabWidth(getSourceViewer()));
        return new Formatting.Style(
                " ".repeat(width),
                width,
                TextUtilities.getDefaultLineDelimiter(getSourceViewer().getDocument()));
    }

    @Override
    protected void handlePreferenceStoreChanged(PropertyChangeEvent event) {
        super.handlePreferenceStoreChanged(event);
        if (folding != null
                && List.of(Editing.FOLDING, Editing.MARK_OCCURRENCES).contains(event.getProperty())) {
            applyPreferences();
            analyser.refresh();
        }
    }

    private void applyPreferences() {
        folding.setEnabled(getPreferenceStore().getBoolean(Editing.FOLDING));
        occurrences.setEnabled(getPreferenceStore().getBoolean(Editing.MARK_OCCURRENCES));
    }

    /** The model or the data that goes with this file may have been edited meanwhile. */
    @Override
    public void setFocus() {
        super.setFocus();
        analyser.refresh();
    }

    @Override
    protected void doSetInput(IEditorInput input) throws CoreException {
        super.doSetInput(input);
        analyser.inputChanged();
    }

    @Override
    protected void performSave(boolean overwrite, IProgressMonitor monitor) {
        IDocument document = getDocumentProvider().getDocument(getEditorInput());
        ITextFileBuffer buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(document);
        if (buffer == null) {
            super.performSave(overwrite, monitor);
            return;
        }
        try {
            Encodings.keepWhile(buffer, unused -> super.performSave(overwrite, monitor));
        } catch (CoreException e) {
            handleExceptionOnSave(e, monitor);
        }
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            if (outline == null || outline.isDisposed()) {
                outline = new OutlinePage(this, analyser);
            }
            return type.cast(outline);
        }
        // Hover and completion can then be asked without the pointer or the keyboard's focus.
        return type == SourceViewerConfiguration.class
                ? type.cast(getSourceViewerConfiguration())
                : super.getAdapter(type);
    }

    @Override
    public void dispose() {
        analyser.stop();
        colouring.uninstall();
        super.dispose();
    }
}
