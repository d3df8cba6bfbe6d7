package org.extremum.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.extremum.ampl.script.ScriptFile;
import org.extremum.core.OptionException;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;

/**
 * The record of one model being read and solved.
 *
 * @param request what was asked
 * @param started when reading began
 * @param result the checked outcome; its seconds cover everything after reading
 * @param readSeconds the time until the model was parsed
 * @param output what the model's {@code display} and {@code printf} statements wrote
 * @param remarks errors and warnings from reading
 * @param trace the course of the iterations
 * @param script the solves of a script, of which the result and the trace are the last one's, and its files
 */
public record Run(
        Request request,
        Instant started,
        Result result,
        double readSeconds,
        String output,
        List<Remark> remarks,
        Trace trace,
        ScriptRecord script) {
    public Run {
        remarks = List.copyOf(remarks);
    }

    /** A run without commands. */
    public Run(
            Request request,
            Instant started,
            Result result,
            double readSeconds,
            String output,
            List<Remark> remarks,
            Trace trace) {
        this(request, started, result, readSeconds, output, remarks, trace, ScriptRecord.NONE);
    }

    /** The output, then each file under its name, then the solves if there were several. */
    public String transcript() {
        List<String> parts = new ArrayList<>(List.of(output.stripTrailing()));
        for (ScriptFile file : script.files()) {
            parts.add(file.name() + ":\n" + file.text().stripTrailing());
        }
        if (script.hasSeveralSolves()) {
            StringBuilder solves = new StringBuilder("Solves:");
            int number = 0;
            for (ScriptRecord.Solve solve : script.solves()) {
                solves.append("\n" + ++number + ". " + solve.problem() + " "
                        + solve.status().key() + " " + Numbers.general(solve.objective()));
            }
            parts.add(solves.toString());
        }
        parts.remove("");
        return String.join("\n\n", parts);
    }

    /** The status as a word, then the outcome in a sentence. Errors in the model are left to {@link #remarks()}. */
    public String verdict() {
        if (isUnreadable()) {
            return script.solves().isEmpty()
                    ? "Error. The model could not be read."
                    : "Error. The script could not go on after "
                            + Numbers.count(script.solves().size(), "solve") + ".";
        }
        String status = result.status().key();
        return Character.toUpperCase(status.charAt(0)) + status.substring(1) + ". " + result.message();
    }

    /** Whether the model or its data has errors. */
    public boolean isUnreadable() {
        for (Remark remark : remarks) {
            if (remark.error()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the solve got far enough to have values to show. */
    public boolean hasPoint() {
        Point point = result.lastPoint();
        return point.variables().size() > 0 || point.constraints().size() > 0 || !Double.isNaN(point.objective());
    }

    /** What a table says of a variable or a constraint that the diagnosis blames. */
    public String blame() {
        Status status = result.status();
        return status == Status.UNBOUNDED ? "runs away" : status == Status.INFEASIBLE ? "in conflict" : "at fault";
    }

    /** The names at the positions that a diagnosis blames. A solve that ended before its first point has none. */
    public static List<String> names(List<Integer> blamed, Quantities quantities) {
        List<String> names = new ArrayList<>();
        for (int position : blamed) {
            if (position < quantities.size()) {
                names.add(quantities.name(position));
            }
        }
        return names;
    }

    /** The relative violation that was allowed. */
    public double tolerance() {
        try {
            return request.options().get(Options.TOLERANCE);
        } catch (OptionException refusedBeforeSolving) {
            return Options.TOLERANCE.defaultValue();
        }
    }
}
