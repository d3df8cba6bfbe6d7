package org.extremum.acceptance.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Option;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.junit.jupiter.api.Test;

/** Keeps the manual's option reference in line with the algorithms' declarations. */
class OptionReferenceTest {
    private static final Path PAGE = Path.of("../../docs/options.md");

    private static final String INTRODUCTION =
            """
            # Options

            Set one with `--set KEY=VALUE` on [the command line](command-line.md), or as `KEY=VALUE` from a
            [modelling tool](modelling-tools.md). `extremum algorithms` prints the same list, and those of plug-ins.
            `auto` also takes the options of the algorithms that it runs, `interior` and `sqp`, and passes them on.
            """;

    @Test
    void theManualListsEveryOptionAsDeclared() throws IOException {
        String expected = reference();
        Path fresh = Files.createDirectories(Path.of("target")).resolve("options.md");
        Files.writeString(fresh, expected);
        assertTrue(
                expected.equals(Files.readString(PAGE).replace("\r\n", "\n")),
                "An option has changed. Copy " + fresh.toAbsolutePath() + " to docs/.");
    }

    private static String reference() {
        Map<String, List<String>> idsByTable = new LinkedHashMap<>();
        List<AlgorithmDescriptor> algorithms = new ArrayList<>(Solver.standard().algorithms());
        algorithms.sort((first, second) -> first.id().compareTo(second.id()));
        for (AlgorithmDescriptor algorithm : algorithms) {
            if (algorithm.contributor().startsWith("org.extremum.algorithms.")
                    && !algorithm.options().isEmpty()) {
                idsByTable
                        .computeIfAbsent(table(algorithm.options()), first -> new ArrayList<>())
                        .add(algorithm.id());
            }
        }
        StringBuilder page = new StringBuilder(INTRODUCTION + "\n## Every algorithm\n\n" + table(Options.COMMON));
        idsByTable.forEach((table, ids) -> page.append("\n## " + String.join(", ", ids) + "\n\n" + table));
        return page.toString();
    }

    private static String table(List<Option<?>> options) {
        StringBuilder table = new StringBuilder("| Option | Default | Values | Meaning |\n|---|---|---|---|\n");
        options.forEach(option -> table.append(row(option)));
        return table.toString();
    }

    private static <T> String row(Option<T> option) {
        return "| `%s` | %s | %s | %s |\n"
                .formatted(
                        option.name(),
                        option.format(option.defaultValue()),
                        option.rule(),
                        option.help().replace("|", "\\|"));
    }
}
