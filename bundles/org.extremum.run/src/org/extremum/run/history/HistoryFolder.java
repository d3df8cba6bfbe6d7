package org.extremum.run.history;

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
        AtomicFile.writeText(fileOf(entry), writer -> new EntryWriter(writer).write(entry));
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
        try {
            entries.add(parse(file));
        } catch (LaterFormatException e) {
            trouble.accept("The run in " + file + " was stored by a later release, and is left for it.", e);
        } catch (CharacterCodingException | RuntimeException e) {
            // Gson and the records' constructors refuse damaged content with many kinds of unchecked exception.
            setAside(file, e, trouble);
        } catch (IOException e) {
            trouble.accept("The run in " + file + " cannot be read.", e);
        }
    }

    private static Entry parse(Path file) throws IOException {
        String name = file.getFileName().toString();
        long id = Long.parseLong(name.substring(PREFIX.length(), name.length() - SUFFIX.length()));
        try (Reader reader = Files.newBufferedReader(file)) {
            return EntryReader.read(id, reader);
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
