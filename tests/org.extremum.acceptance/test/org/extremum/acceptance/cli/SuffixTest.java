package org.extremum.acceptance.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import org.extremum.ampl.Model;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.toolkit.GivenMultipliers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the scaling factors and the duals in a .nl file do to a solve. */
class SuffixTest {
    /** Minimises x⁴ + y⁴. At (0.5, 1.5) the row's dual is 13.5 and the bound's is -13. */
    private static final String QUARTIC = Models.NL.replace("n2\n", "n4\n");

    private static final String NEARBY = "x2\n0 0.5\n1 1.5001\n";
    private static final String DUALS = "d1\n0 13.5\nS4 1 ipopt_zU_in\n0 -13\n";
    private static final String FACTORS =
            "S4 2 scaling_factor\n0 16\n1 1000\nS5 1 scaling_factor\n0 0.25\nS6 1 scaling_factor\n0 2\n";

    @TempDir
    Path folder;

    /** Tells what it is shown, and proposes its start. */
    public static final class Witness implements Algorithm {
        @Override
        public Proposal solve(Problem problem, SolveContext context) {
            double[] x = problem.start();
            double[] row = new double[1];
            problem.constraints(x, row);
            double bound = problem.part(GivenMultipliers.class)
                    .map(given -> given.bounds()[0])
                    .orElse(Double.NaN);
            context.note("saw " + x[0] + " " + x[1] + " " + row[0] + " " + problem.objective(x) + " "
                    + problem.startMultipliers()[0] + " " + bound + " " + (context.isWarmStart() ? 1 : 0));
            return Proposal.stalled(x, problem.startMultipliers(), "it only looks");
        }
    }

    @Test
    void theAlgorithmSeesTheGivenUnitsAndMultipliers() throws IOException {
        Path jar = folder.resolve("witness.jar");
        PluginJar.write(jar, "witness", Witness.class.getName(), "equalities inequalities bounds descent");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {jar.toUri().toURL()}, Witness.class.getClassLoader())) {
            Result result =
                    solve(Solver.standard(loader).withAlgorithm("witness"), "x2\n0 0.5\n1 2\n" + DUALS + FACTORS);
            String seen = result.notes().stream()
                    .filter(note -> note.startsWith("saw "))
                    .findFirst()
                    .orElseThrow();
            assertArrayEquals(
                    new double[] {0.5 * 16, 2 * 1024, 2.5 / 4, 16.0625 * 2, -13.5 * 2 * 4, -13.0 * 2 / 16, 1},
                    List.of(seen.substring(4).split(" ")).stream()
                            .mapToDouble(Double::parseDouble)
                            .toArray());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-12", "1e12"})
    void absurdFactorsCannotBuyAVerdict(String factor) {
        for (String owner : List.of("S4", "S5", "S6")) {
            Result result = solve(Solver.standard(), "x1\n1 -5\n" + owner + " 1 scaling_factor\n0 " + factor + "\n");
            assertTrue(!result.isOptimal() || Math.abs(result.objective() - 5.125) < 1e-4, owner + " " + result);
        }
    }

    @Test
    void givenDualsSaveIterations() {
        Solver interior = Solver.standard().withAlgorithm("interior");
        Result warm = solve(interior, NEARBY + DUALS);
        assertEquals(5.125, warm.objective(), 1e-5);
        assertTrue(warm.effort().iterations() < solve(interior, NEARBY).effort().iterations());
    }

    @ParameterizedTest
    @ValueSource(strings = {"warm_start_init_point=no", "nlp_scaling_method=gradient-based"})
    void anOptionSetsTheSuffixesAside(String option) {
        String advice = option.startsWith("warm") ? DUALS : FACTORS;
        assertEquals(log(NEARBY, option), log(NEARBY + advice, option));
        assertNotEquals(log(NEARBY, "outlev=1"), log(NEARBY + advice, "outlev=1"));
    }

    private String log(String segments, String option) {
        Path nl = Models.write(folder, "m.nl", QUARTIC + segments);
        return Invocation.of(nl, "-AMPL", "algorithm=interior outlev=1", option).err();
    }

    private static Result solve(Solver solver, String segments) {
        return solver.solve(Model.parse("m.nl", QUARTIC + segments).problem());
    }
}
