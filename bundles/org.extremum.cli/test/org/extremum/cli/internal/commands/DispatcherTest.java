package org.extremum.cli.internal.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.jar.Manifest;
import org.extremum.cli.internal.arguments.Flag;
import org.extremum.cli.internal.console.Console;
import org.extremum.cli.internal.console.ProcessSettings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatcherTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    @Test
    void theVersionIsTheBundles() throws IOException {
        try (InputStream stream = Files.newInputStream(Path.of("META-INF/MANIFEST.MF"))) {
            String version = new Manifest(stream).getMainAttributes().getValue("Bundle-Version");
            assertEquals(0, run(out, "-v"));
            assertEquals("Extremum " + version.replace(".qualifier", "\n"), out.toString(UTF_8));
        }
    }

    @Test
    void theHelpNamesEveryCommand() {
        assertEquals(0, run(out, "--help"));
        for (String name : List.of("solve", "check", "compare", "algorithms", "workbench", "-AMPL")) {
            assertTrue(out.toString(UTF_8).contains(" " + name + " "), name);
        }
    }

    @Test
    void everyFlagIsInItsCommandsHelpAndInTheManual() throws IOException {
        StringBuilder manual = new StringBuilder();
        try (var pages = Files.newDirectoryStream(Path.of("../../docs"), "*.md")) {
            for (Path page : pages) {
                manual.append(Files.readString(page));
            }
        }
        for (String name : Dispatcher.COMMANDS) {
            out.reset();
            assertEquals(0, run(out, name, "--help"));
            for (Flag flag : Dispatcher.command(name).syntax().flags()) {
                assertTrue(out.toString(UTF_8).contains(flag.name()), name + " " + flag.name());
                assertTrue(manual.indexOf("`" + flag.name()) >= 0, "docs/ lacks " + flag.name());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            textBlock =
                    """
                    slove a.mod                    | Did you mean 'solve'?
                    --verison                      | Did you mean '--version'?
                    beam.mod                       | Did you mean 'extremum solve beam.mod'?
                    help chekc                     | Did you mean 'check'?
                    solve                          | Name at least one MODEL
                    solve a.mod --algoritm sqp     | Did you mean '--algorithm'?
                    solve a.mod --format jsno      | Did you mean 'json'?
                    solve a.mod --format pdf       | Choose from text, json, csv, html, xlsx.
                    solve a.mod --set tolerance    | --set takes KEY=VALUE
                    compare a.mod --vary search    | --vary takes KEY=VALUE,VALUE
                    -AMPL                          | Name the problem first
                    absent -AMPL                   | There is no file absent.nl.
                    """)
    void aMistakeGetsAdviceAndExitCodeTwo(String line, String advice) {
        assertEquals(2, run(out, line.split(" ")));
        assertTrue(err.toString(UTF_8).contains(advice), err.toString(UTF_8));
        assertEquals("", out.toString(UTF_8));
    }

    @Test
    void aFullDiskIsReported() {
        OutputStream full = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException("No space left on device");
            }
        };
        assertEquals(2, run(full, "--version"));
        assertEquals("extremum: Cannot write the results: no space left on device.\n", err.toString(UTF_8));
    }

    private int run(OutputStream results, String... words) {
        Console console = new Console(results, err, new ProcessSettings(Map.of(), new Properties()), () -> false);
        return Dispatcher.run(List.of(words), console).number();
    }
}
