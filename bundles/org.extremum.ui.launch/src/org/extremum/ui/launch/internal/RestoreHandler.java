package org.extremum.ui.launch.internal;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.operations.OperationHistoryFactory;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.ampl.difference.SourceText;
import org.extremum.report.RunSummary;
import org.extremum.run.Request;
import org.extremum.run.history.Entry;
import org.extremum.run.history.Origin;
import org.extremum.ui.common.FilesOnScreen;
import org.extremum.ui.common.Results;
import org.extremum.ui.launch.Configurations;
import org.extremum.ui.launch.Locations;
import org.extremum.ui.launch.Setup;

/** Puts the files and the launch configuration back to what the selected run had, after asking. */
public final class RestoreHandler extends AbstractHandler {
    private static final String TITLE = "Restore Run";

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        for (Entry entry : Results.selection(window)) {
            try {
                Optional<ILaunchConfiguration> configuration = Configurations.obtain(entry.model(), window.getShell());
                if (configuration.isPresent()) {
                    restore(entry, configuration.get(), window.getShell());
                }
            } catch (CoreException | IOException | ExecutionException e) {
                MessageDialog.openError(window.getShell(), TITLE, "The run could not be restored. " + e.getMessage());
            }
        }
        return null;
    }

    private static void restore(Entry entry, ILaunchConfiguration configuration, Shell shell)
            throws CoreException, IOException, ExecutionException {
        Request request = entry.run().request();
        Origin then = entry.origin();
        Origin now = then.now(request, FilesOnScreen.unsaved(FilesOnScreen.of(entry)));
        Map<Path, byte[]> contents = new LinkedHashMap<>();
        List<String> restored = new ArrayList<>();
        List<String> lost = new ArrayList<>();
        for (String name : then.filesThatDiffer(now)) {
            if (then.texts().containsKey(name) && !SourceText.isWorkbook(name)) {
                Path file = SourceText.file(name).normalize();
                byte[] replaced = Files.exists(file) ? Files.readAllBytes(file) : new byte[0];
                contents.put(file, SourceText.encode(name, then.texts().get(name), replaced, request.encoding()));
                restored.add(SourceText.shortName(name));
            } else {
                lost.add(SourceText.shortName(name));
            }
        }
        Setup present = Setup.read(configuration);
        Optional<Setup> setup = Optional.of(setupFor(request, present)).filter(wanted -> !wanted.equals(present));
        if (setup.isPresent()) {
            restored.add("the launch configuration '" + configuration.getName() + "': " + RunSummary.files(request)
                    + ", " + request.algorithm() + ", " + RunSummary.settings(request.options()));
        }
        if (restored.isEmpty()) {
            MessageDialog.openInformation(shell, TITLE, "There is nothing to put back." + reservations(entry, lost));
        } else if (confirm(shell, restored, reservations(entry, lost))) {
            OperationHistoryFactory.getOperationHistory()
                    .execute(new RestoreOperation(contents, configuration, setup), null, null);
        }
    }

    /** The data stays as the configuration words it, if that comes to the same files. */
    private static Setup setupFor(Request request, Setup present) throws CoreException {
        Request configured = present.request();
        Setup wanted =
                present.withAlgorithm(request.algorithm(), request.options().settings());
        if (!configured.data().equals(request.data())) {
            wanted = wanted.withFiles(
                    present.model(), request.data().stream().map(Locations::of).toList(), false);
        }
        return configured.encoding().equals(request.encoding())
                ? wanted
                : wanted.withFileHandling(request.encoding().map(Charset::name).orElse(""), present.allowsWriting());
    }

    private static String reservations(Entry entry, List<String> lost) {
        StringBuilder text = new StringBuilder();
        if (!entry.origin().isKnown()) {
            text.append("\n\nThe run has no record of its files, so they stay as they are.");
        }
        if (!lost.isEmpty()) {
            text.append("\n\nThe run has no copy of these, which have changed and stay as they are: ");
            text.append(String.join(", ", lost)).append('.');
        }
        if (!entry.run().request().parameters().isEmpty()) {
            text.append("\n\nThe values that the run set in place of the files' own are not written.");
        }
        return text.toString();
    }

    private static boolean confirm(Shell shell, List<String> restored, String reservations) {
        String question = "Put these back as the run had them?\n\n• " + String.join("\n• ", restored) + reservations
                + "\n\nUnsaved edits are saved first. Edit > Undo in the Results view takes it all back.";
        return MessageDialog.open(
                        MessageDialog.CONFIRM, shell, TITLE, question.replace("&", "&&"), SWT.NONE, "Restore", "Cancel")
                == 0;
    }
}
