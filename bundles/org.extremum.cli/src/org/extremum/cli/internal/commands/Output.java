package org.extremum.cli.internal.commands;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.extremum.cli.internal.arguments.Arguments;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.arguments.UsageException;
import org.extremum.cli.internal.console.Console;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.report.WorkbookPage;
import org.extremum.run.Trouble;

/** Where a command's results go, and in what form. */
final class Output {
    static final Flag FORMAT = Flag.single(
            "--format",
            "FORMAT",
            "text, json, csv, html or xlsx. The default is the output file's extension, or else text.");
    static final Flag FILE = Flag.single("--output", "FILE", "Write the results there, not to standard output.");

    private static final String STANDARD_OUTPUT = "-";
    private static final String WORKBOOK = "xlsx";
    private static final List<String> MODEL_EXTENSIONS = List.of("mod", "run", "dat", "nl", "row", "col");

    private final Flag flag;
    private final String name;
    private final Format format;
    private final boolean workbook;
    private final Console console;

    /** @throws UsageException if the file is one of the models or their data */
    Output(Arguments arguments, Console console) {
        this(
                arguments,
                console,
                FILE,
                arguments.has(FORMAT) ? Optional.of(format(arguments.value(FORMAT, ""))) : Optional.empty());
    }

    /** @param chosen the format, unless the file's extension is to decide */
    Output(Arguments arguments, Console console, Flag flag, Optional<Format> chosen) {
        this.console = console;
        this.flag = flag;
        name = arguments.value(flag, STANDARD_OUTPUT);
        format = chosen.isPresent() ? chosen.get() : format(impliedFormat());
        workbook = flag == FILE && WORKBOOK.equalsIgnoreCase(arguments.value(FORMAT, extension()));
        if (workbook && !isFile()) {
            throw new UsageException("A workbook needs a file. Name one with " + FILE.name() + ".");
        }
        if (!workbook && List.of(WORKBOOK, "xls", "xlsm", "ods").contains(extension())) {
            throw new UsageException(name + " would not hold what its name says. A workbook is written as .xlsx, with "
                    + FILE.name() + " and no other format.");
        }
        protect(arguments.operands());
        protect(arguments.values(SolverFlags.DATA));
        // In "--output *.mod" the shell makes the first model the output.
        if (MODEL_EXTENSIONS.contains(extension()) && new File(name).exists()) {
            throw new UsageException(name + " looks like a model or its data, so it is not overwritten.");
        }
    }

    /** For a workbook it is CSV, which has the same figures and no charts. */
    Format format() {
        return format;
    }

    boolean isWorkbook() {
        return workbook;
    }

    /** As {@link #write}, for a workbook. The content ends the page. */
    void writeWorkbook(AtomicFile.Content<Page> content) {
        try {
            AtomicFile.writeBytes(file(), stream -> content.writeTo(new WorkbookPage(stream)));
        } catch (IOException failure) {
            throw unwritable(failure);
        }
        console.tell("Wrote " + name + ".");
    }

    boolean isFile() {
        return !STANDARD_OUTPUT.equals(name);
    }

    /** @throws UsageException if the output would overwrite one of these files */
    void protect(List<String> inputs) {
        for (String input : inputs) {
            if (isFile() && isSameFile(input)) {
                throw new UsageException(name + " is an input, so it is not overwritten.");
            }
        }
    }

    /**
     * A file is opened before the content is made, so that no solve is wasted on an unwritable one, and it takes the
     * place of an older file only when complete.
     */
    void write(AtomicFile.Content<Writer> content) throws IOException {
        if (!isFile()) {
            content.writeTo(console.out());
            return;
        }
        try {
            AtomicFile.writeText(file(), content);
        } catch (IOException failure) {
            throw unwritable(failure);
        }
        console.tell("Wrote " + name + ".");
    }

    /** @throws UsageException if it is a folder */
    Path file() {
        Path file = SolverFlags.path(name);
        if (Files.isDirectory(file)) {
            throw new UsageException(flag.name() + " needs a file, but '" + name + "' is a folder.");
        }
        return file;
    }

    UsageException unwritable(IOException failure) {
        return new UsageException("Cannot write " + name + ": " + Trouble.reason(failure) + ".");
    }

    private boolean isSameFile(String input) {
        try {
            return Files.isSameFile(Path.of(name), Path.of(input.replaceFirst("(?i)(\\.xlsx)#.*", "$1")));
        } catch (IOException | InvalidPathException absent) {
            return false;
        }
    }

    private String extension() {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private String impliedFormat() {
        return switch (extension()) {
            case "json", "jsonl" -> "json";
            case "html", "htm" -> "html";
            case "csv", WORKBOOK -> "csv";
            default -> "text";
        };
    }

    private static Format format(String key) {
        if (WORKBOOK.equalsIgnoreCase(key)) {
            return Format.CSV;
        }
        List<String> keys = new ArrayList<>();
        for (Format candidate : Format.values()) {
            if (candidate.key().equalsIgnoreCase(key)) {
                return candidate;
            }
            keys.add(candidate.key());
        }
        keys.add(WORKBOOK);
        throw UsageException.unknown("format", key, keys);
    }
}
