package org.extremum.report.study;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.ZipFile;
import org.extremum.ampl.Model;
import org.extremum.ampl.Sources;
import org.extremum.core.Options;
import org.extremum.core.Status;
import org.extremum.core.text.AtomicFile;
import org.extremum.report.Cell;
import org.extremum.report.Format;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.report.WorkbookPage;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Marker;
import org.extremum.report.chart.Series;
import org.extremum.run.Request;
import org.extremum.study.Cases;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.extremum.study.job.RowFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyShelfTest {
    /** More than a report lists. */
    private static final int CASES = 4500;

    private static final Request REQUEST = new Request(
                    "/a/m.mod", List.of(Path.of("/a/d.dat")), "sqp", Options.DEFAULTS)
            .withParameters(Map.of("q", 2.0));
    private static final StudyCard CARD = new StudyCard(7, REQUEST, "sweep", Instant.EPOCH, "done", Tone.GOOD);

    @TempDir
    Path root;

    @Test
    void aReportComesBackAsItWas() throws IOException {
        Table shown = new Table(
                "T",
                List.of("a", "b"),
                List.of(List.of(Cell.of("x\ny", Tone.BAD), Cell.of(0.1 + 0.2)), List.of(Cell.of("remark"))));
        Table result = new Table("R", List.of("c"), List.of(List.of(Cell.EMPTY)));
        Series curve = new Series("s", new double[] {1, 2, 3}, new double[] {4, Double.NaN, 6}, Series.Style.DOTS);
        Chart chart =
                new Chart("y", "x", true, List.of(curve), List.of(), false, List.of(new Marker(2, Double.NaN, "m")));
        StudyReport report = new StudyReport(
                "<t>",
                "v",
                Tone.GOOD,
                Map.of("f", "g"),
                List.of("w"),
                List.of(chart),
                List.of(shown),
                Optional.of(result));
        folder().writeReport(report);
        StudyReport read = folder().readReport();
        assertEquals(report.tables(), read.tables());
        assertEquals(report.result(), read.result());
        assertEquals(export(report, Format.HTML), export(read, Format.HTML));
    }

    @Test
    void aSweepExportsEveryCaseInEveryFormat() throws IOException {
        StudyReport report = storeSweep();
        assertEquals(Files.readString(folder().path().resolve("rows.csv")), export(report, Format.CSV));
        assertEquals(CASES, export(report, Format.JSON).lines().count());
        assertEquals(
                CASES,
                export(report, Format.HTML)
                        .lines()
                        .filter(line -> line.contains("mark-"))
                        .count());
        Path workbook = root.resolve("w.xlsx");
        AtomicFile.writeBytes(workbook, stream -> folder().export(report, new WorkbookPage(stream)));
        try (ZipFile archive = new ZipFile(workbook.toFile())) {
            String sheet = new String(
                    archive.getInputStream(archive.getEntry("xl/worksheets/sheet1.xml"))
                            .readAllBytes(),
                    StandardCharsets.UTF_8);
            assertEquals(CASES + 1, sheet.split("<row ").length - 1);
        }
    }

    @Test
    void aRowThatWasCutShortIsLeftOutButDamageIsReported() throws IOException {
        StudyReport report = storeSweep();
        Path rows = folder().path().resolve("rows.csv");
        String whole = Files.readString(rows);
        Files.writeString(rows, whole.substring(0, whole.length() - 5));
        assertEquals(CASES - 1, export(report, Format.JSON).lines().count());
        Files.writeString(rows, whole.replaceFirst("\n17,[^\n]*", ""));
        assertTrue(assertThrows(IOException.class, () -> export(report, Format.CSV))
                .getMessage()
                .contains("line 19"));
    }

    @Test
    void damagedAndLaterCardsDoNotKeepTheOthersFromLoading() throws IOException {
        StudyShelf shelf = new StudyShelf(root);
        shelf.write(CARD);
        Files.writeString(root.resolve("study-8.json"), "{\"format\": 1");
        Files.writeString(root.resolve("study-9.json"), "{\"format\": 99}");
        List<String> reported = new ArrayList<>();
        List<StudyCard> cards = shelf.readAll((message, cause) -> reported.add(message));
        assertEquals(List.of(7L), cards.stream().map(StudyCard::id).toList());
        assertEquals(REQUEST.parameters(), cards.get(0).request().parameters());
        assertEquals(2, reported.size());
        folder().writeReport(StudyReport.plain("t", "v", Tone.GOOD));
        shelf.delete(CARD);
        assertEquals(
                Set.of("study-8.json.damaged", "study-9.json"),
                Set.of(root.toFile().list()));
    }

    @Test
    void theKeptTextsFollowTheirFiles() throws IOException {
        Path before = root.resolve("a");
        Path after = root.resolve("b");
        String model = before.resolve("m.mod").toString();
        String data = before.resolve("m.dat").toString();
        folder().writeSources(new Sources(
                model,
                List.of(data),
                Map.of(model, "M", data, "D", before.resolve("part.mod").toString(), "P")));
        Request moved =
                new Request(after.resolve("n.mod").toString(), List.of(after.resolve("n.dat")), "", Options.DEFAULTS);
        assertEquals(
                Map.of(
                        moved.model(),
                        "M",
                        moved.data().get(0).toString(),
                        "D",
                        after.resolve("part.mod").toString(),
                        "P"),
                folder().readTexts(moved));
    }

    private StudyReport storeSweep() throws IOException {
        Model model = Model.parse("m.mod", "param p := 1; var x; minimize f: (x - p)^2;");
        Sweep sweep = Sweep.of(model, Cases.range("p", 0, 1, CASES));
        try (RowFile file = folder().sweep().begin(sweep, true)) {
            for (int index = 0; index < CASES; index++) {
                double p = sweep.cases().get(index)[0];
                file.append(new Row(
                        index, "", Map.of("p", p), Status.LIMIT, 0, 1, Map.of("x", p), List.of(), "mark-" + index));
            }
        }
        return StudyReport.plain("Sweep", "Swept.", Tone.GOOD);
    }

    private StudyFolder folder() {
        return new StudyShelf(root).folder(CARD);
    }

    private String export(StudyReport report, Format format) throws IOException {
        StringWriter text = new StringWriter();
        folder().export(report, format, text);
        return text.toString();
    }
}
