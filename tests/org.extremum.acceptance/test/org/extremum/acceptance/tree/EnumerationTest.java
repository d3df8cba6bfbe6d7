package org.extremum.acceptance.tree;

import static org.extremum.acceptance.support.Models.assertStatus;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.extremum.acceptance.support.Models;
import org.extremum.core.Bounds;
import org.extremum.core.Problem;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.Sense;
import org.extremum.core.Solver;
import org.extremum.core.Status;

/** Small generated models with discrete variables, against trying every point. */
class EnumerationTest {
    private static final String[] TERMS = {
        "%s * %s",
        "%s ^ 2",
        "abs(%s - %s)",
        "exp(%s / 3)",
        "%s / (5 + %s)",
        "sqrt(%s + 4)",
        "max(%s, %s)",
        "sin(%s)",
        "(if %s > %s then 2 else 0)",
        "%s * %s ^ 2",
        "log(5 + %s)",
        "floor(%s / 2)",
        "(%s + %s - 1) ^ 2"
    };

    @Property(tries = 250, seed = "15")
    void linearModels(@ForAll long seed) {
        new Generated(seed, false).check();
    }

    @Property(tries = 250, seed = "16")
    void nonlinearModels(@ForAll long seed) {
        new Generated(seed, true).check();
    }

    private static final class Generated {
        private final SplittableRandom random;
        private final boolean nonlinear;
        private final List<double[]> domains = new ArrayList<>();
        private final StringBuilder text = new StringBuilder();

        Generated(long seed, boolean nonlinear) {
            random = new SplittableRandom(seed);
            this.nonlinear = nonlinear;
            for (int j = random.nextInt(3, 8); j > 0; j--) {
                declare("x" + domains.size());
            }
            text.append(random.nextBoolean() ? "minimize f: " : "maximize f: ")
                    .append(sum())
                    .append(";\n");
            for (int i = random.nextInt(1, 5); i > 0; i--) {
                String relation = random.nextInt(8) == 0 && !nonlinear ? " = " : random.nextBoolean() ? " <= " : " >= ";
                text.append("subject to c" + i + ": " + sum() + relation + random.nextInt(-30, 30) / 10.0 + ";\n");
            }
        }

        private void declare(String name) {
            int kind = random.nextInt(4);
            int least = random.nextInt(-3, 2);
            double[] values = kind < 2
                    ? new double[] {0, 1}
                    : kind == 2
                            ? IntStream.range(least, least + 5).asDoubleStream().toArray()
                            : new double[] {least, least + 0.25, least + 1.5, least + 4};
            domains.add(values);
            text.append("var " + name)
                    .append(
                            kind < 2
                                    ? " binary"
                                    : kind == 2
                                            ? " integer >= " + least + ", <= " + (least + 4)
                                            : " in {%s, %s, %s, %s}"
                                                    .formatted(values[0], values[1], values[2], values[3]))
                    .append(";\n");
        }

        private String variable() {
            return "x" + random.nextInt(domains.size());
        }

        private String sum() {
            return IntStream.range(0, random.nextInt(2, 7))
                    .mapToObj(k -> random.nextInt(-25, 26) / 10.0 + " * ("
                            + (nonlinear && random.nextBoolean()
                                    ? TERMS[random.nextInt(TERMS.length)].formatted(variable(), variable())
                                    : variable())
                            + ")")
                    .collect(Collectors.joining(" + "));
        }

        void check() {
            // Every variable must appear, so that the problem has them all and in order.
            text.append(IntStream.range(0, domains.size())
                    .mapToObj(j -> "x" + j)
                    .collect(Collectors.joining(" + ", "subject to all: ", " <= 100;\n")));
            Problem problem = Models.text(text.toString());
            int sign = problem.sense() == Sense.MAXIMIZE ? -1 : 1;
            double best = least(problem, sign, new double[domains.size()], 0);
            Result result = Solver.standard().solve(problem);
            assertEquals(Scope.GLOBAL, result.scope(), () -> result + "\n" + text);
            if (best == Double.POSITIVE_INFINITY) {
                assertStatus(Status.INFEASIBLE, result);
                return;
            }
            assertEquals(Status.OPTIMAL, result.status(), text::toString);
            assertEquals(best, sign * result.objective(), 1e-4 * Math.abs(best) + 1e-6, text::toString);
            assertTrue(sign * result.bound() <= best + 1e-9, text::toString);
        }

        private double least(Problem problem, int sign, double[] x, int j) {
            if (j == x.length) {
                return holds(problem, x) ? sign * problem.objective(x) : Double.POSITIVE_INFINITY;
            }
            double least = Double.POSITIVE_INFINITY;
            for (double value : domains.get(j)) {
                x[j] = value;
                least = Math.min(least, least(problem, sign, x, j + 1));
            }
            return least;
        }

        private static boolean holds(Problem problem, double[] x) {
            double[] rows = new double[problem.constraintCount()];
            problem.constraints(x, rows);
            Bounds limits = problem.constraintBounds();
            return IntStream.range(0, rows.length).allMatch(i -> Math.abs(limits.clamp(i, rows[i]) - rows[i]) < 1e-12);
        }
    }
}
