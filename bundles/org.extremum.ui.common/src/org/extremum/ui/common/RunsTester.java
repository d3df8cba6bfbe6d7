package org.extremum.ui.common;

import java.util.List;
import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IEvaluationService;
import org.extremum.run.history.Entry;

/**
 * Enables commands by the state of the history and of a window's Results view. The workbench's own selection would
 * not do, since the view's buttons must work while an editor is active.
 */
public final class RunsTester extends PropertyTester {
    private static final List<String> PROPERTIES = List.of(
            "solving",
            "hasRuns",
            "runsSelected",
            "oneRunSelected",
            "pointSelected",
            "localSelected",
            "oneOrTwoSelected",
            "pinnedSelected",
            "unpinnedSelected");

    /** Has the workbench test the properties again. Any thread may call this. */
    public static void reevaluate() {
        UiThread.later(() -> {
            IEvaluationService service = PlatformUI.getWorkbench().getService(IEvaluationService.class);
            PROPERTIES.forEach(property -> service.requestEvaluation(Results.PLUGIN_ID + "." + property));
        });
    }

    @Override
    @NonNullByDefault({})
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        List<Entry> selection = receiver instanceof IWorkbenchWindow window ? Results.selection(window) : List.of();
        List<Exhibit> exhibits = Results.exhibits().list();
        boolean exhibitSelected = receiver instanceof IWorkbenchWindow window
                && RunView.in(window)
                        .filter(view -> !view.selectedExhibits().isEmpty())
                        .isPresent();
        return switch (property) {
            case "solving" ->
                !Results.history().running().isEmpty() || exhibits.stream().anyMatch(Exhibit::isRunning);
            case "hasRuns" -> !Results.history().entries().isEmpty() || !exhibits.isEmpty();
            case "runsSelected" -> !selection.isEmpty() || exhibitSelected;
            case "oneRunSelected" -> selection.size() == 1;
            case "pointSelected" ->
                selection.size() == 1 && selection.get(0).run().hasPoint();
            case "localSelected" ->
                selection.size() == 1 && Proofs.areOpenTo(selection.get(0).run());
            case "oneOrTwoSelected" -> selection.size() == 1 || selection.size() == 2;
            case "pinnedSelected" -> !selection.isEmpty() && selection.stream().allMatch(Entry::pinned);
            case "unpinnedSelected" -> selection.stream().anyMatch(entry -> !entry.pinned() && !entry.isProvisional());
            default -> false;
        };
    }
}
