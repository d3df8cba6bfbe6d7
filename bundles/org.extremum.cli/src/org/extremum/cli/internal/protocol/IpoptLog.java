package org.extremum.cli.internal.protocol;

import java.util.Map;
import java.util.function.Consumer;
import org.extremum.core.Bounds;
import org.extremum.core.Effort;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Progress;
import org.extremum.core.ProgressListener;
import org.extremum.core.Result;
import org.extremum.core.text.Escapes;
import org.extremum.core.text.Numbers;

/**
 * A log in Ipopt's layout, which Pyomo and IDAES parse. They take every line that starts with a digit for an iteration,
 * and expect one such line for each. A hyphen stands for a figure that the algorithm at work does not have.
 */
final class IpoptLog implements ProgressListener {
    /** The print level from which Ipopt writes its closing summary. */
    static final int SUMMARY = 3;

    /** The print level from which it writes each iteration, and its default. */
    static final int ITERATIONS = 5;

    private static final String HEADINGS =
            "iter    objective    inf_pr   inf_du lg(mu)  ||d||  lg(rg) alpha_du alpha_pr  ls";
    private static final int[] WIDTHS = {14, 9, 9, 6, 9, 6, 9, 9, 4};
    private static final int ROWS_PER_HEADING = 10;
    private static final int ITERATION_WIDTH = 4;
    private static final int FIGURE_WIDTH = 25;
    private static final int ALL_DIGITS = 17;
    private static final String NONE = "-";

    private final Consumer<String> lines;
    private final int level;
    private int nextRow;
    private int earlierIterations;
    private double[] previous = {};

    /** @param lines takes each line, without its line end */
    IpoptLog(Consumer<String> lines, int level) {
        this.lines = lines;
        this.level = level;
    }

    /** Clients look for the words "running with linear solver" to learn whether their choice of one was accepted. */
    void begin(Problem problem) {
        if (level < ITERATIONS) {
            return;
        }
        Bounds rows = problem.constraintBounds();
        int equalities = 0;
        for (int i = 0; i < rows.size(); i++) {
            equalities += rows.isFixed(i) ? 1 : 0;
        }
        lines.accept("This is " + Identity.EXTREMUM + " in the place of Ipopt, running with linear solver of its own.");
        lines.accept("");
        count("Total number of variables............................:", problem.variableCount());
        count("Total number of equality constraints.................:", equalities);
        count("Total number of inequality constraints...............:", rows.size() - equalities);
        lines.accept("");
    }

    /** The iterations of a further solve are numbered on from these. */
    void continueAfter(int iterations) {
        earlierIterations = iterations;
    }

    @Override
    public void iterated(Progress progress) {
        int iteration = earlierIterations + progress.iteration();
        // A restart reports its starting point under the number of the iteration before.
        if (level < ITERATIONS || iteration < nextRow) {
            return;
        }
        fillUpTo(iteration);
        Map<String, Double> measures = progress.measures();
        double[] x = progress.variables();
        double step = 0;
        for (int j = 0; j < previous.length; j++) {
            step = Math.max(step, Math.abs(x[j] - previous[j]));
        }
        previous = x;
        row(
                measures.getOrDefault("restoring", 0.0) > 0,
                Numbers.scientific(progress.objective(), 8),
                brief(progress.violation()),
                brief(progress.stationarity()),
                logarithm(measures.getOrDefault("barrier", 0.0)),
                brief(step),
                logarithm(measures.getOrDefault("shift", 0.0)),
                NONE,
                measures.containsKey("step") ? brief(measures.getOrDefault("step", 0.0)) : NONE,
                NONE);
    }

    /** The figures, for a solve that has taken place. */
    void summarise(Problem problem, Result result) {
        Effort effort = result.effort();
        if (level >= ITERATIONS) {
            fillUpTo(effort.iterations() + 1);
        }
        if (level < SUMMARY) {
            return;
        }
        lines.accept("");
        lines.accept("Number of Iterations....: " + effort.iterations());
        lines.accept("");
        if (result.lastPoint().variables().size() > 0) {
            errors(problem, result.lastPoint());
        }
        count(
                "Number of objective function evaluations             =",
                effort.evaluations().objective());
        count(
                "Number of objective gradient evaluations             =",
                effort.evaluations().gradient());
        count(
                "Number of Lagrangian Hessian evaluations             =",
                effort.evaluations().hessian());
        lines.accept("Total seconds in IPOPT                               = " + Numbers.fixed(effort.seconds(), 3));
        lines.accept("");
        for (String note : result.notes()) {
            lines.accept("Note: " + Escapes.line(note));
        }
    }

    void end(Answer answer) {
        if (level >= SUMMARY) {
            lines.accept("Verdict: " + Escapes.line(answer.result().toString()));
            lines.accept("");
            lines.accept("EXIT: " + answer.ipoptPhrase());
        }
    }

    /** The scaled column has the certificate's relative measures. */
    private void errors(Problem problem, Point point) {
        double dual = AbsoluteErrors.dualInfeasibility(problem, point);
        double violation = AbsoluteErrors.violation(point);
        double complementarity = AbsoluteErrors.complementarity(point);
        lines.accept("                                   (scaled)                 (unscaled)");
        figures("Objective...............:", point.objective(), point.objective());
        figures("Dual infeasibility......:", point.stationarity(), dual);
        figures("Constraint violation....:", point.violation(), violation);
        figures("Complementarity.........:", complementarity, complementarity);
        figures(
                "Overall NLP error.......:",
                Math.max(point.stationarity(), point.violation()),
                Math.max(dual, Math.max(violation, complementarity)));
        lines.accept("");
    }

    /** Iterations that only seek a feasible point are counted, but not reported. */
    private void fillUpTo(int iteration) {
        while (nextRow < iteration) {
            row(nextRow > 0, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE, NONE);
        }
    }

    private void row(boolean restoring, String... cells) {
        if (nextRow % ROWS_PER_HEADING == 0) {
            lines.accept(HEADINGS);
        }
        String number = Integer.toString(nextRow++);
        StringBuilder line = new StringBuilder(" ".repeat(Math.max(0, ITERATION_WIDTH - number.length())))
                .append(number)
                .append(restoring ? 'r' : ' ');
        for (int k = 0; k < cells.length; k++) {
            line.append(padded(cells[k], WIDTHS[k]));
        }
        lines.accept(line.toString());
    }

    private void count(String label, long count) {
        lines.accept(label + " " + count);
    }

    private void figures(String label, double scaled, double unscaled) {
        lines.accept(label
                + padded(Numbers.scientific(scaled, ALL_DIGITS), FIGURE_WIDTH)
                + padded(Numbers.scientific(unscaled, ALL_DIGITS), FIGURE_WIDTH));
    }

    private static String brief(double value) {
        return Numbers.scientific(value, 3);
    }

    private static String logarithm(double value) {
        return value > 0 && Double.isFinite(value) ? Numbers.fixed(Math.log10(value), 1) : NONE;
    }

    private static String padded(String text, int width) {
        return " ".repeat(Math.max(1, width - text.length())) + text;
    }
}
