package org.extremum.ui.common;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.run.IndexedVariable;
import org.extremum.run.NameLocator;
import org.extremum.run.history.Entry;

/** Opens a place in a model or its data, inside the workspace or not. */
public record SourceOpener(IWorkbenchPage page) {
    /** Selects the declaration of a variable or constraint such as {@code x[1]}, wherever it has moved since. */
    public void openDeclaration(Entry entry, String name) {
        Path file = entry.origin()
                .declaration(name)
                .map(range -> Path.of(range.file()))
                .orElse(entry.model());
        openDeclaration(file, name);
    }

    /** The same for any name, in the file that declares it. */
    public void openDeclaration(Path file, String name) {
        String declared = IndexedVariable.declaredName(name);
        open(file, document -> NameLocator.find(declared, document.get()).stream()
                .<IRegion>mapToObj(offset -> new Region(offset, declared.length()))
                .findFirst());
    }

    /** Lines and columns count from one. With line zero the caret stays where it is. */
    public void open(Path file, int line, int column) {
        open(file, document -> {
            try {
                IRegion region = document.getLineInformation(line - 1);
                int indent = Math.max(0, Math.min(column - 1, region.getLength()));
                return Optional.of(new Region(region.getOffset() + indent, 0));
            } catch (BadLocationException noSuchLine) {
                return Optional.empty();
            }
        });
    }

    private void open(Path file, Function<IDocument, Optional<IRegion>> locate) {
        if (!Files.isRegularFile(file)) {
            MessageDialog.openInformation(
                    page.getWorkbenchWindow().getShell(), "Open Source", file + " no longer exists.");
            return;
        }
        try {
            ITextEditor editor = Adapters.adapt(openEditor(file), ITextEditor.class);
            if (editor != null) {
                locate.apply(editor.getDocumentProvider().getDocument(editor.getEditorInput()))
                        .ifPresent(region -> editor.selectAndReveal(region.getOffset(), region.getLength()));
            }
        } catch (PartInitException e) {
            ILog.of(SourceOpener.class).log(e.getStatus());
        }
    }

    /** Never the system's editor, which may take a .mod file for music. */
    private IEditorPart openEditor(Path file) throws PartInitException {
        return IDE.openInternalEditorOnFileStore(page, EFS.getLocalFileSystem().getStore(file.toUri()));
    }
}
