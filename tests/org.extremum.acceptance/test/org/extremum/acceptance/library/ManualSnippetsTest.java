package org.extremum.acceptance.library;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles and runs the Java in the manual. Each block ends with a comment that says what it prints. */
class ManualSnippetsTest {
    private static final Pattern BLOCK = Pattern.compile("```java\\R(.*?)// prints ([^\\r\\n]*)\\R```", Pattern.DOTALL);

    private static final String IMPORTS = "import java.util.*; import java.util.concurrent.atomic.*;"
            + " import org.extremum.ampl.*; import org.extremum.core.*; import org.extremum.expression.*;"
            + " import org.extremum.study.*;";

    @ParameterizedTest
    @ValueSource(strings = {"README.md", "docs/library.md", "docs/black-boxes.md", "docs/fits.md"})
    void printsWhatItSays(String page, @TempDir Path folder) throws Exception {
        String text = Files.readString(Path.of("../..", page));
        List<MatchResult> blocks = BLOCK.matcher(text).results().toList();
        assertFalse(blocks.isEmpty());
        assertEquals(text.split("```java").length - 1, blocks.size(), "A block does not say what it prints.");
        StringBuilder source = new StringBuilder(IMPORTS + " public class Snippets {");
        for (int k = 0; k < blocks.size(); k++) {
            source.append("public static void block" + k + "() throws Exception {"
                    + blocks.get(k).group(1) + "}");
        }
        Path file = Files.writeString(folder.resolve("Snippets.java"), source + "}");
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", file.toString()));
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
            for (int k = 0; k < blocks.size(); k++) {
                assertEquals(blocks.get(k).group(2), outputOf(loader.loadClass("Snippets"), "block" + k));
            }
        }
    }

    private static String outputOf(Class<?> snippets, String method) throws ReflectiveOperationException {
        PrintStream standard = System.out;
        Locale locale = Locale.getDefault(Locale.Category.FORMAT);
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        try {
            System.setOut(new PrintStream(output, true, StandardCharsets.UTF_8));
            Locale.setDefault(Locale.Category.FORMAT, Locale.ROOT);
            snippets.getMethod(method).invoke(null);
        } finally {
            System.setOut(standard);
            Locale.setDefault(Locale.Category.FORMAT, locale);
        }
        return output.toString(StandardCharsets.UTF_8).strip();
    }
}
