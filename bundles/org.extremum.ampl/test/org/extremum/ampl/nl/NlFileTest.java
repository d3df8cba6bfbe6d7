package org.extremum.ampl.nl;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.ampl.Sources;
import org.extremum.core.Bounds;
import org.extremum.core.Integrality;
import org.extremum.core.Problem;
import org.extremum.core.Sense;
import org.extremum.core.toolkit.GivenMultipliers;
import org.extremum.core.toolkit.GivenScales;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Reading sound .nl files. */
class NlFileTest {
    @Test
    void eachGroupOfVariablesEndsWithItsIntegers() {
        String text = "g3 1 1 0\n10 0 1 0 0\n0 1\n0 0\n4 6 2\n0 0 0 1\n1 2 1 1 1\n0 0\n0 0\n0 0 0 0 0\nb\n"
                + "3\n".repeat(10) + "O0 0\nn0\n";
        Problem problem = NlFile.parse("groups.nl", text, "", "").problem();
        assertArrayEquals(
                new int[] {1, 3, 5, 7, 8, 9},
                problem.part(Integrality.class).orElseThrow().variables());
        assertEquals(0, problem.variableBounds().lower(7));
        assertEquals(1, problem.variableBounds().upper(7));
        assertTrue(problem.variableBounds().isFree(8));
        assertTrue(NlFile.parse("plain.nl", Samples.TEXT, "", "")
                .problem()
                .part(Integrality.class)
                .isEmpty());
    }

    private static final double INFINITY = Double.POSITIVE_INFINITY;

    @TempDir
    Path folder;

    static Stream<byte[]> forms() {
        String text = Samples.TEXT;
        return Stream.of(
                text.getBytes(UTF_8),
                Samples.binary(ByteOrder.LITTLE_ENDIAN),
                Samples.binary(ByteOrder.BIG_ENDIAN),
                Samples.binary(ByteOrder.LITTLE_ENDIAN, 'B'),
                Samples.binary(ByteOrder.LITTLE_ENDIAN, 'z'),
                Samples.binary(ByteOrder.BIG_ENDIAN, 'h'),
                ("G" + text.substring(1)).getBytes(UTF_8),
                ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8),
                text.replace(' ', '\u00A0').getBytes(UTF_8),
                text.strip().getBytes(UTF_8),
                text.replace("\nC", " \n\n# next\nC").getBytes(UTF_8),
                text.getBytes(UTF_16),
                text.getBytes(UTF_16LE),
                ("\uFEFF" + text).getBytes(UTF_16LE));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormGivesTheSameProblem(byte[] content) throws IOException {
        Problem problem = read(content);
        assertEquals(Sense.MAXIMIZE, problem.sense());
        assertArrayEquals(new double[] {1, 3, 0}, problem.start());
        assertArrayEquals(new double[] {0, 1.5}, problem.startMultipliers());
        assertBounds(problem.variableBounds(), 0, INFINITY, -INFINITY, 4, -INFINITY, INFINITY);
        assertBounds(problem.constraintBounds(), 1, 9, 0.5, 0.5);
        double[] x = {1, 3, 2};
        assertEquals(17, problem.objective(x));
        double[] values = new double[2];
        problem.constraints(x, values);
        assertArrayEquals(new double[] {Math.sin(1) + 16, -1}, values, 1e-14);
        double[] gradient = new double[3];
        problem.gradient(x, gradient);
        assertArrayEquals(new double[] {13, 6, 3}, gradient);
        assertEquals(List.of(false, true), List.of(problem.isLinear(0), problem.isLinear(1)));
    }

    @ParameterizedTest
    @CsvSource({
        "o79 v0, 0, 0.5, 0.25",
        "o79 v0, 2, 0.8807970779778823, 0.10499358540350652",
        "o79 v0, -50, 1.9287498479639178e-22, 1.9287498479639178e-22",
        "o79 v0, -1000, 0, 0",
        "o79 v0, 1000, 1, 0",
        "o80 v0 n1.5, 4, 8, 3",
        "o80 v0 n1.5, -4, -8, 3",
        "o80 v0 n1, 0, 0, 1",
        "o80 n-2 v0, 3, -8, -5.545177444479562"
    })
    void logisticAndSignedPowerHaveTheirValuesAndSlopes(String items, double x, double value, double slope)
            throws IOException {
        Problem problem = read(Samples.objective(items).getBytes(UTF_8));
        double[] gradient = new double[1];
        problem.gradient(new double[] {x}, gradient);
        assertEquals(value, problem.objective(new double[] {x}), 1e-14 * Math.abs(value));
        assertEquals(slope, gradient[0], 1e-14 * Math.abs(slope));
    }

    @Test
    void suffixesBecomePartsOfTheProblem() throws IOException {
        String more = "S5 2 scaling_factor\n0 -1\n1 10\nS2 1 scaling_factor\n0 3\n"
                + "S4 1 ipopt_zL_in\n0 -2\nS4 1 ipopt_zU_in\n1 5\n";
        Problem problem = read((Samples.TEXT + more).getBytes(UTF_8));
        GivenScales scales = problem.part(GivenScales.class).orElseThrow();
        assertArrayEquals(new double[] {0, 0, 0.25}, scales.variables());
        assertArrayEquals(new double[] {0, 10}, scales.constraints());
        assertEquals(3, scales.objective());
        // The objective is maximised, so the signs turn.
        assertArrayEquals(
                new double[] {2, -5, 0},
                problem.part(GivenMultipliers.class).orElseThrow().bounds(),
                1e-15);
        Problem cold = read(Samples.TEXT.replace("1 -1.5", "1 0").getBytes(UTF_8));
        assertTrue(cold.part(GivenMultipliers.class).isEmpty());
    }

