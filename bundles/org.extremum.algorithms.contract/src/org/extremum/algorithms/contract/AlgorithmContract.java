package org.extremum.algorithms.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.extremum.ampl.Model;
import org.extremum.core.AlgorithmDescriptor;
import org.extremum.core.Derivatives;
import org.extremum.core.Option;
import org.extremum.core.Options;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.core.algorithm.Ability;
import org.junit.jupiter.api.Test;

/**
 * What users may expect of any algorithm. Extend this class in a JUnit 5 test and name yours in {@link #algorithmId()}.
 * A problem that needs an ability which the algorithm does not declare must be refused; every other must be solved.
 */
public abstract class AlgorithmContract {
    private static final double CLOSE = 1e-4;

    /** Smooth, strictly convex and not quadratic, so it takes several iterations. The minimum is at (0, 1). */
    private static final String BOWL =
            "var x := 1; var y := -0.5; minimize f: exp(x) - x + 2 * (y - 1)^2 + (x - y + 1)^2 / 2;";

    /** Takes its place for an algorithm that is confined to linear problems, and needs hundreds of pivots. */
    private static final String STAIRS = "var x {1..400} >= 0; minimize f: sum {j in 1..400} (2 + j mod 3) * x[j];"
            + "subject to c {j in 2..400}: x[j - 1] + x[j] >= 1 + j mod 5;";

    /** The id in the algorithm's plugin.xml. */
    protected abstract String algorithmId();

    /** The solver under test. Override this to set options that the algorithm needs. */
    protected Solver solver() {
        return Solver.standard().withAlgorithm(algorithmId());
    }

    private AlgorithmDescriptor descriptor() {
        return solver().algorithms().stream()
                .filter(algorithm -> algorithm.id().equals(algorithmId()))
                .findFirst()
                .orElseThrow(() -> new AssertionError("No plugin.xml declares '" + algorithmId() + "'."));
    }

    private boolean isOnlyLinear() {
        return descriptor().abilities().contains(Ability.ONLY_LINEAR);
    }

    private String lengthy() {
        return isOnlyLinear() ? STAIRS : BOWL;
    }

    private static Result solve(Solver solver, String model) {
        return solver.solve(Model.parse("contract.mod", model).problem());
    }

    /** Checks the solution (x, y) and the dual of constraint c, or that the nonlinear model is refused. */
    private void assertSolves(String model, Set<Ability> needs, double x, double y, double... dual) {
        Result result = solve(solver(), model);
        if (isOnlyLinear() || !descriptor().abilities().containsAll(needs)) {
            assertEquals(Status.ERROR, result.status(), result.message());
            return;
        }
        assertEquals(Status.OPTIMAL, result.status(), result.message());
        assertArrayEquals(new double[] {x, y}, new double[] {result.value("x"), result.value("y")}, CLOSE);
        for (double expected : dual) {
            assertEquals(expected, result.dual("c"), CLOSE);
        }
    }

    @Test
    public void describesItselfAndItsOptions() {
        assertFalse(descriptor().description().isBlank(), "The declaration has no description.");
        Set<String> names = new HashSet<>();
        for (Option<?> option : solver().options()) {
            assertTrue(names.add(option.name()), "Option " + option + " is declared twice.");
            assertFalse(option.help().isBlank(), "Option " + option + " has no help.");
            assertAcceptsItsDefault(option);
        }
    }

    private static <T> void assertAcceptsItsDefault(Option<T> option) {
        assertEquals(option.defaultValue(), option.parse(option.format(option.defaultValue())));
    }

    @Test
    public void solvesAnUnconstrainedProblem() {
        assertSolves(BOWL, Set.of(), 0, 1);
    }

    @Test
    public void solvesWithAnEqualityAndPricesIt() {
        String model = "var x := -1.5; var y := -0.5; minimize f: x + y; subject to c: x^2 + y^2 = 2;";
        assertSolves(model, Set.of(Ability.EQUALITIES), -1, -1, -0.5);
    }

    @Test
    public void maximises() {
        String model = "var x := 3; var y; maximize f: -x^2 - y^2; subject to c: x + y = 2;";
        assertSolves(model, Set.of(Ability.EQUALITIES), 1, 1, -2);
    }

