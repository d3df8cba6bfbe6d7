package org.extremum.ampl.nl;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.extremum.ampl.ModelException;
import org.extremum.core.Options;
import org.extremum.core.PointKind;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Sense;
import org.extremum.core.Status;
import org.extremum.core.text.AtomicFile;
import org.extremum.core.toolkit.Searches;
import org.extremum.linalg.arrays.Vectors;

/** Writes a result as a text .sol file, which AMPL, Pyomo and JuMP read. */
public final class SolFile implements AtomicFile.Content<Writer> {
    private static final int MOST_HEADER_BYTES = 1 << 16;
    private static final int REAL_VARIABLE_SUFFIX = 4;
    private static final int REAL_OBJECTIVE_SUFFIX = 6;
    private static final int REAL_PROBLEM_SUFFIX = 7;
    private static final int LIMIT_WITHOUT_POINT = 470;
    private static final int CANCELLED_WITHOUT_POINT = 471;
    private static final String OPTIONS = "Options";

    /** A search's bound and its distance from the objective. As with other solvers, what is unknown is infinite. */
    public record Gaps(double bound, double absolute, double relative) {
        public static Gaps of(Result result, Sense sense) {
            double unknown = Double.POSITIVE_INFINITY;
            double absolute = Math.abs(result.lastPoint().objective() - result.bound());
            return new Gaps(
                    Double.isNaN(result.bound()) ? (sense == Sense.MAXIMIZE ? unknown : -unknown) : result.bound(),
                    Double.isNaN(absolute) ? unknown : absolute,
                    Double.isNaN(absolute) ? unknown : result.gap());
        }

        /** Under the names that AMPL's solvers give them. */
        public Map<String, Double> bySuffix() {
            return new TreeMap<>(Map.of("bestbound", bound, "absmipgap", absolute, "relmipgap", relative));
        }
    }

    private final Result result;
    private final Quantities variables;
    private final Quantities constraints;
    private String message;
    private int code;
    private int objective;
    private Sense sense;
    private int[] options = Header.usualOptions();
    private double boundTolerance;
    private boolean wantsSuffixes = true;
    private boolean hasObjective = true;
    private int variableCount;
    private int constraintCount;

    /** @param banner the solver's name and version */
    public SolFile(Result result, String banner) {
        message = linesOf(banner + ": " + result);
        this.result = result;
        code = code(result, Options.TOLERANCE.defaultValue());
        sense = result.lastPoint().kind() == PointKind.MAXIMUM ? Sense.MAXIMIZE : Sense.MINIMIZE;
        variables = result.lastPoint().variables();
        constraints = result.lastPoint().constraints();
        variableCount = variables.size();
        constraintCount = constraints.size();
    }

    /** Writes the file atomically. */
    public static void write(Path file, Result result, String banner) throws IOException {
        AtomicFile.writeText(file, new SolFile(result, banner));
    }

    /**
     * Writes the answer to a .nl file, {@linkplain #matchHeader to match it}, for a reader other than the file's
     * author. The AMPL Solver Library misreads a list of more than four options, so only the usual three are repeated.
     */
    public static void write(Path file, Result result, String banner, Path model) throws IOException {
        SolFile content = new SolFile(result, banner);
        content.matchHeader(model);
        content.options =
                Arrays.copyOf(content.options, Math.min(content.options.length, Header.usualOptions().length));
        AtomicFile.writeText(file, content);
    }

    /** The result code. Clients take anything below 200 for a solution, so only an optimum gets such a code. */
    public static int code(Status status) {
        return switch (status) {
            case OPTIMAL -> 0;
            case INFEASIBLE -> 200;
            case UNBOUNDED -> 300;
            case LIMIT -> 400;
            case CANCELLED -> 403;
            case ERROR -> 500;
            case FAILED -> 501;
            case STATIONARY -> 502;
        };
    }

    /**
     * The same, but a search that was stopped without a feasible point says so, with the code of AMPL's own solvers.
     *
     * @param tolerance the violation that was allowed
     */
    public static int code(Result result, double tolerance) {
        if (Searches.stoppedWithoutPoint(result, tolerance)) {
            return result.status() == Status.LIMIT ? LIMIT_WITHOUT_POINT : CANCELLED_WITHOUT_POINT;
        }
        return code(result.status());
    }

    /** Sets the violation that was allowed, where that is not the default. */
    public void setTolerance(double tolerance) {
        code = code(result, tolerance);
    }

    /**
     * Takes the options and the sizes of a .nl file's header even when the model was refused, since clients check them
     * before they read the message.
     */
    public void matchHeader(Path model) {
        try {
            if (Files.isRegularFile(model)) {
                Header header = new Header(new TextInput(model.toString(), FileBytes.read(model, MOST_HEADER_BYTES)));
                options = header.options;
                boundTolerance = header.boundTolerance;
                wantsSuffixes = header.wantsSuffixes();
                hasObjective = header.objectiveCount() > 0;
                if (variableCount == 0 && constraintCount == 0) {
                    variableCount = header.variableCount();
                    constraintCount = header.constraintCount();
                }
            }
        } catch (IOException | ModelException e) {
            // There is no header to match, so the usual options and the result's own sizes stand.
        }
    }

