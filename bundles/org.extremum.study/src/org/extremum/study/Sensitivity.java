package org.extremum.study;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.extremum.ampl.Family;
import org.extremum.ampl.Model;
import org.extremum.ampl.ModelException;
import org.extremum.core.NotOptimalException;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.Result;
import org.extremum.core.Status;
import org.extremum.study.internal.Names;
import org.extremum.study.internal.sensitivity.Degeneracy;
import org.extremum.study.internal.sensitivity.HeldIntegers;
import org.extremum.study.internal.sensitivity.OptimalitySystem;
import org.extremum.study.internal.sensitivity.Response;
import org.extremum.study.internal.sweep.Source;

/**
 * The derivatives of a solution with respect to parameters. They come from the optimality conditions at the solution,
 * by one factorisation and no further solves, and hold while the same constraints stay active. Discrete variables
 * are held at their values. Immutable.
 *
 * <pre>{@code
 * Result result = Solver.standard().solve(model.problem());
 * double perUnitLoad = Sensitivity.of(model, List.of("load"), result).value("depth", "load");
 * }</pre>
 *
 * <p>A derivative that does not exist is NaN, and {@link #warnings()} says why. A method that is given an unknown name
 * throws {@link NoSuchElementException}.
 */
public final class Sensitivity {
    private final Map<String, Double> parameters = new LinkedHashMap<>();
    private final Map<String, Response> responses = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();
    private final Point point;
    private final boolean degenerate;

    private Sensitivity(Source source, List<String> names, double[] values, Result result) {
        if (names.size() != values.length) {
            throw new IllegalArgumentException("There are " + values.length + " values for " + names + ".");
        }
        point = result.status() == Status.STATIONARY ? result.lastPoint() : result.solution();
        List<String> variables = names(point.variables());
        for (String name : names) {
            if (source instanceof Source.OfModel
                    && !Names.matching(name, variables).isEmpty()) {
                throw new IllegalArgumentException(
                        name + " is a variable, so it has no derivatives. Sweep it instead.");
            }
        }
        HeldIntegers held = new HeldIntegers(source, point);
        OptimalitySystem system = new OptimalitySystem(held.problem(values, () -> false), held.point());
        boolean onKink = Degeneracy.isOnKink(source.problem(values, () -> false), point);
        warnings.addAll(onKink ? List.of(Degeneracy.ON_KINK) : Degeneracy.of(system, point));
        degenerate = !warnings.isEmpty();
        for (int p = 0; p < values.length; p++) {
            Response response = onKink ? Response.unknown(system) : Response.to(names.get(p), held, values, p, system);
            parameters.put(names.get(p), values[p]);
            responses.put(names.get(p), response);
            response.warning().ifPresent(warnings::add);
        }
    }

    /**
     * @param parameters names such as {@code load} or {@code cost[2]}
     * @param result of solving the model as it stands
     * @throws NotOptimalException unless the result is optimal or stationary
     * @throws ModelException if the model lacks one of the parameters
     */
    public static Sensitivity of(Model model, List<String> parameters, Result result) {
        Family family = model.family(parameters);
        return new Sensitivity(new Source.OfModel(model, family), parameters, family.values(), result);
    }

    /**
     * @param problems makes a new problem from values in the order of the parameters
     * @param result of solving the problem that {@code values} give
     * @throws NotOptimalException unless the result is optimal or stationary
     */
    public static Sensitivity of(
            Function<double[], ? extends Problem> problems, List<String> parameters, double[] values, Result result) {
        return new Sensitivity(new Source.OfFunction(problems), parameters, values, result);
    }

    /** The parameters in order, with the values at which the derivatives were taken. */
    public Map<String, Double> parameters() {
        return Collections.unmodifiableMap(parameters);
    }

    /** The change in the optimal objective per unit rise of the parameter. */
    public double objective(String parameter) {
        return response(parameter).objective();
    }

    /** The change in a variable per unit rise of the parameter. */
    public double value(String variable, String parameter) {
        return response(parameter).variables()[position("variable", variable, point.variables())];
    }

    /** The change in a constraint's dual per unit rise of the parameter. */
    public double dual(String constraint, String parameter) {
        return response(parameter).duals()[position("constraint", constraint, point.constraints())];
    }

    /**
     * Whether the derivatives may hold on one side only, or not be unique: a constraint is active with a dual of zero,
     * the active constraints are dependent, or the objective is flat along them.
     */
    public boolean isDegenerate() {
        return degenerate;
    }

    /** Each reason for doubt, in a sentence or two. */
    public List<String> warnings() {
        return Collections.unmodifiableList(warnings);
    }

    private Response response(String parameter) {
        if (!responses.containsKey(parameter)) {
            throw new NoSuchElementException(Names.unknown("parameter", parameter, responses.keySet()));
        }
        return responses.get(parameter);
    }

    private static int position(String kind, String name, Quantities quantities) {
        int position = quantities.indexOf(name);
        if (position < 0) {
            throw new NoSuchElementException(Names.unknown(kind, name, names(quantities)));
        }
        return position;
    }

    private static List<String> names(Quantities quantities) {
        return IntStream.range(0, quantities.size()).mapToObj(quantities::name).toList();
    }
}
