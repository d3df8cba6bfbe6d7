package org.extremum.algorithms.sqp.internal.qp;

import org.extremum.linalg.arrays.Vectors;

/**
 * Finds a local minimum of a quadratic program by an inertia-controlling primal active-set method. Each solve starts
 * from the working set of the last, and keeps its factors too if only the bounds have changed.
 */
public final class ActiveSetSolver {
    /** A Newton step on one working set is refined at most so often. */
    private static final int NEWTON_STEPS = 3;

    private static final int ITERATIONS_PER_CONSTRAINT = 20;
    private static final int LEAST_ITERATION_LIMIT = 200;

    /** The factors are renewed after this many updates, or twice as many as there are variables. */
    private static final int LEAST_UPDATE_LIMIT = 100;

    /** A step is degenerate if it is this short relative to the point. */
    private static final double DEGENERATE_STEP = 1e-13;

    private final QuadraticProgram program;
    private final Runnable checkpoint;
    private final WorkingSet set;
    private final Pricing pricing;
    private final RatioTest ratioTest;
    private final double[] direction;

    private boolean factorised;
    private boolean nonconvex;
    private int updates;
    private int newtonSteps;
    private int stalledSteps;
    private int iterations;

    /** @param checkpoint called at every iteration, and may throw */
    public ActiveSetSolver(QuadraticProgram program, Runnable checkpoint) {
        this.program = program;
        this.checkpoint = checkpoint;
        set = new WorkingSet(program);
        pricing = new Pricing(program, set);
        ratioTest = new RatioTest(program, set);
        direction = new double[program.variableCount];
    }

    /** Announces new matrices. The next solve starts from a zero step and the present working set. */
    public void restart() {
        factorised = false;
        nonconvex = false;
        Vectors.clear(set.step);
    }

    /** Changes the working set that the next solve starts from. Call {@link #restart()} as well. */
    public void guess(int constraint, Standing position) {
        set.positions[constraint] = position;
    }

    /** Forgets the working set, except for the constraints that a zero step keeps on their bounds. */
    public void restartFromZero() {
        restart();
        for (int k = 0; k < set.positions.length; k++) {
            if (set.positions[k].working && Math.abs(set.heldValue(k)) > program.tolerance[k]) {
                set.positions[k] = Standing.INSIDE;
            }
        }
    }

    /** Solves the program, or gives false if its constraints are inconsistent. */
    public boolean solve() {
        begin();
        if (set.isViolated(set.values.length)) {
            minimise(Phase.FEASIBILITY);
            if (set.isViolated(set.values.length)) {
                // Updated values drift, and what is left may be no more than that.
                set.settle();
                set.classify();
                if (set.isViolated(set.values.length)) {
                    return false;
                }
            }
        }
        finish(Phase.OPTIMALITY);
        return true;
    }

    /** Minimises the quadratic plus the penalties of the violated rows, within the bounds on the variables. */
    public void solveElastic() {
        begin();
        if (set.isViolated(direction.length)) {
            restartFromZero();
            begin();
            for (int j = 0; j < direction.length; j++) {
                set.positions[j] = set.positions[j].violated ? Standing.INSIDE : set.positions[j];
            }
        }
        finish(Phase.ELASTIC);
    }

    private void begin() {
        iterations = 0;
        if (!factorised) {
            factorise();
        }
        set.settle();
        set.classify();
    }

    private void factorise() {
        set.factorise(checkpoint);
        factorised = true;
        updates = 0;
    }

    private void finish(Phase phase) {
        set.basis.absorbConvexVectors(checkpoint);
        minimise(phase);
        set.settle();
    }

    private void minimise(Phase phase) {
        int limit = iterations + LEAST_ITERATION_LIMIT + ITERATIONS_PER_CONSTRAINT * set.values.length;
        newtonSteps = 0;
        stalledSteps = 0;
        while (phase != Phase.FEASIBILITY || set.isViolated(set.values.length)) {
            checkpoint.run();
            if (updates > Math.max(LEAST_UPDATE_LIMIT, 2 * direction.length)) {
                renewFactors(phase);
            }
            pricing.updateGradient(phase);
            if (iterations++ >= limit) {
                pricing.updateMultipliers(phase);
                return;
            }
            if (!takeNewtonStep(phase) && !takeSpareStep(phase)) {
                pricing.updateMultipliers(phase);
                if (!pricing.releaseWorst(phase, stalledSteps)) {
                    return;
                }
                stepAlongSpare(phase, set.basis.spare.count - 1);
            }
        }
    }

