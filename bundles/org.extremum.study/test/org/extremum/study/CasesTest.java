package org.extremum.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.linalg.arrays.Vectors;
import org.extremum.study.job.StudyText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CasesTest {
    private static final int DRAWS = 100_000;

    @TempDir
    Path folder;

    @Test
    void aRangeHasTheDecimalsThatOneWouldWrite() {
        assertArrayEquals(new double[] {0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7}, column(Cases.range("a", 0, 0.7, 8), 0));
        assertArrayEquals(new double[] {1000, 100, 10, 1, 0.1}, column(Cases.logarithmicRange("a", 1000, 0.1, 5), 0));
    }

    @Test
    void inAGridTheFirstParameterChangesFastest() {
        Cases grid = Cases.values("a", 1, 2, 3).by(Cases.values("b", 10, 20));
        assertArrayEquals(new double[] {1, 2, 3, 1, 2, 3}, column(grid, 0));
        assertArrayEquals(new double[] {10, 10, 10, 20, 20, 20}, column(grid, 1));
        assertThrows(IllegalArgumentException.class, () -> grid.by(Cases.values("a", 4)));
    }

    @Test
    void casesAreInLinesOnlyIfEveryLineHasTheSameValues() {
        assertEquals(3, Cases.range("a", 0, 1, 3).by(Cases.values("b", 5, 1, 3)).lineLength());
        assertEquals(3, Cases.values("a", 3, 2, 1, 3, 2, 1).lineLength());
        assertEquals(1, Cases.values("a", 1, 2, 3, 1, 2, 4).lineLength());
        assertEquals(1, Cases.values("a", 1, 2, 3, 1).lineLength());
        assertEquals(1, Cases.values("a", 1).lineLength());
    }

    @Test
    void aTrillionCasesAreWorkedOutOnDemand() {
        Cases grid = Cases.range("a", 1, 1e6, 1_000_000).by(Cases.range("b", 1, 1e6, 1_000_000));
        assertArrayEquals(new double[] {1e6, 999_999}, grid.get(grid.size() - 1_000_001));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    uniform(2,8)      | 5  | 1.7320508
                    normal(10,2)      | 10 | 2
                    lognormal(10,4)   | 10 | 4
                    triangular(0,3,9) | 4  | 1.8708287
                    """)
    void drawsHaveTheirDistributionsMoments(String distribution, double mean, double deviation) {
        double[] draws = column(Cases.sample(Map.of("a", StudyText.distribution(distribution)), DRAWS, 7), 0);
        double fourErrors = 4 * deviation / Math.sqrt(DRAWS);
        assertEquals(mean, Arrays.stream(draws).sum() / DRAWS, fourErrors);
        double variance = Arrays.stream(draws).map(x -> (x - mean) * (x - mean)).sum() / DRAWS;
        assertEquals(deviation, Math.sqrt(variance), 1.5 * fourErrors);
    }

    @Test
    void parametersAreDrawnIndependently() {
        Distribution normal = Distribution.normal(0, 1);
        Cases pair = Cases.sample(Map.of("Aa", normal, "BB", normal), DRAWS, 1);
        assertEquals(0, Vectors.dot(column(pair, 0), column(pair, 1)) / DRAWS, 4 / Math.sqrt(DRAWS));
        assertEquals(pair.get(3)[1], Cases.sample(Map.of("BB", normal), 5, 1).get(3)[0]);
        assertNotEquals(pair.get(3)[1], Cases.sample(Map.of("BB", normal), 5, 2).get(3)[0]);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scenario,load,cost[2]\nlow,1.5,20\nhigh,1200,30\n",
                "\uFEFFLoads\r\n\r\nScenario;Load (kN);cost[2];note\r\nlow;1,5;20;x\r\n;;;\r\nhigh;1 200;30;\r\n",
                "load\tcost[2]\tname\r1.5\t20\t\"low\"\r1.2e3\t30\thigh"
            })
    void scenariosAreReadAsPeopleSaveThem(String text) throws IOException {
        for (var charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16LE)) {
            Cases cases = read(text.getBytes(charset));
            assertEquals(List.of("load", "cost[2]"), cases.parameters());
            assertArrayEquals(new double[] {1.5, 1200}, column(cases, 0));
            assertEquals("high", cases.label(1));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
                    laod,cost[1]/1,2    | 1:1: error: There is no parameter laod.
                    load,cost[1]/1,/2,3 | 2:3: error: This scenario has no value for cost[1].
                    load/1/heavy        | 3:1: error: load takes a number, not 'heavy'.
                    load,Load/1,2       | 1:6: error: load heads two columns.
                    load,cost[1]/1,5,2  | 2:5: error: This row has more cells
                    load                | No scenarios follow
                    a,b/1,2             | The model has load, cost.
                    """)
    void aFaultInScenariosIsPlaced(String lines, String expected) {
        byte[] bytes = lines.replace('/', '\n').getBytes(StandardCharsets.UTF_8);
        String message = assertThrows(ModelException.class, () -> read(bytes)).getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void aJavaModelGetsTheColumnsInItsOwnOrder() throws IOException {
        Path file = Files.writeString(folder.resolve("cases.csv"), "b,a\n1,2\n");
        assertArrayEquals(
                new double[] {2, 1}, Cases.read(file, List.of("a", "b")).get(0));
        assertThrows(ModelException.class, () -> Cases.read(file, List.of("a", "b", "c")));
    }

    private Cases read(byte[] bytes) throws IOException {
        Model model = Model.parse("m.mod", "param load; param cost{1..2} default 1; var x; minimize f: x^2;");
        return Cases.read(Files.write(folder.resolve("cases.csv"), bytes), model);
    }

    private static double[] column(Cases cases, int parameter) {
        return LongStream.range(0, cases.size())
                .mapToDouble(index -> cases.get(index)[parameter])
                .toArray();
    }
}
