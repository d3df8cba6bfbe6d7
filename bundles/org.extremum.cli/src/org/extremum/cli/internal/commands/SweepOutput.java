package org.extremum.cli.internal.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ExitCode;
import org.extremum.core.text.Numbers;
import org.extremum.report.Format;
import org.extremum.report.study.StudyReport;
import org.extremum.report.study.SweepDigest;
import org.extremum.report.study.SweepSheet;
import org.extremum.study.CannotResumeException;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.extremum.study.job.RowFile;
import org.extremum.study.job.RowFormat;

/** Sends a sweep's rows where the flags say: CSV and JSON get them as they come, and text and HTML a report. */
final class SweepOutput {
    /** Solves the cases from an index onwards. */
    @FunctionalInterface
    interface Solving {
        void run(long from, Consumer<Row> rows);
    }

    private final StudyCommand.Subject subject;
    private final Sweep sweep;
    private final Output output;
    private final Output html;
    private final SweepDigest digest;

    SweepOutput(StudyCommand.Subject subject, Sweep sweep) {
        this.subject = subject;
        this.sweep = sweep;
        output = subject.output();
        html = new Output(subject.arguments(), subject.console(), SweepCommand.REPORT, Optional.of(Format.HTML));
        digest = new SweepDigest(sweep);
        for (Output either : List.of(output, html)) {
            either.protect(subject.files());
            either.protect(subject.arguments().values(CaseFlags.SCENARIOS));
        }
        if (html.isFile() && output.isFile() && absolute(html).equals(absolute(output))) {
            throw new UsageException("--output and --report need different files.");
        }
    }

    ExitCode write(Solving solving) throws IOException {
        if (subject.arguments().has(SweepCommand.REPORT)) {
            html.write(page -> {
                writeOutput(solving);
                report(Format.HTML).write(Format.HTML, page);
            });
        } else {
            writeOutput(solving);
        }
        return digest.isAllOptimal() ? ExitCode.SUCCESS : ExitCode.NOT_OPTIMAL;
    }

    private void writeOutput(Solving solving) throws IOException {
        if (output.format() == Format.TEXT || output.format() == Format.HTML) {
            subject.report(() -> {
                solving.run(0, digest);
                return report(output.format());
            });
            return;
        }
        if (output.isWorkbook()) {
            writeWorkbook(solving);
        } else if (isResumable()) {
            appendToFile(solving);
        } else {
            output.write(destination -> stream(solving, destination));
        }
        subject.console().tell(report(Format.TEXT).verdict());
    }

    private void writeWorkbook(Solving solving) {
        if (sweep.cases().size() > SweepSheet.MOST_CASES) {
            throw new UsageException(
                    "A workbook holds at most " + Numbers.count(SweepSheet.MOST_CASES, "case") + ". Write CSV.");
        }
        output.writeWorkbook(page -> {
            SweepSheet sheet = new SweepSheet(sweep);
            solving.run(0, sheet.andThen(digest));
            page.table(sheet.table());
            StudyReport summary = report(Format.TEXT);
            page.section(summary.title());
            page.verdict(summary.verdict(), summary.tone());
            page.facts(summary.facts());
            page.finish();
        });
    }

    /** A device or a pipe cannot be read back. */
    private boolean isResumable() {
        return output.format() == Format.CSV
                && output.isFile()
                && (Files.isRegularFile(output.file()) || !Files.exists(output.file()));
    }

    private void appendToFile(Solving solving) {
        Path path = output.file();
        Console console = subject.console();
        long size = sweep.cases().size();
        boolean restart = subject.arguments().has(SweepCommand.RESTART);
        try (RowFile file = restart ? RowFile.restart(path, sweep) : RowFile.resume(path, sweep, digest)) {
            if (file.size() > 0) {
                console.tell(path + " holds " + Numbers.count(file.size()) + " of " + Numbers.count(size, "case")
                        + " already.");
            }
            solving.run(file.size(), ((Consumer<Row>) file::append).andThen(digest));
            console.tell("Wrote " + path + "." + (file.size() < size ? " The same command resumes the sweep." : ""));
        } catch (CannotResumeException refusal) {
            throw new UsageException(refusal.getMessage() + " Name another file, or discard this one with --restart.");
        } catch (IOException failure) {
            throw output.unwritable(failure);
        } catch (UncheckedIOException failure) {
            throw output.unwritable(failure.getCause());
        }
    }

    private void stream(Solving solving, Writer destination) throws IOException {
        RowFormat format = new RowFormat(sweep);
        boolean csv = output.format() == Format.CSV;
        if (csv) {
            destination.write(format.csvHeader());
        }
        try {
            solving.run(0, digest.andThen(row -> {
                try {
                    subject.console().clearStatus();
                    if (csv) {
                        destination.write(format.csv(row));
                    } else {
                        format.writeJson(row, destination);
                    }
                    destination.flush();
                } catch (IOException failure) {
                    throw new UncheckedIOException(failure);
                }
            }));
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
        destination.flush();
    }

    private StudyReport report(Format format) {
        return digest.report(subject.request().model(), format);
    }

    private static Path absolute(Output output) {
        return output.file().toAbsolutePath().normalize();
    }
}
