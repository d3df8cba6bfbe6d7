package org.extremum.run.history;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;

/** The files of the stored runs. */
final class HistoryFolder {
    private final NumberedFiles files;

    HistoryFolder(Path folder) {
        files = new NumberedFiles(folder, "run", EntryFormat.LATEST);
    }

    public void write(Entry entry) throws IOException {
        files.write(entry.id(), writer -> EntryFormat.write(entry, writer));
    }

    public void delete(Entry entry) throws IOException {
        files.delete(entry.id());
    }

    /** Every entry that can be read. The others are reported. */
    public List<Entry> readAll(BiConsumer<String, Exception> trouble) {
        return files.readAll(EntryFormat::read, trouble);
    }
}
