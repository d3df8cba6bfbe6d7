package org.extremum.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What is assumed when the user has set nothing up. */
class SetupTest {
    @TempDir
    Path folder;

    @Test
    void aGoModuleIsNoModel() {
        assertTrue(ModelFiles.isModel(Path.of("BEAM.MOD")) && ModelFiles.isModel(Path.of("beam.nl")));
        assertFalse(ModelFiles.isModel(Path.of("project/go.mod")));
    }

    @Test
    void aModelGetsItsNamesakeUnlessItBringsItsOwnData() throws IOException {
        Path model = Files.writeString(folder.resolve("beam.mod"), "# The data is in beam.dat.\nparam data_points;");
        assertEquals(Optional.empty(), ModelFiles.dataFor(model));

        Path data = Files.createFile(folder.resolve("beam.dat"));
        assertEquals(Optional.of(data), ModelFiles.dataFor(model));

        Files.writeString(model, "param n; data beam.dat;", StandardCharsets.UTF_16);
        assertEquals(Optional.empty(), ModelFiles.dataFor(model));
    }

    @Test
    void dataBelongsToItsNamesakeOrToTheOnlyModel() throws IOException {
        Path beam = Files.createFile(folder.resolve("beam.mod"));
        assertEquals(Optional.of(beam), ModelFiles.modelFor(folder.resolve("oak.dat")));

        Files.createFile(folder.resolve("truss.mod"));
        assertEquals(Optional.empty(), ModelFiles.modelFor(folder.resolve("oak.dat")));
        assertEquals(Optional.of(beam), ModelFiles.modelFor(folder.resolve("beam.dat")));
    }

    @Test
    void aContenderInheritsOnlyTheCommonOptionsThatItLeavesOpen() {
        Options original = Options.DEFAULTS
                .with("tolerance", "1e-9")
                .with("max_iterations", "5")
                .with("restarts", "3");
        Variant variant = new Variant("sqp", Options.DEFAULTS.with("max_iterations", "200"));

        Request request = Contenders.request(new Request("m.mod", List.of(), "naqvi-1", original), variant);

        assertEquals("sqp", request.algorithm());
        assertEquals(
                Map.of("tolerance", "1e-9", "max_iterations", "200"),
                request.options().settings());
    }
}
