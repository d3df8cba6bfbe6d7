package org.extremum.ui.common;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.ObjectUndoContext;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.extremum.run.history.Entry;
import org.extremum.run.history.RunHistory;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** The workspace's run history and the view that shows it. */
public final class Results {
    /** Workspaces keep the history and its preferences under this name, and commands are named after it. */
    public static final String PLUGIN_ID = "org.extremum.ui.results";

    public static final String VIEW_ID = PLUGIN_ID + ".view";

    /** The preference for how many runs the history keeps. */
    public static final String HISTORY_SIZE = "historySize";

    public static final int DEFAULT_HISTORY_SIZE = 50;

    /** What Undo takes back while the view is active. */
    public static final IUndoContext UNDO_CONTEXT = new ObjectUndoContext(VIEW_ID);

    private Results() {}

    /** The history. Its stored runs arrive shortly after the first call, and listeners then hear of a change. */
    public static RunHistory history() {
        return service(RunHistory.class);
    }

    public static Exhibits exhibits() {
        return service(Exhibits.class);
    }

    /** Lists an exhibit, and brings the view forward with it selected. Any thread may call this. */
    public static void exhibit(Exhibit exhibit) {
        exhibits().add(exhibit);
        inView(view -> view.select(List.of(exhibit)));
    }

    /** Brings the view forward without taking the focus from an editor. Any thread may call this. */
    public static void reveal() {
        inView(view -> {});
    }

    /** Brings the view forward with these runs selected; several are compared. Any thread may call this. */
    public static void show(List<Entry> entries) {
        inView(view -> view.select(entries));
    }

    /** Brings the view forward on a run's tab, such as "Contours", for later runs too. Any thread may call this. */
    public static void showPage(String title) {
        inView(view -> view.choosePage(title));
    }

    /** The finished runs that are selected in the window's view, oldest first, whether or not it is active. */
    public static List<Entry> selection(IWorkbenchWindow window) {
        return RunView.in(window).map(RunView::selection).orElse(List.of());
    }

    private static void inView(Consumer<RunView> work) {
        UiThread.later(() -> page().filter(page -> isInstalled()).ifPresent(page -> open(page, work)));
    }

    private static boolean isInstalled() {
        return PlatformUI.getWorkbench().getViewRegistry().find(VIEW_ID) != null;
    }

    private static void open(IWorkbenchPage page, Consumer<RunView> work) {
        try {
            IViewPart part = page.showView(VIEW_ID, null, IWorkbenchPage.VIEW_VISIBLE);
            page.bringToTop(part);
            if (part instanceof RunView view) {
                work.accept(view);
            }
        } catch (PartInitException e) {
            ILog.of(Results.class).log(e.getStatus());
        }
    }

    private static <T> T service(Class<T> type) {
        BundleContext context = FrameworkUtil.getBundle(Results.class).getBundleContext();
        return Objects.requireNonNull(context.getService(context.getServiceReference(type)));
    }

    private static Optional<IWorkbenchPage> page() {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return Optional.ofNullable(active)
                .or(() -> List.of(PlatformUI.getWorkbench().getWorkbenchWindows()).stream()
                        .findFirst())
                .map(IWorkbenchWindow::getActivePage);
    }
}
