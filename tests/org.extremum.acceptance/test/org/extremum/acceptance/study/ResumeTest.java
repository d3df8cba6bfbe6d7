package org.extremum.acceptance.study;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.extremum.acceptance.cli.Invocation;
import org.extremum.cli.Main;
import org.extremum.core.Options;
import org.extremum.core.Solver;
import org.extremum.expression.Expression;
import org.extremum.expression.ExpressionModel;
import org.extremum.expression.Functions;
import org.extremum.expression.Parameter;
import org.extremum.expression.Variable;
import org.extremum.study.CannotResumeException;
import org.extremum.study.Cases;
import org.extremum.study.Distribution;
import org.extremum.study.Row;
import org.extremum.study.Sweep;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ResumeTest {
    private static final String MODEL = "param p >= 0; var x >= 1; minimize f: (x - p)^2 + x^4 / 9;";
    private static final Cases CASES = Cases.range("p", -1, 4, 12);

    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void nameTheFile() {
        file = folder.resolve("rows.csv");
    }

    @Test
    void aJavaModelThatChangedFarFromItsStartIsRefused() throws IOException {
        for (List<String> outcomes : List.of(List.of("x"), List.of("cap.dual"))) {
            Files.deleteIfExists(file);
            List<Row> rows = write(distant(1, 1).withOutcomes(outcomes));

            assertEquals(rows, write(distant(1, 1).withOutcomes(outcomes)));
            assertRefused(distant(2, 1).withOutcomes(outcomes), "the model has changed");
            assertRefused(distant(1, 1.001).withOutcomes(outcomes), "the model has changed");
            assertRefused(distant(1, 0.5).withOutcomes(outcomes), "the model has changed");
        }
    }

    /** The two weights matter only beyond x = 100, which is far from the start and short of the solution. */
    private static Sweep distant(double inObjective, double inConstraint) {
        ExpressionModel model = new ExpressionModel();
        Variable x = model.variable("x");
        Parameter target = model.parameter("target", 0);
        Expression beyond =
                Functions.max(x.minus(100), model.constant(0)).squared().dividedBy(1000);
        model.minimize(x.minus(target).squared().plus(beyond.times(inObjective)));
        model.subjectTo("cap", x.plus(beyond.times(inConstraint)).atMost(300));
        return Sweep.of(values -> model.problem(Map.of(target, values[0])), Cases.range("target", 200, 600, 9));
    }

    @Test
    void aFileCutAnywhereIsCompletedToTheSameBytes() throws IOException {
        Sweep sweep = Sweep.of(Subjects.text(MODEL), CASES);
        List<Row> expected = write(sweep);
        byte[] whole = Files.readAllBytes(file);
        for (int length = whole.length; length >= 0; length -= length > whole.length - 3 ? 1 : 23) {
            Files.write(file, Arrays.copyOf(whole, length));
            assertEquals(expected, write(sweep));
            assertArrayEquals(whole, Files.readAllBytes(file));
        }
    }

    @Test
    void aKilledProcessIsResumedWithNothingLostOrRepeated() throws Exception {
        List<String> sweep = List.of("sweep", Subjects.DISPATCH.toString(), "--vary", "demand=200..950:6000");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                // Interpreted, it is far from done when the first rows appear.
                "-Xint",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(sweep);
        command.addAll(List.of("--threads", "3", "--output", file.toString()));
        Process process = new ProcessBuilder(command)
                .redirectError(folder.resolve("log").toFile())
                .start();
        try {
            while (!Files.exists(file) || Files.size(file) < 2000) {
                assertFalse(process.waitFor(10, TimeUnit.MILLISECONDS), "the sweep ended by itself");
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertTrue(Files.readAllLines(file).size() < 6000);

        Invocation resumed = run(sweep, "--output", file.toString());
        assertTrue(resumed.err().contains("of 6,000 cases already"), resumed.err());
        assertEquals(0, resumed.exitCode());
        assertEquals(run(sweep, "--format", "csv", "--threads", "1").out(), Files.readString(file));
    }

    @Test
    void aChangedModelOrStudyIsRefusedAndTheFileLeftAlone() throws IOException {
        Sweep sweep = Sweep.of(Subjects.text(MODEL), CASES);
        write(sweep);
        assertRefused(Sweep.of(Subjects.text(MODEL.replace("/ 9", "/ 8")), CASES), "the model or its data");
        assertRefused(Sweep.of(Subjects.text(MODEL), Cases.range("p", -1, 5, 12)), "the cases");
        assertRefused(sweep.withSolver(Solver.standard().with(Options.TOLERANCE, 1e-8)), "settings");
        assertRefused(sweep.withWarmStarts(false), "settings");
        assertRefused(sweep.withOutcomes(List.of("x.dual")), "outcomes");
    }

    @Test
    void aChangedJavaModelIsRefused() throws IOException {
        Cases radii = Cases.values("radius", 1, 2);
        write(Sweep.of(values -> new Subjects.Disc(3, values[0]), radii));
        assertEquals(
                2,
                write(Sweep.of(values -> new Subjects.Disc(3, values[0]), radii))
                        .size());
        assertRefused(Sweep.of(values -> new Subjects.Disc(4, values[0]), radii), "the model");
    }

    @Test
    void aFileThatIsNotAsItWasWrittenIsRefused() throws IOException {
        Sweep sweep = Sweep.of(Subjects.text(MODEL), CASES);
        write(sweep);
        String whole = Files.readString(file);
        Map<String, String> causes = Map.of(
                whole.replaceFirst("\n3,.*", ""),
                "(line 5): the row is not that of case 3",
                whole.replaceFirst("optimal", "fine"),
                "damaged",
                whole.replace(",1," + sweep.fingerprint(), ",2," + sweep.fingerprint()),
                "a later release",
                "my only copy of something",
                "columns",
                "a,b\n1,2\n",
                "not a row");
        for (Map.Entry<String, String> cause : causes.entrySet()) {
            Files.writeString(file, cause.getKey());
            assertRefused(sweep, cause.getValue());
        }
    }

    @Test
    void aFileInTheFirstFormatIsResumed() throws IOException {
        String stored =
                """
                case,p,status,objective,x,iterations,active,message,format,fingerprint
                0,1.1267637144101463,optimal,0.5,1,7,x.lb,,1,c4d16d76-2509eec7
                """;
        Files.writeString(file, stored);
        List<Row> rows =
                write(Sweep.of(Subjects.text(MODEL), Cases.sample(Map.of("p", Distribution.normal(1, 0.1)), 3, 1)));
        assertEquals(0.5, rows.get(0).objective());
        assertEquals(3, rows.size());
    }

    @Test
    void twoSweepsCannotWriteOneFile() throws IOException {
        Sweep sweep = Sweep.of(Subjects.text(MODEL), Cases.values("p", 1));
        sweep.write(file, row -> assertThrows(IOException.class, () -> write(sweep)));
        assertEquals(2, Files.readAllLines(file).size());
    }

    private void assertRefused(Sweep sweep, String cause) throws IOException {
        byte[] before = Files.readAllBytes(file);
        String message =
                assertThrows(CannotResumeException.class, () -> write(sweep)).getMessage();
        assertTrue(message.contains(cause), message);
        assertArrayEquals(before, Files.readAllBytes(file));
    }

    private List<Row> write(Sweep sweep) throws IOException {
        List<Row> rows = new ArrayList<>();
        sweep.write(file, rows::add);
        return rows;
    }

    private static Invocation run(List<String> sweep, String... more) {
        return Invocation.of(Stream.concat(sweep.stream(), Stream.of(more)).toArray());
    }
}
