package org.extremum.report.study;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.ampl.Sources;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.Format;
import org.extremum.report.Page;
import org.extremum.run.JsonFields;
import org.extremum.run.Request;

/**
 * The files of one stored study: its report, and what its kind needs for an export or to open a row as a run. A
 * damaged file is an {@link IOException}.
 *
 * @param path which is made on first use
 */
public record StudyFolder(Path path) {
    private static final String REPORT = "report.jsonl";
    private static final String SOURCES = "sources.json";
    private static final String FIT = "fit.json";
    private static final String FIT_SHEETS = "fit-sheets.jsonl";

    /** Reads a file's lines. */
    @FunctionalInterface
    interface Reading<T> {
        T from(BufferedReader lines) throws IOException;
    }

    public void writeReport(StudyReport report) throws IOException {
        write(REPORT, writer -> ReportLines.write(report, writer));
    }

    public StudyReport readReport() throws IOException {
        return read(REPORT, ReportLines::read);
    }

    /** Keeps the model as it was studied. */
    public void writeSources(Sources sources) throws IOException {
        JsonObject json = new JsonObject();
        json.addProperty("model", sources.model());
        json.add("data", ReportLines.array(sources.data(), JsonPrimitive::new));
        JsonObject texts = new JsonObject();
        sources.texts().forEach(texts::addProperty);
        json.add("texts", texts);
        write(SOURCES, writer -> writer.write(json + "\n"));
    }

    /** The texts that were kept, under the names that the request's files have now. */
    public Map<String, String> readTexts(Request request) throws IOException {
        return read(SOURCES, lines -> {
            JsonFields json = JsonFields.of(ReportLines.next(lines));
            Path former = Path.of(json.path("model"));
            List<String> data = json.list("data", JsonElement::getAsString);
            Map<String, String> texts = new LinkedHashMap<>();
            json.dictionary("texts", JsonElement::getAsString).forEach((name, text) -> {
                Path file = Path.of(name);
                Path now = file.equals(former)
                        ? Path.of(request.model())
                        : data.contains(name)
                                ? request.data().get(data.indexOf(name))
                                : beside(Path.of(request.model()), former, file);
                texts.put(now.toString(), text);
            });
            return texts;
        });
    }

    private static Path beside(Path model, Path former, Path file) {
        Path folder = former.toAbsolutePath().getParent();
        return file.startsWith(folder) ? model.resolveSibling(folder.relativize(file)) : file;
    }

    /** Keeps what a fit's exports have beyond its report. */
    public void writeFit(FitReport fit) throws IOException {
        write(FIT, writer -> fit.write(Format.JSON, writer));
        write(FIT_SHEETS, writer -> ReportLines.write(fit.whole(), writer));
    }

    public StoredSweep sweep() {
        return new StoredSweep(this);
    }

    public StoredSolutions solutions() {
        return new StoredSolutions(this);
    }

    /** Writes the study as the command line would, and a sweep with all its cases. */
    public void export(StudyReport report, Format format, Writer destination) throws IOException {
        if (sweep().exists()) {
            sweep().export(report, format, destination);
        } else if (format == Format.JSON && has(FIT)) {
            read(FIT, lines -> lines.transferTo(destination));
        } else {
            report.write(format, destination);
        }
    }

    /** The same for the sheets of a workbook. Ends the page. */
    public void export(StudyReport report, Page sheets) throws IOException {
        if (sweep().exists()) {
            sweep().export(report, sheets);
        } else {
            (has(FIT_SHEETS) ? read(FIT_SHEETS, ReportLines::read) : report).write(sheets);
        }
    }

    /** What its files take on the disk. */
    public long bytes() {
        return files().stream().mapToLong(File::length).sum();
    }

    void delete() throws IOException {
        for (File file : files()) {
            Files.deleteIfExists(file.toPath());
        }
        Files.deleteIfExists(path);
    }

    boolean has(String name) {
        return Files.exists(path.resolve(name));
    }

    void write(String name, AtomicFile.Content<Writer> content) throws IOException {
        Files.createDirectories(path);
        AtomicFile.writeText(path.resolve(name), content);
    }

    <T> T read(String name, Reading<T> reading) throws IOException {
        try (BufferedReader lines = Files.newBufferedReader(path.resolve(name))) {
            return reading.from(lines);
        } catch (CharacterCodingException | RuntimeException damage) {
            throw new IOException(path.resolve(name) + " is damaged", damage);
        }
    }

    private List<File> files() {
        File[] files = path.toFile().listFiles();
        return files == null ? List.of() : List.of(files);
    }
}
