package org.extremum.ampl.internal.source;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.extremum.ampl.Diagnostic;
import org.extremum.ampl.SourceRange;
import org.extremum.core.text.Fault;
import org.extremum.core.text.Located;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Span;

/**
 * The files of a model, laid end to end so that one number gives both a file and an offset in it. Runs on several
 * threads may add the files whose names they compute.
 */
public final class SourceSet {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Map<String, String> given;
    private final @Nullable Charset legacy;
    private final List<SourceFile> files = new CopyOnWriteArrayList<>();
    private final List<Fault> doubts = new CopyOnWriteArrayList<>();
    private final Map<String, WorkbookFile> workbooks = new HashMap<>();
    private int size;

    /** @param given texts to use in place of the files of the same names */
    public SourceSet(Map<String, String> given) {
        this(given, null);
    }

    /** @param legacy the encoding of the files that are not in Unicode */
    public SourceSet(Map<String, String> given, @Nullable Charset legacy) {
        this.given = given;
        this.legacy = legacy;
    }

    /** Warnings about text that may have been decoded wrongly. */
    public List<Fault> doubts() {
        return List.copyOf(doubts);
    }

    /**
     * The path of a file that another names: beside that one, or else beside the model, or else in the current folder,
     * which is where AMPL looks.
     */
    public String locate(SourceFile from, String written) {
        String name = written.replace('\\', '/');
        String nearest = Path.of(from.name()).resolveSibling(name).normalize().toString();
        String besideModel =
                Path.of(files.get(0).name()).resolveSibling(name).normalize().toString();
        for (String candidate : List.of(nearest, besideModel, name)) {
            if (exists(candidate)) {
                return candidate;
            }
        }
        return nearest;
    }

    /**
     * A file beside another with the last name of a path, in any case. A script from another machine may name its
     * folders
     * there, and Windows ignores case.
     */
    public Optional<String> namesake(SourceFile from, String written) {
        String wanted = written.replaceFirst("(?s).*[/\\\\]", "");
        String[] names = Path.of(from.name())
                .toAbsolutePath()
                .resolveSibling("")
                .toFile()
                .list();
        List<String> alike = names == null
                ? List.of()
                : Stream.of(names).filter(wanted::equalsIgnoreCase).toList();
        return alike.size() == 1
                ? Optional.of(Path.of(from.name()).resolveSibling(alike.get(0)).toString())
                : Optional.empty();
    }

    public boolean exists(String name) {
        return given.containsKey(givenName(name)) || Files.exists(Path.of(SheetName.file(name)));
    }

    /** As {@link #include}, but a file that has been read is not read again. */
    public synchronized SourceFile includeOnce(String name) throws IOException {
        for (SourceFile file : files) {
            if (isSamePath(file.name(), name)) {
                return file;
            }
        }
        return include(name);
    }

    /** @throws IOException with a sentence that says why the file cannot be used */
    public synchronized SourceFile open(String name) throws IOException {
        String key = givenName(name);
        if (given.containsKey(key)) {
            return add(key, given.get(key));
        }
        Optional<SheetName> sheet = SheetName.of(name);
        if (sheet.isPresent()) {
            return add(name, text(sheet.get()));
        }
        TextFiles.Decoded decoded = TextFiles.read(name, legacy);
        SourceFile file = add(name, decoded.text());
        if (!decoded.doubt().isEmpty()) {
            int position = file.base()
                    + decoded.offset()
                    - (decoded.text().length() - file.text().length());
            doubts.add(new Fault(new Span(position, position + 1), decoded.doubt()));
        }
        return file;
    }

    /** A sheet as CSV. The text of the workbook itself lists its contents. */
    private String text(SheetName name) throws IOException {
        if (!workbooks.containsKey(name.workbook())) {
            workbooks.put(name.workbook(), new WorkbookFile(name.workbook()));
        }
        if (name.sheet().isEmpty()) {
            return workbooks.get(name.workbook()).contents();
        }
        includeOnce(name.workbook());
        return workbooks.get(name.workbook()).text(name.sheet());
    }

    /** The sheets of a workbook, or else the file itself. */
    public List<SourceFile> sheets(SourceFile file) {
        return isWorkbook(file)
                ? WorkbookFile.sheets(file.text()).stream()
                        .map(sheet -> part(file, sheet))
                        .toList()
                : List.of(file);
    }

