package org.extremum.acceptance.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.extremum.ampl.Model;
import org.extremum.ampl.Sources;
import org.extremum.tables.WorkbookReader;
import org.extremum.tables.WorkbookWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkbookTest {
    private static final String MODEL =
            """
            set P; set M; param size {P}; param cost {P, M}; param w default 1;
            var x; minimize f: (x - w)^2;
            solve; print {p in P} (p, size[p]), sum {p in P, m in M} cost[p, m];
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() {
        model = Models.write(folder, "m.mod", MODEL);
    }

    private Path plants() throws IOException {
        Map<String, List<List<Object>>> sheets = new LinkedHashMap<>();
        sheets.put("Read me", List.of(List.of("Figures for March")));
        sheets.put(
                "Freight", List.of(List.of("", "York", "Hull"), List.of("007", 1.0, 2.0), List.of("=a, b", 3.0, 4.0)));
        sheets.put(
                "Plants",
                List.of(
                        List.of("Our plants"),
                        List.of(),
                        List.of("", "name", "size"),
                        List.of("", "007", 1.234, "", "checked"),
                        List.of("", "=a, b", "2,5"),
                        List.of("", "Total", 3.734)));
        Path file = folder.resolve("plants.xlsx");
        try (OutputStream stream = Files.newOutputStream(file)) {
            WorkbookWriter.write(sheets, stream);
        }
        return file;
    }

    /** A workbook with one sheet, whose rows are given as XML. */
    private Path withRows(String rows, int copies) throws IOException {
        Path file = folder.resolve("raw.xlsx");
        try (ZipFile pattern = new ZipFile(plants().toFile());
                ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : Collections.list(pattern.entries())) {
                archive.putNextEntry(new ZipEntry(entry.getName()));
                if (entry.getName().endsWith("sheet1.xml")) {
                    archive.write("<worksheet><sheetData>".getBytes(StandardCharsets.UTF_8));
                    for (int copy = 0; copy < copies; copy++) {
                        archive.write(rows.getBytes(StandardCharsets.UTF_8));
                    }
                    archive.write("</sheetData></worksheet>".getBytes(StandardCharsets.UTF_8));
                } else if (entry.getName().equals("xl/workbook.xml")) {
                    String index = new String(pattern.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                    archive.write(index.replace(
                                    "<definedNames>",
                                    "<definedNames><definedName name=\"Rates\">Freight!$A$1:$B$3</definedName>"
                                            + "<definedName name=\"York\">Freight!$A:$B</definedName>"
                                            + "<definedName name=\"toll\">Freight!$C$3</definedName>")
                            .getBytes(StandardCharsets.UTF_8));
                } else {
                    pattern.getInputStream(entry).transferTo(archive);
                }
            }
        }
        return file;
    }

    private static Map<String, String> sheets(Path workbook) throws IOException {
        return new WorkbookReader(workbook)
                .sheets().stream().collect(Collectors.toMap(WorkbookReader.Tab::name, WorkbookReader.Tab::text));
    }

    @Test
    void everySheetIsReadByTheRulesOfCsv() throws IOException {
        Invocation solve = Invocation.of("solve", model, plants(), "--format", "json");

        assertEquals(List.of("007 1.234 =a, b 2.5 10\n"), solve.each("output"), solve.err());
        assertTrue(solve.err().contains("plants.xlsx#Plants:6:"), solve.err());
        assertTrue(solve.err().contains("plants.xlsx#Read me:1:1: warning: This sheet is not used."), solve.err());
    }

    @Test
    void sheetsAreChosenByName() throws IOException {
        Path plants = plants();

        assertEquals(
                0,
                Invocation.of("solve", model, plants + "#plants", "--data", plants + "#Freight")
                        .exitCode());
        assertTrue(Invocation.of("check", model, plants + "#Costs").err().contains("has Read me, Freight, Plants."));
    }

    @Test
    void aModelIsReadAgainFromItsSourcesWithoutTheWorkbook() throws IOException {
        Path plants = plants();
        Sources sources = Model.read(model, plants).sources();
        Files.delete(plants);

        assertEquals(4.0, Model.of(sources).instantiate().parameters().get("cost['=a, b','Hull']"));
    }

    @Test
    void aFormulaGivesItsSavedValueAndIsNeverTakenForAGap() throws IOException {
        Path small = Models.write(folder, "w.mod", "param w default 1; var x; print w;");
        String header = "<row r='1'><c r='A1' t='inlineStr'><is><t>w</t></is></c></row>";

        Path saved = withRows(header + "<row r='2'><c r='A2'><f>2+3</f><v>5</v></c></row>", 1);
        assertEquals(
                List.of("5\n"),
                Invocation.of("solve", small, saved + "#Read me", "--format", "json")
                        .each("output"));
        for (String value : List.of("", "<v></v>")) {
            Path unsaved = withRows(header + "<row r='2'><c r='A2'><f>2+3</f>" + value + "</c></row>", 1);
            assertTrue(Invocation.of("check", small, unsaved + "#Read me")
                    .err()
                    .contains("found '=2+3'. The formula was saved without its value."));
        }
    }

    @Test
    void aWorkbookThatUnpacksToAHugeSizeOrIsNoneIsRefused() throws IOException {
        assertTrue(Invocation.of("check", model, withRows(" ".repeat(1 << 20), 100))
                .err()
                .contains("bytes when unpacked"));
        assertTrue(Invocation.of("check", model, withRows("<c/>".repeat(1 << 20), 2))
                .err()
                .contains("2,000,000 cells"));
        assertTrue(Invocation.of("check", model, Models.write(folder, "t.xlsx", "size\n1"))
                .err()
                .contains("not an .xlsx"));
    }

    @Test
    void resultsAndSweepsKeepTextAsText() throws IOException {
        Path small = Models.write(
                folder, "w.mod", "param w default 1; var x; minimize f: (x - w)^2; solve; solve; print '=1+1';");
        Path out = folder.resolve("o.xlsx");

        assertEquals(0, Invocation.of("solve", small, "--output", out).exitCode());
        assertEquals(
                Set.of("Summary", "Variables", "Solves", "Output"), sheets(out).keySet());
        assertTrue(sheets(out).get("Output").endsWith(",output,=1+1"));

        Invocation.of(
                "sweep", small, "--scenarios", Models.write(folder, "s.csv", "name,w\n007,2\n=A1,3"), "--output", out);
        assertTrue(
                sheets(out).get("Cases").matches("(?s)case,scenario,w,status.*\n0,007,2,optimal.*\n1,=A1,3,optimal.*"),
                sheets(out).get("Cases"));
        try (ZipFile archive = new ZipFile(out.toFile())) {
            assertFalse(new String(
                            archive.getInputStream(archive.getEntry("xl/worksheets/sheet1.xml"))
                                    .readAllBytes(),
                            StandardCharsets.UTF_8)
                    .contains("<f>"));
        }

        for (List<Object> command : List.<List<Object>>of(
                List.of("compare", small, "--algorithm", "sqp", "--output", out),
                List.of("sensitivity", small, "--output", out),
                List.of("multistart", small, "--output", out))) {
            Files.delete(out);
            Invocation.of(command.toArray());
            assertFalse(sheets(out).isEmpty());
        }
        assertEquals(2, Invocation.of("solve", small, "--format", "xlsx").exitCode());
    }

    @Test
    void tablesReadAndWriteSheetsButNeverReplaceAnInput() throws IOException {
        Path plants = plants();
        String script = "set P; param size {P}; var x; table Plants IN 'amplxl' 'plants.xlsx': P <- "
                + "[name], size; read table Plants; table T OUT 'amplxl' '%s' 'Sizes': [name], "
                + "size; write table T;";

        assertEquals(
                0,
                Invocation.of("solve", Models.write(folder, "a.run", script.formatted("o.xlsx")), "--allow-write")
                        .exitCode());
        assertEquals(Map.of("Sizes", "name,size\n007,1.2340\n\"=a, b\",2.5"), sheets(folder.resolve("o.xlsx")));
        assertEquals(
                2,
                Invocation.of("solve", Models.write(folder, "b.run", script.formatted("plants.xlsx")), "--allow-write")
                        .exitCode());
        assertEquals(
                2,
                Invocation.of("solve", model, plants + "#Plants", "--output", plants)
                        .exitCode());
        assertEquals(3, sheets(plants).size());
    }

    @Test
    void aNamedRangeIsReadAsASheet() throws IOException {
        Path pairs =
                Models.write(folder, "p.mod", "set P; set M; param cost {P, M}; var x; print {m in M} m, card(P);");

        assertEquals(
                List.of("York 2\n"),
                Invocation.of("solve", pairs, withRows("", 0) + "#rates", "--format", "json")
                        .each("output"));
    }

    @Test
    void aNameMayStandForOneCellOrForWholeColumns() throws IOException {
        Path pairs = Models.write(
                folder, "p.mod", "set P; set M; param cost {P, M}; param toll; var x; print {m in M} m, toll;");
        Path book = withRows("", 0);

        assertEquals(
                List.of("York 4\n"),
                Invocation.of("solve", pairs, book + "#York", book + "#toll", "--format", "json")
                        .each("output"));
    }

    @Test
    void aWorkbookNamesItsDefaultStyleOnce() throws IOException {
        try (ZipFile archive = new ZipFile(plants().toFile())) {
            byte[] styles =
                    archive.getInputStream(archive.getEntry("xl/styles.xml")).readAllBytes();
            assertEquals(2, new String(styles, StandardCharsets.UTF_8).split("<cellStyle name=\"Normal\"").length);
        }
    }
}
