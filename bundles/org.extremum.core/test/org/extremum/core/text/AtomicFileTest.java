package org.extremum.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AtomicFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"rw-------", "rw-rw-rw-", "r--r-----"})
    @DisabledOnOs(OS.WINDOWS)
    void aFileKeepsItsPermissionsAndItsDraftIsPrivate(String permissions) throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(permissions));

        AtomicFile.writeText(file, writer -> {
            try (Stream<Path> files = Files.list(folder)) {
                assertEquals(
                        "rw-------",
                        permissions(files.filter(other -> !other.equals(file))
                                .findFirst()
                                .orElseThrow()));
            }
            writer.write("new");
        });

        assertEquals("new", Files.readString(file));
        assertEquals(permissions, permissions(file));
    }

    @Test
    void anInterruptedThreadStillWrites() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");
        Thread.currentThread().interrupt();
        try {
            AtomicFile.writeText(file, writer -> writer.write("new"));
        } finally {
            Thread.interrupted();
        }
        assertEquals("new", Files.readString(file));
    }

    @Test
    void aFailureLeavesTheOldContentAndNoDraft() throws IOException {
        Path file = Files.writeString(folder.resolve("out"), "old");

        assertThrows(
                IOException.class,
                () -> AtomicFile.writeText(file, writer -> {
                    throw new IOException("full");
                }));

        assertEquals("old", Files.readString(file));
        assertEquals(1, folder.toFile().list().length);
    }

    private static String permissions(Path file) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(file));
    }
}
