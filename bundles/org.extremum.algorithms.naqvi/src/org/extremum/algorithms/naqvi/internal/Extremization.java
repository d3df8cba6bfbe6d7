package org.extremum.algorithms.naqvi.internal;

import java.util.SplittableRandom;
import org.extremum.core.Problem;
import org.extremum.core.algorithm.Iterate;
import org.extremum.core.algorithm.Proposal;
import org.extremum.core.algorithm.Residuals;
import org.extremum.core.algorithm.SolveContext;
import org.extremum.core.text.Numbers;
import org.extremum.core.toolkit.Points;
import org.extremum.linalg.arrays.Vectors;

/** One run of the method as section 8 sums it up: minimise R, and start anew from a minimum that is not zero. */
final class Extremization {
    /** Along a valley to infinity R creeps towards a limit above zero, and its gradient takes too long to vanish. */
    private static final double CREEPING = 0.95;

    private static final int LEAST_WINDOW = 100;
    private static final double GAP_MARGIN = 10;

    private final Problem problem;
    private final SolveContext context;
    private final Parameters parameters;
    private final Directions directions;
    private final PerformanceIndex index;
    private final QuasilinearizationSearch search;
    private final IndexedPoint current;
    private final IndexedPoint best;
    private final double[] gradient;
    private final double[] displacement;

    Extremization(Problem problem, SolveContext context, Parameters parameters, Directions directions) {
        this.problem = problem;
        this.context = context;
        this.parameters = parameters;
        this.directions = directions;
        index = new PerformanceIndex(problem);
        search = new QuasilinearizationSearch(index, parameters);
        current = new IndexedPoint(index.order());
        best = new IndexedPoint(index.order());
        gradient = new double[index.order()];
        displacement = new double[index.order()];
    }

    Proposal run() {
        SplittableRandom random = new SplittableRandom(parameters.seed);
        startAt(problem.start(), problem.startMultipliers());
        best.copy(current);
        for (int restart = 1; ; restart++) {
            minimizeIndex();
            if (current.index < best.index || Double.isNaN(best.index)) {
                best.copy(current);
            }
            if (current.index <= parameters.indexTolerance || restart > parameters.restarts) {
                return propose();
            }
            context.note("R stalled at " + Numbers.brief(current.index)
                    + ", so the method started anew from another point.");
            startAt(scatter(restart, random), new double[problem.constraintCount()]);
        }
    }

    private void minimizeIndex() {
        directions.restart();
        Iterate iterate = index.describe(current);
        context.report(iterate);
        int window = LEAST_WINDOW + 2 * index.order();
        double earlierIndex = current.index;
        for (int iteration = 1; Double.isFinite(current.index); iteration++) {
            if (iteration % window == 0) {
                if (current.index > CREEPING * earlierIndex) {
                    return;
                }
                earlierIndex = current.index;
            }
            boolean accurate = meetsTolerance(iterate);
            index.gradient(current, parameters.gradientSpacing, gradient);
            boolean atMinimum = Vectors.dot(gradient, gradient) <= parameters.gradientTolerance;
            if (atMinimum && (accurate || current.index > parameters.indexTolerance)) {
                return;
            }
            if (!step()) {
                return;
            }
            iterate = index.describe(current);
            context.report(iterate);
        }
    }

    /** Searches along the algorithm's direction and, should that fail, along the gradient. */
    private boolean step() {
        if (search.advance(current, directions.next(gradient, displacement), displacement)) {
            return true;
        }
        if (directions.isFresh()) {
            return false;
        }
        directions.restart();
        return search.advance(current, directions.next(gradient, displacement), displacement);
    }

    /** A bound on the certificate's errors that costs no evaluation. */
    private boolean meetsTolerance(Iterate iterate) {
        double gap = 0;
        for (int i = 0; i < iterate.multipliers().length; i++) {
            gap += Math.abs(iterate.multipliers()[i] * current.residual[iterate.x().length + i]);
        }
        return new Residuals(iterate.violation(), Math.max(iterate.stationarity(), GAP_MARGIN * gap))
                .within(parameters.tolerance);
    }

    private void startAt(double[] x, double[] multipliers) {
        System.arraycopy(x, 0, current.y, 0, x.length);
        System.arraycopy(multipliers, 0, current.y, x.length, multipliers.length);
        index.evaluate(current);
    }

    /** The thesis does not say where to start anew. Each restart looks further from the given point. */
    private double[] scatter(int restart, SplittableRandom random) {
        double[] x = problem.start();
        return Points.scatter(x, Points.sizes(x, j -> 1), Math.sqrt(restart), problem.variableBounds(), random);
    }

    private Proposal propose() {
        Iterate iterate = index.describe(best);
        return best.index <= parameters.indexTolerance
                ? Proposal.converged(iterate.x(), iterate.multipliers())
                : Proposal.stalled(
                        iterate.x(),
                        iterate.multipliers(),
                        "R could not be lowered below " + Numbers.brief(best.index));
    }
}
