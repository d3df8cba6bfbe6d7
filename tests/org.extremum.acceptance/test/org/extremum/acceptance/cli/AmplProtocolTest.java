package org.extremum.acceptance.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Calls as Pyomo, JuMP and AMPL make them. */
class AmplProtocolTest {
    @TempDir
    Path folder;

    private Path nl;

    @BeforeEach
    void writeProblem() {
        nl = Models.write(folder, "tmp.pyomo.nl", Models.NL);
    }

    @Test
    void theSolFileHasDualsThenValuesThenTheCodeThenBoundDuals() throws IOException {
        assertEquals(0, Invocation.of(nl, "-AMPL").exitCode());
        List<String> body = body();
        assertEquals(List.of("3", "1", "1", "0", "1", "1", "2", "2"), body.subList(0, 8));
        assertEquals(3, Double.parseDouble(body.get(8)), 1e-4);
        assertEquals(0.5, Double.parseDouble(body.get(9)), 1e-5);
        assertEquals(1.5, Double.parseDouble(body.get(10)), 1e-5);
        assertEquals("objno 0 0", body.get(11));
        String upperDual = body.get(body.indexOf("ipopt_zU_out") + 1);
        assertEquals(-2, Double.parseDouble(upperDual.substring("0 ".length())), 1e-4);
    }

    @Test
    void aBareStubTakesItsOptionsFromTheEnvironmentAndALimitStillExitsWithZero() throws IOException {
        Map<String, String> environment = Map.of("extremum_options", "max_iterations 0");
        assertEquals(
                0,
                Invocation.in(environment, folder.resolve("tmp.pyomo"), "-AMPL").exitCode());
        assertTrue(body().contains("objno 0 400"), sol());

        Invocation.in(environment, nl, "-AMPL", "max_iterations=100", "derivatives=\"first\"");
        assertTrue(body().contains("objno 0 0"), sol());
    }

    @Test
    void aMistypedOptionFailsTheCallAndIsExplainedInTheSolFileToo() throws IOException {
        Invocation run = Invocation.of(nl, "-AMPL", "tolerence=1e-8");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("'tolerance'"), run.err());
        assertTrue(sol().contains("'tolerance'") && body().contains("objno 0 500"), sol());
    }

    @Test
    void ipoptsOptionsNeedNoLink() throws IOException {
        Invocation run = Invocation.of(nl, "-AMPLls", "Max_Iter=0 halt_on_ampl_error=yes", "version");
        assertTrue(run.out().startsWith("Max_Iter=0\n") && run.out().contains("here: halt_on_ampl_error."), run.out());
        assertTrue(run.out().contains("\nExtremum 1.0.0\n"), run.out());
        assertTrue(body().contains("objno 0 400"), sol());
        assertEquals("", Invocation.of(nl, "-AMPLln", "print_level=0").out());
    }

    @Test
    void wantsolChoosesWhatIsPrintedAndWritten() throws IOException {
        String printed = Invocation.of("-e", nl, "wantsol=14").out();
        assertTrue(printed.matches("(?s)\nvariable +value\n_svar\\[1] +0\\.[45].*\n_scon\\[1] +[23].*"), printed);
        assertFalse(Files.exists(folder.resolve("tmp.pyomo.sol")));
        Invocation.of(nl, "wantsol=1");
        assertTrue(body().contains("objno 0 0"), sol());
        Invocation.of("-o", folder.resolve("other.sol"), nl);
        assertEquals(sol(), Files.readString(folder.resolve("other.sol")));
    }

    @Test
    void objnoChoosesTheObjective() throws IOException {
        // The second maximises -(y - 7)^2.
        Files.writeString(nl, Models.NL.replace(" 2 1 1 0 0", " 2 1 2 0 0") + "O1 1\no16\no5\no0\nv1\nn-7\nn2\n");
        Invocation.of(nl, "-AMPL", "objno=2");
        assertEquals(7, Double.parseDouble(body().get(10)), 1e-5);
        assertEquals("objno 1 0", body().get(11));
        Invocation.of(nl, "-AMPL", "objno=0");
        assertEquals("objno -1 0", body().get(11));
    }

    @Test
    void aFixedVariablesDualGoesToTheBoundThatHoldsItWhenMaximising() throws IOException {
        // Maximises -(x² + y²) with x = 0.5. Raising x would gain 2, so its upper bound holds it.
        Files.writeString(nl, Models.NL.replace("O0 0\n", "O0 1\no16\n").replace("1 0.5", "4 0.5"));
        Invocation.of(nl, "-AMPL");
        List<String> body = body();
        assertEquals(
                2, Double.parseDouble(body.get(body.indexOf("ipopt_zU_out") + 1).substring(2)), 1e-4);
        assertEquals("0 0.0", body.get(body.indexOf("ipopt_zL_out") + 1));
    }

    @Test
    void aRefusedModelGetsASolFileOfTheRightSize() throws IOException {
        Files.writeString(nl, Models.NL.replace("O0 0\n", "F0 1 -1 myerf\nO0 0\n"));
        assertEquals(0, Invocation.of(nl, "-AMPL").exitCode());
        assertTrue(sol().contains("imported function myerf"), sol());
        assertEquals(List.of("1", "0", "2", "0", "objno 0 500"), body().subList(4, 9));
    }

    @Test
    void withoutASolFileTheCallFails() throws IOException {
        Files.createDirectory(folder.resolve("tmp.pyomo.sol"));
        Invocation run = Invocation.of(nl, "-AMPL");
        assertEquals(2, run.exitCode());
        assertTrue(run.err().contains("Cannot write"), run.err());
    }

    private String sol() throws IOException {
        return Files.readString(folder.resolve("tmp.pyomo.sol"));
    }

    /** The lines after "Options". */
    private List<String> body() throws IOException {
        List<String> lines = sol().lines().toList();
        return lines.subList(lines.indexOf("Options") + 1, lines.size());
    }
}