    private void renewFactors(Phase phase) {
        factorise();
        if (phase != Phase.FEASIBILITY) {
            set.basis.absorbConvexVectors(checkpoint);
        }
        newtonSteps = 0;
    }

    /** Steps towards the minimum over Z, unless the point is there. */
    private boolean takeNewtonStep(Phase phase) {
        VectorList conjugate = set.basis.conjugate;
        if (conjugate.count == 0 || newtonSteps >= NEWTON_STEPS) {
            return false;
        }
        double decrement = 0;
        for (int k = 0; k < conjugate.count; k++) {
            double product = Vectors.quickDot(conjugate.vectors[k], pricing.gradient);
            conjugate.products[k] = product;
            decrement += product * product;
        }
        Vectors.clear(direction);
        conjugate.combine(-1, direction);
        if (!pricing.isSignificant(decrement, direction)) {
            return false;
        }
        newtonSteps++;
        advance(phase, -decrement, phase == Phase.FEASIBILITY ? 0 : decrement);
        return true;
    }

    /** Steps along the steepest spare vector. A level one matters too, unless the phase is linear. */
    private boolean takeSpareStep(Phase phase) {
        VectorList spare = set.basis.spare;
        int steepest = -1;
        double steepestSlope = -1;
        for (int k = 0; k < spare.count; k++) {
            double[] vector = spare.vectors[k];
            double slope = Vectors.quickDot(vector, pricing.gradient);
            if (phase != Phase.FEASIBILITY || (slope != 0 && pricing.isSignificant(slope, vector))) {
                double steepness = Math.abs(slope) / Vectors.maxNorm(vector);
                if (steepness > steepestSlope) {
                    steepest = k;
                    steepestSlope = steepness;
                }
            }
        }
        if (steepest >= 0) {
            stepAlongSpare(phase, steepest);
        }
        return steepest >= 0;
    }

    private void stepAlongSpare(Phase phase, int index) {
        double[] vector = set.basis.spare.vectors[index];
        Vectors.scale(1 / Vectors.maxNorm(vector), vector);
        Vectors.copy(vector, direction);
        double curvature = phase == Phase.FEASIBILITY ? 0 : set.basis.makeSpareConjugate(index, direction);
        double slope = Vectors.quickDot(direction, pricing.gradient);
        if (slope > 0) {
            Vectors.scale(-1, direction);
        }
        nonconvex |= curvature < 0;
        advance(phase, -Math.abs(slope), curvature);
        if (!ratioTest.wasBlocked() && curvature > 0) {
            set.basis.absorb(index, direction, curvature);
        }
    }

    private void advance(Phase phase, double slope, double curvature) {
        ratioTest.advance(phase, direction, slope, curvature);
        if (ratioTest.wasBlocked() || ratioTest.passedBound()) {
            newtonSteps = 0;
            updates++;
        }
        boolean moved = ratioTest.length() * Vectors.maxNorm(direction) > DEGENERATE_STEP * Vectors.maxNorm(set.step);
        stalledSteps = moved ? 0 : stalledSteps + 1;
    }

    /**
     * The change of the solution that alters each working row by its entry in {@code changes}.
     */
    public void respond(double[] changes, double[] response) {
        VectorList range = set.basis.range;
        for (int k = 0; k < range.count; k++) {
            range.products[k] = changes[range.labels[k] - direction.length];
        }
        Vectors.clear(response);
        range.combine(1, response);
        if (set.basis.conjugate.count > 0) {
            set.basis.makeConjugate(response);
        }
    }

    /** The solution. Not a copy: scaling it moves the start of the next solve. */
    public double[] step() {
        return set.step;
    }

    /** Positive at an upper bound and negative at a lower one. */
    public double multiplier(int constraint) {
        return pricing.multipliers[constraint];
    }

    public Standing position(int constraint) {
        return set.positions[constraint];
    }

    /** The iterations of the last solve. */
    public int iterations() {
        return iterations;
    }

    /** For each row, the multiplier that balances the gradient at a zero step on the working set. */
    public void fitMultipliers(double[] multipliers) {
        Vectors.clear(multipliers);
        VectorList range = set.basis.range;
        for (int k = 0; k < range.count; k++) {
            multipliers[range.labels[k] - direction.length] = -Vectors.quickDot(range.vectors[k], program.gradient);
        }
    }

    /** Whether a solve has followed negative curvature since the last restart. */
    public boolean metNegativeCurvature() {
        return nonconvex;
    }
}
