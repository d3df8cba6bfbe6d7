package org.extremum.ui.results.internal;

import java.io.BufferedWriter;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.Comparison;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.Report;
import org.extremum.report.WorkbookPage;
import org.extremum.report.WorkbookReport;
import org.extremum.run.Request;
import org.extremum.run.Run;
import org.extremum.run.history.Entry;
import org.extremum.ui.common.RunView;
import org.extremum.ui.common.chart.Drawing;
import org.extremum.ui.common.chart.Picture;
import org.extremum.ui.common.widgets.FileExport;

/** Writes the selected runs as the command line would, or their chart as a picture. */
public final class ExportHandler extends AbstractHandler {

    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        Optional<Path> given = Optional.ofNullable(event.getParameter("file")).map(Path::of);
        RunView.in(window)
                .filter(view ->
                        !view.selection().isEmpty() || !view.selectedExhibits().isEmpty())
                .ifPresent(
                        view -> export(new FileExport(window.getShell()), view, event.getParameter("format"), given));
        return null;
    }

    private static void export(FileExport export, RunView view, String format, Optional<Path> given) {

        try {
            AtomicFile.Content<OutputStream> content =
                    switch (format) {
                        case "png" -> picture(view);
                        case "xlsx" -> workbook(view);
                        default -> text(report(view, Format.valueOf(format.toUpperCase(Locale.ROOT))));
                    };
            given.or(() -> export.choose(suggestion(view, format))).ifPresent(file -> export.write(file, content));
        } catch (UnsupportedOperationException unavailable) {
            MessageDialog.openInformation(export.shell(), "Export", unavailable.getMessage());
        }
    }

    /** Never just the model's name, which a .csv file of its data may have. */
    private static Path suggestion(RunView view, String extension) {
        List<Entry> entries = view.selection();
        Request request = entries.isEmpty()
                ? view.selectedExhibits().get(0).request()
                : entries.get(0).run().request();
        String kind = entries.isEmpty()
                ? view.selectedExhibits().get(0).kind()
                : entries.size() == 1 ? "results" : "comparison";
        return Path.of(request.model()).resolveSibling(request.name() + "-" + kind + "." + extension);
    }

    private static AtomicFile.Content<OutputStream> picture(RunView view) {
        Drawing drawing = view.drawing()
                .orElseThrow(() -> new UnsupportedOperationException("The selection has no chart to export."));
        return stream -> Picture.writePng(drawing, stream);
    }

    private static AtomicFile.Content<OutputStream> workbook(RunView view) {
        List<Run> runs = view.selection().stream().map(Entry::run).toList();
        AtomicFile.Content<Page> sheets = runs.isEmpty()
                ? view.selectedExhibits().get(0).sheets()
                : page -> {
                    Report report = new WorkbookReport(page);
                    for (Run run : runs) {
                        report.add(run);
                    }
                    report.finish();
                };
        return stream -> sheets.writeTo(new WorkbookPage(stream));
    }

    private static AtomicFile.Content<Writer> report(RunView view, Format format) {
        List<Entry> entries = view.selection();
        List<Run> runs = entries.stream().map(Entry::run).toList();
        return switch (runs.size()) {
            case 0 -> view.selectedExhibits().get(0).export(format);
            case 1 -> writer -> format.write(runs, writer);
            default -> writer -> Comparison.ofEntries(entries).write(format, writer);
        };
    }

    private static AtomicFile.Content<OutputStream> text(AtomicFile.Content<Writer> report) {
        return stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            report.writeTo(writer);
            writer.flush();
        };
    }
}
