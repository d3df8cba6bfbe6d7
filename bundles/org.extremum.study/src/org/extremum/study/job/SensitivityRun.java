package org.extremum.study.job;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.extremum.ampl.Instance;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.core.Result;
import org.extremum.core.Solver;
import org.extremum.core.Status;
import org.extremum.core.text.Numbers;
import org.extremum.study.Sensitivity;
import org.extremum.study.internal.Names;

/**
 * A model solved, and differentiated with respect to the parameters that a user named.
 *
 * @param result of the solve
 * @param sensitivity empty unless the result is optimal or stationary
 */
public record SensitivityRun(Result result, Optional<Sensitivity> sensitivity) {
    /** A model's parameters may be a million measurements, which nobody wants a column each for. */
    private static final int MOST_BY_DEFAULT = 50;

    private static final int MOST_BY_NAME = 1000;

    /**
     * @param wanted parameters, where a name without subscripts stands for all its elements; empty for all there are
     * @throws IllegalArgumentException if that makes none, or too many
     * @throws ModelException if the model cannot be expanded, or lacks a parameter
     */
    public static SensitivityRun solve(Model model, List<String> wanted, Solver solver) {
        Instance instance = model.instantiate();
        List<String> parameters =
                choose(wanted, List.copyOf(instance.parameters().keySet()));
        // A misspelt name is reported before a long solve, not after it.
        model.family(parameters);
        Result result = solver.solve(instance.problem());
        boolean stationary = result.isOptimal() || result.status() == Status.STATIONARY;
        return new SensitivityRun(
                result, stationary ? Optional.of(Sensitivity.of(model, parameters, result)) : Optional.empty());
    }

    private static List<String> choose(List<String> wanted, List<String> all) {
        List<String> chosen = wanted.isEmpty()
                ? all
                : wanted.stream()
                        .flatMap(name -> elements(name, all))
                        .distinct()
                        .toList();
        if (chosen.isEmpty()) {
            throw new IllegalArgumentException("The model has no parameters. Declare one with 'param'.");
        }
        int most = wanted.isEmpty() ? MOST_BY_DEFAULT : MOST_BY_NAME;
        if (chosen.size() > most) {
            throw new IllegalArgumentException(Numbers.count(chosen.size(), "parameter") + " are too many for a table."
                    + " Name those that are of interest, at most " + Numbers.count(MOST_BY_NAME) + ".");
        }
        return chosen;
    }

    /** A name that matches nothing may still be that of a computed parameter, which the model will know. */
    private static Stream<String> elements(String name, List<String> all) {
        List<Integer> positions = Names.matching(name, all);
        return positions.isEmpty() ? Stream.of(name) : positions.stream().map(all::get);
    }
}
