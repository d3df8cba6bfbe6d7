package org.extremum.study.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.extremum.core.Integrality;
import org.extremum.core.Options;
import org.extremum.core.Point;
import org.extremum.core.Problem;
import org.extremum.core.Quantities;
import org.extremum.core.text.Numbers;
import org.extremum.core.text.Prose;
import org.extremum.core.toolkit.Activity;
import org.extremum.linalg.SparsePattern;
import org.extremum.linalg.arrays.Vectors;
import org.extremum.study.Estimate.State;

/** What the linearised model at an optimum says of each variable, and what the user should be told of that. */
final class Inference {
    /** The relative errors of exact derivatives, and of differences or projections, with some room. */
    private static final double EXACT = 1e-12;

    private static final double INEXACT = 1e-8;

    /** Two parameters with a correlation of 0.9995 inflate each other's variances this much. */
    private static final double ENTANGLED = 1e3;

    /** A parameter is suspect if doubling it would change the residuals by less than this share of them. */
    private static final double FAINT = 1e-4;

    final State[] states;
    final List<String> warnings = new ArrayList<>();
    final Optional<Spread> spread;

    /** The standard deviation of each residual's fitted value, for residuals of unit variance. */
    final double[] deviations;

    private final Prepared prepared;
    private final Problem problem;
    private final Quantities variables;
    private final double[] x;

    Inference(Prepared prepared, Point point, double[] residuals) {
        this.prepared = prepared;
        problem = prepared.problem();
        variables = point.variables();
        x = variables.values();
        states = new State[x.length];
        Arrays.setAll(states, this::standing);
        SparsePattern pattern = prepared.squares().pattern();
        double[] jacobian = new double[pattern.size()];
        prepared.squares().jacobian(x, jacobian);
        double[] norms = norms(pattern, jacobian);
        dropFaint(norms, residuals);
        boolean[] held = new boolean[x.length];
        for (int j = 0; j < x.length; j++) {
            held[j] = states[j] != State.ESTIMATED;
            norms[j] = held[j] ? 0 : norms[j];
        }
        double[] normals = activeNormals(point.constraints(), held);
        spread = spread(pattern, jacobian, norms, held, normals);
        deviations = spread.isPresent() ? spread.get().deviations(pattern, jacobian) : new double[0];
        Arrays.setAll(states, j -> states[j] == State.ESTIMATED && spread.isEmpty() ? State.UNKNOWN : states[j]);
    }

    private State standing(int j) {
        boolean discrete = problem.part(Integrality.class)
                .filter(known -> known.isDiscrete(j))
                .isPresent();
        if (variables.bounds().isFixed(j) || discrete) {
            return State.FIXED;
        }
        if (variables.slack(j) > 0 && !isPressed(variables, j)) {
            return State.ESTIMATED;
        }
        boolean lower = x[j] - variables.bounds().lower(j) <= variables.bounds().upper(j) - x[j];
        double bound = lower ? variables.bounds().lower(j) : variables.bounds().upper(j);
        warnings.add(variables.name(j) + " sits on its " + (lower ? "lower" : "upper") + " bound of "
                + Numbers.general(bound) + ", so it has no interval. The other errors take it as fixed there.");
        return State.AT_BOUND;
    }

    private static boolean isPressed(Quantities quantities, int index) {
        return quantities.dual(index) != 0
                && Activity.of(quantities, index, Options.TOLERANCE.defaultValue())
                        .isActive();
    }

    private static double[] norms(SparsePattern pattern, double[] jacobian) {
        double[] norms = new double[pattern.columnCount()];
        for (int k = 0; k < jacobian.length; k++) {
            norms[pattern.column(k)] += jacobian[k] * jacobian[k];
        }
        Arrays.setAll(norms, j -> Math.sqrt(norms[j]));
        return norms;
    }

