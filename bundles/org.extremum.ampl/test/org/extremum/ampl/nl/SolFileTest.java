package org.extremum.ampl.nl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.extremum.core.Bounds;
import org.extremum.core.Diagnosis;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.PointKind;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The layout of .sol files, with a bar for each line break. */
class SolFileTest {
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @TempDir
    Path folder;

    @Test
    void dualsComeBeforePrimalsAndBoundDualsLast() throws IOException {
        assertEquals(
                "Extremum 1.0: optimal: Done.||Options|3|1|1|0|2|2|3|3|2.0|-1.5|0.0|4.0|0.5|objno 0 0|"
                        + "suffix 4 2 13 0 0|ipopt_zU_out|0 0.0|1 7.0|"
                        + "suffix 4 2 13 0 0|ipopt_zL_out|0 -0.25|1 0.0|"
                        + "suffix 4 2 3 0 0|rc|0 -0.25|1 7.0|",
                answer(Samples.TEXT, solved(2)));
    }

    @Test
    void refusedModelKeepsItsSizes() throws IOException {
        assertEquals(
                "Extremum 1.0: error: No.|options differ.||Options|3|1|1|0|2|0|3|0|objno 0 500|",
                answer(Samples.TEXT, Result.error("auto", "No.\n\nOptions differ.")));
    }

    @Test
    void unreadableHeaderStillGetsAnAnswer() throws IOException {
        assertTrue(answer("?", Result.error("auto", "No.")).endsWith("|3|1|1|0|0|0|0|0|objno 0 500|"));
    }

    @Test
    void boundToleranceIsSentBack() throws IOException {
        String answer = answer(Samples.TEXT.replace("g3 1 1 0", "g3 0 3 0 1e-6"), solved(2));
        assertTrue(answer.contains("|Options|5|0|3|0|2|2|3|3|1.0E-6|2.0|"), answer);
    }

    @Test
    void aFileForOtherReadersHasOnlyTheUsualThreeOptions() throws IOException {
        Path sol = folder.resolve("m.sol");
        String nl = Samples.TEXT.replace("g3 1 1 0", "g9 2 1 0 4 20240101 0 0 7 8");
        SolFile.write(sol, solved(2), "Extremum 1.0", Files.writeString(folder.resolve("m.nl"), nl));
        assertTrue(Files.readString(sol).replace('\n', '|').contains("|Options|3|2|1|0|2|2|3|3|2.0|"));
    }

    @Test
    void everyOptionOfTheHeaderIsSentBack() throws IOException {
        String answer = answer(Samples.TEXT.replace("g3 1 1 0", "g9 2 1 0 4 20240101 0 0 7 8"), solved(2));
        assertTrue(answer.contains("|Options|9|2|1|0|4|20240101|0|0|7|8|2|2|3|3|2.0|"), answer);
        answer = answer(Samples.TEXT.replace("g3 1 1 0", "g"), solved(2));
        assertTrue(answer.contains("Done.||2.0|-1.5|0.0|4.0|0.5|objno"), answer);
    }

    @Test
    void suffixesAreLeftOutUnlessTheHeaderAsksForThem() throws IOException {
        assertFalse(answer(Samples.TEXT.replace("\n 0 0 0 1\n", "\n 0 0 0 0\n"), solved(2))
                .contains("suffix"));
    }

    @Test
    void undefinedDualsAreLeftOut() throws IOException {
        assertTrue(answer(Samples.TEXT, solved(Double.NaN)).contains("|2|0|3|3|0.0|4.0|0.5|objno"));
    }

    @ParameterizedTest
    @EnumSource
    void onlyAnOptimumGetsACodeThatClientsCallSolved(Status status) {
        assertEquals(status == Status.OPTIMAL, SolFile.code(status) < 200);
    }

    @Test
    void aStoppedSearchSaysWhetherItHasAPointAndHowGoodThatIs() throws IOException {
        Diagnosis limit = new Diagnosis(Status.LIMIT, "Out of time.");
        String with = answer(
                Samples.TEXT,
                new Result("global", limit, solved(2).lastPoint(), Effort.NONE, List.of()).withBound(1.5));
        String without =
                answer(Samples.TEXT, new Result("global", limit, Point.NONE, Effort.NONE, List.of()).withBound(1.5));

        String bound = "suffix 6 1 10 0 0|bestbound|0 1.5|suffix 7 1 10 0 0|bestbound|0 1.5|";
        assertTrue(with.contains("objno 0 400|") && with.contains(bound), with);
        assertTrue(with.contains("|absmipgap|0 0.5|") && with.contains("|relmipgap|0 0.5|"), with);
        assertTrue(without.endsWith("objno 0 470|" + bound), without);
    }

    private String answer(String nl, Result result) throws IOException {
        SolFile sol = new SolFile(result, "Extremum 1.0");
        sol.matchHeader(Files.writeString(folder.resolve("m.nl"), nl));
        StringWriter text = new StringWriter();
        sol.writeTo(text);
        return text.toString().replace('\n', '|');
    }

    private static Result solved(double firstDual) {
        Quantities variables = new Quantities(
                List.of("x", "y", "z"),
                new Bounds(new double[] {0, -INFINITY, -INFINITY}, new double[] {INFINITY, 4, INFINITY}),
                new double[] {0, 4, 0.5},
                new double[] {-0.25, 7, 0});
        Quantities constraints =
                new Quantities(List.of("c", "d"), Bounds.free(2), new double[2], new double[] {firstDual, -1.5});
        Point point = new Point(PointKind.MAXIMUM, 1, 0, 0, variables, constraints);
        return new Result("sqp", new Diagnosis(Status.OPTIMAL, "Done."), point, Effort.NONE, List.of());
    }
}
