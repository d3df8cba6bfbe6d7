package org.extremum.cli.internal.server;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/**
 * Where callers find one server. It holds the server's {@linkplain Slot slots}, a lock that shows it to be alive, and
 * a link to the installation whose calls it takes.
 */
final class ServerFolder implements AutoCloseable {
    private static final String PREFIX = "server.";
    private static final String LOCK = "lock";
    private static final String HOME = "home";

    private final Path path;
    private final FileChannel lock;

    private ServerFolder(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Makes a new one among the user's servers, and clears away those of dead ones. */
    static ServerFolder create(Path servers) throws IOException {
        FileAttribute<Set<PosixFilePermission>> ownerOnly =
                PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
        if (!Files.isDirectory(servers)) {
            Files.createDirectories(servers, ownerOnly);
        }
        Path path = Files.createTempDirectory(servers, PREFIX, ownerOnly);
        PosixFileAttributes around = Files.readAttributes(servers, PosixFileAttributes.class);
        if (!around.owner().equals(Files.getOwner(path))
                || around.permissions().contains(PosixFilePermission.GROUP_WRITE)
                || around.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
            Files.delete(path);
            throw new IOException("Other users can change that folder");
        }
        visit(servers, false);
        FileChannel lock = FileChannel.open(path.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        lock.lock();
        return new ServerFolder(path, lock);
    }

    /** Makes every server take no more calls and end, and returns how many there were. */
    static int withdrawAll(Path servers) throws IOException {
        return Files.isDirectory(servers) ? visit(servers, true) : 0;
    }

    Path path() {
        return path;
    }

    /** From now on the installation's start script calls here. */
    void offer(Path installation) throws IOException {
        Files.createSymbolicLink(path.resolve(HOME), installation);
    }

    /** False once it has been withdrawn, or the installation is gone. */
    boolean isOffered() {
        return Files.exists(path.resolve(HOME));
    }

    void withdraw() {
        path.resolve(HOME).toFile().delete();
    }

    @Override
    public void close() throws IOException {
        withdraw();
        delete(path.toFile());
        lock.close();
    }

    /** Deletes what it can, and follows no link. */
    static void delete(File file) {
        File[] inside = file.delete() || Files.isSymbolicLink(file.toPath()) ? null : file.listFiles();
        if (inside != null) {
            for (File part : inside) {
                delete(part);
            }
            file.delete();
        }
    }

    /** A folder without the link is left alone, since its server may be about to take the lock. */
    private static int visit(Path servers, boolean withdrawing) throws IOException {
        int alive = 0;
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(servers, PREFIX + "*")) {
            for (Path folder : folders) {
                if (!Files.isSymbolicLink(folder.resolve(HOME))) {
                    continue;
                }
                if (!isAlive(folder)) {
                    delete(folder.toFile());
                } else if (withdrawing && Files.deleteIfExists(folder.resolve(HOME))) {
                    alive++;
                }
            }
        }
        return alive;
    }

    private static boolean isAlive(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        } catch (NoSuchFileException justEnded) {
            return false;
        }
    }
}
