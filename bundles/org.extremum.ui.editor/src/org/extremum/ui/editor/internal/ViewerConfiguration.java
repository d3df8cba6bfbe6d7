package org.extremum.ui.editor.internal;

import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.hyperlink.IHyperlinkDetector;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.ui.editor.internal.analysis.Analyser;
import org.extremum.ui.editor.internal.analysis.QuickFixProcessor;
import org.extremum.ui.editor.internal.assist.CompletionProcessor;
import org.extremum.ui.editor.internal.assist.HoverControl;
import org.extremum.ui.editor.internal.assist.ModelHover;
import org.extremum.ui.editor.internal.presentation.Colouring;
import org.extremum.ui.editor.internal.presentation.Links;
import org.extremum.ui.editor.internal.presentation.Partitions;

/** Plugs the editor's features into its viewer. */
@NonNullByDefault({})
final class ViewerConfiguration extends TextSourceViewerConfiguration {
    private final ITextEditor editor;
    private final Analyser analyser;
    private final Colouring colouring;

    ViewerConfiguration(IPreferenceStore preferences, ITextEditor editor, Analyser analyser, Colouring colouring) {
        super(preferences);
        this.editor = editor;
        this.analyser = analyser;
        this.colouring = colouring;
    }

    @Override
    public String getConfiguredDocumentPartitioning(ISourceViewer viewer) {
        return Partitions.ID;
    }

    @Override
    public String[] getConfiguredContentTypes(ISourceViewer viewer) {
        return Partitions.ALL.toArray(String[]::new);
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        return colouring.createReconciler();
    }

    @Override
    public IReconciler getReconciler(ISourceViewer viewer) {
        return analyser.reconciler();
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setDocumentPartitioning(Partitions.ID);
        assistant.setContentAssistProcessor(new CompletionProcessor(analyser), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.setInformationControlCreator(HoverControl::new);
        assistant.enableAutoInsert(true);
        assistant.enableColoredLabels(true);
        return assistant;
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new QuickFixProcessor(analyser));
        assistant.setInformationControlCreator(HoverControl::new);
        return assistant;
    }

    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new ModelHover(analyser);
    }

    @Override
    public IHyperlinkDetector[] getHyperlinkDetectors(ISourceViewer viewer) {
        IHyperlinkDetector[] general = super.getHyperlinkDetectors(viewer);
        return Stream.concat(
                        Stream.of(new Links(editor, analyser)), general == null ? Stream.empty() : Stream.of(general))
                .toArray(IHyperlinkDetector[]::new);
    }
}
