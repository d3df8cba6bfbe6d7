package org.extremum.ui.product;

import java.io.IOException;
import java.net.URI;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.extremum.core.text.AtomicFile;

/**
 * How a second start hands its files to the workbench that has the workspace: as a note in a folder there. Unlike a
 * port, that is open only to those who may write to the workspace.
 */
public final class Inbox {
    private static final String SUFFIX = ".open";
    private static final long POLL_MILLISECONDS = 50;

    private final Path folder;

    public Inbox(Path workspace) {
        folder = workspace.resolve(".metadata/.plugins/org.extremum.ui.product/inbox");
    }

    /** @return whether the note was taken in time. If not, it is withdrawn. */
    public boolean deliver(List<Path> files, Duration patience) throws IOException, InterruptedException {
        Path note = Files.createDirectories(folder).resolve(UUID.randomUUID() + SUFFIX);
        AtomicFile.writeText(note, writer -> {
            for (Path file : files) {
                writer.write(file.toUri() + "\n");
            }
        });
        long deadline = System.nanoTime() + patience.toNanos();
        while (Files.exists(note) && System.nanoTime() - deadline < 0) {
            Thread.sleep(POLL_MILLISECONDS);
        }
        return !Files.deleteIfExists(note);
    }

    /** Passes on the files of each note, from a thread of its own, for as long as the process lives. */
    void watch(Consumer<List<Path>> opener) {
        Thread watcher = new Thread(() -> collect(opener), "Extremum inbox");
        watcher.setDaemon(true);
        watcher.start();
    }

    private void collect(Consumer<List<Path>> opener) {
        try (WatchService changes = folder.getFileSystem().newWatchService()) {
            WatchKey key = Files.createDirectories(folder).register(changes, StandardWatchEventKinds.ENTRY_CREATE);
            do {
                try (DirectoryStream<Path> notes = Files.newDirectoryStream(folder, "*" + SUFFIX)) {
                    notes.forEach(note -> take(note, opener));
                }
                changes.take().pollEvents();
            } while (key.reset());
        } catch (IOException e) {
            ILog.of(Inbox.class).warn("Files that a second start names will not be opened.", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static void take(Path note, Consumer<List<Path>> opener) {
        try {
            List<String> lines = Files.readAllLines(note);
            Files.delete(note);
            opener.accept(lines.stream().map(line -> Path.of(URI.create(line))).toList());
        } catch (IOException | IllegalArgumentException | FileSystemNotFoundException e) {
            ILog.of(Inbox.class).warn("The request in " + note + " cannot be read.", e);
        }
    }
}
