package org.extremum.ui.study.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.run.Request;
import org.extremum.tables.WorkbookReader;
import org.extremum.ui.launch.Target;
import org.extremum.ui.launch.UnsavedEditors;

/** Opens the dialog that fits a formula, on the sheet at hand or on one that the user chooses. */
public final class FormulaHandler extends AbstractHandler {
    private static final String TITLE = "Fit a Formula";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Shell shell = window.getShell();
        new Target(window)
                .file(file -> file.toString().matches("(?is).*\\.(csv|tsv|xlsx)"))
                .or(() -> choose(shell))
                .ifPresent(file -> open(file, shell));
        return null;
    }

    private static Optional<Path> choose(Shell shell) {
        FileDialog dialog = new FileDialog(shell, SWT.OPEN);
        dialog.setText(TITLE);
        dialog.setFilterExtensions(new String[] {"*.csv;*.tsv;*.xlsx", "*"});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    private static void open(Path file, Shell shell) {
        Request request =
                new Request(file.toString(), List.of(), Solver.standard().algorithm(), Options.DEFAULTS);
        if (UnsavedEditors.save(request)) {
            Waiting.on(cancelled -> sheets(file), objection -> MessageDialog.openError(shell, TITLE, objection))
                    .ifPresent(sheets -> new FormulaDialog(shell, request, sheets).open());
        }
    }

    private static List<String> sheets(Path file) {
        if (!file.toString().matches("(?is).*\\.xls[xm]")) {
            return List.of();
        }
        try {
            return new WorkbookReader(file)
                    .sheets().stream()
                            .filter(sheet -> !sheet.hidden())
                            .map(WorkbookReader.Tab::name)
                            .toList();
        } catch (IOException unreadable) {
            throw new IllegalArgumentException(file.getFileName() + ": " + unreadable.getMessage(), unreadable);
        }
    }
}
