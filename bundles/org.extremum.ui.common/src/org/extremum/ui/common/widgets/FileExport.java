package org.extremum.ui.common.widgets;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.PlatformUI;
import org.extremum.core.text.AtomicFile;
import org.extremum.run.Trouble;
import org.extremum.ui.common.UiThread;
import org.extremum.ui.common.WorkspaceRefresh;

/** Asks for a file and writes it in the background, whole or not at all. HTML then opens in the browser. */
public record FileExport(Shell shell) {
    /** Empty if the user cancels. */
    public Optional<Path> choose(Path suggestion) {
        String name = suggestion.getFileName().toString();
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export");
        dialog.setOverwrite(true);
        dialog.setFilterPath(String.valueOf(suggestion.getParent()));
        dialog.setFileName(name);
        dialog.setFilterExtensions(new String[] {"*" + name.substring(name.lastIndexOf('.')), "*"});
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    public void write(Path file, AtomicFile.Content<OutputStream> content) {
        ICoreRunnable writing = monitor -> {
            try {
                AtomicFile.writeBytes(file, content);
                WorkspaceRefresh.of(file);
                if (file.toString().matches("(?is).*\\.html?")) {
                    UiThread.later(shell, () -> show(file));
                }
            } catch (IOException e) {
                String message = file + " could not be written: " + Trouble.reason(e) + ".";
                UiThread.later(shell, () -> MessageDialog.openError(shell, "Export", message));
            }
        };
        Job.create("Exporting " + file.getFileName(), writing).schedule();
    }

    /** The export has succeeded, so the lack of a browser is worth no dialog. */
    private void show(Path page) {
        if (!ReportViewer.open(page)) {
            Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                    .filter(window -> window.getShell() == shell)
                    .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                    .flatMap(active -> Stream.ofNullable(active.getActivePart()))
                    .forEach(part -> note(
                            part.getSite(), "Saved " + page.getFileName() + ". There is no browser to open it in."));
        }
    }

    private static void note(IWorkbenchPartSite site, String message) {
        IActionBars bars =
                site instanceof IEditorSite editor ? editor.getActionBars() : ((IViewSite) site).getActionBars();
        bars.getStatusLineManager().setMessage(message.replace("&", "&&"));
    }
}
