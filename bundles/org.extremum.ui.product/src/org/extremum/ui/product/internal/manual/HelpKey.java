package org.extremum.ui.product.internal.manual;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.IPageChangeProvider;
import org.eclipse.jface.dialogs.PopupDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.extremum.ui.common.UiThread;

/**
 * Opens the manual where help is asked for, at the place that {@link Topics} gives. The platform's help system is one
 * for the whole workbench, and belongs to the host, so this watches the key itself and lets it pass in others' parts.
 */
public final class HelpKey implements Listener {
    private static final String FIRST_PAGE = "tutorial.md";

    private final boolean everywhere;

    private HelpKey(boolean everywhere) {
        this.everywhere = everywhere;
    }

    /** @param everywhere whether the manual is the only help, so that the platform's own parts lead to it too */
    public static void install(Display display, boolean everywhere) {
        HelpKey key = new HelpKey(everywhere);
        display.addFilter(SWT.KeyDown, key);
        display.addFilter(SWT.Help, key);
    }

    @Override
    @NonNullByDefault({})
    public void handleEvent(Event event) {
        boolean asked = event.type == SWT.Help || event.keyCode == SWT.F1 && (event.stateMask & SWT.MODIFIER_MASK) == 0;
        if (!asked
                || !(event.widget instanceof Control control)
                || control.getShell().getData() instanceof ManualWindow) {
            return;
        }
        Shell shell = control.getShell();
        // Where the manual is the only help, a dialog of the platform's leads to what it was opened from.
        Stream.iterate(shell, outer -> outer == shell || everywhere && outer != null, outer ->
                        (Shell) outer.getParent())
                .flatMap(HelpKey::ownersOf)
                .filter(owner -> everywhere || Topics.isOurs(owner.getClass().getName()))
                .flatMap(owner -> Topics.of(owner.getClass().getName(), tabsAt(control)).stream())
                .findFirst()
                .or(() -> Optional.of(FIRST_PAGE).filter(page -> everywhere))
                .ifPresent(topic -> {
                    event.type = SWT.None;
                    event.doit = false;
                    UiThread.later(
                            shell, () -> ManualWindow.openOver(windowOf(shell)).follow(topic));
                });
    }

    /** A dialog's page and then the dialog, or else the active view or editor. */
    private static Stream<Object> ownersOf(Shell shell) {
        if (shell.getData() instanceof Window dialog) {
            Object page = dialog instanceof IPageChangeProvider pages
                    ? pages.getSelectedPage()
                    : dialog instanceof ILaunchConfigurationDialog launches ? launches.getActiveTab() : null;
            return page == null ? Stream.of(dialog) : Stream.of(page, dialog);
        }
        return Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .filter(window -> window.getShell() == windowOf(shell))
                .flatMap(window -> Stream.ofNullable(window.getPartService().getActivePart()));
    }

    /** Past pop-ups, which close as they lose the focus, and detached views. */
    private static Shell windowOf(Shell shell) {
        boolean lasting = shell.getData() instanceof Window && !(shell.getData() instanceof PopupDialog);
        return !lasting && shell.getParent() instanceof Shell parent ? windowOf(parent) : shell;
    }

    /** The titles of the tabs in front around a control, the innermost first. */
    private static List<String> tabsAt(Control control) {
        List<String> titles = new ArrayList<>();
        for (Control outer = control; outer != null; outer = outer.getParent()) {
            if (outer instanceof CTabFolder folder && folder.getSelection() != null) {
                titles.add(folder.getSelection().getText().replace("&", "").strip());
            }
        }
        return titles;
    }
}