    /** The names that a whole workbook has for its cells, each with the sheet that holds them. */
    public static Map<String, String> namesIn(SourceFile file) {
        return isWorkbook(file) ? WorkbookFile.names(file.text()) : Map.of();
    }

    private static boolean isWorkbook(SourceFile file) {
        return SheetName.of(file.name()).filter(name -> name.sheet().isEmpty()).isPresent();
    }

    /** A sheet or a named range of a workbook. */
    public SourceFile part(SourceFile workbook, String name) {
        try {
            return includeOnce(new SheetName(workbook.name(), name).toString());
        } catch (IOException | InvalidPathException e) {
            throw new Fault(new Span(workbook.base(), workbook.base()), "Cannot read " + name + ". " + e.getMessage());
        }
    }

    private SourceFile add(String key, String text) throws IOException {
        if (files.size() >= Limits.FILES || text.length() > Limits.FILE_SIZE - size) {
            throw new IOException("A model may have at most " + Numbers.count(Limits.FILES) + " files, with "
                    + Numbers.count(Limits.FILE_SIZE) + " characters in all.");
        }
        SourceFile file = new SourceFile(key, text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text, size);
        files.add(file);
        size += text.length() + 1;
        return file;
    }

    /** Whether a file has been read, under any spelling of its path. */
    public boolean has(String name) {
        for (SourceFile file : files) {
            if (isSamePath(file.name(), name)) {
                return true;
            }
        }
        return false;
    }

    private String givenName(String name) {
        for (String key : given.containsKey(name) ? Set.<String>of() : given.keySet()) {
            if (isSamePath(key, name)) {
                return key;
            }
        }
        return name;
    }

    private static boolean isSamePath(String first, String second) {
        try {
            return Path.of(first)
                    .toAbsolutePath()
                    .normalize()
                    .equals(Path.of(second).toAbsolutePath().normalize());
        } catch (InvalidPathException e) {
            return first.equals(second);
        }
    }

    /** Opens a file that a model names, which must not be a device or a pipe that could keep the reader waiting. */
    public SourceFile include(String name) throws IOException {
        if (!given.containsKey(givenName(name)) && Files.exists(Path.of(name)) && !Files.isRegularFile(Path.of(name))) {
            throw new IOException("It is not an ordinary file.");
        }
        return open(name);
    }

    public Map<String, String> texts() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (SourceFile file : files) {
            texts.put(file.name(), file.text());
        }
        return texts;
    }

    /** The latest reading of a file, or an empty file if it could not be read. */
    public SourceFile last(String name) {
        for (int i = files.size() - 1; i >= 0; i--) {
            if (files.get(i).name().equals(name)) {
                return files.get(i);
            }
        }
        return new SourceFile(name, "", size);
    }

    public SourceFile fileAt(int position) {
        for (SourceFile file : files) {
            if (file.contains(position)) {
                return file;
            }
        }
        return files.get(0);
    }

    public SourceRange range(Located place) {
        SourceFile file = fileAt(place.start());
        return place.start() < 0 ? SourceRange.of(file.name()) : file.range(place);
    }

    /** The text at a place, on one line and shortened, for messages and headings. */
    public String quote(Located place, int longest) {
        if (place.start() < 0) {
            return "";
        }
        SourceRange range = range(place);
        String text = fileAt(place.start()).text();
        StringBuilder quoted = new StringBuilder();
        for (int i = range.start(); i < range.end(); i++) {
            if (quoted.length() >= longest) {
                return quoted + "...";
            }
            if (text.charAt(i) > ' ') {
                quoted.append(text.charAt(i));
            } else if (i > range.start() && text.charAt(i - 1) > ' ') {
                quoted.append(' ');
            }
        }
        return quoted.toString();
    }

    public Diagnostic diagnostic(Diagnostic.Severity severity, Fault fault) {
        SourceRange range = range(fault);
        Optional<SheetName> sheet = SheetName.of(range.file());
        if (range.line() > 0 && sheet.isPresent() && !sheet.get().sheet().isEmpty()) {
            return SheetPlace.diagnostic(
                    severity, fault, fileAt(fault.start()), sheet.get().title());
        }
        CharSequence line = range.line() == 0 ? "" : fileAt(fault.start()).line(range.line() - 1);
        return new Diagnostic(severity, range, fault.getMessage(), fault.suggestion(), line);
    }
}
