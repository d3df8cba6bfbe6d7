package org.extremum.ampl.nl;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.extremum.ampl.ModelException;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.text.AtomicFile;

/** Writes a result as a text .sol file, which AMPL, Pyomo and JuMP read. */
public final class SolFile implements AtomicFile.Content<Writer> {
    private static final int MOST_HEADER_BYTES = 1 << 16;
    private static final int REAL_VARIABLE_SUFFIX = 4;
    private static final String OPTIONS = "Options";

    private final Result result;
    private final String banner;
    private final Quantities variables;
    private final Quantities constraints;
    private int[] options = Header.usualOptions();
    private double boundTolerance;
    private boolean wantsSuffixes = true;
    private int variableCount;
    private int constraintCount;

    private SolFile(Result result, String banner) {
        this.result = result;
        this.banner = banner;
        variables = result.lastPoint().variables();
        constraints = result.lastPoint().constraints();
        variableCount = variables.size();
        constraintCount = constraints.size();
    }

    /**
     * Writes the file atomically.
     *
     * @param banner the solver's name and version
     */
    public static void write(Path file, Result result, String banner) throws IOException {
        AtomicFile.writeText(file, new SolFile(result, banner));
    }

    /**
     * Writes the answer to a .nl file. It has the options and the sizes of that file's header even when the model was
     * refused, since clients check them before they read the message.
     */
    public static void write(Path file, Result result, String banner, Path model) throws IOException {
        SolFile content = new SolFile(result, banner);
        content.matchHeader(model);
        AtomicFile.writeText(file, content);
    }

    /** The result code. Clients take anything below 200 for a solution, so only an optimum gets such a code. */
    static int code(Status status) {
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

    @Override
    public void writeTo(Writer out) throws IOException {
        writeMessage(out);
        boolean withTolerance = options[1] == Header.TOLERANCE_FOLLOWS;
        out.write("\n" + OPTIONS + "\n");
        writeLine(out, withTolerance ? options.length + 2 : options.length);
        for (int option : options) {
            writeLine(out, option);
        }
        double[] duals = allFinite(constraints.duals()) ? constraints.duals() : new double[0];
        writeLine(out, constraintCount);
        writeLine(out, duals.length);
        writeLine(out, variableCount);
        writeLine(out, variables.size());
        if (withTolerance) {
            writeLines(out, boundTolerance);
        }
        writeLines(out, duals);
        writeLines(out, variables.values());
        out.write("objno 0 ");
        writeLine(out, code(result.status()));
        if (wantsSuffixes) {
            writeBoundDuals(out);
        }
    }

    private void matchHeader(Path model) {
        try {
            if (Files.isRegularFile(model)) {
                Header header = new Header(new TextInput(model.toString(), FileBytes.read(model, MOST_HEADER_BYTES)));
                options = header.options;
                boundTolerance = header.boundTolerance;
                wantsSuffixes = header.wantsSuffixes();
                if (variableCount == 0 && constraintCount == 0) {
                    variableCount = header.variableCount();
                    constraintCount = header.constraintCount();
                }
            }
        } catch (IOException | ModelException e) {
            // There is no header to match, so the usual options and the result's own sizes stand.
        }
    }

    /** An empty line ends the message, and so does for some clients a line that starts with "Options". */
    private void writeMessage(Writer out) throws IOException {
        for (String line : (banner + ": " + result).replace('\r', '\n').split("\n")) {
            if (!line.isBlank()) {
                out.write(line.replace(OPTIONS, "options"));
                out.write('\n');
            }
        }
    }

    /** Under the names that clients know: Ipopt's for each side, and {@code rc} for both together. */
    private void writeBoundDuals(Writer out) throws IOException {
        double[] duals = variables.duals();
        double[] atLower = new double[duals.length];
        double[] atUpper = new double[duals.length];
        for (int j = 0; j < duals.length; j++) {
            double below = variables.value(j) - variables.bounds().lower(j);
            double above = variables.bounds().upper(j) - variables.value(j);
            boolean lower = below == above ? duals[j] > 0 : below < above;
            (lower ? atLower : atUpper)[j] = duals[j];
        }
        writeSuffix(out, "ipopt_zL_out", atLower);
        writeSuffix(out, "ipopt_zU_out", atUpper);
        writeSuffix(out, "rc", duals);
    }

    /** Zeros are written too wherever there is a bound, since Pyomo raises an error for a value that is left out. */
    private void writeSuffix(Writer out, String name, double[] values) throws IOException {
        int count = 0;
        for (int j = 0; j < values.length; j++) {
            count += variables.bounds().isFree(j) ? 0 : 1;
        }
        if (count == 0 || !allFinite(values)) {
            return;
        }
        out.write("suffix " + REAL_VARIABLE_SUFFIX + " " + count + " " + (name.length() + 1) + " 0 0\n" + name + "\n");
        for (int j = 0; j < values.length; j++) {
            if (!variables.bounds().isFree(j)) {
                out.write(Integer.toString(j));
                out.write(' ');
                writeLines(out, values[j]);
            }
        }
    }

    private static boolean allFinite(double[] values) {
        for (double value : values) {
            if (!Double.isFinite(value)) {
                return false;
            }
        }
        return true;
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
