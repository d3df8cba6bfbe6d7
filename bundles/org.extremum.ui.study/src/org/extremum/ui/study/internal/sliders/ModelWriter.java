package org.extremum.ui.study.internal.sliders;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.extremum.run.ValueEdit;
import org.extremum.run.ValueWriting;

/**
 * Puts values into the editors of the files that give them, as one undoable change in each, and saves nothing.
 *
 * @param page where the editors open
 */
record ModelWriter(IWorkbenchPage page) {
    /** @return a sentence on each value that could not be written */
    List<String> write(ValueWriting writing) {
        List<String> refusals = new ArrayList<>(writing.refusals());
        writing.edits().values().stream()
                .collect(Collectors.groupingBy(edit -> edit.place().file(), TreeMap::new, Collectors.toList()))
                .forEach((file, edits) -> {
                    String obstacle = write(Path.of(file), writing.texts().get(file), edits);
                    if (!obstacle.isEmpty()) {
                        refusals.add("Nothing was written to " + Path.of(file).getFileName() + ": " + obstacle);
                    }
                });
        return refusals;
    }

    /** @return why it could not be done, or nothing */
    private String write(Path file, String expected, List<ValueEdit> edits) {
        try {
            ITextEditor editor = Adapters.adapt(
                    IDE.openInternalEditorOnFileStore(
                            page, EFS.getLocalFileSystem().getStore(file.toUri())),
                    ITextEditor.class);
            if (editor == null) {
                return "it does not open in a text editor.";
            }
            if (!editor.isEditable()
                    || editor instanceof ITextEditorExtension2 checked && !checked.validateEditorInputState()) {
                return "it is read-only.";
            }
            IDocument document = document(editor);
            // An editor outside the workspace may keep a byte-order mark in its text.
            int shift = document.getLength() - expected.length();
            if (!document.get().replaceFirst("^\\uFEFF", "").equals(expected)) {
                return "its editor shows another text than was solved. Check the editor's encoding.";
            }
            replace(editor, edits, shift);
            return "";
        } catch (PartInitException | BadLocationException trouble) {
            return trouble.getMessage() + ".";
        }
    }

    private static void replace(ITextEditor editor, List<ValueEdit> edits, int shift) throws BadLocationException {
        Optional<IRewriteTarget> undo = Optional.ofNullable(editor.getAdapter(IRewriteTarget.class));
        undo.ifPresent(IRewriteTarget::beginCompoundChange);
        try {
            for (ValueEdit edit : ValueEdit.lastFirst(edits)) {
                int start = edit.place().start() + shift;
                document(editor)
                        .replace(start, edit.place().end() - edit.place().start(), edit.text());
                editor.selectAndReveal(start, edit.text().length());
            }
        } finally {
            undo.ifPresent(IRewriteTarget::endCompoundChange);
        }
    }

    private static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }
}
