package org.extremum.report;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.extremum.core.Effort;
import org.extremum.core.Evaluations;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Progress;
import org.extremum.core.Result;
import org.extremum.core.Scope;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Searches;
import org.extremum.run.Remark;
import org.extremum.run.Request;
import org.extremum.run.Run;

/** A run in the few words that fit a view. */
public record RunSummary(Run run) {
    /** What the duals of a model with discrete variables are. */
    public static final String INTEGERS_FIXED = "with the integers fixed";

    private static final String SEARCH = "global";
    private static final int OUTCOME_DIGITS = 5;
    private static final String SEPARATOR = "  ·  ";
    private static final DateTimeFormatter MOMENT = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm:ss");

    /** The verdict. For a model that could not be read, it gives the first error. */
    public String verdict() {
        List<Remark> errors = run.remarks().stream().filter(Remark::error).toList();
        if (errors.isEmpty()) {
            return run.verdict();
        }
        Remark first = errors.get(0);
        String others = errors.size() > 1 ? " (and " + Numbers.count(errors.size() - 1, "more error") + ")" : "";
        return "Error in " + place(first) + ": " + first.message() + others;
    }

    /** The file's name and the line. */
    public static String place(Remark remark) {
        return fileName(remark.file()) + (remark.line() > 0 ? ", line " + remark.line() : "");
    }

    /** The objective if it is optimal, and otherwise the status. */
    public String outcome() {
        Result result = run.result();
        return result.isOptimal()
                ? Numbers.significant(result.objective(), OUTCOME_DIGITS)
                : result.status().key();
    }

    /** The files, the algorithm and the effort, on one line. */
    public String byline() {
        String files = files(run.request());
        Effort effort = run.result().effort();
        String steps = Numbers.count(effort.iterations(), isSearch() ? "node" : "iteration");
        String time = Numbers.seconds(run.readSeconds() + effort.seconds());
        return run.hasPoint() ? String.join(SEPARATOR, files, run.result().algorithm(), steps, time) : files;
    }

    /** Whether it was a tree search, whose {@link Effort#iterations()} are nodes. */
    public boolean isSearch() {
        return isSearch(run.result().algorithm()) || run.trace().measureNames().contains(Progress.NODES);
    }

    static boolean isSearch(String algorithm) {
        return SEARCH.equals(algorithm);
    }

    /** The heading of a column that counts the steps of several solves, given which of them were tree searches. */
    static String stepsHeading(Stream<Boolean> searches) {
        Set<Boolean> kinds = searches.collect(Collectors.toSet());
        return !kinds.contains(true) ? "Iterations" : kinds.contains(false) ? "Iterations or nodes" : "Nodes";
    }

    /** The objective and how far it is proved, in a sentence. Empty unless the point is optimal or a search's best. */
    public String achievement() {
        Result result = run.result();
        String value = Numbers.general(result.lastPoint().objective());
        String gap = Searches.gaveBound(result) && result.gap() > 0 ? Numbers.percent(result.gap()) : "";
        if (result.isOptimal() && result.scope() == Scope.GLOBAL) {
            return "Objective " + value + ", proved global" + (gap.isEmpty() ? "." : " to a gap of " + gap + ".");
        }
        if (result.isOptimal()) {
            return "Objective " + value + ", local" + (gap.isEmpty() ? "." : ", with a gap of " + gap + ".");
        }
        return Searches.stoppedWithPoint(result, run.tolerance())
                ? "Objective " + value + (gap.isEmpty() ? ", not proved." : ", with a gap of " + gap + ".")
                : "";
    }

    /** The same line from its parts, for a solve under way. */
    public static String byline(String files, String algorithm, int iterations, double seconds) {
        return String.join(
                SEPARATOR, files, algorithm, Numbers.count(iterations, "iteration"), Numbers.seconds(seconds));
    }

    /** The names of the model and its data files. */
    public static String files(Request request) {
        StringBuilder files = new StringBuilder(fileName(request.model()));
        request.data().forEach(data -> files.append(" + ").append(fileName(data.toString())));
        return files.toString();
    }

    /** The options that were set, or that there were none. */
    public static String settings(Options options) {
        Map<String, String> settings = options.settings();
        return settings.isEmpty()
                ? "defaults"
                : settings.entrySet().stream()
                        .map(setting -> setting.getKey() + "=" + setting.getValue())
                        .collect(Collectors.joining(", "));
    }

    /** Everything else that is known of the run, under labels. */
    public Map<String, String> facts() {
        Request request = run.request();
        Map<String, String> facts = new LinkedHashMap<>();
        if (run.hasPoint()) {
            addOutcome(facts);
        }
        String used = run.result().algorithm();
        facts.put("Algorithm", used.equals(request.algorithm()) ? used : used + ", chosen by " + request.algorithm());
        facts.put("Options", settings(request.options()));
        if (!request.parameters().isEmpty()) {
            facts.put(
                    "Values set",
                    request.parameters().entrySet().stream()
                            .map(value -> value.getKey() + " = " + Numbers.exact(value.getValue()))
                            .collect(Collectors.joining(", ")));
        }
        facts.put("Model", request.model());
        if (!request.data().isEmpty()) {
            facts.put("Data", request.data().stream().map(Path::toString).collect(Collectors.joining(", ")));
        }
        facts.put("Started", MOMENT.format(run.started().atZone(ZoneId.systemDefault())));
        return facts;
    }

    /** Nothing, unless a search gave them. */
    static Map<String, String> boundAndGap(Result result) {
        Map<String, String> facts = new LinkedHashMap<>();
        if (Searches.gaveBound(result)) {
            facts.put("Bound", Numbers.general(result.bound()) + " (no feasible point is better)");
            facts.put("Gap", Numbers.percent(result.gap()));
        }
        return facts;
    }

    private void addOutcome(Map<String, String> facts) {
        Point point = run.result().lastPoint();
        Effort effort = run.result().effort();
        Evaluations evaluations = effort.evaluations();
        facts.put("Objective", Numbers.exact(point.objective()));
        facts.putAll(boundAndGap(run.result()));
        if (point.variables().hasDiscrete()) {
            facts.put("Duals", INTEGERS_FIXED);
        }
        facts.put("Kind of point", point.kind().key());
        facts.put("Violation", Numbers.brief(point.violation()));
        facts.put("Stationarity", Numbers.brief(point.stationarity()));
        facts.put(
                "Evaluations",
                String.join(
                        ", ",
                        Numbers.count(evaluations.objective(), "objective"),
                        Numbers.count(evaluations.gradient(), "gradient"),
                        Numbers.count(evaluations.hessian(), "Hessian"),
                        Numbers.count(evaluations.certificate()) + " for the final check"));
        facts.put(
                "Time",
                Numbers.seconds(run.readSeconds()) + " to read, " + Numbers.seconds(effort.seconds()) + " to solve");
    }

    private static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }
}
