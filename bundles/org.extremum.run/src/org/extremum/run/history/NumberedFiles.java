package org.extremum.run.history;

import com.google.gson.JsonIOException;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.extremum.core.text.AtomicFile;
import org.extremum.run.JsonFields;

/**
 * A folder with a JSON file for each run or study, so that damage to one cannot reach another.
 *
 * @param folder which is made on first use
 * @param noun what a file holds, and the beginning of its name
 * @param latest the highest number under the key {@code format} that can be read
 */
public record NumberedFiles(Path folder, String noun, int latest) {
    private static final String SUFFIX = ".json";

    public void write(long id, AtomicFile.Content<Writer> content) throws IOException {
        Files.createDirectories(folder);
        AtomicFile.writeText(fileOf(id), content);
    }

    public void delete(long id) throws IOException {
        Files.deleteIfExists(fileOf(id));
    }

    /**
     * All that can be read. The other files are reported.
     *
     * @param reader takes a file's id and its object
     */
    public <T> List<T> readAll(BiFunction<Long, JsonFields, T> reader, BiConsumer<String, Exception> trouble) {
        List<T> all = new ArrayList<>();
        if (!Files.isDirectory(folder)) {
            return all;
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, noun + "-*" + SUFFIX)) {
            for (Path file : files) {
                read(file, (id, json) -> all.add(reader.apply(id, json)), trouble);
            }
        } catch (IOException e) {
            trouble.accept("The " + noun + " history in " + folder + " cannot be read.", e);
        }
        return all;
    }

    private void read(Path file, BiConsumer<Long, JsonFields> use, BiConsumer<String, Exception> trouble) {
        String name = file.getFileName().toString();
        String subject = "The " + noun + " in " + file;
        try {
            long id = Long.parseLong(name.substring(noun.length() + 1, name.length() - SUFFIX.length()));
            JsonFields json = parse(file);
            if (json.integer("format") <= latest) {
                use.accept(id, json);
            } else {
                trouble.accept(
                        subject + " was stored by a later release, and is left for it.",
                        new IOException("Its format is " + json.integer("format") + "."));
            }
        } catch (CharacterCodingException | RuntimeException e) {
            // Gson and the records' constructors refuse damaged content with many kinds of unchecked exception.
            setAside(file, e, trouble);
        } catch (IOException e) {
            trouble.accept(subject + " cannot be read.", e);
        } catch (OutOfMemoryError e) {
            trouble.accept(subject + " does not fit in memory, and is left as it is.", new IOException(e));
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
    private void setAside(Path file, Exception damage, BiConsumer<String, Exception> trouble) {
        Path aside = file.resolveSibling(file.getFileName() + ".damaged");
        try {
            Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
            trouble.accept("A stored " + noun + " is damaged. It has been set aside as " + aside + ".", damage);
        } catch (IOException e) {
            damage.addSuppressed(e);
            trouble.accept("The " + noun + " in " + file + " is damaged.", damage);
        }
    }

    private Path fileOf(long id) {
        return folder.resolve(noun + "-" + id + SUFFIX);
    }
}
