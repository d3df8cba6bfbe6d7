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
import java.util.function.UnaryOperator;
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

    /** A workbook with one sheet, with an edit to the XML of its parts. */
    private Path edited(String sheet, List<List<Object>> rows, UnaryOperator<String> edit) throws IOException {
        Path plain = folder.resolve("plain.xlsx");
        Path file = folder.resolve("edited.xlsx");
        try (OutputStream stream = Files.newOutputStream(plain)) {
            WorkbookWriter.write(Map.of(sheet, rows), stream);
        }
        try (ZipFile pattern = new ZipFile(plain.toFile());
                ZipOutputStream archive = new ZipOutputStream(Files.newOutputStream(file))) {
            for (ZipEntry entry : Collections.list(pattern.entries())) {
                String text = new String(pattern.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
                archive.putNextEntry(new ZipEntry(entry.getName()));
                archive.write(edit.apply(text).getBytes(StandardCharsets.UTF_8));
            }
        }
        return file;
    }

    private Path named(String sheet, List<List<Object>> rows, String name, String cells) throws IOException {
        String definition = "<definedName name=\"" + name + "\">" + sheet + "!" + cells + "</definedName>";
        return edited(sheet, rows, xml -> xml.replace("<definedNames>", "<definedNames>" + definition));
    }

    private Invocation solve(String text, Path book) {
        return Invocation.of("solve", Models.write(folder, "n.mod", text), book, "--format", "json");
    }

    @Test
    void aNamedCellFillsItsParameterFromTheWholeWorkbook() throws IOException {
        String text = "param rate default 0; param n default 0; var x; print rate, n;";
        List<List<Object>> rows = List.of(List.of("Interest", 0.05), List.of("n", 100.0));

        Invocation alone = solve(text, named("In", rows.subList(0, 1), "Rate", "$B$1"));
        assertEquals(List.of("0.05 0\n"), alone.each("output"));
        assertFalse(alone.err().contains("warning"), alone.err());
        assertEquals(
                List.of("0 100\n"), solve(text, named("In", rows, "n", "$B$2")).each("output"));

        Path book = named("Rate", rows, "rate", "$B$1");
        assertEquals(List.of("0.05 100\n"), solve(text, book).each("output"));
        Sources sources = Model.read(folder.resolve("n.mod"), book).sources();
        Files.delete(book);
        assertEquals(0.05, Model.of(sources).instantiate().parameters().get("rate"));
    }

    @Test
    void aNamedCellNeverGivesASecondValueSilently() throws IOException {
        Path book = named("In", List.of(List.of("rate", 0.05), List.of("Old", 0.07)), "rate", "$B$2");
        assertTrue(solve("param rate; var x;", book).err().contains("holds 0.07, but rate is also given as 0.05"));

        book = named("In", List.of(List.of("Interest", 0.07)), "rate", "$B$1");
        assertTrue(
                solve("param rate; var x; data; param rate := 3;", book).err().contains("already has the value"));
    }

    @Test
    void aNamedRangeFillsItsParameterIfItHasLabels() throws IOException {
        String text = "set I; param price {I} default 0; var x; print {i in I} (i, price[i]);";
        List<List<Object>> rows = List.of(List.of("I", "Each"), List.of("a", 1.0), List.of("b", 2.0));

        for (String cells : List.of("$A$1:$B$3", "$A$2:$B$3")) {
            Invocation labelled = solve(text, named("In", rows, "price", cells));
            assertEquals(List.of("a 1 b 2\n"), labelled.each("output"), labelled.err());
        }
        assertTrue(solve(text, named("In", rows, "price", "$B$2:$B$3")).err().contains("do not fill price"));
    }

    private Invocation solveRange(String declarations, String label, String value) throws IOException {
        List<List<Object>> rows = List.of(List.of(label, value), List.of("b", 2.0));
        return solve(declarations + "var x; print {i in A} (i, size[i]);", named("In", rows, "size", "$A$1:$B$2"));
    }

    @Test
    void aNamedRangeKeepsAFirstRowOfData() throws IOException {
        String words = "set A; param size {A} symbolic;";
        String numbers = "set A; param size {A} default 0;";

        assertEquals(List.of("c big b 2\n"), solveRange(words, "c", "big").each("output"));
        assertEquals(List.of("c 0 b 2\n"), solveRange(numbers, "c", "n/a").each("output"));
        assertTrue(solveRange(numbers, "c", "12 kg").err().contains("but found '12 kg'"));
        assertTrue(solveRange("set A; param size {A}; data; set A := c b; model;", "c", "big")
                .err()
                .contains("but found 'big'"));
    }

    @Test
    void aNamedRangeLosesItsHeadingsAndWarnsOfAGuess() throws IOException {
        Invocation evident = solveRange("set A; param size {A} symbolic;", "A", "Class");
        assertEquals(List.of("b 2\n"), evident.each("output"), evident.err());
        assertFalse(evident.err().contains("taken for headings"), evident.err());

        Invocation guessed = solveRange("set A; param size {A};", "Item", "Each");
        assertEquals(List.of("b 2\n"), guessed.each("output"), guessed.err());
        assertTrue(guessed.err().contains("taken for headings"), guessed.err());
    }

    @Test
    void midnightHasItsTimeAmongOtherTimes() throws IOException {
        Path book = edited("In", List.of(List.of(46_023.0, 46_023.0), List.of(46_024.0, 46_023.25)), xml -> xml.replace(
                        "<xf numFmtId=\"0\"", "<xf numFmtId=\"22\"")
                .replaceAll("(<c r=\"\\w+\")(?! s=)", "$1 s=\"0\""));

        assertEquals(
                "2026-01-01,2026-01-01T00:00\n2026-01-02,2026-01-01T06:00",
                sheets(book).get("In"));
    }

    @Test
    void aTimeIsNoNumberAndTheErrorNamesItsCell() throws IOException {
        List<List<Object>> rows = List.of(List.of("Item", "hours"), List.of(), List.of("bolts, long", 0.0625));
        for (String format : List.of("20", "46")) {
            Path book = edited("In", rows, xml -> xml.replace("<xf numFmtId=\"0\"", "<xf numFmtId=\"" + format + "\"")
                    .replaceAll("(<c r=\"\\w+\")(?! s=)", "$1 s=\"0\""));

            String err = solve("set I; param hours {I}; var x;", book).err();
            assertTrue(err.contains("#In:3:2: error: Cell B3: Expected a number for hours, but found '01:30'."), err);
        }
    }

    @Test
    void aTableWithoutKeysHasOneRow() throws IOException {
        String script = "param w := 3; var x; minimize Z: (x - 1)^2 + 2; solve;"
                + "table Tot OUT 'amplxl' 'r.xlsx': [], Z, w; write table Tot;";

        Invocation solve = Invocation.of("solve", Models.write(folder, "a.run", script), "--allow-write");
        assertEquals(0, solve.exitCode(), solve.err());
        assertEquals(Map.of("Tot", "Z,w\n2,3"), sheets(folder.resolve("r.xlsx")));
    }

    @Test
    void aNumberStoredAsTextIsNotSettledSilentlyByTheOthers() throws IOException {
        Path book = named("In", List.of(List.of("a", 1.5), List.of("b", "1,200")), "other", "$B$1");

        assertTrue(solve("param a; param b; var x;", book).err().contains("taken for 1200, but it is stored as text"));
    }

    @Test
    void fitsAndScenariosShowTheirWarningsWithAnError() {
        Path sheet = Models.write(folder, "s.csv", "name,w,y\na,5%,1\nb,6%,two\nc,7%,3\nMax,9%,8\n");
        Path small = Models.write(folder, "w.mod", "param w default 1; param y default 1; var x;");

        for (Invocation failed : List.of(
                Invocation.of("fit", sheet, "--formula", "y = k * w"),
                Invocation.of("sweep", small, "--scenarios", sheet))) {
            assertTrue(
                    failed.err().matches("(?s).*s.csv:3:6: error.*warning: This row looks like maxima.*"),
                    failed.err());
        }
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
