package org.extremum.report.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.extremum.core.Bounds;
import org.extremum.core.Point;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.report.chart.Chart;
import org.extremum.report.chart.Series;
import org.extremum.study.Solution;
import org.extremum.study.Survey;

/** The distinct solutions of a multistart, best first. */
public final class MultistartReport {
    private static final String TITLE = "Multistart of ";
    private static final String SETTLED =
            " The search over the discrete variables proved this for the whole model, so no other start was tried.";
    private static final int RANGES_SHOWN = 6;
    private static final int SOLUTIONS_PLOTTED = 40;

    private MultistartReport() {}

    /** @param planned the number of starts that was asked for */
    public static StudyReport of(String model, Survey survey, int planned) {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("Starts", survey.starts() == 0 ? "none" : Parts.statuses(survey::count));
        survey.solutions().stream()
                .findFirst()
                .filter(any -> !survey.isSettled())
                .ifPresent(any -> facts.put("Spread over", ranges(survey, any.point())));
        Table solutions = table(survey.solutions());
        if (survey.completeness().isPresent()) {
            return proved(
                    model,
                    survey,
                    facts,
                    new ProofSection(survey, survey.completeness().get()),
                    solutions);
        }
        boolean whole = survey.starts() == planned || survey.isSettled();
        Tone tone = survey.best().isPresent() && whole
                ? Tone.GOOD
                : survey.solutions().isEmpty() && whole ? Tone.BAD : Tone.DOUBTFUL;
        return new StudyReport(
                TITLE + model,
                (whole ? "" : "Stopped early. ") + verdict(survey) + (survey.isSettled() ? SETTLED : ""),
                tone,
                facts,
                warnings(survey),
                charts(survey.solutions()),
                List.of(solutions),
                Optional.of(solutions));
    }

    private static StudyReport proved(
            String model, Survey survey, Map<String, String> facts, ProofSection proof, Table solutions) {
        facts.putAll(proof.facts());
        List<String> warnings = new ArrayList<>(proof.warnings());
        warnings.addAll(failures(survey));
        return new StudyReport(
                TITLE + model,
                proof.verdict() + best(survey).orElse(""),
                proof.tone(),
                facts,
                warnings,
                charts(survey.solutions()),
                List.of(proof.annotate(solutions), proof.regions()),
                Optional.of(proof.everything(solutions)));
    }

    /** The report of a study under way. */
    public static StudyReport interim(String model, String progress) {
        return StudyReport.plain(TITLE + model, "Solving: " + progress + ".", Tone.PLAIN);
    }

    private static String verdict(Survey survey) {
        String starts = " from " + Numbers.count(survey.starts(), "start") + ".";
        if (survey.solutions().isEmpty()) {
            return "No solution" + starts;
        }
        return Numbers.count(survey.solutions().size(), "distinct solution")
                + starts
                + best(survey).orElse(" None is an optimum.");
    }

    private static Optional<String> best(Survey survey) {
        return survey.best()
                .map(best -> " The best optimum has the objective "
                        + Numbers.general(best.point().objective()) + ".");
    }

    private static List<String> warnings(Survey survey) {
        List<String> warnings = new ArrayList<>();
        long rare =
                survey.solutions().stream().filter(found -> found.count() == 1).count();
        if (rare > 0 && !survey.isSettled()) {
            warnings.add(Numbers.count(rare, "solution") + (rare == 1 ? " was" : " were")
                    + " reached only once, so more starts may well find others.");
        }
        warnings.addAll(failures(survey));
        return warnings;
    }

    private static List<String> failures(Survey survey) {
        List<String> warnings = new ArrayList<>();
        for (Result failure : survey.failures()) {
            warnings.add(Numbers.count(survey.count(failure.status()), "start") + " ended as "
                    + failure.status().key() + ". The first: " + failure.message());
        }
        return warnings;
    }

    private static String ranges(Survey survey, Point point) {
        Bounds box = survey.ranges();
        List<String> ranges = IntStream.range(0, box.size())
                .mapToObj(j -> point.variables().name(j) + " in " + Numbers.brief(box.lower(j)) + ".."
                        + Numbers.brief(box.upper(j)))
                .toList();
        return Parts.some(ranges, RANGES_SHOWN);
    }

    private static Table table(List<Solution> solutions) {
        List<String> headings = new ArrayList<>(List.of("solution", "kind", "status", "objective", "starts"));
        solutions.stream()
                .findFirst()
                .ifPresent(any -> headings.addAll(Parts.names(any.point().variables())));
        List<List<Cell>> rows = new ArrayList<>();
        for (Solution solution : solutions) {
            Point point = solution.point();
            List<Cell> row = new ArrayList<>(List.of(
                    Cell.count(rows.size() + 1),
                    Cell.of(point.kind().key()),
                    Parts.status(solution.result().status()),
                    Cell.of(point.objective()),
                    Cell.count(solution.count())));
            Arrays.stream(point.variables().values()).forEach(value -> row.add(Cell.of(value)));
            rows.add(row);
        }
        return new Table("Solutions", headings, rows);
    }

    private static List<Chart> charts(List<Solution> solutions) {
        if (solutions.size() < 2) {
            return List.of();
        }
        List<Solution> best = solutions.subList(0, Math.min(SOLUTIONS_PLOTTED, solutions.size()));
        List<Chart> charts = new ArrayList<>();
        Quantities variables = best.get(0).point().variables();
        if (variables.size() >= 2) {
            charts.add(map(solutions, variables));
        }
        charts.add(bars("Objective", best, found -> found.point().objective()));
        charts.add(bars("Starts that reached it", best, Solution::count));
        return charts;
    }

    /** The solutions in the plane of the first two variables, by kind. */
    private static Chart map(List<Solution> solutions, Quantities variables) {
        List<Series> series = new ArrayList<>();
        solutions.stream()
                .map(Solution::point)
                .collect(Collectors.groupingBy(Point::kind, TreeMap::new, Collectors.toList()))
                .forEach((kind, points) -> series.add(new Series(kind.key(), along(points, 0), along(points, 1))));
        String title = variables.name(1) + " against " + variables.name(0);
        return new Chart(title, variables.name(0), false, series, List.of(), true, List.of());
    }

    private static double[] along(List<Point> points, int variable) {
        return points.stream()
                .mapToDouble(point -> point.variables().value(variable))
                .toArray();
    }

    private static Chart bars(String title, List<Solution> solutions, ToDoubleFunction<Solution> height) {
        List<String> numbers = IntStream.rangeClosed(1, solutions.size())
                .mapToObj(Integer::toString)
                .toList();
        return Parts.bars(
                title,
                "solution",
                numbers,
                solutions.stream().mapToDouble(height).toArray());
    }
}
