package org.extremum.acceptance.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Holds the bundles' manifests, and the lists that the builds go by, to docs/architecture.md. */
class ArchitectureTest {
    private static final Path ROOT = Path.of("../..");
    private static final String PREFIX = "org.extremum.";
    private static final String TEST_KIT = "algorithms.contract";

    private final Set<String> bundles = new TreeSet<>();

    /** For each bundle in the table, those that its last column names. */
    private final Map<String, Set<String>> uses = new TreeMap<>();

    @BeforeEach
    void readTheFoldersAndTheTable() throws IOException {
        for (File folder : ROOT.resolve("bundles").toFile().listFiles()) {
            if (new File(folder, "META-INF/MANIFEST.MF").exists()) {
                bundles.add(folder.getName().substring(PREFIX.length()));
            }
        }
        String table = read("docs/architecture.md")
                .split("\\| Bundle \\|.*\\R.*\\R")[1]
                .split("\\R\\R")[0];
        for (String row : table.lines().toList()) {
            String[] cells = row.split("\\|");
            matches("`(.+?)`", cells[1])
                    .forEach(bundle -> uses.put(bundle, matches("`(.+?)`", cells[cells.length - 1])));
        }
    }

    @Test
    void theTableHasEveryBundleAndNoOther() {
        assertEquals(bundles, uses.keySet());
    }

    @Test
    void aBundleRequiresWhatTheTableSaysAndNothingBeyondWhatThoseUse() throws IOException {
        for (String bundle : bundles) {
            Set<String> required = required(bundle);
            assertTrue(required.containsAll(uses.get(bundle)), bundle + " requires only " + required);
            required.removeAll(beneath(bundle));
            assertEquals(Set.of(), required, bundle + " requires more than the table allows");
            assertFalse(header(bundle, "Import-Package").contains(PREFIX), bundle + " imports what it should require");
        }
    }

    @Test
    void nobodyRequiresTheBundleOfAnAlgorithm() throws IOException {
        for (String bundle : bundles) {
            for (String other : required(bundle)) {
                Path declarations = folder(other).resolve("plugin.xml");
                assertFalse(
                        Files.exists(declarations)
                                && Files.readString(declarations).contains("point=\"org.extremum.core.algorithms\""),
                        bundle + " requires " + other);
            }
        }
    }

    @Test
    void onlyTheWorkbenchKnowsSwtAndNobodyRequiresTheResultsView() throws IOException {
        for (String bundle : bundles) {
            String needs = header(bundle, "Require-Bundle") + header(bundle, "Import-Package");
            if (!bundle.startsWith("ui.")) {
                assertEquals(Set.of(), matches("(org\\.eclipse\\.(swt|jface|e4)|\\.ui\\b)", needs), bundle);
            }
            assertFalse(required(bundle).contains("ui.results"), bundle);
        }
    }

    @Test
    void noInternalPackageIsExported() throws IOException {
        for (String bundle : bundles) {
            assertEquals(Set.of(), matches("([\\w.]*\\.internal\\b[\\w.]*)", header(bundle, "Export-Package")), bundle);
        }
    }

    @Test
    void theFeatureHasEveryBundleAndTheCommandLineAllThatNeedNoEclipse() throws IOException {
        bundles.remove(TEST_KIT);
        assertEquals(
                bundles,
                matches("<plugin id=\"org.extremum.([\\w.]+)", read("features/org.extremum.feature/feature.xml")));

        bundles.removeIf(bundle -> bundle.startsWith("ui.") || "headless".equals(bundle));
        assertEquals(
                bundles,
                matches(
                        "<artifactId>org.extremum.([\\w.]+)",
                        read("releng/library/pom.xml") + read("releng/cli/pom.xml")));
    }

    @Test
    void noTwoSourceFilesHaveTheSameName() throws IOException {
        List<Path> sources = new ArrayList<>(List.of(ROOT.resolve("spark/src")));
        bundles.forEach(bundle -> sources.add(folder(bundle).resolve("src")));
        Map<String, List<Path>> byName = new TreeMap<>();
        for (Path source : sources) {
            try (Stream<Path> files = Files.walk(source)) {
                files.filter(file -> file.getFileName().toString().matches("[A-Z]\\w*\\.java"))
                        .forEach(file -> byName.computeIfAbsent(
                                        file.getFileName().toString(), name -> new ArrayList<>())
                                .add(file));
            }
        }
        assertTrue(byName.containsKey("Solver.java"), "The sources were not found.");
        byName.values().removeIf(files -> files.size() == 1);
        assertEquals(Map.of(), byName);
    }

    private Set<String> beneath(String bundle) {
        Set<String> all = new TreeSet<>(uses.get(bundle));
        uses.get(bundle).forEach(used -> all.addAll(beneath(used)));
        return all;
    }

    private static Set<String> required(String bundle) throws IOException {
        return matches("org\\.extremum\\.([\\w.]+)", header(bundle, "Require-Bundle"));
    }

    private static String header(String bundle, String name) throws IOException {
        try (InputStream stream = Files.newInputStream(folder(bundle).resolve("META-INF/MANIFEST.MF"))) {
            return Objects.toString(new Manifest(stream).getMainAttributes().getValue(name), "");
        }
    }

    private static Path folder(String bundle) {
        return ROOT.resolve("bundles").resolve(PREFIX + bundle);
    }

    private static String read(String file) throws IOException {
        return Files.readString(ROOT.resolve(file));
    }

    private static Set<String> matches(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(found -> found.group(1))
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
