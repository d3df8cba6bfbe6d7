package org.extremum.ui.editor.internal.presentation;

import org.eclipse.jface.window.Window;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.eclipse.ui.texteditor.ITextEditor;
import org.extremum.ampl.editing.OutlineEntry;
import org.extremum.ui.editor.internal.analysis.Snapshot;

/** Goes to a declaration that is chosen by typing the start of its name. */
public final class QuickOutline {
    private QuickOutline() {}

    public static void open(ITextEditor editor, Snapshot snapshot) {
        ElementListSelectionDialog dialog =
                new ElementListSelectionDialog(editor.getSite().getShell(), new OutlineLabels());
        dialog.setTitle("Quick Outline");
        dialog.setMessage("&Go to (* stands for any letters):");
        dialog.setHelpAvailable(false);
        dialog.setElements(snapshot.outline().toArray());
        if (dialog.open() == Window.OK && dialog.getFirstResult() instanceof OutlineEntry entry) {
            editor.selectAndReveal(
                    entry.nameRegion().start(), entry.nameRegion().length());
        }
    }
}
