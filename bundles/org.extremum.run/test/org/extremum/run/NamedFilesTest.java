package org.extremum.run;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.extremum.core.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamedFilesTest {
    @TempDir
    Path folder;

    @Test
    void followsIncludesIntoOtherFoldersAndRoundCycles() throws IOException {
        Path script = write("runs/go.run", "model ../parts/plant.mod; # data old.dat;\ninclude go.run\nsolve;");
        write("parts/plant.mod", "include units\n/* data older.dat; */ data \"../my data/żółć.csv\";");
        write("parts/units", "data 'book.xlsx#Prices';");
        NamedFiles files = named(script);

        for (String name : List.of("runs/go.run", "parts/units", "my data/żółć.csv", "parts/book.xlsx")) {
            assertTrue(files.contains(folder.resolve(name)), name);
        }
        for (String name : List.of("runs/old.dat", "parts/older.dat", "other/plant.mod", "runs/notes.txt")) {
            assertFalse(files.mayRead(folder.resolve(name)), name);
        }
    }

    @Test
    void aComputedNameMayBeAnyDataButNoOtherFile() throws IOException {
        for (String command : List.of("data ('week' & w & '.dat');", "read table T;", "read n < (name);")) {
            NamedFiles files = named(write("go.run", command));
            assertTrue(files.mayRead(folder.resolve("far/week3.dat")), command);
            assertFalse(files.contains(folder.resolve("far/week3.dat")), command);
            assertFalse(files.mayRead(folder.resolve("Main.java")), command);
        }
    }

    @Test
    void readsAModelInUtf16() throws IOException {
        Path model = Files.writeString(folder.resolve("a.mod"), "data a.csv;", StandardCharsets.UTF_16);
        assertTrue(named(model).contains(folder.resolve("a.csv")));
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static NamedFiles named(Path model) {
        return new NamedFiles(new Request(model.toString(), List.of(), "auto", Options.DEFAULTS));
    }
}
