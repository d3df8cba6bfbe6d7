package org.extremum.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.extremum.core.Effort;
import org.extremum.core.Result;
import org.extremum.core.text.Numbers;
import org.extremum.run.Run;

/** Iterations and gradient evaluations by model and variant, as Naqvi's thesis tabulates them. */
final class EffortGrid {
    /** Objectives that differ by less than this, relatively, count as the same solution. */
    private static final double SAME_OBJECTIVE = 1e-4;

    private static final int OBJECTIVE_DIGITS = 5;

    private final List<String> models;
    private final List<String> variants;
    private final Map<List<String>, Result> results = new HashMap<>();
    private final int runCount;

    EffortGrid(List<Run> runs, Labels labels) {
        models = runs.stream().map(labels::model).distinct().toList();
        variants = runs.stream().map(labels::variant).distinct().toList();
        for (Run run : runs) {
            results.put(List.of(labels.model(run), labels.variant(run)), run.result());
        }
        runCount = runs.size();
    }

    /** Whether it has two dimensions, and no two runs fall in one cell. */
    boolean isWorthShowing() {
        return models.size() > 1 && variants.size() > 1 && results.size() == runCount;
    }

    /** The longer of the two lists runs down the page. */
    Table table() {
        boolean modelsDown = models.size() > variants.size();
        List<String> across = modelsDown ? variants : models;
        List<List<Cell>> rows = new ArrayList<>();
        for (String down : modelsDown ? models : variants) {
            List<Cell> row = new ArrayList<>(List.of(Cell.of(down)));
            for (String column : across) {
                row.add(modelsDown ? cell(down, column) : cell(column, down));
            }
            rows.add(row);
        }
        String steps = RunSummary.stepsHeading(
                results.values().stream().map(result -> RunSummary.isSearch(result.algorithm())));
        List<String> headings = new ArrayList<>(List.of(modelsDown ? "Model" : "Algorithm"));
        headings.addAll(across);
        return new Table(steps + " / gradient evaluations", headings, rows);
    }

    private Cell cell(String model, String variant) {
        if (!results.containsKey(List.of(model, variant))) {
            return Cell.EMPTY;
        }
        Result result = results.get(List.of(model, variant));
        Effort effort = result.effort();
        String counts = effort.iterations() + " / " + effort.evaluations().gradient();
        if (!result.isOptimal()) {
            String status = result.status().key();
            return Cell.of(effort.iterations() == 0 ? status : counts + " (" + status + ")", Tone.of(result.status()));
        }
        if (isOutvoted(model, result.objective())) {
            String objective = Numbers.significant(result.objective(), OBJECTIVE_DIGITS);
            return Cell.of(counts + " (f = " + objective + ")", Tone.DOUBTFUL);
        }
        return Cell.of(counts);
    }

    /** Whether no majority of the model's optimal runs found this objective. Their counts then measure other paths. */
    private boolean isOutvoted(String model, double objective) {
        int lead = 0;
        for (String variant : variants) {
            Optional<Result> other = Optional.ofNullable(results.get(List.of(model, variant)));
            if (other.isPresent() && other.get().isOptimal()) {
                double difference = Math.abs(other.get().objective() - objective);
                lead += difference <= SAME_OBJECTIVE * Math.max(1, Math.abs(objective)) ? 1 : -1;
            }
        }
        return lead <= 0;
    }
}