    @ParameterizedTest
    @CsvSource({
        "o1 n1 v0, 0.5",
        "o3 n1 v0, 2",
        "o4 n1.75 v0, 0.25",
        "o6 n2 v0, 1.5",
        "o6 v0 n2, 0",
        "o11 3 n2 v0 n1, 0.5",
        "o12 3 n2 v0 n1, 2",
        "o13 v0, 0",
        "o14 v0, 1",
        "o15 o16 v0, 0.5",
        "o20 n0 v0, 1",
        "o21 n0 v0, 0",
        "o22 v0 n0.5, 0",
        "o23 v0 n0.5, 1",
        "o24 v0 n0.5, 1",
        "o28 v0 n0.5, 1",
        "o29 v0 n0.5, 0",
        "o30 v0 n0.5, 0",
        "o34 v0, 0",
        "o35 v0 n7 n8, 7",
        "o37 v0, 0.462117157",
        "o38 v0, 0.546302490",
        "o39 v0, 0.707106781",
        "o40 v0, 0.521095305",
        "o42 v0, -0.301029996",
        "o43 v0, -0.693147181",
        "o44 v0, 1.648721271",
        "o45 v0, 1.127625965",
        "o46 v0, 0.877582562",
        "o47 v0, 0.549306144",
        "o48 v0 n-1, 2.677945045",
        "o49 v0, 0.463647609",
        "o50 v0, 0.481211825",
        "o51 v0, 0.523598776",
        "o52 o3 n1 v0, 1.316957897",
        "o53 v0, 1.047197551",
        "o55 n1.75 v0, 3",
        "o56 o39 v0 n2, 0.71",
        "o57 o39 v0 n2, 0.71",
        "o58 o39 v0 n2, 0.70",
        "o64 3 n-1 n-2 n3 n0.25 n5 v0, 2",
        "o70 2 v0 n0, 0",
        "o71 2 n0 v0, 1",
        "o72 v0 n0 n1, 0",
        "o73 v0 n3, 1",
        "o76 v0 n3, 0.125",
        "o77 v0, 0.25",
        "o78 n4 v0, 2"
    })
    void operatorsAtOneHalf(String items, double expected) throws IOException {
        assertEquals(expected, read(Samples.objective(items).getBytes(UTF_8)).objective(new double[] {0.5}), 1e-9);
    }

    @Test
    void textIsReadWithoutTemporaryFiles() {
        String text = "g3 1 1 0\n1 0 1 0 0\n0 1\n0 0\n0 1 0\n0 0 0 1\n0 0 0 0 0\n0 1\n0 0\n0 0 0 0 0\n"
                + "O0 0\no5\nv0\nn2\nb\n3\nk0\nG0 1\n0 0\n";
        File temporary = new File(System.getProperty("java.io.tmpdir"));
        List<String> before = List.of(temporary.list());

        Problem problem = Model.of(new Sources("a.nl", List.of(), Map.of("a.nl", text, "a.col", "σ\n")))
                .problem();
        ModelException cut = assertThrows(ModelException.class, () -> Model.parse("a.nl", text.substring(0, 30)));

        assertEquals(9, problem.objective(new double[] {3}));
        assertEquals(List.of("σ"), problem.variableNames());
        assertEquals("a.nl", cut.diagnostics().get(0).range().file());
        assertEquals(
                List.of(),
                List.of(temporary.list((parent, name) -> name.matches("extremum\\d+") && !before.contains(name))));
    }

    @Test
    void nestingHasNoLimit() throws IOException {
        int depth = 200_000;
        Problem problem = read(Samples.objective("o0 v0 ".repeat(depth) + "n1").getBytes(UTF_8));
        assertEquals(2 * depth + 1, problem.objective(new double[] {2}));
    }

    @Test
    void withoutAnObjectiveAnyFeasiblePointWillDo() throws IOException {
        String text = Samples.objective("n0").replace("1 0 1 0 0", "1 0 0 0 0").replace("O0 0\nn0\n", "");
        Problem problem = read(text.getBytes(UTF_8));
        assertEquals(0, problem.objective(new double[] {5}));
        assertTrue(problem.isObjectiveLinear());
    }

    @Test
    void namesComeFromColAndRowFiles() throws IOException {
        Files.writeString(folder.resolve("model.pyomo.col"), "\uFEFFθ\r\nflow['a b',2]\r\nz");
        Files.writeString(folder.resolve("model.pyomo.row"), "débit\nlink\ngain\ncost\n", Charset.forName("cp1252"));
        Problem problem = read(Samples.TEXT.getBytes(UTF_8));
        assertEquals(List.of("θ", "flow['a b',2]", "z"), problem.variableNames());
        assertEquals(List.of("débit", "link"), problem.constraintNames());
    }

    @Test
    void namesLeftOverFromAnotherModelAreIgnored() throws IOException {
        Files.writeString(folder.resolve("model.pyomo.col"), "a\nb\nc\nd\n");
        Problem problem = read(Samples.TEXT.getBytes(UTF_8));
        assertEquals(List.of("_svar[1]", "_svar[2]", "_svar[3]"), problem.variableNames());
        assertEquals(List.of("_scon[1]", "_scon[2]"), problem.constraintNames());
    }

    private Problem read(byte[] content) throws IOException {
        return NlFile.read(Files.write(folder.resolve("model.pyomo.nl"), content))
                .problem();
    }

    private static void assertBounds(Bounds bounds, double... expected) {
        double[] actual = new double[2 * bounds.size()];
        for (int k = 0; k < bounds.size(); k++) {
            actual[2 * k] = bounds.lower(k);
            actual[2 * k + 1] = bounds.upper(k);
        }
        assertArrayEquals(expected, actual);
    }
}
