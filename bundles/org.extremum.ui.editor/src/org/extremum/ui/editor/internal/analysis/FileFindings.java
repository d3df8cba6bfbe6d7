package org.extremum.ui.editor.internal.analysis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.SourceRange;
import org.extremum.ampl.editing.DeclaredName;
import org.extremum.ampl.editing.ModelAnalysis;
import org.extremum.ampl.editing.Region;
import org.extremum.ampl.editing.Vocabulary;
import org.extremum.run.Remark;
import org.extremum.run.history.Entry;

/** Gathers what the analysis and the last solve have to say about one text. */
final class FileFindings {
    private final Path file;
    private final String text;
    private final ModelAnalysis analysis;
    private final List<Finding> found = new ArrayList<>();

    /** Starts with the analysis' own errors and warnings. */
    FileFindings(Path file, String text, ModelAnalysis analysis) {
        this.file = file;
        this.text = text;
        this.analysis = analysis;
        analysis.diagnostics().forEach(this::add);
    }

    public List<Finding> list() {
        return List.copyOf(found);
    }

    void addConflicts(Entry run) {
        Conflicts.of(run).forEach((name, message) -> analysis.declaration(name)
                .map(DeclaredName::nameRange)
                .filter(range -> isHere(range.file()))
                .ifPresent(range -> found.add(new Finding(
                        Finding.Type.CONFLICT,
                        visible(range.start(), range.end()),
                        range.line(),
                        message,
                        List.of()))));
    }

    /** Adds what only expanding the model could show, such as missing data. The run must be of this very text. */
    void addRemarks(Entry run) {
        IDocument lines = new Document(text);
        for (Remark remark : run.run().remarks()) {
            boolean known = found.stream().anyMatch(finding -> finding.line() == remark.line());
            if (known || !isHere(remark.file())) {
                continue;
            }
            try {
                int start = lines.getLineOffset(remark.line() - 1) + remark.column() - 1;
                int end = Vocabulary.wordAt(text, start).map(Region::end).orElse(start);
                found.add(new Finding(
                        type(remark.error()), visible(start, end), remark.line(), remark.message(), List.of()));
            } catch (BadLocationException wholeFile) {
                found.add(new Finding(type(remark.error()), visible(0, 0), 1, remark.message(), List.of()));
            }
        }
    }

    private void add(Diagnostic diagnostic) {
        SourceRange range = diagnostic.range();
        Finding.Type type = type(diagnostic.severity() == Diagnostic.Severity.ERROR);
        if (isHere(range.file())) {
            Region region = visible(range.start(), range.end());
            found.add(new Finding(
                    type, region, Math.max(1, range.line()), diagnostic.message(), analysis.fixesFor(diagnostic)));
            return;
        }
        // An error in an included file is shown where that file is named.
        String name = String.valueOf(Path.of(range.file()).getFileName());
        int start = Math.max(0, text.lastIndexOf(name));
        int line = (int)
                text.substring(0, Math.min(start + 1, text.length())).lines().count();
        String message =
                "In " + name + (range.line() > 0 ? ", line " + range.line() : "") + ": " + diagnostic.message();
        found.add(new Finding(type, visible(start, start + name.length()), line, message, List.of()));
    }

    private boolean isHere(String name) {
        return name.equals(file.toString());
    }

    /** At least one character, so that there is something to underline. */
    private Region visible(int start, int end) {
        int from = Math.max(0, Math.min(start, text.length() - 1));
        return new Region(from, Math.min(text.length(), Math.max(end, from + 1)));
    }

    private static Finding.Type type(boolean error) {
        return error ? Finding.Type.ERROR : Finding.Type.WARNING;
    }
}
