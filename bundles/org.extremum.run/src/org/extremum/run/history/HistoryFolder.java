package org.extremum.run.history;

import com.google.gson.JsonIOException;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.extremum.core.text.AtomicFile;
import org.extremum.run.JsonFields;

/** A folder with a file for each run, so that damage to one cannot reach another. */
final class HistoryFolder {
    private static final String PREFIX = "run-";
    private static final String SUFFIX = ".json";

    private final Path folder;

    HistoryFolder(Path folder) {
        this.folder = folder;
    }

    public void write(Entry entry) throws IOException {
        Files.createDirectories(folder);
        AtomicFile.writeText(fileOf(entry), writer -> EntryFormat.write(entry, writer));
    }

    public void delete(Entry entry) throws IOException {
        Files.deleteIfExists(fileOf(entry));
    }

    /** Every entry that can be read. The others are reported. */
    public List<Entry> readAll(BiConsumer<String, Exception> trouble) {
        List<Entry> entries = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return entries;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PREFIX + "*" + SUFFIX)) {
            for (Path file : files) {
                read(file, entries, trouble);
            }
        } catch (IOException e) {
            trouble.accept("The run history in " + folder + " cannot be read.", e);
        }
        return entries;
    }

    private static void read(Path file, List<Entry> entries, BiConsumer<String, Exception> trouble) {
        String name = file.getFileName().toString();
        try {
            long id = Long.parseLong(name.substring(PREFIX.length(), name.length() - SUFFIX.length()));
            JsonFields json = parse(file);
            if (json.integer("format") <= EntryFormat.LATEST) {
                entries.add(EntryFormat.read(id, json));
            } else {
                trouble.accept(
                        "The run in " + file + " was stored by a later release, and is left for it.",
                        new IOException("Its format is " + json.integer("format") + "."));
            }
        } catch (CharacterCodingException | RuntimeException e) {
            // Gson and the records' constructors refuse damaged content with many kinds of unchecked exception.
            setAside(file, e, trouble);
        } catch (IOException e) {
            trouble.accept("The run in " + file + " cannot be read.", e);
        } catch (OutOfMemoryError e) {
            trouble.accept("The run in " + file + " does not fit in memory, and is left as it is.", new IOException(e));
        }
    }

    private static JsonFields parse(Path file) throws IOException {
        try (Reader reader = Files.newBufferedReader(file)) {
            return JsonFields.of(JsonParser.parseReader(reader));
        } catch (JsonParseException e) {
            // Gson reports a failing disk and a lack of memory as it does damage.
            if (e.getCause() instanceof OutOfMemoryError shortage) {
                throw shortage;
            }
            if (e instanceof JsonIOException && e.getCause() instanceof IOException unreadable) {
                throw unreadable;
            }
            throw e;
        }
    }

    /** Keeps the file for its owner to look at, under a name that is not read again. */
    private static void setAside(Path file, Exception damage, BiConsumer<String, Exception> trouble) {
        Path aside = file.resolveSibling(file.getFileName() + ".damaged");
        try {
            Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
            trouble.accept("A stored run is damaged. It has been set aside as " + aside + ".", damage);
        } catch (IOException e) {
            damage.addSuppressed(e);
            trouble.accept("The run in " + file + " is damaged.", damage);
        }
    }

    private Path fileOf(Entry entry) {
        return folder.resolve(PREFIX + entry.id() + SUFFIX);
    }
}
