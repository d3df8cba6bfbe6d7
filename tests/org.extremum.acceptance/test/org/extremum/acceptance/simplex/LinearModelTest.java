package org.extremum.acceptance.simplex;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.acceptance.support.Models;
import org.extremum.core.Options;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.junit.jupiter.api.Test;

/** What {@code simplex} makes of linear models, and when {@code auto} chooses it. */
class LinearModelTest {
    private static final Solver SIMPLEX = Solver.standard().withAlgorithm("simplex");

    private static final String COVER = "var x {1..300} >= 0; minimize f: sum {j in 1..300} (2 + sin(j)) * x[j];"
            + "s.t. c {j in 3..300}: x[j - 2] + 2 * x[j - 1] + x[j] >= 3 + cos(j) + (if j = 9 then shift);";

    @Test
    void endsAtAVertexOfAnOptimalEdge() {
        String model = "var x >= 0; var y >= 0; maximize f: x + y + 7; s.t. c: 2 * x + 2 * y + 1 <= 9;";
        Result result = assertStatus(Status.OPTIMAL, Solver.standard().solve(Models.text(model)));
        assertEquals("simplex", result.algorithm());
        assertEquals(11, result.objective());
        assertEquals(0, result.value("x") * result.value("y"));
        assertEquals(0.5, result.dual("c"));
    }

    @Test
    void pricesOnlyABasisAtADegenerateVertex() {
        String model = "var x; var y; maximize f: x + y; s.t. a: 2 * x + y <= 3; s.t. b: x + 2 * y <= 3;"
                + "s.t. c: 3 * x + y <= 4; s.t. d: x + 3 * y <= 4;";
        Result result = assertStatus(Status.OPTIMAL, SIMPLEX.solve(Models.text(model)));
        assertEquals(
                2,
                List.of("a", "b", "c", "d").stream()
                        .filter(row -> result.dual(row) != 0)
                        .count());
    }

    @Test
    void aWarmStartSavesMostPivots() {
        Result first = assertStatus(Status.OPTIMAL, SIMPLEX.solve(Models.text("param shift := 0;" + COVER)));
        String changed = "param shift := 4;" + COVER;
        assertTrue(10 * pivots(SIMPLEX.withStart(first), changed) < pivots(SIMPLEX, changed));
    }

    private static double pivots(Solver solver, String model) {
        List<Double> pivots = new ArrayList<>();
        Solver watched =
                solver.withListener(progress -> pivots.add(progress.measures().get("pivots")));
        assertStatus(Status.OPTIMAL, watched.solve(Models.text(model)));
        return pivots.get(pivots.size() - 1);
    }

    @Test
    void refusesANonlinearModelAndNamesOthers() {
        Result result = SIMPLEX.solve(Models.text("var x; var y; minimize f: x; s.t. c: x^2 + y^2 <= 1;"));
        assertStatus(Status.ERROR, result);
        assertTrue(result.message().contains("cannot take nonlinear constraints"), result.message());
        String advice = result.message().substring(result.message().indexOf("These can"));
        assertTrue(advice.contains("interior") && !advice.contains("simplex"), advice);
    }

    @Test
    void autoNeverTriesItOnANonlinearModel() {
        Result result = Solver.standard().solve(Models.text("var x := 1; s.t. root: x^3 - 2 * x + 2 = 0;"));
        assertTrue(result.notes().toString().contains("trying interior"));
        assertFalse(result.notes().toString().contains("simplex"));
    }

    @Test
    void autoLeavesALargeSquareModelToTheInteriorPointMethod() {
        String model = "var x {0..6000} >= 0; minimize f: x[6000]; s.t. c {j in 1..6000}: x[j] >= x[j - 1] + 1;";
        Result result = Solver.standard().with(Options.MAX_ITERATIONS, 0).solve(Models.text(model));
        assertEquals("interior", result.algorithm());
    }

    /** Every row holds along a ray that lowers the cost, and a last row either allows that, ends it or contradicts. */
    @Property(tries = 60, seed = "1")
    void verdictsAreGlobal(@ForAll long seed) {
        Random random = new Random(seed);
        int n = 3 + random.nextInt(25);
        double[] ray = random.ints(n, 1, 8).asDoubleStream().toArray();
        StringBuilder model = new StringBuilder("var x {0.." + (n - 1) + "} >= 0; maximize f: sum {j in 0..");
        model.append(n - 1).append("} x[j];");
        for (int j = 1; j < n; j++) {
            int other = random.nextInt(j);
            double unit = Math.pow(10, random.nextInt(7) - 3);
            model.append("s.t. c" + j + ": " + -unit + " <= " + unit * ray[other] + " * x[" + j + "] - " + unit * ray[j]
                    + " * x[" + other + "] <= " + unit + ";");
        }
        assertGlobal(Status.UNBOUNDED, model.toString());
        assertGlobal(Status.OPTIMAL, model + "s.t. last: x[0] + x[1] <= 1e7;");
        assertGlobal(Status.INFEASIBLE, model + "s.t. last: x[0] + x[1] <= 1; s.t. far: x[2] + x[1] >= 1000;");
    }

    private static void assertGlobal(Status status, String model) {
        assertEquals(
                Scope.GLOBAL,
                assertStatus(status, SIMPLEX.solve(Models.text(model))).scope());
    }
}