    /** @param index of the objective that was solved for, from zero; -1 if the caller asked for none */
    public void setObjective(int index, Sense itsSense) {
        objective = index;
        sense = itsSense;
    }

    /** Lays the message out as Ipopt does, on the second of two lines, since some clients count lines. */
    public void setIpoptOutcome(String line, int ipoptCode) {
        message = " \n" + linesOf(line.replace('\n', ' ').replace('\r', ' '));
        code = ipoptCode;
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        out.write(message + "\n");
        double[] duals = Vectors.isFinite(constraints.duals()) ? constraints.duals() : new double[0];
        if (options.length > 0) {
            writeOptionsAndSizes(out, duals.length);
        }
        writeLines(out, duals);
        writeLines(out, variables.values());
        out.write("objno " + objective + " ");
        writeLine(out, code);
        if (wantsSuffixes && variables.size() > 0 && Vectors.isFinite(variables.duals())) {
            writeBoundDuals(out);
        }
        if (wantsSuffixes && Searches.gaveBound(result)) {
            writeGaps(out);
        }
    }

    /** Each is a suffix of the objective and of the problem. Not every client reads an infinite number. */
    private void writeGaps(Writer out) throws IOException {
        for (Map.Entry<String, Double> gap : Gaps.of(result, sense).bySuffix().entrySet()) {
            if (Double.isFinite(gap.getValue())) {
                if (objective >= 0 && hasObjective) {
                    writeSuffixHeading(out, REAL_OBJECTIVE_SUFFIX, 1, gap.getKey());
                    writeEntry(out, objective, gap.getValue());
                }
                writeSuffixHeading(out, REAL_PROBLEM_SUFFIX, 1, gap.getKey());
                writeEntry(out, 0, gap.getValue());
            }
        }
    }

    /** An empty line ends the message, and so does for some clients a line that starts with "Options". */
    private static String linesOf(String text) {
        StringBuilder lines = new StringBuilder();
        for (String line : text.replace('\r', '\n').split("\n")) {
            if (!line.isBlank()) {
                lines.append(line.replace(OPTIONS, "options")).append('\n');
            }
        }
        return lines.toString();
    }

    private void writeOptionsAndSizes(Writer out, int dualCount) throws IOException {
        boolean withTolerance = Header.announceTolerance(options);
        out.write(OPTIONS + "\n");
        writeLine(out, withTolerance ? options.length + 2 : options.length);
        for (int option : options) {
            writeLine(out, option);
        }
        writeLine(out, constraintCount);
        writeLine(out, dualCount);
        writeLine(out, variableCount);
        writeLine(out, variables.size());
        if (withTolerance) {
            writeLines(out, boundTolerance);
        }
    }

    /** Under the names that clients know: Ipopt's for each side, in its order, and {@code rc} for both together. */
    private void writeBoundDuals(Writer out) throws IOException {
        double[] duals = variables.duals();
        double[] atLower = new double[duals.length];
        double[] atUpper = new double[duals.length];
        for (int j = 0; j < duals.length; j++) {
            double below = variables.value(j) - variables.bounds().lower(j);
            double above = variables.bounds().upper(j) - variables.value(j);
            // A fixed variable is held by the bound that keeps the objective from improving.
            boolean lower = below == above ? (duals[j] > 0) == (sense == Sense.MINIMIZE) : below < above;
            (lower ? atLower : atUpper)[j] = duals[j];
        }
        writeSuffix(out, "ipopt_zU_out", atUpper);
        writeSuffix(out, "ipopt_zL_out", atLower);
        writeSuffix(out, "rc", duals);
    }

    /** Zeros are written too wherever there is a bound, since Pyomo raises an error for a value that is left out. */
    private void writeSuffix(Writer out, String name, double[] values) throws IOException {
        int count = 0;
        for (int j = 0; j < values.length; j++) {
            count += variables.bounds().isFree(j) ? 0 : 1;
        }
        writeSuffixHeading(out, REAL_VARIABLE_SUFFIX, count, name);
        for (int j = 0; j < values.length; j++) {
            if (!variables.bounds().isFree(j)) {
                writeEntry(out, j, values[j]);
            }
        }
    }

    private static void writeSuffixHeading(Writer out, int kind, int count, String name) throws IOException {
        out.write("suffix " + kind + " " + count + " " + (name.length() + 1) + " 0 0\n" + name + "\n");
    }

    private static void writeEntry(Writer out, int index, double value) throws IOException {
        out.write(Integer.toString(index));
        out.write(' ');
        writeLines(out, value);
    }

    private static void writeLine(Writer out, int value) throws IOException {
        out.write(Integer.toString(value));
        out.write('\n');
    }

    private static void writeLines(Writer out, double... values) throws IOException {
        for (double value : values) {
            out.write(Double.toString(value));
            out.write('\n');
        }
    }
}
