package org.extremum.acceptance.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.script.Script;
import org.extremum.core.Solver;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs each model in the manual, and compares what it writes with the block that follows it. */
class ManualTest {
    private static final Pattern BLOCK = Pattern.compile("```(\\w+) ?(\\S*)\n(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @ValueSource(strings = {"language.md", "data.md"})
    void examplesWriteWhatTheManualShows(String page, @TempDir Path folder) throws IOException {
        Matcher block =
                BLOCK.matcher(Files.readString(Path.of("../../docs", page)).replace("\r\n", "\n"));
        int examples = 0;
        while (block.find()) {
            if (!block.group(2).isEmpty()) {
                Files.writeString(folder.resolve(block.group(2)), block.group(3));
                continue;
            }
            String model = block.group(3);
            assertEquals("ampl", block.group(1), model);
            assertEquals("text", block.find() ? block.group(1) : "nothing", model);
            assertEquals(block.group(3), run(Files.writeString(folder.resolve("model.mod"), model)), model);
            examples++;
        }
        assertNotEquals(0, examples);
    }

    private static String run(Path model) {
        try {
            Instance instance = Model.read(model).instantiate();
            return ((Script) instance)
                    .run(task -> Solver.standard().solve(task.problem()), () -> false)
                    .output();
        } catch (ModelException e) {
            return e.getMessage().replace(model.getParent() + File.separator, "") + "\n";
        }
    }
}
