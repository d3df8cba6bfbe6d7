package org.extremum.core;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.extremum.core.internal.registry.Declaration;
import org.extremum.linalg.SparsePattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MergedJarTest {
    @TempDir
    Path folder;

    @Test
    void aMissingAlgorithmIsBlamedOnMergingOnlyIfTheJarsWereMerged() throws IOException {
        String merged = complaint(jar("all", Declaration.class, SparsePattern.class));
        assertTrue(merged.contains("merged") && merged.contains("plugin.xml"), merged);
        assertFalse(complaint(jar("core", Declaration.class), jar("linalg", SparsePattern.class))
                .contains("merged"));
    }

    private static String complaint(URL... jars) throws IOException {
        try (URLClassLoader loader = new URLClassLoader(jars, null)) {
            return assertThrows(OptionException.class, Solver.standard(loader)::validate)
                    .getMessage();
        }
    }

    private URL jar(String name, Class<?>... types) throws IOException {
        Path file = folder.resolve(name + ".jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
            for (Class<?> type : types) {
                out.putNextEntry(new JarEntry(type.getName().replace('.', '/') + ".class"));
            }
        }
        return file.toUri().toURL();
    }
}