    /**
     * Scaling would make a rate whose exponential has died away look as sound as any parameter. Unlike one that merely
     * is near zero, it does not do what its slope says over a small part of its own error.
     */
    private void dropFaint(double[] norms, double[] residuals) {
        double length = Vectors.euclideanNorm(residuals);
        for (int j = 0; j < x.length && problem.constraintCount() == 0; j++) {
            if (states[j] == State.ESTIMATED && norms[j] > 0 && norms[j] * Math.abs(x[j]) < FAINT * length) {
                double[] moved = x.clone();
                double step = 10 * FAINT * length / norms[j];
                boolean upward = variables.bounds().upper(j) - x[j]
                        >= x[j] - variables.bounds().lower(j);
                moved[j] = variables.bounds().clamp(j, x[j] + (upward ? step : -step));
                double[] change = new double[residuals.length];
                prepared.squares().residuals(moved, change);
                Vectors.addScaled(-1, residuals, change);
                double kept = Vectors.euclideanNorm(change) / (norms[j] * Math.abs(moved[j] - x[j]));
                if (!(kept > 0.5 && kept < 2)) {
                    states[j] = State.UNDETERMINED;
                    warnOfUndetermined(List.of(j));
                }
            }
        }
    }

    private double[] activeNormals(Quantities constraints, boolean[] held) {
        SparsePattern pattern = problem.jacobianPattern();
        double[] normals = new double[pattern.size()];
        if (normals.length > 0) {
            problem.jacobian(x, normals);
        }
        List<Integer> pressed = new ArrayList<>();
        boolean[] active = new boolean[constraints.size()];
        for (int i = 0; i < active.length; i++) {
            active[i] = constraints.bounds().isFixed(i) || isPressed(constraints, i);
            if (active[i] && !constraints.bounds().isFixed(i)) {
                pressed.add(i);
            }
        }
        if (!pressed.isEmpty()) {
            warnings.add("The fit is held back by " + Prose.names(problem.constraintNames(), pressed)
                    + ". The errors take " + (pressed.size() == 1 ? "it as an equation." : "these as equations."));
        }
        Arrays.setAll(normals, k -> active[pattern.row(k)] && !held[pattern.column(k)] ? normals[k] : 0);
        return normals;
    }

    private Optional<Spread> spread(
            SparsePattern pattern, double[] jacobian, double[] norms, boolean[] held, double[] normals) {
        if (!Vectors.isFinite(norms) || !Vectors.isFinite(normals)) {
            warnings.add("There are no errors, because the derivatives are not finite at the solution.");
            return Optional.empty();
        }
        FreeDirections directions = new FreeDirections(norms, held, problem.jacobianPattern(), normals);
        if (directions.basis.size() > FreeDirections.MOST) {
            warnings.add("Errors are computed for at most " + FreeDirections.MOST + " free parameters.");
            return Optional.empty();
        }
        boolean exact = !prepared.differenced() && Vectors.maxNorm(normals) == 0;
        Spread found = new Spread(pattern, jacobian, directions, exact ? EXACT : INEXACT);
        for (int j = 0; j < x.length; j++) {
            int variable = j;
            if (found.isUndetermined(j)) {
                states[j] = State.UNDETERMINED;
            } else if (!held[j] && directions.basis.stream().allMatch(move -> Math.abs(move[variable]) < EXACT)) {
                states[j] = State.FIXED;
            }
        }
        found.undeterminedGroups().forEach(this::warnOfUndetermined);
        return Optional.of(found);
    }

    private void warnOfUndetermined(List<Integer> group) {
        String names = Prose.names(problem.variableNames(), group);
        warnings.add(
                group.size() == 1
                        ? "The data do not determine " + names + ", which has no effect on the fit here."
                        : "The data cannot tell " + names + " apart: other values fit as well. Fix one, or simplify"
                                + " the model.");
    }

    /** Names the parameters whose errors exceed their values because others can nearly make up for them. */
    void warnOfEntangled(double deviation) {
        if (spread.isEmpty() || problem.constraintCount() > 0) {
            return;
        }
        Spread known = spread.get();
        List<Integer> entangled = IntStream.range(0, x.length)
                .filter(j -> states[j] == State.ESTIMATED && known.inflation(j) > ENTANGLED)
                .filter(j -> deviation * Math.sqrt(known.covariance(j, j)) > Math.abs(x[j]))
                .boxed()
                .toList();
        if (!entangled.isEmpty()) {
            warnings.add("The data hardly determine " + Prose.names(problem.variableNames(), entangled)
                    + ", for which other parameters can nearly make up. Intervals so wide are only a rough guide.");
        }
    }
}
