package org.extremum.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.jface.text.source.TextInvocationContext;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.tests.RealInput;
import org.extremum.ui.tests.Ui;

/** An open editor, worked as a user would. Places are given by the text that stands there. */
public record Edited(ITextEditor editor) {
    public static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";

    /** Opens whichever editor a double click would. */
    public static Edited open(IFile file) throws PartInitException {
        return new Edited((ITextEditor) IDE.openEditor(Ui.page(), file));
    }

    /** Opens a file as File > Open File does. */
    public static Edited open(Path file) throws PartInitException {
        return new Edited((ITextEditor)
                IDE.openEditorOnFileStore(Ui.page(), EFS.getLocalFileSystem().getStore(file.toUri())));
    }

    public static Edited active() {
        return new Edited((ITextEditor) Ui.page().getActiveEditor());
    }

    /** The messages in the Problems view for a file. */
    public static List<String> problems(IResource file) {
        try {
            return Stream.of(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                    .map(marker -> marker.getAttribute(IMarker.MESSAGE, ""))
                    .sorted()
                    .toList();
        } catch (CoreException e) {
            throw new IllegalStateException(e);
        }
    }

    public ProjectionViewer viewer() {
        return (ProjectionViewer) editor.getAdapter(ITextViewer.class);
    }

    public String text() {
        return viewer().getDocument().get();
    }

    public String selection() {
        return ((ITextSelection) viewer().getSelection()).getText();
    }

    public int caret() {
        return viewer().getSelectedRange().x;
    }

    public int offsetOf(String part) {
        assertTrue(text().contains(part), part + " is not in " + text());
        return text().indexOf(part);
    }

    public void moveTo(String part) {
        editor.selectAndReveal(offsetOf(part), 0);
    }

    public void select(String part) {
        editor.selectAndReveal(offsetOf(part), part.length());
    }

    public void append(String keys) {
        editor.selectAndReveal(text().length(), 0);
        type(keys);
    }

    public void type(String keys) {
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key;
            viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
        }
    }

    /** Presses Ctrl+Shift and a letter. A posted key carries one modifier only, so Ctrl goes down by itself. */
    public void pressCtrlShift(char letter) {
        RealInput.focus(viewer().getTextWidget());
        Event control = new Event();
        control.type = SWT.KeyDown;
        control.keyCode = SWT.CTRL;
        assertTrue(Ui.display().post(control));
        RealInput.press("M2+" + letter);
    }

    /** Runs a command with this editor active. */
    public void execute(String commandId) {
        Ui.page().activate(editor);
        Ui.execute(commandId);
    }

    public void command(String name) {
        execute(Editing.PLUGIN_ID + "." + name);
    }

    /** The stretches of text that have annotations of a type, in order. */
    public List<String> marked(String type) {
        IAnnotationModel model = viewer().getAnnotationModel();
        List<Position> positions = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().equals(type)) {
                positions.add(model.getPosition(annotation));
            }
        });
        return positions.stream()
                .sorted(Comparator.comparingInt(Position::getOffset))
                .map(position -> text().substring(position.offset, position.offset + position.length))
                .toList();
    }

    /** The colour in which a part begins; null for the plain one. */
    public RGB colourAt(String part) {
        StyleRange style = viewer().getTextWidget().getStyleRangeAtOffset(offsetOf(part));
        return style == null || style.foreground == null ? null : style.foreground.getRGB();
    }

    public String hoverAt(String part) {
        ITextHover hover = configuration().getTextHover(viewer(), IDocument.DEFAULT_CONTENT_TYPE);
        return Objects.toString(
                ((ITextHoverExtension2) hover).getHoverInfo2(viewer(), new Region(offsetOf(part), 0)), "");
    }

    /** What the completion pop-up would list. The pop-up itself needs the keyboard's focus to stay open. */
    public List<ICompletionProposal> completions() {
        return List.of(configuration()
                .getContentAssistant(viewer())
                .getContentAssistProcessor(IDocument.DEFAULT_CONTENT_TYPE)
                .computeCompletionProposals(viewer(), caret()));
    }

    public List<ICompletionProposal> quickFixes() {
        return List.of(viewer().getQuickAssistAssistant()
                .getQuickAssistProcessor()
                .computeQuickAssistProposals(new TextInvocationContext(viewer(), caret(), 0)));
    }

    /** Takes the first proposal whose label begins so. */
    public void choose(List<ICompletionProposal> proposals, String label) {
        ICompletionProposal chosen = proposals.stream()
                .filter(proposal -> proposal.getDisplayString().startsWith(label))
                .findFirst()
                .orElseThrow();
        if (chosen instanceof ICompletionProposalExtension2 rich) {
            rich.apply(viewer(), '\0', 0, caret());
        } else {
            chosen.apply(viewer().getDocument());
        }
        Point selection = chosen.getSelection(viewer().getDocument());
        viewer().setSelectedRange(selection.x, selection.y);
    }

    public void save() {
        Ui.page().saveEditor(editor, false);
    }

    private SourceViewerConfiguration configuration() {
        return editor.getAdapter(SourceViewerConfiguration.class);
    }
}
