package org.extremum.report.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.extremum.core.Point;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;
import org.extremum.report.Cell;
import org.extremum.report.Table;
import org.extremum.report.Tone;
import org.extremum.report.chart.Chart;
import org.extremum.study.Sensitivity;
import org.extremum.study.job.SensitivityRun;

/** Tabulates the derivatives of a solution, with a column for each parameter. */
public final class SensitivityReport {
    /** The differences behind the derivatives are good for about this many digits. */
    private static final int DIGITS = 6;

    private final Sensitivity sensitivity;
    private final Point point;
    private final List<String> parameters;

    private SensitivityReport(Sensitivity sensitivity, Point point) {
        this.sensitivity = sensitivity;
        this.point = point;
        parameters = List.copyOf(sensitivity.parameters().keySet());
    }

    /** The tone is good unless there is no optimum. */
    public static StudyReport of(String name, SensitivityRun run) {
        Result result = run.result();
        String title = "Sensitivity of " + name;
        if (run.sensitivity().isEmpty()) {
            String verdict = "No derivatives: the status is " + result.status().key() + ". " + result.message();
            return StudyReport.plain(title, verdict, Tone.of(result.status()));
        }
        return new SensitivityReport(run.sensitivity().get(), result.lastPoint()).report(title, result.status());
    }

    private StudyReport report(String title, Status status) {
        Table derivatives = derivatives();
        String verdict = (sensitivity.isDegenerate() ? "Degenerate: " : "Derivatives found: ")
                + (status == Status.OPTIMAL ? "the optimum" : "a stationary point that is no optimum")
                + " has the objective " + Numbers.general(point.objective())
                + (sensitivity.isDegenerate()
                        ? ", and its derivatives are in doubt."
                        : ". They hold while the same constraints stay active.");
        return new StudyReport(
                title,
                verdict,
                Tone.of(status),
                point.variables().hasDiscrete()
                        ? Map.of("Discrete variables", "held at their values. A change may make others better")
                        : Map.of(),
                sensitivity.warnings(),
                List.of(influenceChart()),
                List.of(derivatives, influence()),
                Optional.of(derivatives));
    }

    private Table derivatives() {
        List<String> headings = new ArrayList<>(List.of("quantity", "value"));
        parameters.forEach(parameter -> headings.add("d/d " + parameter));
        List<List<Cell>> rows = new ArrayList<>();
        rows.add(row("objective", point.objective(), sensitivity::objective));
        for (int j = 0; j < point.variables().size(); j++) {
            String name = point.variables().name(j);
            if (!point.variables().isDiscrete(j)) {
                rows.add(row(name, point.variables().value(j), parameter -> sensitivity.value(name, parameter)));
            }
        }
        for (String name : Parts.names(point.constraints())) {
            double dual = point.constraints().dual(name);
            rows.add(row(name + ".dual", dual, parameter -> sensitivity.dual(name, parameter)));
        }
        return new Table("Derivatives", headings, rows);
    }

    private List<Cell> row(String name, double value, ToDoubleFunction<String> derivative) {
        List<Cell> row = new ArrayList<>(List.of(Cell.of(name), Cell.of(value)));
        parameters.forEach(parameter -> row.add(cell(derivative.applyAsDouble(parameter))));
        return row;
    }

    /** Per cent of each parameter makes those in different units comparable. */
    private double perPercent(String parameter) {
        return sensitivity.objective(parameter)
                * Math.abs(sensitivity.parameters().get(parameter))
                / 100;
    }

    private List<String> byInfluence() {
        return parameters.stream()
                .filter(parameter -> Double.isFinite(perPercent(parameter)))
                .sorted(Comparator.comparingDouble(parameter -> -Math.abs(perPercent(parameter))))
                .toList();
    }

    private Table influence() {
        List<List<Cell>> rows = byInfluence().stream()
                .map(parameter -> List.of(
                        Cell.of(parameter),
                        Cell.of(sensitivity.parameters().get(parameter)),
                        cell(sensitivity.objective(parameter)),
                        cell(perPercent(parameter))))
                .toList();
        return new Table("Effect on the objective", List.of("parameter", "value", "per unit", "per 1% rise"), rows);
    }

    private Chart influenceChart() {
        List<String> names = byInfluence();
        double[] changes = names.stream().mapToDouble(this::perPercent).toArray();
        return Parts.bars("Change in the objective for a 1% rise", "parameter", names, changes);
    }

    private static Cell cell(double derivative) {
        return Cell.of(derivative, Numbers.significant(derivative, DIGITS));
    }
}
