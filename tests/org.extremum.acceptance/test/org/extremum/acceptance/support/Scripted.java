package org.extremum.acceptance.support;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.extremum.core.Problem;
import org.extremum.core.Solver;
import org.extremum.core.algorithm.Algorithm;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.SolveContext;

/** Third-party algorithms that misbehave, and a way to install them as any plug-in would be. */
public final class Scripted {
    private Scripted() {}

    /** An {@code algorithm} element for one of the classes below, able to take any problem. */
    public static String declare(String id, String simpleName, String moreAbilities) {
        return "<algorithm id='" + id + "' class='" + Scripted.class.getName() + "$" + simpleName
                + "' abilities='equalities inequalities bounds " + moreAbilities + "'/>";
    }

    /** A solver that also sees a plug-in with these elements, written into {@code folder}. */
    public static Solver install(Path folder, String elements) {
        try {
            Files.createDirectories(folder.resolve("META-INF"));
            Files.writeString(folder.resolve("META-INF/MANIFEST.MF"), "Bundle-SymbolicName: com.example.scripted\n");
            Files.writeString(
                    folder.resolve("plugin.xml"),
                    "<plugin><extension point='org.extremum.core.algorithms'>" + elements + "</extension></plugin>");
            return Solver.standard(
                    new URLClassLoader(new URL[] {folder.toUri().toURL()}, Scripted.class.getClassLoader()));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Claims that the start is a solution, which puts any point before the certificate. */
    public static final class Boaster implements Algorithm {
        @Override
        public Proposal solve(Problem problem, SolveContext context) {
            return Proposal.converged(problem.start(), problem.startMultipliers());
        }
    }

    /** Claims that the start shows the problem to be infeasible. */
    public static final class Pessimist implements Algorithm {
        @Override
        public Proposal solve(Problem problem, SolveContext context) {
            return new Proposal(Proposal.Stop.INFEASIBLE, problem.start(), problem.startMultipliers(), "it gave up");
        }
    }

    /** Claims that the start shows the problem to be unbounded. */
    public static final class Alarmist implements Algorithm {
        @Override
        public Proposal solve(Problem problem, SolveContext context) {
            return new Proposal(Proposal.Stop.UNBOUNDED, problem.start(), problem.startMultipliers(), "it took fright");
        }
    }

    /** Throws. */
    public static final class Thrower implements Algorithm {
        @Override
        public Proposal solve(Problem problem, SolveContext context) {
            throw new IllegalStateException("out of order");
        }
    }

    /** Returns too few numbers. */
    public static final class Truncator implements Algorithm {
        @Override
        public Proposal solve(Problem problem, SolveContext context) {
            return Proposal.converged(new double[0], new double[0]);
        }
    }

    /** Evaluates the same point for ever, and reports nothing. */
    public static final class Brooder implements Algorithm {
        @Override
        public Proposal solve(Problem problem, SolveContext context) {
            double[] x = problem.start();
            while (true) {
                problem.objective(x);
            }
        }
    }

    /** Reports the same point for ever. */
    public static final class Idler implements Algorithm {
        @Override
        public Proposal solve(Problem problem, SolveContext context) {
            double[] x = problem.start();
            while (true) {
                context.report(new Iterate(x, problem.startMultipliers(), problem.objective(x), 0, 1, Map.of()));
            }
        }
    }
}
