package org.extremum.ampl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.extremum.ampl.script.Script;
import org.extremum.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileTest {
    private static final String MODEL = "# coût\nparam größe := 2;\nvar x >= -1, := größe;\nminimize f: 3 * x;\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private static String error(Path model) {
        return assertThrows(ModelException.class, () -> Model.read(model)).getMessage();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void everyEncodingGivesTheSameProblem(String charset, boolean marked) throws IOException {
        String saved =
                (marked ? "\uFEFF" : "") + MODEL.strip().replace("\n", "\r\n").replace(" ", "\u00A0");
        Path file = Files.write(folder.resolve("m.mod"), saved.getBytes(charset));
        assertEquals(
                Texts.describe(Texts.problem(MODEL)),
                Texts.describe(Model.read(file).problem()));
    }

    @Test
    void anAccentIsTheSameComposedOrNot() {
        assertEquals("1", Texts.output("param caf\u00E9 := 1; print cafe\u0301;"));
    }

    @Test
    void linesAreCountedUnderAnyEnding() {
        assertEquals(
                "test.mod:4:1",
                Texts.errors("var x;\r\n# a\r# b\n?").get(0).range().toString());
    }

    @Test
    void includedFilesAreRelativeAndTravelWithTheSources() throws IOException {
        Path part = write("parts/a.mod", "param n; include b.mod\n");
        write("parts/b.mod", "var x {1..n};");
        write("my data.dat", "param n := 3;");
        Path main = write("m.mod", "reset; model parts/a.mod; data 'my data.dat'; solve;");
        Sources sources = Model.read(main, folder.resolve("./my data.dat")).sources();

        write("parts/b.mod", "var x {0..n};");
        assertNotEquals(sources.fingerprint(), Model.read(main).sources().fingerprint());
        Files.delete(part);
        assertEquals(3, Model.of(sources).problem().variableCount());
        assertEquals(sources.fingerprint(), Model.of(sources).sources().fingerprint());
    }

    @Test
    void includeCycleIsRefused() throws IOException {
        write("b.mod", "include ./a.mod;");
        assertTrue(error(write("a.mod", "include b.mod;")).contains("b.mod:1:9: error: The files include one another"));
    }

    @Test
    void unreadableFilesAreExplained() throws IOException {
        assertTrue(error(folder.resolve("absent.mod")).endsWith("absent.mod: error: There is no such file."));
        assertTrue(error(folder).contains("folder"));
        assertTrue(error(write("m.mod", "data absent.dat;")).contains("m.mod:1:6: error: Cannot read absent.dat."));
        assertTrue(error(write("m.mod", "PK\u0003\u0004")).contains("workbook"));
        assertTrue(error(write("m.mod", "var\0 x;   ")).contains("binary"));
    }

    @Test
    void nlFileTravelsWithItsNames() throws IOException {
        write("m.col", "width\n");
        Path file = write(
                "m.nl",
                """
                g3 1 1 0
                 1 0 1 0 0
                 0 1
                 0 0
                 0 1 0
                 0 0 0 1
                 0 0 0 0 0
                 0 1
                 0 0
                 0 0 0 0 0
                O0 0
                o5
                v0
                n2
                b
                3
                k0
                G0 1
                0 0
                """);
        Sources sources = Model.read(file).sources();
        Files.delete(file);
        Problem problem = Model.of(sources).family(List.of()).instantiate().problem();
        assertEquals(9, problem.objective(new double[] {3}));
        assertEquals(List.of("width"), problem.variableNames());
    }

    @Test
    void doubtfulBytesAreNamedAndAnEncodingCanBeChosen() throws IOException {
        Path model = write("m.mod", "set S; var x; print {s in S} s;");
        Charset cyrillic = Charset.forName("windows-1251");
        Path legacy = Files.write(folder.resolve("a.csv"), "S\n\u0414\u043E\u043C".getBytes(cyrillic));
        assertTrue(Model.read(model, legacy)
                .warnings()
                .get(0)
                .toString()
                .contains("a.csv:2:1: warning: The file is not in Unicode"));
        Instance named =
                Script.read(model, List.of(legacy), Optional.of(cyrillic)).instantiate();
        assertEquals("\u0414\u043E\u043C\n", named.output(Texts.UNSOLVED));
        assertEquals(List.of(), named.warnings());

        Path damaged =
                Files.write(folder.resolve("b.csv"), new byte[] {'S', '\n', (byte) 0xC3, (byte) 0xA4, (byte) 0xEB});
        Instance mended = Model.read(model, damaged).instantiate();
        assertEquals("\u00E4\u00EB\n", mended.output(Texts.UNSOLVED));
        assertEquals(2, mended.warnings().get(0).range().column());
    }

    @Test
    void tabSeparatedTextIsToldFromDataStatements() throws IOException {
        Path model = write("m.mod", "param a; param b; var x; print a, b;");
        for (String text : List.of("a\tb\n1\t2\n", "param a := 1; param b := 2;")) {
            assertEquals(
                    "1 2\n",
                    Model.read(model, write("d.txt", text)).instantiate().output(Texts.UNSOLVED));
        }
    }
}
