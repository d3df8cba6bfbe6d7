package org.extremum.core.text;

import java.io.BufferedOutputStream;
import java.io.BufferedWriter;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file so that a reader, or a power cut, finds either the old content or the whole of the new. The file keeps
 * its permissions.
 */
public final class AtomicFile {
    /** Produces a file's content, and leaves the destination open. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T destination) throws IOException;
    }

    private AtomicFile() {}

    /** Writes UTF-8 text. */
    public static void writeText(Path file, Content<Writer> content) throws IOException {
        writeBytes(file, stream -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
            content.writeTo(writer);
            writer.flush();
        });
    }

    public static void writeBytes(Path file, Content<OutputStream> content) throws IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            // A device or a pipe must be written to, not replaced.
            try (OutputStream stream = Files.newOutputStream(file)) {
                content.writeTo(stream);
            }
            return;
        }
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        String suffix = Long.toHexString(ThreadLocalRandom.current().nextLong());
        Path draft = target.resolveSibling(".extremum-" + suffix + ".tmp");
        boolean inherits = Files.exists(target)
                && target.getFileSystem().supportedFileAttributeViews().contains("posix");
        try {
            if (inherits) {
                // Nobody else may open the draft while it is written, in case the file is private.
                Files.createFile(
                        draft, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
            } else {
                Files.createFile(draft);
            }
            // Not a channel, which an interrupt would close.
            try (FileOutputStream disk = new FileOutputStream(draft.toFile())) {
                OutputStream stream = new BufferedOutputStream(disk);
                content.writeTo(stream);
                stream.flush();
                disk.getFD().sync();
            }
            if (inherits && Files.exists(target)) {
                inheritAccess(draft, Files.readAttributes(target, PosixFileAttributes.class));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    private static void inheritAccess(Path draft, PosixFileAttributes old) throws IOException {
        String permissions = PosixFilePermissions.toString(old.permissions());
        PosixFileAttributes own = Files.readAttributes(draft, PosixFileAttributes.class);
        try {
            if (!own.group().equals(old.group())) {
                Files.setAttribute(draft, "posix:group", old.group());
            }
        } catch (IOException notAMember) {
            // The old group's rights must not pass to another.
            permissions = permissions.substring(0, 3) + "---" + permissions.substring(6);
        }
        // A file system with fixed permissions, as on a memory stick, would refuse to set them.
        if (!own.permissions().equals(PosixFilePermissions.fromString(permissions))) {
            Files.setPosixFilePermissions(draft, PosixFilePermissions.fromString(permissions));
        }
    }
}
