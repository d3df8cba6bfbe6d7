package org.extremum.ui.results.internal;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.operations.UndoRedoActionGroup;
import org.eclipse.ui.part.ViewPart;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.Exhibit;
import org.extremum.ui.common.Results;
import org.extremum.ui.common.RunView;
import org.extremum.ui.common.RunsTester;
import org.extremum.ui.common.SourceOpener;
import org.extremum.ui.common.chart.Drawing;

/** The Results view. Its buttons and menus are commands, declared in plugin.xml here and in the launch bundle. */
public final class ResultsView extends ViewPart implements RunView {
    /** Where other bundles put the commands that start solves, ahead of this bundle's own. */
    private static final String SOLVE_GROUP = "solve";

    private Optional<ViewContent> content = Optional.empty();

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        ViewContent created = new ViewContent(
                parent, Results.history(), new SourceOpener(getSite().getPage()));
        content = Optional.of(created);
        TableViewer runs = created.list().viewer();
        MenuManager menu = new MenuManager();
        menu.add(new Separator(SOLVE_GROUP));
        menu.add(new Separator(IWorkbenchActionConstants.MB_ADDITIONS));
        runs.getTable().setMenu(menu.createContextMenu(runs.getTable()));
        getSite().registerContextMenu(menu, runs);
        getSite().setSelectionProvider(runs);
        new UndoRedoActionGroup(getSite(), Results.UNDO_CONTEXT, true)
                .fillActionBars(getViewSite().getActionBars());
    }

    @Override
    public List<Entry> selection() {
        return content.map(ViewContent::selection).orElse(List.of());
    }

    @Override
    public List<Exhibit> selectedExhibits() {
        return content.map(ViewContent::selectedExhibits).orElse(List.of());
    }

    @Override
    public void select(List<?> listed) {
        content.ifPresent(shown -> shown.select(listed));
    }

    @Override
    public void choosePage(String title) {
        content.ifPresent(shown -> shown.choosePage(title));
    }

    @Override
    public Optional<Drawing> drawing() {
        return content.flatMap(ViewContent::drawing);
    }

    @Override
    public void setFocus() {
        content.ifPresent(shown -> shown.focusControl().setFocus());
    }

    @Override
    public void dispose() {
        content = Optional.empty();
        RunsTester.reevaluate();
        super.dispose();
    }
}
