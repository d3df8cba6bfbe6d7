package org.extremum.ui.study.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.run.Request;
import org.extremum.ui.launch.Target;
import org.extremum.ui.study.internal.sliders.SlidersView;

/** Reads the model at hand, and opens the sliders or the dialog of the study that the command names. */
public final class StudyHandler extends AbstractHandler {
    private static final String TITLE = "Study";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Shell shell = window.getShell();
        Target target = new Target(window);
        String command = event.getCommand().getId();
        try {
            if (target.file().isEmpty()) {
                MessageDialog.openInformation(shell, TITLE, target.objection());
            } else {
                target.request().ifPresent(request -> open(command, request, window));
            }
        } catch (CoreException e) {
            MessageDialog.openError(shell, TITLE, e.getMessage());
        }
        return null;
    }

    private static void open(String command, Request request, IWorkbenchWindow window) {
        if (command.endsWith(".sliders")) {
            SlidersView.open(window.getActivePage(), request);
            return;
        }
        Shell shell = window.getShell();
        Waiting.on(
                        cancelled -> Subject.read(request, cancelled),
                        objection -> MessageDialog.openError(shell, TITLE, objection))
                .map(subject -> switch (command.substring(command.lastIndexOf('.') + 1)) {
                    case "multistart" -> new MultistartDialog(shell, subject);
                    case "sensitivity" -> new SensitivityDialog(shell, subject);
                    case "fit" -> new ModelFitDialog(shell, subject);
                    default -> new SweepDialog(shell, subject);
                })
                .ifPresent(StudyDialog::open);
    }
}
