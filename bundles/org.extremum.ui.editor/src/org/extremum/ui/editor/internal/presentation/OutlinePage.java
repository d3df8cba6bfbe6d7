package org.extremum.ui.editor.internal.presentation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.extremum.ampl.editing.OutlineEntry;
import org.extremum.ampl.editing.Region;
import org.extremum.ui.editor.internal.KindIcons;
import org.extremum.ui.editor.internal.analysis.Analyser;
import org.extremum.ui.editor.internal.analysis.Snapshot;

/** Lists the declarations, and follows the caret. The table is virtual, for models with thousands of them. */
@NonNullByDefault({})
public final class OutlinePage extends Page implements IContentOutlinePage {
    private final ITextEditor editor;
    private final Analyser analyser;
    private final Consumer<@NonNull Snapshot> follower = this::show;
    private final ISelectionChangedListener caretListener = event -> followCaret();
    private List<OutlineEntry> entries = List.of();
    private boolean sorted;
    private TableViewer viewer;

    public OutlinePage(ITextEditor editor, Analyser analyser) {
        this.editor = editor;
        this.analyser = analyser;
    }

    @Override
    public void createControl(Composite parent) {
        viewer = new TableViewer(parent, SWT.VIRTUAL | SWT.SINGLE | SWT.FULL_SELECTION);
        viewer.setLabelProvider(new DelegatingStyledCellLabelProvider(new OutlineLabels()));
        viewer.setContentProvider((ILazyContentProvider) this::fill);
        viewer.setInput(editor);
        viewer.getTable()
                .addListener(SWT.Selection, event -> reveal(viewer.getTable().getSelectionIndex()));
        viewer.getTable()
                .addListener(SWT.DefaultSelection, event -> getSite().getPage().activate(editor));
        getSite().getActionBars().getToolBarManager().add(sortAction());
        analyser.addListener(follower);
        carets().addPostSelectionChangedListener(caretListener);
        analyser.settled().ifPresent(follower);
    }

    /** While it shrinks, the table may still ask for rows that have gone. */
    private void fill(int row) {
        if (row < entries.size()) {
            viewer.replace(entries.get(row), row);
        }
    }

    private IAction sortAction() {
        IAction action = new Action("Sort by Name", IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                sorted = isChecked();
                show(analyser.current());
            }
        };
        action.setImageDescriptor(KindIcons.named("sort"));
        return action;
    }

    private void show(Snapshot snapshot) {
        List<OutlineEntry> before = entries;
        entries = arranged(snapshot);
        boolean alike = before.size() == entries.size()
                && IntStream.range(0, before.size()).allMatch(row -> looksAlike(before.get(row), entries.get(row)));
        if (!alike) {
            viewer.setItemCount(entries.size());
            viewer.refresh();
        }
        followCaret();
    }

    private List<OutlineEntry> arranged(Snapshot snapshot) {
        List<OutlineEntry> arranged = new ArrayList<>(snapshot.outline());
        if (sorted) {
            arranged.sort(Comparator.comparing(OutlineEntry::name, String.CASE_INSENSITIVE_ORDER));
        }
        return arranged;
    }

    private static boolean looksAlike(OutlineEntry one, OutlineEntry other) {
        return one.name().equals(other.name())
                && one.detail().equals(other.detail())
                && one.kind() == other.kind()
                && one.data() == other.data();
    }

    /** The rows may be a few keystrokes behind the text, so the entry is looked up afresh. */
    private void reveal(int row) {
        List<OutlineEntry> current = arranged(analyser.current());
        if (row >= 0 && row < current.size()) {
            Region name = current.get(row).nameRegion();
            editor.selectAndReveal(name.start(), name.length());
        }
    }

    private void followCaret() {
        if (analyser.settled().isPresent()
                && editor.getSelectionProvider().getSelection() instanceof ITextSelection caret) {
            IntPredicate holdsCaret = row -> entries.get(row).region().touches(caret.getOffset());
            int selected = viewer.getTable().getSelectionIndex();
            if (selected < 0 || !holdsCaret.test(selected)) {
                viewer.getTable()
                        .setSelection(IntStream.range(0, entries.size())
                                .filter(holdsCaret)
                                .limit(1)
                                .toArray());
            }
        }
    }

    private IPostSelectionProvider carets() {
        return (IPostSelectionProvider) editor.getSelectionProvider();
    }

    /** Whether the Outline view has closed this page, and will need another. */
    public boolean isDisposed() {
        return viewer != null && viewer.getControl().isDisposed();
    }

    @Override
    public void dispose() {
        analyser.removeListener(follower);
        if (carets() != null) {
            carets().removePostSelectionChangedListener(caretListener);
        }
        super.dispose();
    }

    @Override
    public Control getControl() {
        return viewer == null ? null : viewer.getControl();
    }

    @Override
    public void setFocus() {
        viewer.getControl().setFocus();
    }

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {
        viewer.addSelectionChangedListener(listener);
    }

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {
        viewer.removeSelectionChangedListener(listener);
    }

    @Override
    public ISelection getSelection() {
        return viewer.getSelection();
    }

    @Override
    public void setSelection(ISelection selection) {
        viewer.setSelection(selection);
    }
}