    @Test
    public void solvesWithActiveAndInactiveInequalities() {
        String model = "var x; var y; minimize f: x^2 + y^2; s.t. c: 2 <= x + y <= 5; s.t. idle: x^2 + y <= 10;";
        assertSolves(model, Set.of(Ability.INEQUALITIES), 1, 1, 2);
    }

    @Test
    public void solvesWithBoundsFromAStartOutsideThem() {
        String model = "var x >= 1 := -5; var y >= 0, <= 4 := 9; minimize f: x^2 + (y - 2)^2;";
        assertSolves(model, Set.of(Ability.BOUNDS), 1, 2);
    }

    @Test
    public void solvesWithRedundantEqualities() {
        String model = "var x := 3; var y; minimize f: x^2 + y^2; s.t. once: x + y = 2; s.t. twice: 2*x + 2*y = 4;";
        assertSolves(model, Set.of(Ability.EQUALITIES), 1, 1);
    }

    @Test
    public void solvesEquationsWithoutAnObjective() {
        String model = "var x := 2.5; var y := 0.7; subject to a: x * y = 2; subject to b: x - y = 1;";
        assertSolves(model, Set.of(Ability.EQUALITIES), 2, 1);
    }

    @Test
    public void acceptsAStartThatIsTheSolution() {
        assertSolves("var x := 1; var y := 2; minimize f: (x - 1)^2 + (y - 2)^2;", Set.of(), 1, 2);
    }

    @Test
    public void backsAwayFromPointsWhereTheModelIsUndefined() {
        assertSolves("var x := 3; var y := 2; minimize f: x - log(x) + y - 2 * sqrt(y);", Set.of(), 1, 1);
    }

    @Test
    public void neverCallsAnInfeasibleOrUnboundedModelOptimal() {
        Solver brief = solver().with(Options.MAX_ITERATIONS, 300);
        String infeasible = "var x := 1; var y; minimize f: x + y^2; subject to c: x^2 + y^2 = -1;";
        assertNotEquals(Status.OPTIMAL, solve(brief, infeasible).status());
        assertNotEquals(
                Status.OPTIMAL,
                solve(brief, "var x; var y := 1; minimize f: x + y^2;").status());
    }

    @Test
    public void needsNoSecondDerivatives() {
        for (Derivatives most : List.of(Derivatives.FIRST, Derivatives.NONE)) {
            Result result = solve(solver().with(Options.DERIVATIVES, most), lengthy());
            assertEquals(Status.OPTIMAL, result.status(), result.message());
            assertEquals(0, result.effort().evaluations().hessian());
        }
    }

    @Test
    public void reportsEveryIteration() {
        List<Integer> reported = new ArrayList<>();
        Result result = solve(solver().withListener(progress -> reported.add(progress.iteration())), lengthy());
        assertTrue(result.effort().iterations() > 1, "Too few iterations were reported.");
        assertEquals(0, reported.get(0));
        assertEquals(result.effort().iterations(), reported.get(reported.size() - 1));
    }

    @Test
    public void stopsAtTheIterationLimitWithAPoint() {
        Result result = solve(solver().with(Options.MAX_ITERATIONS, 1), lengthy());
        assertEquals(Status.LIMIT, result.status(), result.message());
        assertEquals(1, result.effort().iterations());
        assertTrue(Double.isFinite(result.lastPoint().objective()));
    }

    @Test
    public void stopsWhenCancelled() {
        AtomicBoolean cancelled = new AtomicBoolean();
        Solver solver = solver().withCancellation(cancelled::get)
                .withListener(progress -> cancelled.set(progress.iteration() >= 1));
        Result result = solve(solver, lengthy());
        assertEquals(Status.CANCELLED, result.status(), result.message());
        assertEquals(1, result.effort().iterations());
    }

    @Test
    public void givesTheSameResultOnEveryThread() {
        Result alone = solve(solver(), lengthy());
        List<CompletableFuture<Result>> together = new ArrayList<>();
        for (int thread = 0; thread < 4; thread++) {
            together.add(
                    CompletableFuture.supplyAsync(() -> solve(solver(), lengthy()), task -> new Thread(task).start()));
        }
        for (CompletableFuture<Result> future : together) {
            Result result = future.join();
            assertArrayEquals(
                    alone.solution().variables().values(),
                    result.solution().variables().values());
            assertEquals(alone.effort().evaluations(), result.effort().evaluations());
        }
    }
}
