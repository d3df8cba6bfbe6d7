package org.extremum.ui.editor.internal;

import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.editors.text.IFoldingCommandIds;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.extremum.ampl.editing.Fix;
import org.extremum.ampl.editing.Formatting;
import org.extremum.ampl.editing.LineComments;
import org.extremum.ampl.editing.Region;
import org.extremum.ui.editor.Editing;
import org.extremum.ui.editor.internal.analysis.Analyser;
import org.extremum.ui.editor.internal.analysis.Snapshot;
import org.extremum.ui.editor.internal.assist.RenameRefactoring;
import org.extremum.ui.editor.internal.assist.RenameWizard;
import org.extremum.ui.editor.internal.presentation.Links;
import org.extremum.ui.editor.internal.presentation.QuickOutline;
import org.extremum.ui.editor.internal.search.ReferenceQuery;

/** Carries out the editor's commands while it is the active part. Their keys and menus are in plugin.xml. */
record EditorCommands(ModelEditor editor, ProjectionViewer viewer, Analyser analyser, ICharacterPairMatcher brackets) {
    private static final String PREFIX = Editing.PLUGIN_ID + ".";

    /** Beyond this many edits, the viewer is quicker to start afresh than to follow each. */
    private static final int MANY_EDITS = 1000;

    void activate() {
        handle(PREFIX + "openDeclaration", this::openDeclaration);
        handle(PREFIX + "quickOutline", () -> QuickOutline.open(editor, analyser.current()));
        handle(PREFIX + "matchingBracket", this::goToMatchingBracket);
        handle(PREFIX + "toggleComment", this::toggleComment);
        handle(PREFIX + "format", this::format);
        handle(PREFIX + "findReferences", this::findReferences);
        handle(PREFIX + "rename", this::rename);
        handle(IWorkbenchCommandConstants.FILE_RENAME, this::rename);
        handle(IFoldingCommandIds.FOLDING_COLLAPSE, () -> perform(ProjectionViewer.COLLAPSE));
        handle(IFoldingCommandIds.FOLDING_EXPAND, () -> perform(ProjectionViewer.EXPAND));
        handle(IFoldingCommandIds.FOLDING_COLLAPSE_ALL, () -> perform(ProjectionViewer.COLLAPSE_ALL));
        handle(IFoldingCommandIds.FOLDING_EXPAND_ALL, () -> perform(ProjectionViewer.EXPAND_ALL));
    }

    private void openDeclaration() {
        new Links(editor, analyser)
                .at(analyser.current(), caret())
                .ifPresentOrElse(IHyperlink::open, () -> complain("There is no declared name at the caret."));
    }

    private void findReferences() {
        Snapshot snapshot = analyser.current();
        snapshot.analysis()
                .declarationAt(caret())
                .ifPresentOrElse(
                        name -> ReferenceQuery.start(snapshot.file(), caret(), name),
                        () -> complain("There is no declared name at the caret."));
    }

    private void rename() {
        Snapshot snapshot = analyser.current();
        if (snapshot.analysis().occurrenceAt(caret()).isEmpty()) {
            complain("There is no declared name at the caret.");
        } else if (editor.validateEditorInputState()) {
            RenameWizard.open(editor.getSite().getShell(), new RenameRefactoring(snapshot, caret()));
        }
    }

    private void goToMatchingBracket() {
        IRegion pair = brackets.match(viewer.getDocument(), caret());
        if (pair == null) {
            complain("There is no matched bracket at the caret.");
        } else {
            boolean atEnd = brackets.getAnchor() == ICharacterPairMatcher.RIGHT;
            editor.selectAndReveal(pair.getOffset() + (atEnd ? 1 : pair.getLength()), 0);
        }
    }

    private void toggleComment() {
        apply(LineComments.toggle(viewer.getDocument().get(), selection()));
    }

    private void format() {
        Snapshot snapshot = analyser.current();
        Region lines = selection().length() > 0
                ? selection()
                : new Region(0, snapshot.text().length());
        apply(Formatting.edits(snapshot.text(), snapshot.analysis().isData(), lines, editor.style()));
    }

    /** Makes edits that one Undo takes back. */
    private void apply(List<Fix> fixes) {
        if (fixes.isEmpty() || !editor.validateEditorInputState()) {
            return;
        }
        IDocument document = viewer.getDocument();
        List<Fix> edits = fixes.size() > MANY_EDITS ? List.of(Fix.joined(document.get(), fixes)) : fixes;
        int line = ((ITextSelection) viewer.getSelection()).getStartLine();
        IRewriteTarget target = viewer.getRewriteTarget();
        target.beginCompoundChange();
        target.setRedraw(false);
        try {
            for (int i = edits.size() - 1; i >= 0; i--) {
                Fix edit = edits.get(i);
                document.replace(edit.region().start(), edit.region().length(), edit.text());
            }
            if (edits.size() < fixes.size()) {
                viewer.setSelectedRange(document.getLineOffset(Math.min(line, document.getNumberOfLines() - 1)), 0);
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("The edits were made for this very text.", e);
        } finally {
            target.setRedraw(true);
            target.endCompoundChange();
        }
    }

    private Region selection() {
        Point range = viewer.getSelectedRange();
        return new Region(range.x, range.x + range.y);
    }

    private void perform(int operation) {
        if (viewer.canDoOperation(operation)) {
            viewer.doOperation(operation);
        }
    }

    private int caret() {
        return viewer.getSelectedRange().x;
    }

    private void complain(String message) {
        editor.getAdapter(IEditorStatusLine.class).setMessage(true, message, null);
    }

    /** The site withdraws its handlers when the editor closes. */
    private void handle(String command, Runnable work) {
        editor.getSite().getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            @NonNullByDefault({})
            public Object execute(ExecutionEvent event) {
                work.run();
                return null;
            }
        });
    }
}
